package org.qoca.diagram;

import org.qoca.diagram.internal.formula.ParsedFormula;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.QocaFactory;

/** Relations typed as text, such as {@code b.left = a.right + 2 * c.width}. */
public final class Formulas {

  private Formulas() {}

  /** Returns a new formula, in no page yet. Changes nothing, so it also serves to check a text. */
  public static Formula create(LivePage live, String text) throws FormulaException {
    Formula formula = QocaFactory.eINSTANCE.createFormula();
    setText(live, formula, text);
    return formula;
  }

  /** Sets the text of a formula and, from it, the members. A faulty text changes nothing. */
  public static void setText(LivePage live, Formula formula, String text) throws FormulaException {
    ParsedFormula.of(text, live::element).applyTo(formula);
  }

  /** Returns how a formula names the element: by its id, in quotes unless that is a plain word. */
  public static String nameOf(Element element) {
    return ParsedFormula.spell(element.getId());
  }
}
