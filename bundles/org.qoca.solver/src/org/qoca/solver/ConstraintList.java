package org.qoca.solver;

import java.util.AbstractList;
import java.util.List;

/** An unmodifiable list of constraints that prints each with the constant it had at one moment. */
final class ConstraintList extends AbstractList<Constraint> {
  private final List<ConstraintEntry> entries;

  /** Lists the constraints in order of addition. */
  ConstraintList(List<ConstraintEntry> entries) {
    this.entries = entries.stream().sorted(ConstraintRegistry.BY_SEQUENCE).toList();
  }

  @Override
  public Constraint get(int index) {
    return entries.get(index).constraint();
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
