package org.qoca.solver.internal;

import java.util.Arrays;

/** A set of small non-negative ints that is changed, cleared and listed in constant time each. */
public final class IntSet {
  private int[] members = new int[8];
  private int[] positions = new int[8];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Members are listed in order of addition, until one is removed. */
  public int get(int position) {
    return members[position];
  }

  public boolean contains(int member) {
    return member < positions.length
        && positions[member] < size
        && members[positions[member]] == member;
  }

  /** Returns whether the member is new. */
  public boolean add(int member) {
    if (contains(member)) {
      return false;
    }
    reserve(member + 1);
    positions[member] = size;
    members[size++] = member;
    return true;
  }

  /** Makes room, so that adding members below the limit allocates nothing. */
  public void reserve(int limit) {
    if (limit > positions.length) {
      int capacity = Math.max(limit, 2 * positions.length);
      positions = Arrays.copyOf(positions, capacity);
      members = Arrays.copyOf(members, capacity);
    }
  }

  /** Removes the member, if it is there, and puts the last one in its place. */
  public void remove(int member) {
    if (contains(member)) {
      int last = members[--size];
      members[positions[member]] = last;
      positions[last] = positions[member];
    }
  }

  public int pop() {
    return members[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
