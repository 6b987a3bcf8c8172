package org.qoca.solver;

/** The checks on every number that enters the library. */
final class ArgumentChecks {
  /** Products of a few numbers of this size still fit in a double. */
  private static final double MAX_MAGNITUDE = 1e100;

  private ArgumentChecks() {}

  static double finite(double number, String role) {
    return finite(number, role, "");
  }

  /** The message is only put together on failure, so that a frame allocates nothing. */
  static double finite(double number, String role, Object subject) {
    if (!(Math.abs(number) <= MAX_MAGNITUDE)) {
      String rule = Double.isFinite(number) ? "at most 1e100 in size" : "finite";
      throw new IllegalArgumentException(
          role + subject + " must be " + rule + ", but is " + number);
    }
    return number;
  }

  static void weight(double weight, String role) {
    if (finite(weight, role) < 0) {
      throw new IllegalArgumentException(role + " must not be negative, but is " + weight);
    }
  }

  static void level(int level) {
    if (level < 0 || level > Priority.MAX_LEVEL) {
      throw new IllegalArgumentException(
          "a level must be from 0 to " + Priority.MAX_LEVEL + ", but is " + level);
    }
  }
}
