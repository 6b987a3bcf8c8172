package org.qoca.exchange.internal.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.exchange.internal.Notes;
import org.qoca.model.Arrow;

/** Reads the name of an arrow: up to four shapes, each perhaps open or halved. We draw one. */
final class Arrowheads {
  private static final Pattern SHAPE =
      Pattern.compile("(o?)([lr]?)(box|crow|i?curve|diamond|dot|inv|normal|tee|vee)");

  private Arrowheads() {}

  static Arrow read(String name, Notes notes) {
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
      notes.add(Notes.Kind.ARROW, name);
      return Arrow.TRIANGLE;
    }
    if (shape.end() < modern.length() || !shape.group(2).isEmpty() || modern.contains("curve")) {
      notes.add(Notes.Kind.ARROW, name);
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
