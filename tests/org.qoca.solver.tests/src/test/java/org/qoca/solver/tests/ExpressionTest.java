package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Term;
import org.qoca.solver.Variable;

class ExpressionTest {
  private final Variable x = Variable.nomadic("x", 3);
  private final Variable y = Variable.nomadic("y", 5);

  @Test
  void arithmeticCollectsTerms() {
    Expression sum = x.plus(y).times(4).minus(x).plus(2).dividedBy(2).minus(7);
    assertEquals(List.of(new Term(1.5, x), new Term(2, y)), sum.terms());
    assertEquals(-6, sum.constant());
    assertEquals(8.5, sum.value());
    assertEquals("1.5 x + 2 y - 6", sum.toString());
  }

  @Test
  void termsThatCancelButForRoundingAreGone() {
    Expression nothing = x.times(0.1).plus(x.times(0.2)).minus(x.times(0.3));
    assertEquals(Expression.of(0), nothing);
    assertEquals("0", nothing.toString());
  }

  @Test
  void aComputedZeroIsNoCoefficient() {
    Constraint turned = x.plus(y.times(Math.cos(Math.PI / 2))).equalTo(1);
    assertEquals(List.of(new Term(1, x)), turned.terms());
  }

  @Test
  void longSumsCollectTermsToo() {
    List<Variable> once = List.of(Fixtures.variables(100));
    List<Variable> twice = new ArrayList<>(once);
    twice.addAll(once);
    assertEquals(Expression.sum(once).times(2), Expression.sum(twice));
    assertEquals(once, Expression.sum(twice).terms().stream().map(Term::variable).toList());
  }

  @Test
  void aConstraintHasItsVariablesOnTheLeft() {
    Constraint gap = x.plus(4).atMost(y.minus(1)).named("gap");
    assertEquals(List.of(new Term(1, x), new Term(-1, y)), gap.terms());
    assertEquals(Comparison.AT_MOST, gap.comparison());
    assertEquals(-5, gap.rhs());
    assertEquals(Optional.of("gap"), gap.name());
    assertEquals("gap: x - y <= -5", gap.toString());
    assertEquals(3, gap.violation());
    assertEquals(0, y.atLeast(x).violation());
  }

  @Test
  void expressionsAreValuesAndConstraintsAreNot() {
    assertEquals(x.plus(1), x.plus(1));
    assertEquals(x.plus(1).hashCode(), x.plus(1).hashCode());
    assertNotEquals(x.plus(1), y.plus(1));
    assertNotEquals(x.equalTo(1), x.equalTo(1));
  }
}
