package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.IdAllocator;
import org.qoca.solver.internal.LinearRow;

/** The constraints of one solver, found by identity or by number. */
final class ConstraintRegistry {
  static final Comparator<ConstraintEntry> BY_SEQUENCE =
      Comparator.comparingLong(ConstraintEntry::sequence);

  /** A snapshot copies one reference for each page, and a change after it copies one page. */
  private static final int PAGE_SIZE = 256;

  /**
   * A constraint with variables is in one solver at most, as they are, and so can carry its own
   * number. One with none can be in many, and is looked up here.
   */
  private final Map<Constraint, @Nullable ConstraintEntry> constants = new IdentityHashMap<>();

  private final IdAllocator numbers = new IdAllocator();

  /** The entries by number, in pages that are copied on write once a snapshot shares them. */
  private @Nullable ConstraintEntry[][] pages = {};

  private boolean[] shared = {};
  private long nextSequence;

  boolean contains(Constraint constraint) {
    return find(constraint) != null;
  }

  private @Nullable ConstraintEntry find(Constraint constraint) {
    if (constraint.left().size() == 0) {
      return constants.get(constraint);
    }
    int id = constraint.number();
    ConstraintEntry entry = id >= 0 && id < numbers.limit() ? numbered(id) : null;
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
    Expression left = constraint.left();
    if (error != null) {
      // With this sign, a preference on one variable is a difference constraint.
      left = left.size() == 1 && left.coefficients()[0] > 0 ? left.minus(error) : left.plus(error);
    }
    int[] indices = new int[left.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = left.variable(i).index();
    }
    int id = numbers.take();
    if (id == pages.length * PAGE_SIZE) {
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[pages.length - 1] = new @Nullable ConstraintEntry[PAGE_SIZE];
      shared = Arrays.copyOf(shared, pages.length);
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
      entry.constraint().setPresentRhs(entry.row().rhs());
    }
    store(entry.row().id(), entry);
  }

  private void store(int id, @Nullable ConstraintEntry entry) {
    int page = id / PAGE_SIZE;
    if (shared[page]) {
      shared[page] = false;
      pages[page] = pages[page].clone();
    }
    pages[page][id % PAGE_SIZE] = entry;
  }

  @Nullable
  ConstraintEntry numbered(int id) {
    return pages[id / PAGE_SIZE][id % PAGE_SIZE];
  }

  /**
   * Returns a way to list, at any later time, the entries as they are now, in order of addition.
   */
  Supplier<List<ConstraintEntry>> snapshot() {
    @Nullable ConstraintEntry[][] copy = pages.clone();
    Arrays.fill(shared, true);
    return () -> inOrderOfAddition(copy);
  }

  void remove(ConstraintEntry entry) {
    if (entry.constraint().left().size() == 0) {
      constants.remove(entry.constraint());
    }
    entry.constraint().setPresentRhs(entry.constraint().rhs());
    store(entry.row().id(), null);
    numbers.release(entry.row().id());
  }

  List<ConstraintEntry> numbered(int[] ids) {
    List<ConstraintEntry> found = new ArrayList<>(ids.length);
    for (int id : ids) {
      ConstraintEntry entry = numbered(id);
      if (entry != null) {
        found.add(entry);
      }
    }
    return found;
  }

  List<ConstraintEntry> inOrderOfAddition() {
    return inOrderOfAddition(pages);
  }

  private static List<ConstraintEntry> inOrderOfAddition(@Nullable ConstraintEntry[][] pages) {
    List<ConstraintEntry> all = new ArrayList<>();
    for (@Nullable ConstraintEntry[] page : pages) {
      for (ConstraintEntry entry : page) {
        if (entry != null) {
          all.add(entry);
        }
      }
    }
    all.sort(BY_SEQUENCE);
    return all;
  }
}
