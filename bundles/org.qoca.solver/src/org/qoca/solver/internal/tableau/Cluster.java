package org.qoca.solver.internal.tableau;

import java.util.Arrays;
import org.qoca.solver.internal.IntList;

/**
 * Variables that the solved form ties together, and the derivatives of their part of the Euclidean
 * objective. For a change {@code s} of the free parameters {@code y}, and forces {@code f} on the
 * basic variables {@code x = A y + ...}, the minimum is where
 *
 * <pre>
 *   Wy s + A' f    = Wy (desired y - y)
 *   A s  - f / Wx  = desired x - x
 * </pre>
 *
 * Keeping the forces as unknowns spares forming {@code A' Wx A}, which is dense.
 */
final class Cluster {
  private final DerivativeSystem derivatives = new DerivativeSystem();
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

  DerivativeSystem derivatives() {
    return derivatives;
  }

  void clear() {
    members.clear();
    held.clear();
    derivatives.clear();
  }

  /** Finds the minimum for the present desired values, with the held parameters where they are. */
  void aim(Point point, Goals goals) {
    if (solution.length < members.size()) {
      solution = Arrays.copyOf(solution, 2 * members.size());
    }
    scale = 0;
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      double gap = goals.desired(member) - point.value(member);
      solution[i] = point.isBasic(member) ? gap : goals.weight(member) * gap;
      double size = Math.abs(point.value(member)) + Math.abs(gap);
      if (size > scale) {
        scale = size;
      }
    }
    derivatives.solve(solution);
  }

  /**
   * The change of a parameter on the way to the minimum, or the force on a basic variable there.
   */
  double solution(int position) {
    return solution[position];
  }

  /** The size of the numbers that went into {@link #aim}. */
  double scale() {
    return scale;
  }
}
