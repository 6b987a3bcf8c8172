package org.qoca.solver;

/**
 * How much a preference, a stay or an edited variable counts. A higher level wins outright: no gain
 * at lower levels, however large, is bought with any loss at a higher one. Weights are traded only
 * within a level. At weight zero the level makes no difference.
 *
 * @param level from 0, the level of ordinary stays and edits, to {@link #MAX_LEVEL}
 * @param weight the coefficient in the objective of that level
 */
public record Priority(int level, double weight) {
  /** The highest level. Required constraints are above every level. */
  public static final int MAX_LEVEL = 1000;

  /**
   * Throws {@link IllegalArgumentException} unless the level is in range, and the weight is finite
   * and not negative.
   */
  public Priority {
    ArgumentChecks.level(level);
    ArgumentChecks.weight(weight, "a weight");
  }

  /** Returns the given level and weight. */
  public static Priority of(int level, double weight) {
    return new Priority(level, weight);
  }
}
