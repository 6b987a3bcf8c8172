package org.qoca.exchange.internal.drawio;

import java.util.Map;
import java.util.Set;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.Arrow;

/** Arrowheads, which mxGraph calls markers and gives by a name and a fill flag. */
final class Markers {
  private static final Set<String> APPROXIMATE =
      Set.of(
          "async",
          "openAsync",
          "doubleBlock",
          "halfCircle",
          "circlePlus",
          "ERoneToMany",
          "ERzeroToMany",
          "ERzeroToOne",
          "ERmandOne");

  private Markers() {}

  /**
   * Reads the marker at one end.
   *
   * @param end "start" or "end"
   */
  static Arrow read(MxStyle style, String end, ImportReport report) {
    String name = style.get(end + "Arrow", end.equals("end") ? "classic" : "none");
    boolean filled = style.flag(end + "Fill", true);
    Arrow arrow =
        switch (name) {
          case "none", "", "0" -> Arrow.NONE;
          case "classic", "classicThin" -> filled ? Arrow.STEALTH : Arrow.HOLLOW_TRIANGLE;
          case "block", "blockThin", "async", "doubleBlock" ->
              filled ? Arrow.TRIANGLE : Arrow.HOLLOW_TRIANGLE;
          case "open", "openThin", "openAsync" -> Arrow.OPEN;
          case "diamond", "diamondThin" -> filled ? Arrow.DIAMOND : Arrow.HOLLOW_DIAMOND;
          case "oval" -> filled ? Arrow.CIRCLE : Arrow.HOLLOW_CIRCLE;
          case "circle", "circlePlus", "ERzeroToOne" -> Arrow.HOLLOW_CIRCLE;
          case "box" -> filled ? Arrow.BOX : Arrow.HOLLOW_BOX;
          case "dash", "baseDash", "ERone", "ERmandOne", "halfCircle" -> Arrow.BAR;
          case "cross" -> Arrow.CROSS;
          case "ERmany", "ERoneToMany", "ERzeroToMany" -> Arrow.CROW;
          default -> {
            report.add(ImportReport.Simplification.ARROW, name);
            yield Arrow.OPEN;
          }
        };
    if (APPROXIMATE.contains(name)) {
      report.add(ImportReport.Simplification.ARROW, name);
    }
    return arrow;
  }

  static void write(Arrow arrow, String end, Map<String, String> style) {
    String name =
        switch (arrow) {
          case NONE -> "none";
          case TRIANGLE, HOLLOW_TRIANGLE -> "block";
          case OPEN -> "open";
          case STEALTH -> "classic";
          case DIAMOND, HOLLOW_DIAMOND -> "diamondThin";
          case CIRCLE, HOLLOW_CIRCLE -> "oval";
          case BOX, HOLLOW_BOX -> "box";
          case BAR -> "ERone";
          case CROSS -> "cross";
          case CROW, INVERTED, HOLLOW_INVERTED -> "ERmany";
        };
    style.put(end + "Arrow", name);
    style.put(end + "Fill", arrow.getLiteral().startsWith("hollow") ? "0" : "1");
  }
}
