package org.qoca.solver.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.qoca.solver.Comparison;
import org.qoca.solver.SolverException;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.precise.PreciseSolver;

/**
 * Answers each call with the solver's own engine where that can be trusted, and otherwise with the
 * many-digit solver. Each connected component belongs to one of the two, so a hard one neither
 * slows nor disturbs the rest. A call that throws leaves the graph as it was.
 */
public final class VerifyingEngine {
  /** The most variables in a component that goes to the many-digit solver on suspicion alone. */
  public static final int MAX_SUSPECT_VARIABLES = Triage.MAX_SUSPECT_VARIABLES;

  private final ProblemGraph graph = new ProblemGraph();
  private final WorkMonitor monitor;
  private final PrimaryEngine primary;
  private final PreciseSolver precise;
  private final FarkasCheck farkas = new FarkasCheck(graph);
  private final Triage triage;
  private final IntSet withdrawn;

  /** The withdrawn variables on which the engine has failed. They are not offered to it again. */
  private final IntSet failed = new IntSet();

  private final IntConsumer noteFailed = this::noteFailed;

  /** The variables at which anything has changed since the last solve. */
  private final IntSet changed = new IntSet();

  /** Those among them whose component may now belong to the other solver. */
  private final IntSet toClassify = new IntSet();

  /** Whether any component can be suspect. Until then, none is ever searched for. */
  private boolean wary;

  private int[] conflict = {};

  public VerifyingEngine(
      Function<WorkMonitor, Engine> engines, Metric metric, WorkMonitor monitor) {
    this.monitor = monitor;
    primary = new PrimaryEngine(graph, engines, monitor);
    precise = new PreciseSolver(graph, metric, monitor);
    withdrawn = primary.withdrawn();
    triage = new Triage(graph, metric);
  }

  public ProblemGraph graph() {
    return graph;
  }

  /** Adds a variable, which counts as already reported at its desired value. */
  public void addVariable(int variable, double desired, double weight, boolean nonNegative) {
    graph.addVariable(variable, desired, weight, nonNegative);
    primary.addVariable(variable);
    wary |= triage.includeWeight(weight);
    wary |= Scaling.isExtreme(desired);
  }

  public void removeVariable(int variable) {
    if (withdrawn.contains(variable)) {
      precise.forget(variable);
      failed.remove(variable);
    }
    primary.removeVariable(variable);
    graph.removeVariable(variable);
    changed.remove(variable);
    toClassify.remove(variable);
  }

  public void setDesired(int variable, double desired) {
    if (Scaling.isExtreme(desired) && !Scaling.isExtreme(graph.desired(variable))) {
      wary = true;
      toClassify.add(variable);
    }
    graph.setDesired(variable, desired);
    primary.setDesired(variable, desired);
    changed.add(variable);
  }

  public void setWeight(int variable, int level, double weight, boolean edited) {
    graph.setWeight(variable, level, weight, edited);
    primary.updateWeight(variable);
    wary |= triage.includeWeight(weight);
    triage.noteChange();
    noteRestructured(variable);
  }

  private void noteRestructured(int variable) {
    changed.add(variable);
    if (wary) {
      toClassify.add(variable);
    }
  }

  private void noteRowChanged(LinearRow row) {
    for (int variable : row.variables()) {
      noteRestructured(variable);
      if (wary && withdrawn.contains(variable)) {
        precise.invalidate(variable);
      }
    }
  }

  private void noteFailed(int variable) {
    wary = true;
    failed.add(variable);
    changed.add(variable);
  }

  public void remove(int id) {
    monitor.suspend();
    noteRowChanged(graph.row(id));
    triage.noteRemoval();
    primary.remove(id);
    graph.removeRow(id);
  }

  /** Adds all of the rows, or none and returns false if there would be no solution. */
  public boolean addAll(LinearRow[] rows) {
    boolean wasBroken = primary.isBroken();
    primary.repair(noteFailed);
    for (LinearRow row : rows) {
      graph.put(row);
    }
    boolean accepted = false;
    try {
      accepted = admit(rows);
      return accepted;
    } finally {
      for (int i = rows.length - 1; i >= 0 && !accepted; i--) {
        graph.removeRow(rows[i].id());
      }
      discardIf(wasBroken && !accepted);
    }
  }

  /** Changes a row's constant, or returns false if there would be no solution. */
  public boolean changeRhs(int id, double rhs) {
    boolean wasBroken = primary.isBroken();
    primary.repair(noteFailed);
    LinearRow old = graph.row(id);
    graph.put(old.withRhs(rhs));
    boolean accepted = false;
    try {
      accepted = admit(new LinearRow[] {graph.row(id)});
      return accepted;
    } finally {
      if (!accepted) {
        graph.put(old);
      }
      discardIf(wasBroken && !accepted);
    }
  }

  /**
   * A refusal must not even bring a rebuild forward, which could change later results' last digits.
   */
  private void discardIf(boolean rebuiltInVain) {
    if (rebuiltInVain) {
      primary.discard();
    }
  }

  /**
   * Straight after a refusal, returns the constraints of a verified certificate of infeasibility.
   */
  public int[] conflict() {
    return conflict;
  }

  /** Decides on rows that are in the graph on trial. */
  private boolean admit(LinearRow[] given) {
    triage.noteChange();
    boolean anyEmpty = false;
    boolean suspect = false;
    for (LinearRow row : given) {
      if (row.variables().length == 0) {
        anyEmpty = true;
        if (row.rhs() != 0
            && row.comparison() != (row.rhs() > 0 ? Comparison.AT_MOST : Comparison.AT_LEAST)) {
          conflict = new int[] {row.id()};
          return false;
        }
      } else {
        suspect |= Scaling.isBadlyScaled(row) || touchesWithdrawn(row);
      }
    }
    LinearRow[] rows =
        anyEmpty
            ? Arrays.stream(given)
                .filter(row -> row.variables().length > 0)
                .toArray(LinearRow[]::new)
            : given;
    ProblemGraph.Component small = suspect ? triage.smallUnion(variablesOf(rows)) : null;
    if (!(small == null ? admitByEngine(rows, suspect) : admitPrecisely(small))) {
      return false;
    }
    wary |= suspect;
    for (LinearRow row : rows) {
      if (wary) {
        noteRowChanged(row);
      } else {
        // One variable stands for the whole component.
        changed.add(row.variables()[0]);
      }
    }
    return true;
  }

  private boolean touchesWithdrawn(LinearRow row) {
    return !withdrawn.isEmpty() && Arrays.stream(row.variables()).anyMatch(withdrawn::contains);
  }

  private static int[] variablesOf(LinearRow[] rows) {
    return Arrays.stream(rows).flatMapToInt(row -> Arrays.stream(row.variables())).toArray();
  }

  private boolean admitPrecisely(ProblemGraph.Component component) {
    if (conflicts(component, true)) {
      return false;
    }
    monitor.suspend();
    withdraw(component);
    return true;
  }

  private boolean conflicts(ProblemGraph.Component component, boolean keepPoint) {
    int[] found = precise.findConflict(component, keepPoint);
    if (found != null) {
      conflict = found;
    }
    return found != null;
  }

  private void withdraw(ProblemGraph.Component component) {
    wary = true;
    Arrays.stream(component.variables()).forEach(changed::add);
    primary.withdraw(component);
  }

  private boolean admitByEngine(LinearRow[] rows, boolean suspect) {
    try {

      if (offer(rows, suspect)) {
        return confirmAcceptance(rows, suspect);
      }
      int[] blamed = primary.engine().conflict();
      double[] multipliers = primary.engine().certificate();
      int[] proved =
          farkas.proves(blamed, multipliers)
              ? blamed
              : new CertificateRefinement(graph, blamed, multipliers, monitor).run(farkas);
      if (proved != null) {
        conflict = proved;
        return false;
      }
      ProblemGraph.Component support = graph.subsystem(blamed);
      if (support.variables().length <= PreciseSolver.MAX_VARIABLES && conflicts(support, false)) {
        return false;
      }
    } catch (NumericalFailure failure) {
      primary.discard();
    }
    ProblemGraph.Component component = graph.componentOf(variablesOf(rows));
    if (!admitPrecisely(component)) {
      return false;
    }
    Arrays.stream(component.variables()).forEach(noteFailed);
    return true;
  }

  private boolean offer(LinearRow[] rows, boolean suspect) {
    if (suspect && Arrays.stream(rows).anyMatch(this::touchesWithdrawn)) {
      return restore(graph.componentOf(variablesOf(rows)));
    }
    if (rows.length == 1 && primary.holdsRow(rows[0].id())) {
      return primary.changeRhs(rows[0]);
    }
    return primary.addAll(rows, rows.length > 1);
  }

  private boolean restore(ProblemGraph.Component component) {
    int[] returning = Arrays.stream(component.variables()).filter(withdrawn::contains).toArray();
    if (!primary.restore(component)) {
      return false;
    }
    for (int variable : returning) {
      precise.forget(variable);
      failed.remove(variable);
      changed.add(variable);
    }
    return true;
  }

  /**
   * Has the components tested, and takes them over, in which the engine's acceptance is in doubt.
   */
  private boolean confirmAcceptance(LinearRow[] rows, boolean suspect) {
    IntList doubts = primary.engine().doubts();
    for (int i = 0; suspect && i < rows.length; i++) {
      if (Scaling.isBadlyScaled(rows[i])) {
        doubts.add(rows[i].variables()[0]);
      }
    }
    if (doubts.isEmpty()) {
      return true;
    }
    boolean confirmed = false;
    try {
      List<ProblemGraph.Component> doubted = triage.doubted(doubts);
      confirmed = doubted.stream().noneMatch(component -> conflicts(component, false));
      if (confirmed) {
        monitor.suspend();
        doubted.forEach(this::withdraw);
      }
      return confirmed;
    } finally {
      if (!confirmed) {
        triage.noteRemoval();
        primary.discard();
      }
    }
  }

  /**
   * Finds the closest solution, and reports at least each value that differs from its last report.
   */
  public void solve(Engine.ValueSink sink) {
    primary.repair(noteFailed);
    if (!toClassify.isEmpty()) {
      classify();
    }
    solveByEngine(sink);
    while (!withdrawn.isEmpty() && !changed.isEmpty()) {
      int variable = changed.get(changed.size() - 1);
      if (withdrawn.contains(variable)) {
        Arrays.stream(precise.solve(variable, sink)).forEach(changed::remove);
      } else {
        changed.pop();
      }
    }
    changed.clear();
  }

  /** Moves each small component that has changed to the solver that now suits it. */
  private void classify() {
    for (ProblemGraph.Component component : triage.smallComponents(toClassify.toArray())) {
      boolean isWithdrawn = withdrawn.contains(component.variables()[0]);
      if (triage.isBadlyScaled(component)
          || Arrays.stream(component.variables()).anyMatch(failed::contains)) {
        withdraw(component);
      } else if (isWithdrawn) {
        try {
          if (restore(component)) {
            triage.doubted(primary.engine().doubts()).forEach(this::withdraw);
          }
        } catch (NumericalFailure failure) {
          Arrays.stream(component.variables()).forEach(noteFailed);
        }
      }
      primary.repair(noteFailed);
    }
    toClassify.clear();
  }

  /**
   * After a first failure the engine is rebuilt without the small components that changed, and
   * after a second without any that changed and that the many-digit solver can take.
   */
  private void solveByEngine(Engine.ValueSink sink) {
    for (int failures = 0; ; failures++) {
      try {
        primary.solve(sink);
        List<ProblemGraph.Component> doubted = triage.doubted(primary.engine().doubts());
        for (int i = 0; i < doubted.size(); i++) {
          withdraw(doubted.get(i));
        }
        if (!primary.engine().doubts().isEmpty() && (wary || triage.hasWideWeights())) {
          triage.largeAndUnsafe(primary.engine().doubts()).forEach(this::withdrawLarge);
        }
        return;
      } catch (NumericalFailure failure) {
        List<ProblemGraph.Component> suspects =
            failures == 0
                ? triage.smallComponents(changed.toArray())
                : triage.tractableComponents(changed.toArray());
        suspects.removeIf(component -> withdrawn.contains(component.variables()[0]));
        if (failures > 0 && suspects.isEmpty()) {
          throw new SolverException(
              "the solver cannot vouch for an answer: " + failure.getMessage());
        }
        for (ProblemGraph.Component component : suspects) {
          withdraw(component);
          Arrays.stream(component.variables()).forEach(noteFailed);
        }
        primary.repair(noteFailed);
      }
    }
  }

  private void withdrawLarge(ProblemGraph.Component component) {
    if (component.variables().length > PreciseSolver.MAX_VARIABLES) {
      // The engine must not count the values that it has just reported as published.
      primary.discard();
      throw PreciseSolver.tooLarge();
    }
    withdraw(component);
  }

  /**
   * Has the next solve work everything out afresh, and gives the engine another try where it
   * failed.
   */
  public void recompute() {
    primary.recompute();
    failed.clear();
    for (int i = 0; i < withdrawn.size(); i++) {
      precise.invalidate(withdrawn.get(i));
      noteRestructured(withdrawn.get(i));
    }
  }
}
