/** Tidy and the layouts: each works out an arrangement, which is then applied as one step. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout;
