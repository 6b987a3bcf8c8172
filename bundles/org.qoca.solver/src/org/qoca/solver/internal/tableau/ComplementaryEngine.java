package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Inequalities with the Euclidean metric, by Lemke's complementary pivoting (QCLinIneqSolver).
 *
 * <p>Each slack has a complement, its dual variable, and of each pair one is basic and the other
 * zero. An artificial variable covers whatever the last solution lacks of the optimality
 * conditions, and is driven from one to zero. When a basic slack or dual reaches zero on the way,
 * it leaves the basis and its complement enters. The combined tableau would be dense, so its one
 * column that the ratio test needs is worked out from the primal tableau and the derivative system
 * at each pivot, which also keeps rounding from building up.
 */
public final class ComplementaryEngine extends EuclideanEngine {
  /** A change below this part of its terms, a few ulps, is rounding and blocks no step. */
  private static final double NEGLIGIBLE_CHANGE = 1e-15;

  /** A step counts as progress, not as degenerate, if it is this many tolerances long. */
  private static final double PROGRESS_FACTOR = 1e3;

  /**
   * A slack that has entered this often without progress is cycling on rounding. From then on its
   * dual must be negative by a margin that doubles at each try.
   */
  private static final int TRIES_BEFORE_MARGIN = 3;

  /** The try at which that margin equals the estimate of the rounding, which is pessimistic. */
  private static final int TRIES_AT_FULL_MARGIN = 6;

  private final TableauPoint point = tableau().point();
  private final SparseMatrix solved = tableau().solved();
  private final RatioTest slacks = new RatioTest();

  /** The basic dual variables now, and where the artificial variable would be zero. */
  private double[] duals = {};

  private double[] finalDuals = {};

  /** How often each slack has entered the basis since the last real move. */
  private int[] entries = {};

  private long[] enteredAtMove = {};
  private long moves;
  private int stalls;
  private double dualStep;

  /** Makes an engine with no variables. */
  public ComplementaryEngine(WorkMonitor monitor) {
    super(new SimplexSystem(monitor));
  }

  @Override
  void reserve(int capacity) {
    super.reserve(capacity);
    duals = Arrays.copyOf(duals, capacity);
    finalDuals = Arrays.copyOf(finalDuals, capacity);
    entries = Arrays.copyOf(entries, capacity);
    enteredAtMove = Arrays.copyOf(enteredAtMove, capacity);
  }

  @Override
  boolean stepTowardsMinimum(Subproblem subproblem) {
    boolean useBlandsRule = stalls > RatioTest.MAX_DEGENERATE_PIVOTS;
    double tolerance = 2 * TableauTolerances.rounding(subproblem.scale());
    slacks.start(1, tolerance);
    double farthest = 0;
    for (int i = 0; i < changes().size(); i++) {
      int unknown = changes().unknown(i);
      if (!changes().cancels(unknown, NEGLIGIBLE_CHANGE)) {
        slacks.offerBound(point, unknown, changes().sum(unknown));
        farthest = Math.max(farthest, Math.abs(changes().sum(unknown)));
      }
    }
    int slack = slacks.choose(useBlandsRule);
    int dual = leavingDual(subproblem, useBlandsRule);
    boolean dualLeaves =
        dual != Unknowns.NONE && (slack == Unknowns.NONE || dualStep < slacks.step());
    double step = dualLeaves ? dualStep : slacks.step();
    advance(step);
    advanceDuals(subproblem.held(), step);
    boolean arrived = !dualLeaves && slack == Unknowns.NONE;
    if (arrived || step * farthest > PROGRESS_FACTOR * tolerance) {
      moves++;
      stalls = 0;
    } else {
      stalls++;
    }
    if (dualLeaves) {
      enterSlack(dual);
    } else if (!arrived) {
      enterDual(slack, slacks.stop());
    }
    return arrived;
  }

  /**
   * The ratio test on the dual variables. After a long stall, a dual leaves only where the
   * artificial variable is zero, and by least number: Bland's rule.
   */
  private int leavingDual(Subproblem subproblem, boolean useBlandsRule) {
    int best = Unknowns.NONE;
    dualStep = 1;
    for (int i = 0; i < subproblem.held().size(); i++) {
      int held = subproblem.held().get(i);
      if (mustLeave(subproblem, held)) {
        double end = finalDuals[held];
        double step =
            useBlandsRule || end >= 0 || entriesOf(held) > 0
                ? 1
                : duals[held] / (duals[held] - end);
        if (best == Unknowns.NONE
            || step < dualStep
            || (step == dualStep && (useBlandsRule ? held < best : end < finalDuals[best]))) {
          dualStep = step;
          best = held;
        }
      }
    }
    return best;
  }

  /**
   * Works out a dual's final value, and returns whether it is negative. Large terms that cancel can
   * hide the sign of small ones, so a dual that is zero but for rounding is tried once as well.
   */
  private boolean mustLeave(Subproblem subproblem, int held) {
    double gradient = objective().weight(held) * (point.value(held) - objective().desired(held));
    double magnitude = Math.abs(gradient);
    double curvature = 0;
    for (int i = 0; i < solved.size(held); i++) {
      int row = solved.crossing(held, i);
      if (!Unknowns.isMarker(row)) {
        double entry = solved.inColumn(held, i);
        double term = entry * subproblem.solution(subproblems().position(row));
        gradient += term;
        magnitude += Math.abs(term);
        curvature += Math.abs(entry) * objective().weight(row);
      }
    }
    finalDuals[held] = point.room(held, 1) > 0 ? gradient : -gradient;
    int tries = entriesOf(held);
    if (tries == 0) {
      return finalDuals[held] < TableauTolerances.rounding(magnitude);
    }
    double noise = TableauTolerances.rounding(magnitude + curvature * subproblem.scale());
    return finalDuals[held]
        < (tries < TRIES_BEFORE_MARGIN ? 0 : -Math.scalb(noise, tries - TRIES_AT_FULL_MARGIN));
  }

  private int entriesOf(int slack) {
    return enteredAtMove[slack] == moves ? entries[slack] : 0;
  }

  private void advanceDuals(IntList held, double step) {
    for (int i = 0; i < held.size(); i++) {
      int unknown = held.get(i);
      duals[unknown] = Math.max(0, duals[unknown] + step * (finalDuals[unknown] - duals[unknown]));
    }
  }

  private void enterSlack(int slack) {
    entries[slack] = entriesOf(slack) + 1;
    enteredAtMove[slack] = moves;
    subproblems().release(slack);
  }

  private void enterDual(int slack, double bound) {
    if (point.isBasic(slack)) {
      tableau().pivot(slack, subproblems().cheapestParameterIn(slack));
    }
    point.setValue(slack, bound);
    subproblems().hold(slack);
    duals[slack] = 0;
  }
}
