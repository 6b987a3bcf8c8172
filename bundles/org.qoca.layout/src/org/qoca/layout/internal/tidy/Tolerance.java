package org.qoca.layout.internal.tidy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qoca.layout.internal.core.Boxes;

/** How near is near, in pixels. */
final class Tolerance {
  /** Two things that differ by less were meant to be equal, and no step moves an edge further. */
  static final double NEAR = 10;

  /** A chain of near things that spreads this wide is a staircase, and is left alone. */
  static final double SPREAD = 1.5 * NEAR;

  /** Things that differ by less are equal already. */
  static final double SAME = Boxes.EXACT;

  /** A difference that nobody can see. */
  static final double UNSEEN = 0.05;

  private Tolerance() {}

  /** Small things are drawn more finely: the tolerance is at most a share of their size. */
  static double within(double size, double share) {
    return Math.max(SAME, Math.min(NEAR, size * share));
  }

  static <T> double spread(List<T> items, ToDoubleFunction<T> value) {
    DoubleSummaryStatistics range = items.stream().mapToDouble(value).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
