package org.qoca.solver;

/**
 * The coefficients of a variable's distance from its desired value in the objective. Weights are
 * traded against each other, not ranked. A variable of weight zero takes whatever value is best for
 * the others, and otherwise keeps its own.
 *
 * @param stay the weight while the variable is not being edited
 * @param edit the weight while it is
 */
public record Weights(double stay, double edit) {
  /** Stay 1, edit 1000. */
  public static final Weights DEFAULT = new Weights(1, 1000);

  /** Throws {@link IllegalArgumentException} unless both weights are finite and not negative. */
  public Weights {
    ArgumentChecks.weight(stay, "the stay weight");
    ArgumentChecks.weight(edit, "the edit weight");
  }

  /** Returns the given stay and edit weights. */
  public static Weights of(double stay, double edit) {
    return new Weights(stay, edit);
  }
}
