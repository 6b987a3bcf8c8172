package org.qoca.diagram.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.FormulaException;
import org.qoca.model.Element;
import org.qoca.model.Formula;
import org.qoca.model.Page;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** A formula that has been read: what it says, and where its text names which element. */
public record ParsedFormula(String text, Condition condition, List<Mention> mentions) {
  /** An id in the text, from start up to end. */
  public record Mention(Element element, int start, int end) {}

  /** Reads a text, looking its ids up with the function. */
  public static ParsedFormula of(String text, Function<String, @Nullable Element> elements)
      throws FormulaException {
    return new FormulaParser(text, elements, GeometrySource.MODEL).parse();
  }

  /**
   * Reads a formula. An id that its members lack, as in a file written by hand, is searched for.
   */
  public static ParsedFormula of(Formula formula) throws FormulaException {
    return of(formula, GeometrySource.MODEL);
  }

  /** Reads a formula, with text wrapped at the widths that the geometry gives. */
  public static ParsedFormula of(Formula formula, GeometrySource geometry) throws FormulaException {
    return new FormulaParser(formula.getText(), id -> find(formula, id), geometry).parse();
  }

  private static @Nullable Element find(Formula formula, String id) {
    List<List<? extends Element>> places = new ArrayList<>();
    places.add(formula.getMembers());
    if (formula.eContainer() instanceof Page page) {
      places.add(page.getShapes());
      places.add(page.getGuidelines());
    }
    for (List<? extends Element> place : places) {
      for (Element element : place) {
        if (id.equals(element.getId())) {
          return element;
        }
      }
    }
    return null;
  }

  /** Returns the id as a formula has to spell it. */
  public static String spell(String id) {
    return FormulaLexer.spell(id);
  }

  /** Returns the elements named, each once, in order of first mention. */
  public List<Element> members() {
    return mentions.stream().map(Mention::element).distinct().toList();
  }

  /** Returns the text with each id replaced by what the function makes of its element. */
  public String withNames(Function<Element, String> names) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Mention mention : mentions) {
      result.append(text, copied, mention.start()).append(names.apply(mention.element()));
      copied = mention.end();
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** Returns the text for the same elements under their present ids, and displaced so far. */
  public String rewritten(Vec offset) {
    StringBuilder result = new StringBuilder(withNames(element -> spell(element.getId())));
    Box displacement = new Box(offset.x(), offset.y(), 0, 0);
    double shift = 0;
    for (MeasureTerm term : condition.terms()) {
      shift += term.factor() * term.measure().of(displacement);
    }
    shift = Decimals.denoise(shift);
    if (shift != 0) {
      result.append(shift > 0 ? " + " : " - ").append(Decimals.exact(Math.abs(shift)));
    }
    return result.toString();
  }

  /** Gives a formula this text and the members that it names. */
  public void applyTo(Formula formula) {
    formula.setText(text);
    List<Element> members = members();
    if (!members.equals(formula.getMembers())) {
      formula.getMembers().clear();
      formula.getMembers().addAll(members);
    }
  }
}
