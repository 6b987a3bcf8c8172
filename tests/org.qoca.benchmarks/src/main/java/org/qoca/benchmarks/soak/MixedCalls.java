package org.qoca.benchmarks.soak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Edit;
import org.qoca.solver.Expression;
import org.qoca.solver.Linear;
import org.qoca.solver.Outcome;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.Term;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** Random calls of every kind but {@code recompute}, on a system that stays about the same size. */
final class MixedCalls {
  private static final int VARIABLES = 120;

  /** A constraint joins variables this near in number, which keeps the system sparse. */
  private static final int NEIGHBOURHOOD = 8;

  private static final double[] STAYS = {0, 1e-3, 1, 1, 1, 1, 1000};
  private static final double[] EDITS = {1000, 1e9};
  private static final int[] LEVELS = {0, 0, 0, 1, 2, 3};

  /** A constraint in the solver. Its terms are kept so that checking it is cheap. */
  private record AddedConstraint(Constraint constraint, List<Term> terms, boolean required) {}

  private final Solver solver;
  private final boolean inequalities;
  private final Random random;
  private final Variable[] variables = new Variable[VARIABLES];
  private final List<AddedConstraint> added = new ArrayList<>();
  private List<Variable> edited = List.of();
  private @Nullable Edit edit;
  private long calls;
  private long refusals;
  private double worstResidual;

  MixedCalls(Solver solver, boolean inequalities, long seed) {
    this.solver = solver;
    this.inequalities = inequalities;
    this.random = new Random(seed);
    Arrays.setAll(variables, i -> newVariable());
  }

  long refusals() {
    return refusals;
  }

  double worstResidual() {
    return worstResidual;
  }

  void continueTo(long total) {
    for (; calls < total; calls++) {
      int choice = random.nextInt(100);
      if (choice < 40) {
        changeConstraints(choice);
      } else if (choice < 44) {
        replaceVariable(random.nextInt(VARIABLES));
      } else if (choice < 45) {
        changePriority();
      } else if (choice < 50) {
        variables[random.nextInt(VARIABLES)].suggest(coordinate());
      } else if (choice < 56) {
        solver.solve();
        measure();
      } else {
        drag(choice);
      }
    }
  }

  private double coordinate() {
    return random.nextDouble() * (random.nextInt(200) == 0 ? 1e7 : 2000);
  }

  private Priority priority() {
    return Priority.of(LEVELS[random.nextInt(LEVELS.length)], STAYS[random.nextInt(STAYS.length)]);
  }

  private void changePriority() {
    List<AddedConstraint> preferences = added.stream().filter(entry -> !entry.required()).toList();
    if (preferences.isEmpty() || random.nextBoolean()) {
      solver.setStay(variables[random.nextInt(VARIABLES)], priority());
    } else {
      solver.setPriority(
          preferences.get(random.nextInt(preferences.size())).constraint(), priority());
    }
  }

  private Variable newVariable() {
    double stay = STAYS[random.nextInt(STAYS.length)];
    Variable variable =
        random.nextInt(10) == 0
            ? Variable.sedentary("s", coordinate(), stay)
            : Variable.nomadic("n", coordinate(), Weights.of(stay, EDITS[random.nextInt(2)]));
    variable = inequalities && random.nextInt(10) == 0 ? variable.nonNegative() : variable;
    solver.addVariable(variable);
    return variable;
  }

  private void replaceVariable(int index) {
    Variable old = variables[index];
    if (!edited.contains(old)
        && added.stream().flatMap(h -> h.terms().stream()).noneMatch(t -> t.variable() == old)) {
      solver.removeVariable(old);
      variables[index] = newVariable();
    } else {
      old.suggest(coordinate());
    }
  }

  private void changeConstraints(int choice) {
    int target = inequalities ? VARIABLES * 5 / 4 : VARIABLES * 3 / 4;
    if (choice < 6 && !added.isEmpty()) {
      count(solver.changeRhs(added.get(random.nextInt(added.size())).constraint(), distance()));
    } else if (added.size() > target + random.nextInt(-20, 20)) {
      solver.remove(added.remove(random.nextInt(added.size())).constraint());
    } else if (choice < 9) {
      Constraint preference = newConstraint();
      solver.prefer(preference, priority());
      added.add(new AddedConstraint(preference, preference.terms(), false));
    } else if (choice < 13) {
      List<Constraint> block = List.of(newConstraint(), newConstraint(), newConstraint());
      if (count(solver.addAll(block))) {
        block.forEach(member -> added.add(new AddedConstraint(member, member.terms(), true)));
      }
    } else {
      Constraint constraint = newConstraint();
      if (count(solver.add(constraint))) {
        added.add(new AddedConstraint(constraint, constraint.terms(), true));
      }
    }
  }

  private boolean count(Outcome outcome) {
    refusals += outcome.refused() ? 1 : 0;
    return outcome.accepted();
  }

  private double distance() {
    return random.nextBoolean() ? 0 : random.nextInt(-1000, 1000) / 10.0;
  }

  /** A gap, a midpoint, an equal size or a pin among neighbouring variables. */
  private Constraint newConstraint() {
    int first = random.nextInt(VARIABLES);
    Variable a = variables[first];
    Linear left =
        switch (random.nextInt(10)) {
          case 0 -> a.minus(1000);
          case 1, 2 -> a.plus(near(first)).minus(near(first).times(2));
          case 3 -> a.minus(near(first)).minus(near(first).minus(near(first)));
          default -> a.minus(near(first));
        };
    Comparison comparison = Comparison.values()[inequalities ? (random.nextInt(5) + 1) / 2 : 0];
    return Constraint.of(left, comparison, Expression.of(distance()));
  }

  private Variable near(int index) {
    return variables[(index + random.nextInt(1, NEIGHBOURHOOD)) % VARIABLES];
  }

  private void drag(int choice) {
    Edit open = edit;
    if (open == null || !open.isOpen()) {
      edited = random.ints(random.nextInt(1, 5), 0, VARIABLES).mapToObj(i -> variables[i]).toList();
      edit = solver.beginEdit(LEVELS[random.nextInt(LEVELS.length)], edited);
    } else if (choice < 57) {
      Variable joining = variables[random.nextInt(VARIABLES)];
      open.add(joining, priority());
      edited = Stream.concat(edited.stream(), Stream.of(joining)).toList();
    } else if (choice < 58) {
      solver.holding(edited.get(0));
    } else if (choice < 78) {
      edited.get(random.nextInt(edited.size())).suggest(coordinate());
    } else if (choice < 96) {
      open.resolve();
      measure();
    } else if (choice < 99) {
      open.close();
    } else {
      open.cancel();
    }
  }

  private void measure() {
    for (AddedConstraint entry : added) {
      if (entry.required()) {
        double excess = -solver.rhs(entry.constraint());
        for (Term term : entry.terms()) {
          excess += term.coefficient() * term.variable().value();
        }
        Comparison comparison = entry.constraint().comparison();
        double over = comparison == Comparison.AT_LEAST ? 0 : excess;
        double under = comparison == Comparison.AT_MOST ? 0 : -excess;
        worstResidual = Math.max(worstResidual, Math.max(over, under));
      }
    }
  }
}
