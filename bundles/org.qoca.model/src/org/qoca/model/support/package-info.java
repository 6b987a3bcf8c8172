/** What every reader, writer and maker of diagrams needs. Not API. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.model.support;
