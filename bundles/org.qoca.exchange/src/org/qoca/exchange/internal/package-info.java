/** What the readers of several formats share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.exchange.internal;
