package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Numbering;

/** The constraints of one solver, found by identity or by number. */
final class Members {
  /**
   * A constraint with variables is in one solver at most, as they are, and so can carry its own
   * number. One with none can be in many, and is looked up here.
   */
  private final Map<Constraint, @Nullable Member> constants = new IdentityHashMap<>();

  private final Numbering numbers = new Numbering();
  private @Nullable Member[] byNumber = new @Nullable Member[16];
  private long arrivals;

  boolean contains(Constraint constraint) {
    return find(constraint) != null;
  }

  private @Nullable Member find(Constraint constraint) {
    if (constraint.left().size() == 0) {
      return constants.get(constraint);
    }
    int id = constraint.number();
    Member member = id >= 0 && id < byNumber.length ? byNumber[id] : null;
    return member != null && member.constraint() == constraint ? member : null;
  }

  Member get(Constraint constraint) {
    Member member = find(constraint);
    if (member == null) {
      throw new IllegalArgumentException("constraint '" + constraint + "' is not in this solver");
    }
    return member;
  }

  /** Enters a constraint whose variables are all in the solver. */
  Member enter(Constraint constraint, @Nullable Variable error) {
    Expression left = error == null ? constraint.left() : constraint.left().plus(error);
    int[] indices = new int[left.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = left.variable(i).index();
    }
    int id = numbers.take();
    if (id == byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, 2 * id);
    }
    LinearRow row =
        new LinearRow(id, indices, left.coefficients(), constraint.comparison(), constraint.rhs());
    Member member = new Member(constraint, row, arrivals++, error);
    put(member);
    return member;
  }

  void put(Member member) {
    if (member.constraint().left().size() == 0) {
      constants.put(member.constraint(), member);
    } else {
      member.constraint().setNumber(member.row().id());
    }
    byNumber[member.row().id()] = member;
  }

  void remove(Member member) {
    if (member.constraint().left().size() == 0) {
      constants.remove(member.constraint());
    }
    byNumber[member.row().id()] = null;
    numbers.release(member.row().id());
  }

  List<Member> numbered(int[] ids) {
    List<Member> found = new ArrayList<>(ids.length);
    for (int id : ids) {
      Member member = byNumber[id];
      if (member != null) {
        found.add(member);
      }
    }
    return found;
  }

  List<Member> inOrderOfAddition() {
    int[] ids = new int[numbers.limit()];
    Arrays.setAll(ids, id -> id);
    List<Member> all = numbered(ids);
    all.sort(Comparator.comparingLong(Member::arrival));
    return all;
  }
}
