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
  record LinearStatement(
      AttributeExpression excess,
      Comparison comparison,
      boolean strict,
      @Nullable AttributeExpression within)
      implements Statement {}

  /**
   * A statement with a verb.
   *
   * @param object the other part; the subject again if the verb takes none
   * @param amount the distance that it names, or else the tolerance
   */
  record VerbStatement(
      PartReference subject,
      Verb verb,
      PartReference object,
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
  record GuideStatement(AttributeExpression value, String guides) implements Statement {}

  /** Returns the measures in it. */
  default List<AttributeExpression.MeasureAccess> measures() {
    List<AttributeExpression.MeasureAccess> measures = new ArrayList<>();
    if (this instanceof GuideStatement guided) {
      measures.addAll(guided.value().measures());
    } else if (this instanceof LinearStatement linear) {
      measures.addAll(linear.excess().measures());
      AttributeExpression within = linear.within();
      if (within != null) {
        measures.addAll(within.measures());
      }
    }
    return measures;
  }

  /** Returns all that it refers to. */
  default List<PartReference> references() {
    return this instanceof VerbStatement verbStatement
        ? List.of(verbStatement.subject(), verbStatement.object())
        : measures().stream().map(AttributeExpression.MeasureAccess::reference).toList();
  }

  /** Returns whether it refers to that part with such a selector. */
  default boolean selects(PartDeclaration role, Predicate<PartReference.Selector> selector) {
    return references().stream()
        .anyMatch(each -> each.role().equals(role.name()) && selector.test(each.selector()));
  }
}
