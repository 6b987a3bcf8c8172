package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.activeset.ActiveSetEngine;
import org.qoca.solver.internal.tableau.MinimalConflict;

/**
 * Narrows the constraints that an engine named in a refusal down to an irreducible infeasible
 * subset. It reads only immutable data, so it can run after the solver has changed.
 */
final class ConflictSearch {
  /**
   * A tableau finds a minimal set, but may fill in on more candidates than this, so the active-set
   * engine narrows them first.
   */
  private static final int MAX_TABLEAU_CANDIDATES = 60;

  private final List<ConstraintEntry> candidates;

  /** The candidates, with themselves and their variables numbered from zero. */
  private final List<LinearRow> rows = new ArrayList<>();

  private final boolean[] nonNegative;

  private ConflictSearch(List<ConstraintEntry> candidates) {
    this.candidates = candidates;
    Map<Variable, Integer> numbers = new IdentityHashMap<>();
    for (ConstraintEntry candidate : candidates) {
      Expression left = candidate.constraint().left();
      int[] variables = new int[left.size()];
      for (int i = 0; i < variables.length; i++) {
        numbers.putIfAbsent(left.variable(i), numbers.size());
        variables[i] = numbers.getOrDefault(left.variable(i), 0);
      }
      LinearRow row = candidate.row();
      rows.add(
          new LinearRow(rows.size(), variables, row.coefficients(), row.comparison(), row.rhs()));
    }
    boolean[] signs = new boolean[numbers.size()];
    numbers.forEach((variable, number) -> signs[number] = variable.isNonNegative());
    nonNegative = signs;
  }

  static List<Constraint> minimal(List<ConstraintEntry> infeasible) {
    Comparator<ConstraintEntry> bySequence = Comparator.comparingLong(ConstraintEntry::sequence);
    List<ConstraintEntry> required =
        infeasible.stream().filter(m -> m.error() == null).sorted(bySequence).toList();
    return new ConflictSearch(required)
        .narrow().stream().sorted(bySequence).map(ConstraintEntry::constraint).toList();
  }

  private List<ConstraintEntry> narrow() {
    ConflictSearch search = this;
    while (true) {
      MinimalConflict exact = new MinimalConflict(search.rows, search.nonNegative);
      if (exact.isProvablyMinimal()) {
        return search.candidates;
      }
      List<ConstraintEntry> fewer =
          search.rows.size() > MAX_TABLEAU_CANDIDATES ? search.firstConflict() : search.candidates;
      if (fewer.size() == search.candidates.size()) {
        return search.registry(exact.find());
      }
      // Coming from the other end next time drops what only led up to the conflict.
      Collections.reverse(fewer);
      search = new ConflictSearch(fewer);
    }
  }

  /** A refused block may hold many conflicts at once. Adding its constraints singly finds one. */
  private List<ConstraintEntry> firstConflict() {
    Engine engine = new ActiveSetEngine();
    for (int variable = 0; variable < nonNegative.length; variable++) {
      engine.addVariable(variable, 0, 1, nonNegative[variable]);
    }
    for (LinearRow row : rows) {
      if (!engine.add(row)) {
        return registry(Arrays.stream(engine.conflict()).sorted().toArray());
      }
    }
    return candidates;
  }

  private List<ConstraintEntry> registry(int[] numbers) {
    return new ArrayList<>(Arrays.stream(numbers).mapToObj(candidates::get).toList());
  }
}
