package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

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
  private final Point point = tableau().point();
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
  public ComplementaryEngine() {
    super(new SimplexSystem());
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
  boolean approach(Cluster cluster) {
    boolean careful = stalls > RatioTest.PATIENCE;
    double tolerance = 2 * Tolerances.rounding(cluster.scale());
    slacks.start(1, tolerance);
    double farthest = 0;
    for (int i = 0; i < changes().size(); i++) {
      int unknown = changes().unknown(i);
      if (!changes().cancels(unknown, 1e-15)) {
        slacks.offerBound(point, unknown, changes().sum(unknown));
        farthest = Math.max(farthest, Math.abs(changes().sum(unknown)));
      }
    }
    int slack = slacks.choose(careful);
    int dual = leavingDual(cluster, careful);
    boolean dualLeaves =
        dual != Unknowns.NONE && (slack == Unknowns.NONE || dualStep < slacks.step());
    double step = dualLeaves ? dualStep : slacks.step();
    advance(step);
    advanceDuals(cluster.held(), step);
    boolean arrived = !dualLeaves && slack == Unknowns.NONE;
    if (arrived || step * farthest > 1e3 * tolerance) {
      moves++;
      stalls = 0;
    } else {
      stalls++;
    }
    if (dualLeaves) {
      bringInSlack(dual);
    } else if (!arrived) {
      bringInDual(slack, slacks.stop());
    }
    return arrived;
  }

  /**
   * The ratio test on the dual variables. After a long stall, a dual leaves only where the
   * artificial variable is zero, and by least number: Bland's rule.
   */
  private int leavingDual(Cluster cluster, boolean careful) {
    int best = Unknowns.NONE;
    dualStep = 1;
    for (int i = 0; i < cluster.held().size(); i++) {
      int held = cluster.held().get(i);
      if (mustLeave(cluster, held)) {
        double end = finalDuals[held];
        double step =
            careful || end >= 0 || entriesOf(held) > 0 ? 1 : duals[held] / (duals[held] - end);
        if (best == Unknowns.NONE
            || step < dualStep
            || (step == dualStep && (careful ? held < best : end < finalDuals[best]))) {
          dualStep = step;
          best = held;
        }
      }
    }
    return best;
  }

  /**
   * Works out a dual's final value, and returns whether it is negative. Large forces that cancel
   * can hide the sign of small ones, so a dual that is zero but for rounding is tried once as well.
   * One that keeps coming straight back must be ever more clearly negative.
   */
  private boolean mustLeave(Cluster cluster, int held) {
    double force = goals().weight(held) * (point.value(held) - goals().desired(held));
    double magnitude = Math.abs(force);
    double stiffness = 0;
    for (int i = 0; i < solved.size(held); i++) {
      int row = solved.crossing(held, i);
      if (!Unknowns.isMarker(row)) {
        double entry = solved.inColumn(held, i);
        double term = entry * cluster.solution(clusters().position(row));
        force += term;
        magnitude += Math.abs(term);
        stiffness += Math.abs(entry) * goals().weight(row);
      }
    }
    finalDuals[held] = point.room(held, 1) > 0 ? force : -force;
    int tries = entriesOf(held);
    if (tries == 0) {
      return finalDuals[held] < Tolerances.rounding(magnitude);
    }
    double noise = Tolerances.rounding(magnitude + stiffness * cluster.scale());
    return finalDuals[held] < (tries < 3 ? 0 : -Math.scalb(noise, tries - 6));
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

  private void bringInSlack(int slack) {
    entries[slack] = entriesOf(slack) + 1;
    enteredAtMove[slack] = moves;
    clusters().release(slack);
  }

  private void bringInDual(int slack, double bound) {
    if (point.isBasic(slack)) {
      tableau().pivot(slack, clusters().lightestIn(slack));
    }
    point.setValue(slack, bound);
    clusters().hold(slack);
    duals[slack] = 0;
  }
}
