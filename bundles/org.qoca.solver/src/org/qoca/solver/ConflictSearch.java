package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.tableau.MinimalConflict;

/**
 * Narrows the constraints that an engine blamed for a refusal down to a minimal conflict. It reads
 * only what cannot change, so the solver may have moved on.
 */
final class ConflictSearch {
  private ConflictSearch() {}

  static List<Constraint> minimal(List<Member> blamed) {
    List<Member> suspects =
        blamed.stream()
            .filter(member -> member.error() == null)
            .sorted(Comparator.comparingLong(Member::arrival))
            .toList();
    Map<Variable, Integer> numbers = new IdentityHashMap<>();
    List<LinearRow> rows = new ArrayList<>();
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
    boolean[] nonNegative = new boolean[numbers.size()];
    numbers.forEach((variable, number) -> nonNegative[number] = variable.isNonNegative());
    return Arrays.stream(new MinimalConflict(rows, nonNegative).find())
        .mapToObj(number -> suspects.get(number).constraint())
        .toList();
  }
}
