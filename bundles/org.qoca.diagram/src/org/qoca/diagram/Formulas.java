package org.qoca.diagram;

import java.util.List;
import org.qoca.diagram.internal.meaning.ParsedFormula;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.QocaFactory;

/** Relations typed as text, such as {@code b.left = a.right + 2 * c.width}. */
public final class Formulas {
  /** The most characters in a formula. */
  public static final int LONGEST = 4000;

  /** The deepest nesting of brackets. */
  public static final int DEEPEST = 50;

  /** The largest factor of a position or size; its reciprocal is the smallest. */
  public static final double LARGEST_FACTOR = 1e4;

  private Formulas() {}

  /** Returns a new formula, in no page yet. Changes nothing, so it also serves to check a text. */
  public static Formula create(LivePage live, String text) throws FormulaException {
    Formula formula = QocaFactory.eINSTANCE.createFormula();
    setText(live, formula, text);
    return formula;
  }

  /** Sets the text of a formula and, from it, the members. A faulty text changes nothing. */
  public static void setText(LivePage live, Formula formula, String text) throws FormulaException {
    List<Element> members = ParsedFormula.of(text, live::element).members();
    formula.setText(text);
    if (!members.equals(formula.getMembers())) {
      formula.getMembers().clear();
      formula.getMembers().addAll(members);
    }
  }

  /** Returns how a formula names the element: by its id, in quotes unless that is a plain word. */
  public static String nameOf(Element element) {
    return ParsedFormula.spell(element.getId());
  }
}
