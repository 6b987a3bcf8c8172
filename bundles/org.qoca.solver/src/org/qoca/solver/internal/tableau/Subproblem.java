package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * The Euclidean problem on variables that the solved form connects, with the parameters at bounds
 * held there. For a step {@code s} in the free parameters {@code y}, and multipliers {@code m} on
 * the rows of the basic variables {@code x = A y + ...}, the KKT conditions are
 *
 * <pre>
 *   Wy s + A' m    = Wy (desired y - y)
 *   A s  - m / Wx  = desired x - x
 * </pre>
 *
 * Keeping the multipliers as unknowns spares forming {@code A' Wx A}, which is dense.
 */
final class Subproblem {
  private final KktSystem kkt = new KktSystem();
  private final IntList members = new IntList();
  private final IntList held = new IntList();
  private double[] solution = new double[16];
  private double scale;

  /** The basic variables and free parameters, in the order of their equations. */
  IntList members() {
    return members;
  }

  /** The parameters at a bound on which the basic variables depend, other than equations. */
  IntList held() {
    return held;
  }

  KktSystem kkt() {
    return kkt;
  }

  void clear() {
    members.clear();
    held.clear();
    kkt.clear();
  }

  /** Finds the minimum for the present desired values, with the held parameters where they are. */
  void computeStep(TableauPoint point, ObjectiveTerms objective) {
    if (solution.length < members.size()) {
      solution = Arrays.copyOf(solution, 2 * members.size());
    }
    scale = 0;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      double gap = objective.desired(member) - point.value(member);
      solution[i] = point.isBasic(member) ? gap : objective.weight(member) * gap;
      double size = Math.abs(point.value(member)) + Math.abs(gap);
      if (size > scale) {
        scale = size;
      }
    }
    kkt.solve(solution);
  }

  /**
   * Returns a parameter's step to the minimum, or the multiplier of a basic variable's row there.
   */
  double solution(int position) {
    return solution[position];
  }

  /** The size of the numbers that went into {@link #computeStep}. */
  double scale() {
    return scale;
  }
}
