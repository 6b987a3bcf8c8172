package org.qoca.solver.activeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** Ill-conditioned, dense and oddly scaled systems whose answers can be worked out on paper. */
class HardCasesTest {
  private final Solver solver = Solvers.activeSet();

  private static <T> List<T> listOf(int count, IntFunction<T> item) {
    return IntStream.range(0, count).mapToObj(item).toList();
  }

  private static List<Variable> variables(int count, IntToDoubleFunction value) {
    return listOf(count, i -> Variable.nomadic("v" + i, value.applyAsDouble(i)));
  }

  @Test
  void theClosestConvexCurveToAnArchIsLevel() {
    int count = 2001;
    List<Variable> curve = variables(count, i -> -Math.pow(i - 1000, 2) / 1000);
    double mean = curve.stream().mapToDouble(Variable::value).average().orElseThrow();
    solver
        .addAll(
            listOf(
                count - 2,
                i -> curve.get(i).plus(curve.get(i + 2)).atLeast(curve.get(i + 1).times(2))))
        .orThrow();
    solver.solve();
    curve.forEach(point -> assertEquals(mean, point.value(), 1e-7));
  }

  @Test
  void aSumOfThousandsSharesOutWhatIsTooMuch() {
    List<Variable> shares = listOf(3000, i -> Variable.nomadic("share" + i, i).nonNegative());
    Expression.Builder sum = Expression.builder();
    shares.forEach(sum::plus);
    Constraint budget = sum.build().atMost(1999 * 2000 / 2);
    solver.add(budget).orThrow();
    assertTrue(solver.changeRhs(budget, -1).refused());
    solver.solve();
    for (int i = 0; i < shares.size(); i++) {
      assertEquals(Math.max(0, i - 1000), shares.get(i).value(), 1e-9);
    }
    solver.remove(budget);
    shares.get(0).suggest(5);
    solver.solve();
    assertEquals(1, solver.movedCount());
  }

  @Test
  void aLongChainThatIsBarelyInfeasibleIsRefused() {
    List<Variable> chain = variables(3001, i -> 0);
    List<Constraint> all =
        new ArrayList<>(listOf(3000, i -> chain.get(i + 1).atLeast(chain.get(i).plus(0.1))));
    solver.addAll(all).orThrow();
    assertTrue(solver.add(chain.get(3000).atMost(chain.get(0).plus(300 - 1e-6))).refused());
    solver.add(chain.get(3000).atMost(chain.get(0).plus(300))).orThrow();
    solver.solve();
    assertEquals(-150, chain.get(0).value(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e3, 1e6})
  void aWeightOfZeroWithALargeCoefficientMovesNothingElse(double coefficient) {
    Variable weighted = Variable.nomadic("handle", 7);
    Variable unweighted = Variable.nomadic("tip", 0, Weights.of(0, 1));
    solver.add(unweighted.equalTo(weighted.times(coefficient))).orThrow();
    solver.solve();
    assertEquals(7, weighted.value(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-9, 1, 1e9, 1e30})
  void theUnitOfLengthMakesNoDifference(double unit) {
    Variable left = Variable.nomadic("left", 0);
    Variable right = Variable.nomadic("right", unit);
    solver.add(right.atLeast(left.plus(3 * unit))).orThrow();
    assertTrue(solver.add(right.atMost(left.plus(2.999 * unit))).refused());
    solver.solve();
    assertEquals(-1, left.value() / unit, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-99, 1e-20, 1e20, 1e99})
  void theUnitOfWeightMakesNoDifference(double unit) {
    Variable light = Variable.sedentary("light", 0, unit);
    Variable heavy = Variable.sedentary("heavy", 8, 3 * unit);
    solver.add(light.equalTo(heavy)).orThrow();
    solver.solve();
    assertEquals(6, light.value(), 1e-12);
  }

  @Test
  void aConstraintThatBecomesActiveLateMovesAVariableOfSmallWeight() {
    Variable heavy = Variable.nomadic("heavy", 0, Weights.of(1e6, 1e6));
    Variable light = Variable.nomadic("light", 10, Weights.of(1, 1));
    solver.addAll(light.atLeast(heavy), light.atMost(50), heavy.atMost(60)).orThrow();
    try (Edit edit = solver.beginEdit(heavy)) {
      heavy.suggest(5);
      edit.resolve();
      heavy.suggest(100);
      edit.resolve();
    }
    assertEquals(50, heavy.value(), 1e-12);
    assertEquals(50, light.value(), 1e-12);
  }

  @Test
  void rowsInconsistentByRoundingDoNotHideARealViolation() {
    Variable pinned = Variable.nomadic("pinned", 985_373.1, Weights.of(1, 0));
    Variable follower = Variable.sedentary("follower", 8_474_831.9, 0);
    solver.addVariable(Variable.nomadic("light", 0, Weights.of(1e-3, 1e-3)));
    try (Edit edit = solver.beginEdit(pinned, follower)) {
      solver.add(pinned.atLeast(6_586_390.2)).orThrow();
      solver.add(pinned.times(3).atMost(19_759_170.6)).orThrow();
      solver.add(pinned.times(0.3).atLeast(1_975_917.06)).orThrow();
      edit.resolve();
      solver.add(pinned.times(2).minus(follower.times(3)).atLeast(-12_251_706.1)).orThrow();
      pinned.suggest(1_308_230.1);
      follower.suggest(8_892_492.9);
      edit.resolve();
    }
    assertEquals(6_586_390.2, pinned.value(), 1e-8);
    assertEquals((2 * 6_586_390.2 + 12_251_706.1) / 3, follower.value(), 1e-8);
  }

  @Test
  void zeroWeightsCoupledByAnInequalityAreSolvedExactly() {
    Variable light = Variable.nomadic("light", 445, Weights.of(1e-3, 1e9));
    Variable free = Variable.nomadic("free", -5000, Weights.of(0, 1));
    Variable held = Variable.nomadic("held", 320, Weights.of(0, 1));
    solver.add(free.equalTo(light.times(-3).plus(359))).orThrow();
    solver.add(held.times(2).minus(free).atMost(630)).orThrow();
    solver.solve();
    assertEquals(-976, free.value(), 1e-9);
    assertEquals(-173, held.value(), 1e-9);
  }

  @Test
  void aBoundHoldsToTheLastDigitAgainstALargeEditWeight() {
    Variable box = Variable.nomadic("box", 10, Weights.of(1e-3, 1e9));
    solver.add(box.atMost(50.1)).orThrow();
    try (Edit edit = solver.beginEdit(box)) {
      for (int frame = 1; frame <= 20; frame++) {
        box.suggest(5e5 * frame);
        edit.resolve();
        assertEquals(50.1, box.value());
      }
    }
  }
}
