/** Reads and writes diagram files of every format, starting at {@link DiagramFiles}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.exchange;
