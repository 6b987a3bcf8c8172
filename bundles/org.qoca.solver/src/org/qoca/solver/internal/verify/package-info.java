/**
 * Stands between the facade and an engine, so that no doubtful answer is published. It checks each
 * certificate of infeasibility, rebuilds an engine that has failed or been aborted, and gives the
 * components that doubles cannot be trusted with to the many-digit solver.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.qoca.solver.internal.verify;
