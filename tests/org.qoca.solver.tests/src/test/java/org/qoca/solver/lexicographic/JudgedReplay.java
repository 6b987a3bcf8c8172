package org.qoca.solver.lexicographic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qoca.solver.AbortedException;
import org.qoca.solver.Constraint;
import org.qoca.solver.Outcome;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Variable;
import org.qoca.solver.lexicographic.ExactSolver.Metric;
import org.qoca.solver.lexicographic.Problem.Rank;
import org.qoca.solver.lexicographic.Problem.Row;
import org.qoca.solver.lexicographic.Tally.Event;

/**
 * Makes a sequence of calls on a solver and judges every answer. A twin solver is spared the
 * refused calls and the queries, and must give the same bits.
 */
final class JudgedReplay {
  /**
   * The constraints conflict by less than the tolerance, so there is no exact solution to go on
   * from.
   */
  private static final class Marginal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Constraints fall into this many groups by their names, the first of them always in force. */
  private static final int GROUPS = 7;

  private final Metric metric;
  private final Tally tally;
  private final SolverDriver subject;
  private final SolverDriver twin;
  private final SolverModel model = new SolverModel();
  private final List<Call> made = new ArrayList<>();

  /** Conflicts are asked for later, since they must describe the moment of the refusal. */
  private final List<Runnable> laterChecks = new ArrayList<>();

  /** Accepted rows. Adding only narrows the solutions, so one check serves a run of additions. */
  private final Set<String> unproved = new HashSet<>();

  /** A component that is as it was at the last solution, with the same values, was judged then. */
  private Set<Problem> lastComponents = Set.of();

  private Map<String, Double> lastValues = Map.of();
  private final Map<String, Double> peaks = new HashMap<>();
  private final Map<String, Double> steppedFrom = new HashMap<>();

  /** How often a call polls is not a result, so a cancellation may stop only one of the two. */
  private boolean twinInStep = true;

  private boolean justSolved;

  JudgedReplay(String solver, Tally tally) {
    metric = solver.equals("cassowary") ? Metric.MANHATTAN : Metric.EUCLIDEAN;
    this.tally = tally;
    subject = new SolverDriver(solver);
    twin = new SolverDriver(solver);
  }

  /** The calls so far, without those that were not legal when their turn came. */
  List<Call> made() {
    return made;
  }

  /** Returns the first fault. */
  Optional<Fault> run(List<Call> calls) {
    tally.add(Event.SEQUENCES);
    try {
      calls.stream().filter(model::allows).forEachOrdered(this::step);
      proveAcceptances(model.values());
      runLaterChecks();
    } catch (Marginal marginal) {
      tally.add(Event.MARGINAL_SEQUENCES);
    } catch (Fault fault) {
      return Optional.of(fault);
    }

    return Optional.empty();
  }

  private void step(Call call) {
    if (call.operation().startsWith("holding")) {
      if (justSolved) {
        made.add(call);
        returns(call.polls(), () -> subject.cancelling(call.polls(), () -> judgeHolding(call)));
      }
      return;
    }
    if (call.operation().matches("remove|rhs")) {
      proveAcceptances(model.values());
    }
    made.add(call);
    justSolved = false;
    Map<String, Double> before = new HashMap<>(model.values());
    Outcome[] outcome = {null};
    boolean returned = returns(call.polls(), () -> outcome[0] = subject.perform(call));
    if (outcome[0] != null && outcome[0].refused()) {
      judgeRefusal(call, outcome[0]);
    } else {
      if (twinInStep && returned != twinAccepts(call)) {
        Fault.unless(call.polls() >= 0, "mark left by a refusal or a query", call::text);
        twinInStep = false;
      }
      if (returned) {
        follow(call, before);
      } else if (call.operation().equals("cancel-edit")) {
        model.follow(call);
      }
    }
    compareState();
  }

  /** Returns false if the solver gave up, as it may only when cancelled. */
  private boolean returns(int polls, Runnable action) {
    try {
      action.run();
      return true;
    } catch (AbortedException aborted) {
      Fault.unless(polls >= 0 && !aborted.timedOut(), "stall", aborted::toString);
      tally.add(Event.CANCELLED_CALLS);
    } catch (SolverException unsure) {
      throw new Fault("cannot vouch", unsure.toString());
    } catch (RuntimeException crash) {
      throw new Fault(
          "exception", crash + " at " + List.of(crash.getStackTrace()).stream().limit(3).toList());
    }
    return false;
  }

  private boolean twinAccepts(Call call) {
    try {
      Outcome outcome = twin.perform(call);
      return outcome == null || outcome.accepted();
    } catch (SolverException gaveUp) {
      return false;
    }
  }

  private void follow(Call call, Map<String, Double> before) {
    model.follow(call);
    switch (call.operation()) {
      case "add", "begin-add", "rhs" -> {
        tally.add(Event.ACCEPTANCES);
        unproved.addAll(call.rows().isEmpty() ? Set.of(call.name()) : call.rows().keySet());
      }
      case "resolve" -> judgeSolution(before);
      case "solve" -> {
        judgeSolution(before);
        model.settle();
        runLaterChecks();
      }
      case "cancel-edit" -> {
        if (model.changedInEdit()) {
          judgeSolution(before);
          model.settle();
        } else {
          judgeMoved(before);
        }
      }
      default -> {}
    }
  }

  private void judgeSolution(Map<String, Double> before) {
    Map<String, Double> values = subject.read(Variable::value);
    proveAcceptances(values.values().stream().allMatch(Double::isFinite) ? values : before);
    noteSteps(before, values);
    List<Problem> components = model.problem().components();
    for (Problem component : components) {
      if (!lastComponents.contains(component)
          || !component.variables().keySet().stream()
              .allMatch(name -> values.get(name).equals(lastValues.get(name)))) {
        ValueJudge.judge(component, metric, values, steppedFrom, tally);
      }
    }
    lastComponents = new HashSet<>(components);
    lastValues = values;
    tally.add(Event.SOLUTIONS);
    judgeMoved(before);
    model.solved(values);
    justSolved = true;
  }

  /**
   * Notes the size from which each variable has stepped. One can shrink towards zero without end,
   * so that is at least the last bits of the largest that it has been.
   */
  private void noteSteps(Map<String, Double> before, Map<String, Double> after) {
    before.forEach(
        (name, value) -> {
          double peak = peaks.merge(name, Math.abs(value), Math::max);
          if (!value.equals(after.get(name)) || !steppedFrom.containsKey(name)) {
            steppedFrom.put(name, Math.max(Math.abs(value), Perturbation.CONSTANT_BITS * peak));
          }
        });
  }

  private void judgeMoved(Map<String, Double> before) {
    Solver solver = subject.solver();
    List<String> listed =
        IntStream.range(0, solver.movedCount())
            .mapToObj(i -> solver.moved(i).name())
            .sorted()
            .toList();
    List<String> moved =
        before.keySet().stream()
            .filter(name -> subject.variable(name).value() != before.get(name))
            .sorted()
            .toList();
    Fault.unless(listed.equals(moved), "wrong list of moves", () -> listed + " should be " + moved);
  }

  private void proveAcceptances(Map<String, Double> point) {
    if (unproved.isEmpty()) {
      return;
    }
    for (Problem part : model.problem().required().components()) {
      if (part.rows().keySet().stream().anyMatch(unproved::contains)
          && !ExactSolver.isFeasible(part, point)) {
        Fault.unless(
            ConflictJudge.isNearlyFeasible(part, point), "false acceptance", unproved::toString);
        throw new Marginal();
      }
    }
    unproved.clear();
  }

  private void judgeRefusal(Call call, Outcome refusal) {
    proveAcceptances(model.values());
    ConflictJudge judge =
        new ConflictJudge(model.problemWith(call), new HashMap<>(model.values()), tally);
    Function<String, Integer> groupOf =
        name -> {
          int group = Math.floorMod(name.hashCode() / 2, GROUPS);
          return group == 0 ? null : group;
        };
    Function<Constraint, Integer> byName = member -> groupOf.apply(member.name().orElseThrow());
    laterChecks.add(
        () -> {
          if (call.polls() >= 0) {
            returns(call.polls(), () -> subject.cancelling(0, refusal::conflict));
            returns(call.polls(), () -> subject.cancelling(1, () -> refusal.conflict(byName)));
          }
          if (returns(-1, () -> judge.judge(SolverDriver.names(refusal.conflict())))) {
            tally.add(Event.CONFLICTS);
          }
          if (returns(-1, () -> judge.judgeGroups(refusal.conflict(byName), groupOf))) {
            tally.add(Event.GROUP_CONFLICTS);
          }
        });
  }

  private void runLaterChecks() {
    laterChecks.forEach(Runnable::run);
    laterChecks.clear();
  }

  private void judgeHolding(Call call) {
    Solver solver = subject.solver();
    List<String> holding;
    if (call.operation().equals("holding")) {
      holding = SolverDriver.names(solver.holding(subject.variable(call.name())));
      HoldingJudge.judge(model, call.name(), holding, tally);
    } else {
      holding = SolverDriver.names(solver.holding(subject.constraint(call.name())));
      HoldingJudge.judgePreference(model, call.name(), holding, tally);
    }
    if (!holding.isEmpty()) {
      tally.add(Event.HOLDINGS);
    }
  }

  /** All that can be read from the solver must be as the model has it, bit for bit. */
  private void compareState() {
    Solver solver = subject.solver();
    same("values", model.values(), subject.read(Variable::value));
    same("desired values", model.desired(), subject.read(Variable::desired));
    same("edit", model.isEditing(), subject.isEditing());
    same(
        "constraints",
        List.copyOf(model.rows().keySet()),
        SolverDriver.names(solver.constraints()));
    for (Constraint constraint : solver.constraints()) {
      Row row = model.rows().get(constraint.name().orElseThrow());
      same("constant", row.rhs().doubleValue(), solver.rhs(constraint) + 0.0);
      if (!row.isRequired()) {
        same("priority", row.rank(), rank(solver.priority(constraint)));
      }
    }
    solver.variables().forEach(v -> same("stay", model.stay(v.name()), rank(solver.stay(v))));
    Fault.unless(
        !twinInStep || model.values().equals(twin.read(Variable::value)),
        "mark left by a refusal or a query",
        () -> model.values() + " would have been " + twin.read(Variable::value));
  }

  private static Rank rank(Priority priority) {
    return new Rank(priority.level(), priority.weight());
  }

  private static void same(String what, Object expected, Object actual) {
    Fault.unless(expected.equals(actual), "wrong " + what, () -> actual + " should be " + expected);
  }
}
