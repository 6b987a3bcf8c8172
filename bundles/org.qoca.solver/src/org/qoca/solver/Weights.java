package org.qoca.solver;

/**
 * How strongly a variable is drawn to its desired value. Weights are traded against each other, not
 * ranked. A variable of weight zero goes wherever the others need it, and otherwise stays.
 *
 * @param stay the weight while the variable is not being edited
 * @param edit the weight while it is
 */
public record Weights(double stay, double edit) {
  /** Stay 1, edit 1000. */
  public static final Weights DEFAULT = new Weights(1, 1000);

  /** Throws {@link IllegalArgumentException} unless both weights are finite and not negative. */
  public Weights {
    Checks.weight(stay, "the stay weight");
    Checks.weight(edit, "the edit weight");
  }

  /** Returns the given stay and edit weights. */
  public static Weights of(double stay, double edit) {
    return new Weights(stay, edit);
  }
}
