/** The speed of tidy and the layouts. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.benchmarks.layout;
