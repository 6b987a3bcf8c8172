package org.qoca.solver;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** Whether a solver accepted a change and, if it refused, which constraints conflict. */
public final class Outcome {
  static final Outcome ACCEPTED = new Outcome(null);

  private final @Nullable Refusal refusal;

  Outcome(@Nullable Refusal refusal) {
    this.refusal = refusal;
  }

  /** Returns whether the change was made. */
  public boolean accepted() {
    return refusal == null;
  }

  /** Returns whether the change had no solution, and so was not made. */
  public boolean refused() {
    return refusal != null;
  }

  /**
   * Returns a minimal conflicting set in order of addition, or nothing if the change was accepted.
   * These constraints, which include a refused one, have no solution together, and have one when
   * any of them is left out. Non-negative variables count as given. The set is worked out when
   * first asked for, and describes the moment of the refusal whatever the solver has done since.
   * The list prints each constraint with the constant that it had, or was refused, at that moment.
   *
   * @throws SolverException if the search fails, or is aborted under the solver's present time
   *     limit or cancellation; it may be tried again
   */
  public List<Constraint> conflict() {
    Refusal known = refusal;
    return known == null ? List.of() : known.conflict();
  }

  /**
   * Returns a conflict that is minimal in the caller's own groups of constraints, or nothing if the
   * change was accepted. These groups, each with all of the required constraints that it had at the
   * refusal, have no solution together, and have one when any group is left out. They are in the
   * order of their first constraints.
   *
   * @param <G> the type of the groups, which are told apart by {@code equals}
   * @param groupOf gives the group of any required constraint that was in the solver or was
   *     refused, or null for one that is to count as given: always in force, and never named
   * @throws SolverException as {@link #conflict()} does
   */
  public <G> List<G> conflict(Function<? super Constraint, ? extends @Nullable G> groupOf) {
    Objects.requireNonNull(groupOf, "groupOf");
    Refusal known = refusal;
    return known == null ? List.of() : known.conflict(groupOf);
  }

  /**
   * For changes that cannot fail unless the program is wrong.
   *
   * @throws IllegalStateException naming the conflict, if the change was refused
   */
  public void orThrow() {
    if (refused()) {
      throw new IllegalStateException("these constraints conflict: " + conflict());
    }
  }

  @Override
  public String toString() {
    return accepted() ? "accepted" : "refused " + conflict();
  }
}
