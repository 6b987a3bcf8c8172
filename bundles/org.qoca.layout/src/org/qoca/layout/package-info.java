/** Tidy and the layouts: each computes an arrangement, which is then applied as one step. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout;
