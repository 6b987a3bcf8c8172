/** Reads and writes draw.io files. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.exchange.internal.drawio;
