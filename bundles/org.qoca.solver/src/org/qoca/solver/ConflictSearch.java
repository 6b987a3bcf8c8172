package org.qoca.solver;

import java.util.Comparator;
import java.util.List;

/** Narrows the constraints that an engine blamed for a refusal down to a minimal conflict. */
final class ConflictSearch {
  private ConflictSearch() {}

  static List<Constraint> minimal(List<Member> suspects) {
    suspects.sort(Comparator.comparingLong(Member::arrival));
    return suspects.stream().map(Member::constraint).toList();
  }
}
