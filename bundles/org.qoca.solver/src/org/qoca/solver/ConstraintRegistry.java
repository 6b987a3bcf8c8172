package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.IdAllocator;
import org.qoca.solver.internal.LinearRow;

/** The constraints of one solver, found by identity or by number. */
final class ConstraintRegistry {
  /**
   * A constraint with variables is in one solver at most, as they are, and so can carry its own
   * number. One with none can be in many, and is looked up here.
   */
  private final Map<Constraint, @Nullable ConstraintEntry> constants = new IdentityHashMap<>();

  private final IdAllocator numbers = new IdAllocator();
  private @Nullable ConstraintEntry[] byNumber = new @Nullable ConstraintEntry[16];
  private long nextSequence;

  boolean contains(Constraint constraint) {
    return find(constraint) != null;
  }

  private @Nullable ConstraintEntry find(Constraint constraint) {
    if (constraint.left().size() == 0) {
      return constants.get(constraint);
    }
    int id = constraint.number();
    ConstraintEntry entry = id >= 0 && id < byNumber.length ? byNumber[id] : null;
    return entry != null && entry.constraint() == constraint ? entry : null;
  }

  ConstraintEntry get(Constraint constraint) {
    ConstraintEntry entry = find(constraint);
    if (entry == null) {
      throw new IllegalArgumentException("constraint '" + constraint + "' is not in this solver");
    }
    return entry;
  }

  /** Enters a constraint whose variables are all in the solver. */
  ConstraintEntry enter(Constraint constraint, @Nullable Variable error) {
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
    ConstraintEntry entry = new ConstraintEntry(constraint, row, nextSequence++, error);
    put(entry);
    return entry;
  }

  void put(ConstraintEntry entry) {
    if (entry.constraint().left().size() == 0) {
      constants.put(entry.constraint(), entry);
    } else {
      entry.constraint().setNumber(entry.row().id());
    }
    byNumber[entry.row().id()] = entry;
  }

  void remove(ConstraintEntry entry) {
    if (entry.constraint().left().size() == 0) {
      constants.remove(entry.constraint());
    }
    byNumber[entry.row().id()] = null;
    numbers.release(entry.row().id());
  }

  List<ConstraintEntry> numbered(int[] ids) {
    List<ConstraintEntry> found = new ArrayList<>(ids.length);
    for (int id : ids) {
      ConstraintEntry entry = byNumber[id];
      if (entry != null) {
        found.add(entry);
      }
    }
    return found;
  }

  List<ConstraintEntry> inOrderOfAddition() {
    int[] ids = new int[numbers.limit()];
    Arrays.setAll(ids, id -> id);
    List<ConstraintEntry> all = numbered(ids);
    all.sort(Comparator.comparingLong(ConstraintEntry::sequence));
    return all;
  }
}
