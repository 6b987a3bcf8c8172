/** Times the solvers beside Kiwi on five families of workloads, and on those of the paper. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.benchmarks.solver;
