/** Finding what is nearly regular, making it exact, and keeping it so. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.tidy;
