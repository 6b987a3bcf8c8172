package org.qoca.solver.internal;

import java.time.Duration;
import java.util.Collection;
import org.qoca.solver.Constraint;
import org.qoca.solver.Priority;
import org.qoca.solver.Variable;

/** Is told of each valid call on a solver before the engine is, so also of one that then fails. */
public interface CallListener {
  /** Ignores every call. */
  CallListener NONE = new CallListener() {};

  /** A solver that can be listened to. */
  interface Source {
    /**
     * Replaces the listener, and tells the new one the calls that would lead to the present state.
     *
     * @throws IllegalStateException if that would displace a listener other than by {@code NONE}
     */
    void listen(CallListener listener);
  }

  default void addVariable(Variable variable) {}

  default void removeVariable(Variable variable) {}

  default void add(Constraint constraint, double rhs) {}

  default void addAll(Collection<Constraint> constraints) {}

  /** The constraints of the last call were refused. */
  default void refused() {}

  /** The last call was cancelled or ran out of time. */
  default void aborted() {}

  /** The constraints of the last call did not join the solver. */
  default void takeBack(Collection<Constraint> constraints) {}

  default void prefer(Constraint constraint, double rhs, Priority priority) {}

  default void setPriority(Constraint preference, Priority priority) {}

  default void setStay(Variable variable, Priority priority) {}

  default void addToEdit(Variable variable, Priority priority) {}

  default void holding(Variable variable) {}

  default void holding(Constraint preference) {}

  default void setTimeLimit(Duration limit) {}

  default void remove(Constraint constraint) {}

  default void changeRhs(Constraint constraint, double rhs) {}

  default void suggest(Variable variable, double desired) {}

  default void solve() {}

  default void beginEdit(Collection<Variable> variables, int level) {}

  default void resolve() {}

  default void endEdit() {}

  default void cancelEdit() {}

  default void recompute() {}
}
