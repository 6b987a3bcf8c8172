package org.qoca.solver.lexicographic;

import java.util.function.Supplier;

/** A wrong answer. Shrinking keeps its kind, while its details may change. */
final class Fault extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String kind;

  Fault(String kind, String details) {
    super(kind + ": " + details);
    this.kind = kind;
  }

  static void unless(boolean right, String kind, Supplier<String> details) {
    if (!right) {
      throw new Fault(kind, details.get());
    }
  }

  String kind() {
    return kind;
  }
}
