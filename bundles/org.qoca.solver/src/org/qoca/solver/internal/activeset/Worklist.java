package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/** A set of small ints for inner loops: it has a fixed capacity, and is only filled and emptied. */
final class Worklist {
  private int[] members = {};
  private boolean[] present = {};
  private int size;

  void reserve(int capacity) {
    if (capacity > present.length) {
      members = Arrays.copyOf(members, capacity);
      present = Arrays.copyOf(present, capacity);
    }
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Members are listed in order of addition. */
  int get(int position) {
    return members[position];
  }

  boolean contains(int member) {
    return present[member];
  }

  /** Returns whether the member is new. */
  boolean add(int member) {
    if (present[member]) {
      return false;
    }
    present[member] = true;
    members[size++] = member;
    return true;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      present[members[i]] = false;
    }
    size = 0;
  }
}
