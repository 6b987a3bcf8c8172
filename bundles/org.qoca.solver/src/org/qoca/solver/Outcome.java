package org.qoca.solver;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Whether a solver accepted a change and, if it refused, which constraints conflict. */
public final class Outcome {
  static final Outcome ACCEPTED = new Outcome(null);

  private final boolean accepted;
  private @Nullable Supplier<List<Constraint>> search;
  private List<Constraint> conflict = List.of();

  Outcome(@Nullable Supplier<List<Constraint>> search) {
    this.accepted = search == null;
    this.search = search;
  }

  /** Returns whether the change was made. */
  public boolean accepted() {
    return accepted;
  }

  /** Returns whether the change had no solution, and so was not made. */
  public boolean refused() {
    return !accepted;
  }

  /**
   * Returns a minimal conflicting set in order of addition, or nothing if the change was accepted.
   * These constraints, which include a refused one, have no solution together, and have one when
   * any of them is left out. Non-negative variables count as given. The set is worked out when
   * first asked for, and describes the moment of the refusal whatever the solver has done since.
   */
  public List<Constraint> conflict() {
    Supplier<List<Constraint>> pending = search;
    if (pending != null) {
      conflict = List.copyOf(pending.get());
      search = null;
    }
    return conflict;
  }

  /**
   * For changes that cannot fail unless the program is wrong.
   *
   * @throws IllegalStateException naming the conflict, if the change was refused
   */
  public void orThrow() {
    if (!accepted) {
      throw new IllegalStateException("these constraints conflict: " + conflict());
    }
  }

  @Override
  public String toString() {
    return accepted ? "accepted" : "refused " + conflict();
  }
}
