package org.qoca.exchange.internal.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.Arrow;

/**
 * Reads a Graphviz {@code arrowType}: up to four shapes, each perhaps open or halved. Only the
 * first shape is drawn.
 */
final class ArrowTypes {
  private static final Pattern SHAPE =
      Pattern.compile("(o?)([lr]?)(box|crow|i?curve|diamond|dot|inv|normal|tee|vee)");

  private ArrowTypes() {}

  static Arrow read(String name, ImportReport report) {
    String modern =
        switch (name) {
          case "" -> "normal";
          case "empty" -> "onormal";
          case "invempty" -> "oinv";
          case "ediamond" -> "odiamond";
          case "halfopen" -> "lvee";
          case "open" -> "vee";
          default -> name.replace("none", "");
        };
    if (modern.isEmpty()) {
      return Arrow.NONE;
    }
    Matcher shape = SHAPE.matcher(modern);
    if (!shape.lookingAt()) {
      report.add(ImportReport.Simplification.ARROW, name);
      return Arrow.TRIANGLE;
    }
    if (shape.end() < modern.length() || !shape.group(2).isEmpty() || modern.contains("curve")) {
      report.add(ImportReport.Simplification.ARROW, name);
    }
    boolean open = !shape.group(1).isEmpty();
    return switch (shape.group(3)) {
      case "box" -> open ? Arrow.HOLLOW_BOX : Arrow.BOX;
      case "crow" -> Arrow.CROW;
      case "diamond" -> open ? Arrow.HOLLOW_DIAMOND : Arrow.DIAMOND;
      case "dot" -> open ? Arrow.HOLLOW_CIRCLE : Arrow.CIRCLE;
      case "inv" -> open ? Arrow.HOLLOW_INVERTED : Arrow.INVERTED;
      case "tee" -> Arrow.BAR;
      case "vee" -> Arrow.STEALTH;
      case "normal" -> open ? Arrow.HOLLOW_TRIANGLE : Arrow.TRIANGLE;
      default -> Arrow.OPEN;
    };
  }
}
