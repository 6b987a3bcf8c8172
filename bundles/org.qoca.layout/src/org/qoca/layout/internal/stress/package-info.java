/** Stress minimisation for a connected graph, which knows nothing of shapes. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.layout.internal.stress;
