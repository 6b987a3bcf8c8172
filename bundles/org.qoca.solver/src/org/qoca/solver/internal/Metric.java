package org.qoca.solver.internal;

/** How the distances within one level add up. */
public enum Metric {
  /** The weighted sum of squares. */
  EUCLIDEAN,
  /** The weighted sum of absolute values. */
  MANHATTAN
}
