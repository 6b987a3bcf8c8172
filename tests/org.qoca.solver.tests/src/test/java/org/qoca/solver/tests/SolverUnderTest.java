package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Outcome;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.tests.oracle.Row;

/** A solver under test, driven by the numbers of variables and the oracle's rows. */
final class SolverUnderTest {
  final Solver solver;
  final Variable[] variables;
  private final Map<Row, Constraint> constraints = new IdentityHashMap<>();
  private final double relativeNoise;
  Edit edit;

  SolverUnderTest(String solverName, int size, Regime regime) {
    relativeNoise = regime == Regime.NOISY ? Math.ulp(1.0) : 0;
    solver = Solvers.named(solverName);
    variables = new Variable[size];
  }

  Constraint constraint(Row row) {
    return constraints.computeIfAbsent(row, this::translate);
  }

  private Constraint translate(Row row) {
    Random noise = new Random(Arrays.hashCode(row.coefficients()) + row.rhs().hashCode());
    double[] exact =
        Arrays.stream(row.coefficients()).mapToDouble(BigDecimal::doubleValue).toArray();
    double largest = Arrays.stream(exact).map(Math::abs).max().orElse(0);
    Expression.Builder sum = Expression.builder();
    for (int i = 0; i < variables.length; i++) {
      sum.plus(exact[i] + noise.nextInt(-1, 2) * relativeNoise * largest, variables[i]);
    }
    double rhs = row.rhs().doubleValue() * (1 + noise.nextInt(-2, 3) * relativeNoise);
    return Constraint.of(sum.build(), row.comparison(), Expression.of(rhs));
  }

  Outcome add(List<Row> rows) {
    List<Constraint> block = rows.stream().map(this::constraint).toList();
    return block.size() == 1 ? solver.add(block.get(0)) : solver.addAll(block);
  }

  void beginEdit(Set<Integer> chosen) {
    List<Variable> list = new ArrayList<>();
    chosen.forEach(i -> list.add(variables[i]));
    edit = solver.beginEdit(list);
  }

  double[] values() {
    return Arrays.stream(variables).mapToDouble(Variable::value).toArray();
  }

  /** Makes a call that moves variables, and checks that it lists exactly those. */
  void move(Runnable call) {
    double[] before = values();
    call.run();
    Set<Variable> changed = new HashSet<>();
    for (int i = 0; i < variables.length; i++) {
      if (variables[i].value() != before[i]) {
        changed.add(variables[i]);
      }
    }
    List<Variable> listed =
        IntStream.range(0, solver.movedCount()).mapToObj(solver::moved).toList();
    assertEquals(changed, new HashSet<>(listed), "the variables that moved");
    assertEquals(changed.size(), listed.size(), "each is listed once");
  }
}
