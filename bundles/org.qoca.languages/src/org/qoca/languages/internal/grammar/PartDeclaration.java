package org.qoca.languages.internal.grammar;

import java.util.Set;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;

/**
 * The declaration of a part of a rule.
 *
 * @param kinds the kinds of shape, the rules, or {@link Grammar#CONNECTOR}, that can fill it
 * @param owned whether the match consumes what fills it ({@code part}) or only refers to it ({@code
 *     uses})
 */
public record PartDeclaration(
    String name, Set<String> kinds, boolean owned, boolean optional, boolean isSet) {
  /** Returns whether the element is of a kind that can fill it. */
  public boolean admits(Element element) {
    return kinds.contains(kindOf(element)) && !(element instanceof Graphic seen && seen.isHidden());
  }

  /** Returns whether the element is of the kind listed first. */
  public boolean prefers(Element element) {
    return kinds.iterator().next().equals(kindOf(element));
  }

  private static String kindOf(Element element) {
    if (element instanceof Recognition recognition) {
      return recognition.getRule();
    }
    return element instanceof Shape shape ? shape.getKind().getLiteral() : Grammar.CONNECTOR;
  }
}
