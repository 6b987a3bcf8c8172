package org.qoca.diagram.internal.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;

/**
 * Words for the elements of a page, with no ids, that tell its shapes apart. A shape goes by its
 * label, or else by its kind. Where several would have one name, it says what each is in, and then
 * counts them in reading order.
 */
public final class DistinctNames {
  /** Longer labels are cut, so that a sentence with several of them fits the status line. */
  private static final int MAX_LENGTH = 24;

  /** Shapes whose centres lie in one band of this many pixels are read from left to right. */
  private static final double LINE_HEIGHT = 40;

  private final Map<Element, String> names = new HashMap<>();

  /** Names the shapes as they are now. */
  public DistinctNames(List<Shape> shapes) {
    for (List<Shape> namesakes : byName(shapes, DistinctNames::plain).values()) {
      Map<String, List<Shape>> placed = byName(namesakes, DistinctNames::withParent);
      if (placed.size() == 1) {
        number(plain(namesakes.get(0)), namesakes);
      } else {
        placed.forEach(this::number);
      }
    }
  }

  /** Returns the name of any element but a relation. */
  public String of(Element element) {
    return names.getOrDefault(element, plain(element));
  }

  private static Map<String, List<Shape>> byName(List<Shape> shapes, Function<Shape, String> name) {
    Map<String, List<Shape>> groups = new HashMap<>();
    shapes.forEach(
        shape -> groups.computeIfAbsent(name.apply(shape), key -> new ArrayList<>()).add(shape));
    return groups;
  }

  private void number(String name, List<Shape> shapes) {
    shapes.sort(
        Comparator.comparingDouble(
                (Shape shape) -> Math.floor(Box.of(shape).centerY() / LINE_HEIGHT))
            .thenComparingDouble(shape -> Box.of(shape).centerX()));
    for (int i = 0; i < shapes.size(); i++) {
      names.put(shapes.get(i), shapes.size() == 1 ? name : ordinal(i + 1) + " " + name);
    }
  }

  private static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  private static String withParent(Shape shape) {
    return plain(shape)
        + Elements.ancestors(shape).stream()
            .filter(each -> !each.getLabel().isBlank())
            .findFirst()
            .map(labelled -> " in " + plain(labelled))
            .orElse("");
  }

  /** Returns the name that an element has if no other is like it. */
  public static String plain(Element element) {
    if (element instanceof Graphic graphic && !graphic.getLabel().isBlank()) {
      return quoted(graphic.getLabel());
    }
    if (element instanceof Guideline line) {
      return "guideline ("
          + line.getAxis().getLiteral()
          + " "
          + Decimals.brief(line.getPosition())
          + ")";
    }
    if (element instanceof Connector line && line.getSource() != null && line.getTarget() != null) {
      return "connector from " + plain(line.getSource()) + " to " + plain(line.getTarget());
    }
    return kindOf(element);
  }

  /** Returns a noun such as {@code rounded box}. */
  public static String kindOf(Element element) {
    return element instanceof Shape shape
        ? shape.getKind().getLiteral().replace('-', ' ')
        : element.eClass().getName().toLowerCase(Locale.ROOT);
  }

  /** Returns a label, shortened, in quotation marks. */
  public static String quoted(String label) {
    return "“" + shortened(label) + "”";
  }

  /** Returns the text on one line, cut to the length of a name. */
  public static String shortened(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= MAX_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH - 1)).stripTrailing() + "…";
  }

  /** Returns the text with each run of spaces and control characters replaced by one space. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }
}
