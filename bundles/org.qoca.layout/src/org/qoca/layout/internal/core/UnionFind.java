package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Disjoint sets, with path halving. Iteration is in order of first mention. */
public final class UnionFind<T> {
  private final Map<T, T> parents = new LinkedHashMap<>();

  /** The representative of the item's set. */
  public T find(T item) {
    parents.putIfAbsent(item, item);
    T at = item;
    for (T up = parents.get(at); !Objects.equals(up, at); up = parents.get(at)) {
      T above = parents.get(up);
      parents.put(at, above);
      at = above;
    }
    return at;
  }

  /** Merges two sets, and returns whether they were different. */
  public boolean union(T a, T b) {
    T first = find(a);
    T second = find(b);
    parents.put(second, first);
    return !Objects.equals(first, second);
  }

  public List<List<T>> sets() {
    Map<T, List<T>> sets = new LinkedHashMap<>();
    for (T item : List.copyOf(parents.keySet())) {
      sets.computeIfAbsent(find(item), key -> new ArrayList<>()).add(item);
    }
    return List.copyOf(sets.values());
  }
}
