package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;

/** A way from a part of a rule to something in it, such as {@code branches.first.child}. */
public record Reference(String role, Pick pick, List<String> steps) {
  /** Which members of a set are meant. */
  public enum Pick {
    EACH,
    NEXT,
    FIRST,
    LAST,
    ALL;

    /** Returns whether a statement with this is made once for each member. */
    public boolean repeats() {
      return this == EACH || this == NEXT;
    }
  }

  /** The names for the ends of a connector. */
  public static final Set<String> ENDS = Set.of("source", "target", "upper", "lower");
}
