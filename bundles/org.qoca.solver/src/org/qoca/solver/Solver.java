package org.qoca.solver;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Keeps a set of constraints satisfiable, and finds the solution closest to the variables' desired
 * values (QCSolver). Get one from {@link Solvers}.
 *
 * <p>A change that has no solution is <em>refused</em>: the {@link Outcome} says so, and every
 * later result is as if the call had not been made. Misuse throws {@link IllegalArgumentException}
 * or {@link IllegalStateException}, naming the cause, and also changes nothing. Values change only
 * in {@link #solve()}, {@link Edit#resolve()} and {@link Edit#cancel()}. The same calls give the
 * same bits on every run. A solver and its variables are for one thread at a time.
 *
 * <p>A call that adds or changes a constraint, solves, or searches for constraints throws {@link
 * SolverException} rather than give an answer that it cannot vouch for, and {@link
 * AbortedException} if it is cancelled or runs out of time. It has then had no effect.
 */
public sealed interface Solver permits SolverFacade {
  /**
   * Adds a variable (AddVar), unless it is here already. A constraint or an edit adds its variables
   * by itself.
   *
   * @throws IllegalArgumentException if the variable is in another solver
   */
  void addVariable(Variable variable);

  /**
   * Removes a variable (RemoveVar), which keeps its value and may then join another solver.
   *
   * @throws IllegalArgumentException if it is not here, is in a constraint, or is being edited
   */
  void removeVariable(Variable variable);

  /**
   * Adds a required constraint (AddConstraint), unless there would then be no solution.
   *
   * @throws IllegalArgumentException if it is here already, has a variable of another solver, or is
   *     an inequality and this solver takes none
   */
  Outcome add(Constraint constraint);

  /** Adds all of the constraints or none (BeginAddConstraint to EndAddConstraint). */
  Outcome addAll(Collection<Constraint> constraints);

  /** Adds all of the constraints or none. */
  default Outcome addAll(Constraint... constraints) {
    return addAll(List.of(constraints));
  }

  /**
   * Adds a soft constraint, which is never refused. Its violation enters the objective like the
   * distance of a variable of that weight from its desired value. It is removed and changed like
   * any other constraint. Its level is 0.
   */
  void prefer(Constraint constraint, double weight);

  /**
   * Adds a preference at any level. One of weight zero has no effect.
   *
   * @throws IllegalArgumentException as {@link #add} does
   */
  void prefer(Constraint constraint, Priority priority);

  /**
   * Changes the level and weight of a preference.
   *
   * @throws IllegalArgumentException if it is not a preference in this solver
   */
  void setPriority(Constraint preference, Priority priority);

  /**
   * Returns the present level and weight of a preference.
   *
   * @throws IllegalArgumentException if it is not a preference in this solver
   */
  Priority priority(Constraint preference);

  /**
   * Changes how much a variable's distance from its desired value counts while it is not being
   * edited. This lasts until the variable leaves the solver, and does not change {@link
   * Variable#weights()}. The variable is added if it is not here.
   *
   * @throws IllegalArgumentException if the variable is in another solver
   */
  void setStay(Variable variable, Priority priority);

  /**
   * Returns the present stay of a variable: at first, its stay weight at level 0.
   *
   * @throws IllegalArgumentException if it is not here
   */
  Priority stay(Variable variable);

  /**
   * Removes a constraint or a preference (RemoveConstraint). Its variables stay.
   *
   * @throws IllegalArgumentException if it is not here
   */
  void remove(Constraint constraint);

  /**
   * Replaces the {@linkplain Constraint#rhs() constant} of a constraint or a preference in this
   * solver (ChangeRHS), unless there would then be no solution.
   *
   * @throws IllegalArgumentException if it is not here, or the number is NaN or infinite
   */
  Outcome changeRhs(Constraint constraint, double rhs);

  /** Returns the present constant of a constraint or a preference in this solver. */
  double rhs(Constraint constraint);

  /**
   * Moves the variables to the closest solution (Solve), working only on what has changed since the
   * last one. Nomadic variables then take their values as their desired values. During an edit,
   * edit weights apply.
   */
  void solve();

  /** Does what {@link #solve()} does, but works out every variable afresh (the complete Solve). */
  default void solveCompletely() {
    recompute();
    solve();
  }

  /**
   * Begins to edit the variables (SetEditVar for each, then BeginEdit).
   *
   * @throws IllegalStateException if an edit is open
   */
  Edit beginEdit(Collection<Variable> variables);

  /** Begins to edit the variables. */
  default Edit beginEdit(Variable... variables) {
    return beginEdit(List.of(variables));
  }

  /**
   * Begins to edit the variables at a level, each with its edit weight. The other forms use level
   * 0.
   *
   * @throws IllegalArgumentException if the level is not from 0 to {@link Priority#MAX_LEVEL}
   * @throws IllegalStateException if an edit is open
   */
  Edit beginEdit(int level, Collection<Variable> variables);

  /**
   * Returns what keeps a variable from getting any nearer to its desired value, going by the
   * present values: a minimal set of constraints and preferences, in order of addition. Variables
   * of a higher level count as fixed. Preferences of the variable's own level, and the other
   * variables edited at that level, are considered only if nothing stronger explains it. The list
   * is empty if the variable is at its desired value, or is held only by stays. Nothing is changed.
   *
   * @throws IllegalArgumentException if the variable is not here
   */
  List<Constraint> holding(Variable variable);

  /**
   * Returns what keeps a preference from getting any nearer to holding, in the same way. The
   * preference itself is not in the list, which is empty if it holds or has the weight zero.
   *
   * @throws IllegalArgumentException if it is not a preference in this solver
   */
  List<Constraint> holding(Constraint preference);

  /**
   * Limits the time of each later call, and of each search for a conflict. Zero, as at first, means
   * no limit. After a call has been aborted, the next may have to rebuild the working form, and
   * that counts towards its limit.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  void setTimeLimit(Duration limit);

  /**
   * Sets a condition that each later call, and each search for a conflict, polls on its own thread
   * as it works. The call is aborted once it is true. The condition must be quick, and must not use
   * the solver. If it throws, that exception ends the call in the same way.
   */
  void setCancellation(BooleanSupplier cancelled);

  /**
   * Rebuilds the solver's working form from the constraints, shedding rounding errors (Recompute).
   * The tableau solvers also do this by themselves when they detect drift. No value changes before
   * the next solve.
   */
  void recompute();

  /** Returns how many variables the last solve, resolve or cancel moved. */
  int movedCount();

  /** Returns one of the {@link #movedCount()} variables that moved, counting from 0. */
  Variable moved(int index);

  /** Returns whether the variable is in this solver. */
  boolean contains(Variable variable);

  /** Returns whether the constraint is in this solver, required or preferred. */
  boolean contains(Constraint constraint);

  /** Returns a copy of the list of variables, in order of addition. */
  List<Variable> variables();

  /** Returns a copy of the list of constraints and preferences, in order of addition. */
  List<Constraint> constraints();
}
