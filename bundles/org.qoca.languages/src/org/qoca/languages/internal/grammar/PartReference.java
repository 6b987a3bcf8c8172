package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;

/** A path from a part of a rule to something in it, such as {@code branches.first.child}. */
public record PartReference(String role, Selector selector, List<String> steps) {
  /** Which members of a set are meant. */
  public enum Selector {
    EACH,
    NEXT,
    FIRST,
    LAST,
    ALL;

    /** Returns whether a statement with this selector applies once for each member. */
    public boolean repeats() {
      return this == EACH || this == NEXT;
    }
  }

  /** The names for the ends of a connector. */
  public static final Set<String> ENDS = Set.of("source", "target", "upper", "lower");
}
