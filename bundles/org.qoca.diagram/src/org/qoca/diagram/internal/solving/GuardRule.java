package org.qoca.diagram.internal.solving;

/** One thing that an {@link OverlapGuard} keeps true. */
interface GuardRule {
  /** Returns whether the shapes violate it where they are now. */
  boolean isViolated();

  /** Adds conditions against the violations, and returns whether there is anything new to solve. */
  boolean enforce(GuardSolver solver);
}
