/** A very long run of mixed calls on one solver, watching its residuals and its memory. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.benchmarks.soak;
