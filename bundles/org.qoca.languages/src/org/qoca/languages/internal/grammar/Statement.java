package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Comparison;

/** What follows {@code when}, {@code hold} or {@code beautify}. */
public sealed interface Statement {
  /**
   * An equation or inequality.
   *
   * @param excess the left side less the right side
   * @param within by how much it may be missed, if that is stated
   */
  record Comparing(
      Expression excess, Comparison comparison, boolean strict, @Nullable Expression within)
      implements Statement {}

  /**
   * Something said of a part by a verb.
   *
   * @param object the other part; the subject again if the verb takes none
   * @param amount the distance that it names, or else the tolerance
   */
  record Phrase(
      Reference subject,
      Verb verb,
      Reference object,
      double amount,
      List<String> words,
      boolean negated)
      implements Statement {
    /** Returns whether it tells where to look for one part, given another. */
    public boolean isLink() {
      return !negated && (verb == Verb.NEAR || verb == Verb.AT || verb == Verb.IS);
    }
  }

  /** A value that goes on one of a family of guides. */
  record Guided(Expression value, String guides) implements Statement {}

  /** Returns the measures in it. */
  default List<Expression.Measured> measures() {
    List<Expression.Measured> measures = new ArrayList<>();
    if (this instanceof Guided guided) {
      measures.addAll(guided.value().measures());
    } else if (this instanceof Comparing comparing) {
      measures.addAll(comparing.excess().measures());
      Expression within = comparing.within();
      if (within != null) {
        measures.addAll(within.measures());
      }
    }
    return measures;
  }

  /** Returns all that it refers to. */
  default List<Reference> references() {
    return this instanceof Phrase phrase
        ? List.of(phrase.subject(), phrase.object())
        : measures().stream().map(Expression.Measured::of).toList();
  }

  /** Returns whether it picks members of that part so. */
  default boolean picks(Role role, Predicate<Reference.Pick> pick) {
    return references().stream()
        .anyMatch(each -> each.role().equals(role.name()) && pick.test(each.pick()));
  }
}
