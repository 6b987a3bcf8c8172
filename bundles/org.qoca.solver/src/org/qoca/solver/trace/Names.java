package org.qoca.solver.trace;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Gives things names that a trace can hold, and that no two of them have at once. */
final class Names<T> {
  private final Map<T, String> given = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private long suffix;

  String give(T thing, String wish) {
    StringBuilder legal = new StringBuilder();
    if (wish.isEmpty() || !LineScanner.startsName(wish.charAt(0))) {
      legal.append('_');
    }
    wish.chars().forEach(c -> legal.append(LineScanner.continuesName((char) c) ? (char) c : '_'));
    String name = legal.toString();
    while (!taken.add(name)) {
      name = legal + "." + ++suffix;
    }
    given.put(thing, name);
    return name;
  }

  String of(T thing) {
    return given.getOrDefault(thing, "");
  }

  String takeBack(T thing) {
    String name = of(thing);
    given.remove(thing);
    taken.remove(name);
    return name;
  }
}
