package org.qoca.solver.internal.activeset;

import java.util.Arrays;

/**
 * One growing list for each small key, all packed in one pair of arrays, as in compressed sparse
 * row storage with spare room. An entry is an int and a fixed number of doubles. A call that makes
 * room may move every list and replace the arrays.
 */
final class PackedLists {
  private final int width;

  /** The start and the end of each list, side by side. */
  private int[] bounds = {};

  private int[] capacities = {};
  private int[] indices = {};
  private double[] values = {};
  private int used;
  private int abandoned;

  PackedLists(int doublesPerEntry) {
    width = doublesPerEntry;
  }

  void reserveKeys(int count) {
    if (count > capacities.length) {
      bounds = Arrays.copyOf(bounds, 2 * count);
      capacities = Arrays.copyOf(capacities, count);
    }
  }

  int start(int key) {
    return bounds[2 * key];
  }

  int end(int key) {
    return bounds[2 * key + 1];
  }

  int size(int key) {
    return end(key) - start(key);
  }

  int[] indices() {
    return indices;
  }

  double[] values() {
    return values;
  }

  /** Cuts a list short, or lengthens it by entries of no particular value. Returns its start. */
  int resize(int key, int size) {
    if (size > capacities[key]) {
      relocate(key, Math.max(size, 2 * capacities[key]));
    }
    bounds[2 * key + 1] = start(key) + size;
    return start(key);
  }

  /** Returns the place of the new entry. */
  int append(int key, int index) {
    int size = size(key);
    if (size == capacities[key]) {
      relocate(key, Math.max(2, 2 * size));
    }
    int place = bounds[2 * key + 1]++;
    indices[place] = index;
    return place;
  }

  /** Puts the last entry in the place of the one removed, so that removal undoes appending. */
  void remove(int key, int index) {
    int last = --bounds[2 * key + 1];
    int place = last;
    while (indices[place] != index) {
      place--;
    }
    indices[place] = indices[last];
    System.arraycopy(values, width * last, values, width * place, width);
  }

  private void relocate(int key, int room) {
    if (used + room > indices.length) {
      makeRoom(room);
    }
    int size = size(key);
    if (size > 0) {
      System.arraycopy(indices, start(key), indices, used, size);
      System.arraycopy(values, width * start(key), values, width * used, width * size);
    }
    abandoned += capacities[key];
    place(key, size, room);
  }

  private void place(int key, int size, int room) {
    bounds[2 * key] = used;
    bounds[2 * key + 1] = used + size;
    capacities[key] = room;
    used += room;
  }

  private void makeRoom(int room) {
    if (2 * abandoned <= used) {
      int capacity = Math.max(2 * (used + room), 2 * capacities.length);
      indices = Arrays.copyOf(indices, capacity);
      values = Arrays.copyOf(values, width * capacity);
      return;
    }
    int[] oldIndices = indices;
    double[] oldValues = values;
    indices = new int[2 * (used - abandoned + room)];
    values = new double[width * indices.length];
    used = 0;
    abandoned = 0;
    for (int key = 0; key < capacities.length; key++) {
      int size = size(key);
      System.arraycopy(oldIndices, start(key), indices, used, size);
      System.arraycopy(oldValues, width * start(key), values, width * used, width * size);
      place(key, size, capacities[key]);
    }
  }
}
