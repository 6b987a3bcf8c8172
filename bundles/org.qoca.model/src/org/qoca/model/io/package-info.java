/** Reads and writes {@code .qoca} files. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.model.io;
