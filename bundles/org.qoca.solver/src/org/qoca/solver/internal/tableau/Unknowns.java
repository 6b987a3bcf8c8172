package org.qoca.solver.internal.tableau;

/** Numbers variables and markers in one range: variables are even, markers odd. */
final class Unknowns {
  static final int NONE = -1;

  private Unknowns() {}

  static int ofVariable(int variable) {
    return 2 * variable;
  }

  static int ofConstraint(int constraint) {
    return 2 * constraint + 1;
  }

  static boolean isMarker(int unknown) {
    return (unknown & 1) != 0;
  }

  /** Returns the number of the variable or constraint. */
  static int number(int unknown) {
    return unknown >> 1;
  }
}
