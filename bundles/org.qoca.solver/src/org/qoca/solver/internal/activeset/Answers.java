package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;

/**
 * What each variable wants and what it was last told. It turns positions into answers, so that
 * rounding never shows as a move: a variable that is as good as home is reported exactly there.
 */
final class Answers {
  /**
   * As a part of the scale: further than any rounding goes, so it is checked before it is trusted.
   */
  private static final double NEARLY_HOME = 0x1p-40;

  double[] desired = {};

  private final Matrix matrix;
  private double[] reported = {};
  private boolean[] alive = {};

  Answers(Matrix matrix) {
    this.matrix = matrix;
  }

  void add(int variable, double value) {
    if (variable >= alive.length) {
      desired = Arrays.copyOf(desired, matrix.variableCapacity());
      reported = Arrays.copyOf(reported, matrix.variableCapacity());
      alive = Arrays.copyOf(alive, matrix.variableCapacity());
    }
    desired[variable] = value;
    reported[variable] = value;
    alive[variable] = true;
  }

  void remove(int variable) {
    alive[variable] = false;
  }

  boolean isAlive(int variable) {
    return variable < alive.length && alive[variable];
  }

  boolean isContent(int variable) {
    return desired[variable] == reported[variable];
  }

  void report(Glide glide, Engine.Sink sink) {
    Worklist followers = glide.followers();
    for (int i = 0; i < followers.size(); i++) {
      int variable = followers.get(i);
      put(variable, glide.value(variable, desired[variable]), sink);
    }
  }

  /**
   * Reports the touched variables. Those recentred have a target that is not their desired value.
   */
  void report(Springs springs, Worklist recentred, Engine.Sink sink) {
    boolean allHome = mayAllGoHome(springs);
    double blur = springs.bodies.blur();
    for (int i = 0; i < springs.bodies.touched.size(); i++) {
      int variable = springs.bodies.touched.get(i);
      double value = springs.bodies.positions[2 * variable];
      double away =
          recentred.contains(variable)
              ? value - desired[variable]
              : springs.bodies.displacement(variable);
      if (allHome && springs.bodies.weights[variable] != Strengths.DEFINED
          || springs.bodies.isWithinDoubt(variable, Math.abs(away) - blur, 0)) {
        value = desired[variable];
      } else if (Math.abs(value) <= blur) {
        value = 0;
      } else if (Math.abs(value - reported[variable]) <= blur) {
        value = reported[variable];
      }
      put(variable, value, sink);
    }
  }

  /** If the desired values meet the rows as well as rounding allows, nothing can be closer. */
  private boolean mayAllGoHome(Springs springs) {
    double near = NEARLY_HOME * springs.bodies.scale();
    for (int i = 0; i < springs.bodies.touched.size(); i++) {
      int variable = springs.bodies.touched.get(i);
      if (Math.abs(springs.bodies.positions[2 * variable] - home(springs, variable)) > near) {
        return false;
      }
    }
    Worklist rows = springs.rowsTouched();
    for (int i = 0; i < rows.size(); i++) {
      if (!holdsAtHome(springs, rows.get(i))) {
        return false;
      }
    }
    return true;
  }

  private double home(Springs springs, int variable) {
    if (springs.bodies.weights[variable] == Strengths.DEFINED) {
      return springs.bodies.positions[2 * variable];
    }
    return springs.bodies.touched.contains(variable) ? desired[variable] : reported[variable];
  }

  private boolean holdsAtHome(Springs springs, int row) {
    double residual = -matrix.constant(row);
    double magnitude = springs.bodies.scale() / 16;
    for (int p = matrix.terms.start(row); p < matrix.terms.end(row); p++) {
      double term = matrix.terms.values()[p] * home(springs, matrix.terms.indices()[p]);
      residual += term;
      magnitude += Math.abs(term);
    }
    return matrix.violation(row, residual) <= 0x1p-46 * magnitude;
  }

  private void put(int variable, double value, Engine.Sink sink) {
    if (value != reported[variable] && alive[variable]) {
      reported[variable] = value;
      sink.put(variable, value);
    }
  }
}
