package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;
import org.qoca.languages.internal.grammar.Rule.Clause;

/** The built-in predicates and actions: all that can be said of parts besides linear statements. */
public enum Verb {
  NEAR(ArgumentKind.PART_WITHIN, Set.of(Clause.WHEN)),
  AT(ArgumentKind.PART_WITHIN, Set.of(Clause.WHEN, Clause.HOLD)),
  IS(ArgumentKind.PART, Set.of(Clause.WHEN)),
  READS(ArgumentKind.TEXTS, Set.of(Clause.WHEN)),
  LOOSE(ArgumentKind.NOTHING, Set.of(Clause.WHEN)),
  POINTED(ArgumentKind.NOTHING, Set.of(Clause.WHEN)),
  OVER(ArgumentKind.PART, Set.of(Clause.HOLD)),
  FOLLOWS(ArgumentKind.PART, Set.of(Clause.HOLD)),
  RUNS(
      ArgumentKind.CHOICE,
      Set.of(Clause.HOLD, Clause.BEAUTIFY),
      "straight",
      "orthogonal",
      "looped"),
  LOOKS(ArgumentKind.CHOICE, Set.of(Clause.HOLD, Clause.BEAUTIFY), "plain", "dashed"),
  FITS(ArgumentKind.NOTHING, Set.of(Clause.HOLD, Clause.BEAUTIFY)),
  BESIDE(ArgumentKind.PART, Set.of(Clause.BEAUTIFY)),
  APART(ArgumentKind.NUMBER, Set.of(Clause.BEAUTIFY)),
  ARRANGED(ArgumentKind.CHOICE, Set.of(Clause.BEAUTIFY), "tree", "layered");

  /** What comes after a verb. */
  enum ArgumentKind {
    NOTHING,
    PART,
    PART_WITHIN,
    TEXTS,
    NUMBER,
    CHOICE
  }

  final ArgumentKind argument;
  final Set<Clause> clauses;
  final List<String> choices;

  Verb(ArgumentKind argument, Set<Clause> clauses, String... choices) {
    this.argument = argument;
    this.clauses = clauses;
    this.choices = List.of(choices);
  }

  boolean isAboutAnEnd() {
    return this == AT || this == LOOSE || this == POINTED;
  }
}
