package org.qoca.layout.internal.tidy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qoca.layout.internal.core.AxisGeometry;

/** The tolerances of Tidy, in pixels. */
final class TidyTolerances {
  /**
   * Two values that differ by less are taken to be meant equal, and no step moves an edge further.
   * It trades missed corrections against unwanted ones.
   */
  static final double NEAR = 10;

  /** A chain of near values that spreads this wide is a staircase, and is left alone. */
  static final double MAX_SPREAD = 1.5 * NEAR;

  /** Values that differ by less are equal already. */
  static final double EQUAL = AxisGeometry.EPSILON;

  /** A difference that nobody can see. */
  static final double INVISIBLE = 0.05;

  private TidyTolerances() {}

  /** The tolerance for something of this size: small things are drawn more finely. */
  static double forSize(double size, double fraction) {
    return Math.max(EQUAL, Math.min(NEAR, size * fraction));
  }

  static <T> double spread(List<T> items, ToDoubleFunction<T> value) {
    DoubleSummaryStatistics range = items.stream().mapToDouble(value).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
