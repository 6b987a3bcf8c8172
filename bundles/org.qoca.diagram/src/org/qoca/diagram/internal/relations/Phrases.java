package org.qoca.diagram.internal.relations;

import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;

/** The words from which the kinds of relation build their sentences and summaries. */
final class Phrases {
  private Phrases() {}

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
