package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A set of small ints for inner loops: it has a fixed capacity, and no removal of a given member.
 */
final class Worklist {
  /** Work on fewer members fits in the cache in any order. */
  private static final int MIN_SIZE_TO_SORT = 2048;

  private int[] members = {};
  private long[] bits = {};
  private int size;

  void reserve(int capacity) {
    if (capacity > members.length) {
      members = Arrays.copyOf(members, capacity);
      bits = Arrays.copyOf(bits, (capacity + 63) >>> 6);
    }
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Members are listed in order of addition, until they are sorted. */
  int get(int position) {
    return members[position];
  }

  boolean contains(int member) {
    return (bits[member >>> 6] & 1L << member) != 0;
  }

  /** Returns whether the member is new. */
  boolean add(int member) {
    long word = bits[member >>> 6];
    if ((word & 1L << member) != 0) {
      return false;
    }
    bits[member >>> 6] = word | 1L << member;
    members[size++] = member;
    return true;
  }

  /** Lists many close members in ascending order, so that work on them reads memory in sequence. */
  void sort() {
    if (size < MIN_SIZE_TO_SORT) {
      return;
    }
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, members[i]);
      greatest = Math.max(greatest, members[i]);
    }
    if ((greatest - least) >>> 6 < size) {
      int next = 0;
      for (int word = least >>> 6; next < size; word++) {
        for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
          members[next++] = word << 6 | Long.numberOfTrailingZeros(rest);
        }
      }
    }
  }

  int pop() {
    int member = members[--size];
    bits[member >>> 6] &= ~(1L << member);
    return member;
  }

  /** Keeps only the members that pass a test. */
  void retain(IntPredicate kept) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (kept.test(members[i])) {
        members[count++] = members[i];
      } else {
        bits[members[i] >>> 6] &= ~(1L << members[i]);
      }
    }
    size = count;
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      bits[members[i] >>> 6] = 0;
    }
    size = 0;
  }
}
