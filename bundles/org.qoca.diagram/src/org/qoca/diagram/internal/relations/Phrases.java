package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The words from which the kinds of relation build their sentences and summaries. */
public final class Phrases {
  /** Longer labels are cut, so that a sentence with several of them fits the status line. */
  private static final int MAX_NAME_LENGTH = 24;

  /** Beyond this many members, a sentence names a few and counts the rest. */
  private static final int MAX_NAMES_IN_SENTENCE = 4;

  /** A row of the Relations view has no room for more. */
  private static final int MAX_NAMES_IN_SUMMARY = 6;

  private Phrases() {}

  /** Returns the label in quotation marks, or else the kind and the id. */
  public static String name(Element element) {
    if (element instanceof Graphic graphic && !graphic.getLabel().isBlank()) {
      return "“" + shortened(graphic.getLabel()) + "”";
    }
    String kind =
        element instanceof Shape shape
            ? shape.getKind().getLiteral().replace('-', ' ')
            : element.eClass().getName().toLowerCase(Locale.ROOT);
    return kind + " " + shortened(String.valueOf(element.getId()));
  }

  private static String shortened(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= MAX_NAME_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_NAME_LENGTH - 1)).stripTrailing() + "…";
  }

  /** Returns the text with each run of spaces and control characters replaced by one space. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  static String member(Relation relation, int index) {
    return name(relation.getMembers().get(index));
  }

  static String members(Relation relation) {
    return names(relation.getMembers());
  }

  /** Returns a list such as {@code “A”, “B” and “C”}. */
  static String names(List<Element> elements) {
    boolean many = elements.size() > MAX_NAMES_IN_SENTENCE;
    int shown = many ? MAX_NAMES_IN_SENTENCE - 1 : elements.size() - 1;
    String last = many ? elements.size() - shown + " more" : name(elements.get(shown));
    String others =
        elements.stream().limit(shown).map(Phrases::name).collect(Collectors.joining(", "));
    return shown == 0 ? last : others + " and " + last;
  }

  /** Returns the members, followed by the predicate that agrees with their number. */
  static String subject(Relation relation, String singular, String plural) {
    return members(relation) + " " + (relation.getMembers().size() == 1 ? singular : plural);
  }

  /** Returns a summary such as {@code Same width: A, B}. */
  static String summary(String demand, Relation relation) {
    List<Element> members = relation.getMembers();
    String names =
        members.stream()
            .limit(MAX_NAMES_IN_SUMMARY)
            .map(Phrases::bareName)
            .collect(Collectors.joining(", "));
    return demand + ": " + names + (members.size() > MAX_NAMES_IN_SUMMARY ? ", …" : "");
  }

  private static String bareName(Element member) {
    return member instanceof Shape shape && !shape.getLabel().isBlank()
        ? shape.getLabel().strip().lines().findFirst().orElseThrow()
        : member.getId();
  }

  static String anchor(Anchor anchor) {
    return switch (anchor) {
      case CENTER_X -> "centre";
      case CENTER_Y -> "middle";
      default -> anchor.getLiteral() + " edge";
    };
  }

  static String direction(Axis axis) {
    return axis == Axis.X ? "horizontally" : "vertically";
  }

  /** Returns what goes before a distance on a badge or in a summary. */
  static String sign(Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> "";
      case AT_LEAST -> "≥ ";
      case AT_MOST -> "≤ ";
    };
  }

  /** Returns the label of an attribute's field: {@code First anchor} for {@code firstAnchor}. */
  static String label(EAttribute attribute) {
    String words = attribute.getName().replaceAll("\\B([A-Z])", " $1").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
