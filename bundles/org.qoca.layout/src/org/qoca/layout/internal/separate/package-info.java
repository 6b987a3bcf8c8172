/** Removal of overlap. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.separate;
