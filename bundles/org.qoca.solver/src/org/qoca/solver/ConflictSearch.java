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
 * Narrows the constraints that an engine blamed for a refusal down to a minimal conflict. It reads
 * only what cannot change, so the solver may have moved on.
 */
final class ConflictSearch {
  /** A tableau is exact about what is minimal, but may fill in on more suspects than this. */
  private static final int FEW = 60;

  private final List<Member> suspects;

  /** The suspects, with themselves and their variables numbered from zero. */
  private final List<LinearRow> rows = new ArrayList<>();

  private final boolean[] nonNegative;

  private ConflictSearch(List<Member> suspects) {
    this.suspects = suspects;
    Map<Variable, Integer> numbers = new IdentityHashMap<>();
    for (Member suspect : suspects) {
      Expression left = suspect.constraint().left();
      int[] variables = new int[left.size()];
      for (int i = 0; i < variables.length; i++) {
        numbers.putIfAbsent(left.variable(i), numbers.size());
        variables[i] = numbers.getOrDefault(left.variable(i), 0);
      }
      LinearRow row = suspect.row();
      rows.add(
          new LinearRow(rows.size(), variables, row.coefficients(), row.comparison(), row.rhs()));
    }
    boolean[] signs = new boolean[numbers.size()];
    numbers.forEach((variable, number) -> signs[number] = variable.isNonNegative());
    nonNegative = signs;
  }

  static List<Constraint> minimal(List<Member> blamed) {
    Comparator<Member> byArrival = Comparator.comparingLong(Member::arrival);
    List<Member> required =
        blamed.stream().filter(m -> m.error() == null).sorted(byArrival).toList();
    return new ConflictSearch(required)
        .narrow().stream().sorted(byArrival).map(Member::constraint).toList();
  }

  private List<Member> narrow() {
    ConflictSearch search = this;
    while (true) {
      MinimalConflict exact = new MinimalConflict(search.rows, search.nonNegative);
      if (exact.isPlainlyMinimal()) {
        return search.suspects;
      }
      List<Member> fewer = search.rows.size() > FEW ? search.firstConflict() : search.suspects;
      if (fewer.size() == search.suspects.size()) {
        return search.members(exact.find());
      }
      // Coming from the other end next time drops what only led up to the conflict.
      Collections.reverse(fewer);
      search = new ConflictSearch(fewer);
    }
  }

  /** A block may be blamed for many conflicts at once. Adding its constraints singly finds one. */
  private List<Member> firstConflict() {
    Engine engine = new ActiveSetEngine();
    for (int variable = 0; variable < nonNegative.length; variable++) {
      engine.addVariable(variable, 0, 1, nonNegative[variable]);
    }
    for (LinearRow row : rows) {
      if (!engine.add(row)) {
        return members(Arrays.stream(engine.conflict()).sorted().toArray());
      }
    }
    return suspects;
  }

  private List<Member> members(int[] numbers) {
    return new ArrayList<>(Arrays.stream(numbers).mapToObj(suspects::get).toList());
  }
}
