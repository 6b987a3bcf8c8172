package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.qoca.solver.Constraint;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;
import org.qoca.solver.tests.oracle.Oracle;
import org.qoca.solver.tests.oracle.Row;
import org.qoca.solver.trace.Recorder;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;

/**
 * A random sequence of calls. Every answer is checked by the oracle. A second solver that is not
 * given the refused calls must give the same bits, and so must a replay of the recording.
 */
final class RandomSession {
  private final String solverName;
  private final Regime regime;
  private final Random random;
  private final int size;
  private final RandomRows source;
  private final SolverUnderTest subject;
  private final SolverUnderTest withoutRefusals;
  private final StringBuilder trace = new StringBuilder();
  private final List<Runnable> laterChecks = new ArrayList<>();

  /** Each row as it was added, and as it is now. */
  private Map<Row, Row> rows = new LinkedHashMap<>();

  private final boolean[] nonNegative;
  private final boolean[] solvedFor;
  private double[] desired;
  private final Set<Integer> edited = new TreeSet<>();
  private double[] valuesBeforeEdit;
  private double[] desiredBeforeEdit;
  private boolean changedInEdit;

  RandomSession(String solverName, Regime regime, long seed, int mostVariables) {
    this.solverName = solverName;
    this.regime = regime;
    random = new Random(seed * 0x9E3779B97F4A7C15L + regime.ordinal());
    size = random.nextInt(2, mostVariables + 1);
    source = new RandomRows(random, regime, size, !solverName.equals("lineq"));
    subject = new SolverUnderTest(solverName, size, regime);
    withoutRefusals = new SolverUnderTest(solverName, size, regime);
    nonNegative = new boolean[size];
    solvedFor = new boolean[size];
    desired = new double[size];
  }

  String trace() {
    return trace.toString();
  }

  void run(int steps) throws IOException, TraceException {
    Recorder recorder = Recorder.start(subject.solver, trace);
    for (int i = 0; i < size; i++) {
      declare(i);
    }
    for (int i = 0; i < steps; i++) {
      step();
    }
    solve();
    recorder.close();
    laterChecks.forEach(Runnable::run);
    StringBuilder expected = new StringBuilder("values");
    subject.solver.variables().forEach(v -> expected.append(" " + v + "=" + v.value()));
    StringBuilder replayed = new StringBuilder();
    Trace.of(trace + "print").replay(Solvers.named(solverName), replayed);
    assertEquals(expected + "\n", replayed.substring(replayed.lastIndexOf("values")));
  }

  private void both(Consumer<SolverUnderTest> call) {
    call.accept(subject);
    call.accept(withoutRefusals);
  }

  private void declare(int i) {
    desired[i] = source.valueFor(i);
    nonNegative[i] = !solverName.equals("lineq") && random.nextInt(5) == 0;
    solvedFor[i] = false;
    Weights weights = Weights.of(regime.weight(random), regime.weight(random));
    boolean sedentary = random.nextInt(4) == 0;
    both(
        s -> {
          Variable variable =
              sedentary
                  ? Variable.sedentary("v" + i, desired[i], weights.stay())
                  : Variable.nomadic("v" + i, desired[i], weights);
          s.variables[i] = nonNegative[i] ? variable.nonNegative() : variable;
          s.solver.addVariable(s.variables[i]);
        });
  }

  private void step() {
    int choice = random.nextInt(100);
    if (choice < 30 && rows.size() < 2 * size + 2 || choice < 48 && rows.isEmpty()) {
      add(random.nextInt(5) == 0 ? random.nextInt(2, 5) : 1);
    } else if (choice < 39) {
      remove(anyRow());
    } else if (choice < 48) {
      changeRhs(anyRow());
    } else if (choice < 56) {
      suggest(random.nextInt(size));
    } else if (choice < 66) {
      solve();
    } else if (choice < 68) {
      both(s -> s.solver.recompute());
    } else if (choice < 77 && edited.isEmpty()) {
      replaceVariable(random.nextInt(size));
    } else if (edited.isEmpty()) {
      beginEdit();
    } else if (choice < 93) {
      edited.forEach(this::suggest);
      both(s -> s.move(s.edit::resolve));
      checkSolution();
    } else if (choice < 97) {
      both(s -> s.edit.close());
      edited.clear();
      updateDesiredValues();
    } else {
      cancel();
    }
  }

  private Row anyRow() {
    return List.copyOf(rows.keySet()).get(random.nextInt(rows.size()));
  }

  private void remove(Row row) {
    rows.remove(row);
    changedInEdit = true;
    both(s -> s.solver.remove(s.constraint(row)));
  }

  private void add(int count) {
    Map<Row, Row> wanted = new LinkedHashMap<>(rows);
    List<Row> block = new ArrayList<>();
    while (block.size() < count) {
      Row row = source.next(List.copyOf(wanted.values()));
      block.add(row);
      wanted.put(row, row);
    }
    if (checkChange(subject.add(block), wanted)) {
      withoutRefusals.add(block).orThrow();
    }
  }

  private void changeRhs(Row row) {
    BigDecimal rhs = source.rhsFor(row);
    Map<Row, Row> wanted = new LinkedHashMap<>(rows);
    wanted.put(row, row.withRhs(rhs));
    if (checkChange(subject.solver.changeRhs(subject.constraint(row), rhs.doubleValue()), wanted)) {
      withoutRefusals
          .solver
          .changeRhs(withoutRefusals.constraint(row), rhs.doubleValue())
          .orThrow();
    }
  }

  private boolean checkChange(Outcome outcome, Map<Row, Row> wanted) {
    boolean[] signs = nonNegative.clone();
    assertEquals(new Oracle(wanted.values(), signs).isFeasible(), outcome.accepted(), "accepted");
    if (outcome.accepted()) {
      rows = wanted;
      changedInEdit = true;
      return true;
    }
    laterChecks.add(
        () -> {
          List<Constraint> named = outcome.conflict();
          List<Row> members =
              wanted.keySet().stream().filter(r -> named.contains(subject.constraint(r))).toList();
          assertEquals(members.stream().map(subject::constraint).toList(), named, "the order");
          OracleAssertions.assertMinimalConflict(members.stream().map(wanted::get).toList(), signs);
        });
    return false;
  }

  private void suggest(int i) {
    desired[i] = source.valueFor(i);
    both(s -> s.variables[i].suggest(desired[i]));
  }

  private void replaceVariable(int i) {
    rows.keySet().stream()
        .filter(r -> r.coefficients()[i].signum() != 0)
        .toList()
        .forEach(this::remove);
    both(s -> s.solver.removeVariable(s.variables[i]));
    declare(i);
  }

  private void beginEdit() {
    random.ints(random.nextInt(1, 4), 0, size).forEach(edited::add);
    valuesBeforeEdit = subject.values();
    desiredBeforeEdit = desired.clone();
    changedInEdit = false;
    both(s -> s.beginEdit(edited));
  }

  private void cancel() {
    both(s -> s.move(s.edit::cancel));
    edited.clear();
    desired = desiredBeforeEdit;
    if (changedInEdit) {
      checkSolution();
      updateDesiredValues();
    } else {
      assertArrayEquals(valuesBeforeEdit, subject.values(), "the values after cancelling");
    }
  }

  private void solve() {
    both(s -> s.move(s.solver::solve));
    checkSolution();
    updateDesiredValues();
  }

  private void updateDesiredValues() {
    for (int i = 0; i < size; i++) {
      Variable variable = subject.variables[i];
      if (solvedFor[i] && (!variable.isSedentary() || variable.weights().stay() == 0)) {
        desired[i] = subject.variables[i].value();
      }
      assertEquals(desired[i], subject.variables[i].desired(), 0, "the desired value of v" + i);
    }
  }

  private void checkSolution() {
    Arrays.fill(solvedFor, true);
    double[] values = subject.values();
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      Weights both = subject.variables[i].weights();
      weights[i] = edited.contains(i) ? both.edit() : both.stay();
    }
    OracleAssertions.assertFeasible(rows.values(), nonNegative, values);
    Oracle oracle = new Oracle(rows.values(), nonNegative);
    if (solverName.equals("cassowary")) {
      OracleAssertions.assertManhattan(oracle, desired, weights, values, regime.scale());
    } else {
      OracleAssertions.assertEuclidean(oracle, desired, weights, values, regime.scale());
    }
    assertArrayEquals(withoutRefusals.values(), values, "a refusal left a mark");
  }
}
