package org.qoca.solver.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.activeset.ActiveSetEngine;

/**
 * The solver's own engine, holding every component that has not been withdrawn from it. After a
 * failure or an abort it is broken: changes are then only noted in the graph, from which a new
 * engine is built when one is next needed.
 */
final class PrimaryEngine {
  private final ProblemGraph graph;
  private final WorkMonitor monitor;
  private Function<WorkMonitor, Engine> factory;
  private Engine engine;

  /** Also true during each call that may throw. */
  private boolean broken;

  private final IntSet withdrawn = new IntSet();
  private final BitSet heldRows = new BitSet();

  /**
   * The variables that have joined the engine anew, and the values at which it takes them as
   * reported.
   */
  private final IntSet rejoined = new IntSet();

  private double[] joinedAt = {};

  PrimaryEngine(ProblemGraph graph, Function<WorkMonitor, Engine> factory, WorkMonitor monitor) {
    this.graph = graph;
    this.factory = factory;
    this.monitor = monitor;
    this.engine = factory.apply(monitor);
  }

  /** The variables that the engine does not hold. They make up whole components. */
  IntSet withdrawn() {
    return withdrawn;
  }

  /** For reading the results of the last call. */
  Engine engine() {
    return engine;
  }

  private boolean holds(int variable) {
    return !broken && !withdrawn.contains(variable);
  }

  void addVariable(int variable) {
    if (!broken) {
      engine.addVariable(
          variable, graph.desired(variable), graph.weight(variable), graph.isNonNegative(variable));
    }
  }

  void removeVariable(int variable) {
    if (holds(variable)) {
      engine.removeVariable(variable);
    }
    withdrawn.remove(variable);
    rejoined.remove(variable);
  }

  void setDesired(int variable, double desired) {
    if (holds(variable)) {
      engine.setDesired(variable, desired);
    }
  }

  /**
   * The Euclidean tableau methods know no levels, and hand over to the default one, whose answers
   * are the same.
   */
  void updateWeight(int variable) {
    if (graph.level(variable) > 0 && !engine.takesLevels()) {
      factory = ActiveSetEngine::new;
      broken = true;
    }
    if (holds(variable)) {
      monitor.suspend();
      attempt(() -> passWeight(variable));
    }
  }

  /** Makes a change that is in the graph already, so that a failure only calls for a rebuild. */
  private void attempt(Runnable change) {
    broken = true;
    try {
      change.run();
      broken = false;
    } catch (NumericalFailure failure) {
      discard();
    }
  }

  private void passWeight(int variable) {
    engine.setWeight(
        variable,
        Math.max(0, graph.level(variable)),
        graph.weight(variable),
        graph.isEdited(variable));
  }

  void remove(int id) {
    if (heldRows.get(id) && !broken) {
      attempt(() -> engine.remove(id));
    }
    heldRows.clear(id);
  }

  void recompute() {
    if (!broken) {
      monitor.suspend();
      attempt(engine::recompute);
    }
  }

  boolean isBroken() {
    return broken;
  }

  void discard() {
    broken = true;
  }

  boolean holdsRow(int id) {
    return heldRows.get(id);
  }

  boolean addAll(LinearRow[] rows, boolean asBlock) {
    broken = true;
    engine.doubts().clear();
    boolean accepted = rows.length == 0 || (asBlock ? engine.addAll(rows) : engine.add(rows[0]));
    broken = false;
    for (int i = 0; accepted && i < rows.length; i++) {
      heldRows.set(rows[i].id());
    }
    return accepted;
  }

  boolean changeRhs(LinearRow row) {
    broken = true;
    engine.doubts().clear();
    boolean accepted = engine.changeRhs(row.id(), row.rhs());
    broken = false;
    return accepted;
  }

  void solve(Engine.ValueSink sink) {
    while (!rejoined.isEmpty()) {
      int variable = rejoined.pop();
      sink.put(variable, joinedAt[variable]);
    }
    broken = true;
    engine.doubts().clear();
    engine.solve(sink);
    broken = false;
  }

  /** Takes whole components out of the engine. */
  void withdraw(ProblemGraph.Component component) {
    for (int variable : component.variables()) {
      if (holds(variable) && graph.isEdited(variable)) {
        attempt(() -> engine.setWeight(variable, 0, graph.weight(variable), false));
      }
    }
    for (LinearRow row : component.rows()) {
      remove(row.id());
    }
    for (int variable : component.variables()) {
      removeVariable(variable);
      withdrawn.add(variable);
    }
  }

  /** Offers the engine whatever it lacks of whole components, and returns whether it accepts. */
  boolean restore(ProblemGraph.Component component) {
    int[] variables = Arrays.stream(component.variables()).filter(withdrawn::contains).toArray();
    Arrays.stream(variables).forEach(this::addVariable);
    if (!addAll(
        Arrays.stream(component.rows())
            .filter(row -> !holdsRow(row.id()))
            .toArray(LinearRow[]::new),
        true)) {
      for (int i = variables.length - 1; i >= 0; i--) {
        engine.removeVariable(variables[i]);
      }
      return false;
    }
    broken = true;
    for (int variable : variables) {
      withdrawn.remove(variable);
      rejoin(variable);
    }
    broken = false;
    return true;
  }

  private void rejoin(int variable) {
    if (variable >= joinedAt.length) {
      joinedAt = Arrays.copyOf(joinedAt, graph.variableLimit());
    }
    joinedAt[variable] = graph.desired(variable);
    rejoined.add(variable);
    if (graph.level(variable) > 0 || graph.isEdited(variable)) {
      passWeight(variable);
    }
  }

  /**
   * Builds a new engine if this one is broken. A component that the new one refuses or fails on is
   * withdrawn, and its variables are passed to the consumer.
   */
  void repair(IntConsumer rejected) {
    while (broken) {
      monitor.note(WorkMonitor.Event.REBUILD);
      engine = factory.apply(monitor);
      heldRows.clear();
      rejoined.clear();
      int[] variables =
          IntStream.range(0, graph.variableLimit())
              .filter(variable -> graph.hasVariable(variable) && !withdrawn.contains(variable))
              .toArray();
      Arrays.stream(variables).forEach(withdrawn::add);
      IntSet lost = new IntSet();
      int done = 0;
      try {
        broken = false;
        for (IntSet seen = new IntSet(); done < variables.length && !broken; done++) {
          if (seen.add(variables[done])) {
            ProblemGraph.Component component = graph.componentOf(variables[done]);
            Arrays.stream(component.variables()).forEach(seen::add);
            if (!tryRestore(component)) {
              Arrays.stream(component.variables()).forEach(rejected);
              Arrays.stream(component.variables()).forEach(lost::add);
            }
          }
        }
      } finally {
        broken |= done < variables.length;
        Arrays.stream(variables)
            .filter(variable -> !lost.contains(variable))
            .forEach(withdrawn::remove);
      }
    }
  }

  /** Like {@link #restore}, but a failure counts as a refusal. */
  boolean tryRestore(ProblemGraph.Component component) {
    try {
      return restore(component);
    } catch (NumericalFailure failure) {
      return false;
    }
  }
}
