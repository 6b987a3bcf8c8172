package org.qoca.languages.internal.grammar;

import java.util.List;
import java.util.Set;
import org.qoca.languages.internal.grammar.Rule.Clause;

/** What can be said of parts besides equations and inequalities. */
public enum Verb {
  NEAR(Takes.PART_WITHIN, Set.of(Clause.WHEN)),
  AT(Takes.PART_WITHIN, Set.of(Clause.WHEN, Clause.HOLD)),
  IS(Takes.PART, Set.of(Clause.WHEN)),
  READS(Takes.TEXTS, Set.of(Clause.WHEN)),
  LOOSE(Takes.NOTHING, Set.of(Clause.WHEN)),
  POINTED(Takes.NOTHING, Set.of(Clause.WHEN)),
  OVER(Takes.PART, Set.of(Clause.HOLD)),
  FOLLOWS(Takes.PART, Set.of(Clause.HOLD)),
  RUNS(Takes.CHOICE, Set.of(Clause.HOLD, Clause.BEAUTIFY), "straight", "orthogonal", "looped"),
  LOOKS(Takes.CHOICE, Set.of(Clause.HOLD, Clause.BEAUTIFY), "plain", "dashed"),
  FITS(Takes.NOTHING, Set.of(Clause.HOLD, Clause.BEAUTIFY)),
  BESIDE(Takes.PART, Set.of(Clause.BEAUTIFY)),
  APART(Takes.NUMBER, Set.of(Clause.BEAUTIFY)),
  ARRANGED(Takes.CHOICE, Set.of(Clause.BEAUTIFY), "tree", "layered");

  /** What comes after a verb. */
  enum Takes {
    NOTHING,
    PART,
    PART_WITHIN,
    TEXTS,
    NUMBER,
    CHOICE
  }

  final Takes takes;
  final Set<Clause> clauses;
  final List<String> choices;

  Verb(Takes takes, Set<Clause> clauses, String... choices) {
    this.takes = takes;
    this.clauses = clauses;
    this.choices = List.of(choices);
  }

  boolean isAboutAnEnd() {
    return this == AT || this == LOOSE || this == POINTED;
  }
}
