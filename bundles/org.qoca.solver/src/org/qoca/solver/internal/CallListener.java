package org.qoca.solver.internal;

import java.util.Collection;
import org.qoca.solver.Constraint;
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
  default void refused(Collection<Constraint> constraints) {}

  /** The error variable has been added, and is removed after the preference. */
  default void prefer(Constraint constraint, double rhs, Variable error) {}

  default void remove(Constraint constraint) {}

  default void changeRhs(Constraint constraint, double rhs) {}

  default void suggest(Variable variable, double desired) {}

  default void solve() {}

  default void beginEdit(Collection<Variable> variables) {}

  default void resolve() {}

  default void endEdit() {}

  default void cancelEdit() {}

  default void recompute() {}
}
