package org.qoca.solver.trace;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Gives things names that a trace can hold, and that no two of them have at once. */
final class TraceNames<T> {
  private final Map<T, String> given = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private long suffix;

  String assign(T item, String preferred) {
    StringBuilder legal = new StringBuilder();
    if (preferred.isEmpty() || !LineScanner.startsName(preferred.charAt(0))) {
      legal.append('_');
    }
    preferred
        .chars()
        .forEach(c -> legal.append(LineScanner.continuesName((char) c) ? (char) c : '_'));
    String name = legal.toString();
    while (!taken.add(name)) {
      name = legal + "." + ++suffix;
    }
    given.put(item, name);
    return name;
  }

  String of(T item) {
    return given.getOrDefault(item, "");
  }

  String release(T item) {
    String name = of(item);
    given.remove(item);
    taken.remove(name);
    return name;
  }
}
