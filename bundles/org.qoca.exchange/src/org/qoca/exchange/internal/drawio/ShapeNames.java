package org.qoca.exchange.internal.drawio;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.Direction;
import org.qoca.model.ShapeKind;

/** Maps the names of draw.io's shapes to our shape kinds, and back. */
final class ShapeNames {
  /**
   * Our kind for a draw.io shape.
   *
   * @param turn the direction that makes it point as draw.io's does
   * @param exact whether it looks the same, or is only the nearest
   */
  record ShapeMapping(ShapeKind kind, Direction turn, boolean exact) {}

  /** Shapes that are only strokes, so that a filled box would hide what lies behind them. */
  static final Set<String> STROKE_ONLY =
      Set.of(
          "basic.arc",
          "flowchart.annotation_1",
          "flowchart.annotation_2",
          "umlFrame",
          "sysml.package",
          "requiredInterface",
          "umlDestroy");

  private static final Map<String, ShapeMapping> MAPPINGS = new HashMap<>();
  private static final Map<ShapeKind, String> NAMES = new EnumMap<>(ShapeKind.class);

  static {
    add(
        ShapeKind.RECTANGLE,
        "rectangle rect label basic.rect tableRow",
        "ext message module component internalStorage card plus");
    add(
        ShapeKind.ROUNDED_BOX,
        "rectangle flowchart.process flowchart.terminator",
        "bpmn.task bpmn.task2 delay flowchart.delay c4.person c4.person2 callout c4.webBrowserContainer");
    add(
        ShapeKind.ELLIPSE,
        "ellipse startState flowchart.start_1 flowchart.start_2 flowchart.on-page_reference",
        "bpmn.event bpmn.shape orEllipse sumEllipse lineEllipse flowchart.or flowchart.summing_function umlEntity umlControl umlBoundary tapeData dfd.start");
    add(ShapeKind.DIAMOND, "rhombus flowchart.decision", "bpmn.gateway2 sortShape flowchart.sort");
    add(ShapeKind.PARALLELOGRAM, "parallelogram flowchart.data", "");
    add(ShapeKind.TEXT, "text", "");
    add(ShapeKind.CONTAINER, "swimlane table", "");
    add(ShapeKind.LIFELINE, "umlLifeline", "");
    add(ShapeKind.GROUP, "group", "");
    add(ShapeKind.JOINT, "waypoint", "");
    add(ShapeKind.LINE, "line", "curlyBracket mockup.markup.curlyBrace dimension crossbar");
    add(ShapeKind.DOUBLE_ELLIPSE, "doubleEllipse", "endState");
    add(ShapeKind.TRIANGLE, "triangle", "");
    add(ShapeKind.TRAPEZOID, "trapezoid", "");
    add(ShapeKind.HEXAGON, "hexagon flowchart.preparation", "");
    add(
        ShapeKind.OCTAGON,
        "mxgraph.basic.octagon2 basic.octagon2 basic.octagon",
        "loopLimit flowchart.loop_limit");
    add(ShapeKind.CYLINDER, "cylinder3 cylinder cylinder2 flowchart.database", "datastore");
    add(
        ShapeKind.DOCUMENT,
        "document flowchart.document flowchart.document2",
        "tape flowchart.paper_tape flowchart.multi-document");
    add(ShapeKind.NOTE, "note note2", "bpmn.data");
    add(ShapeKind.PROCESS, "process process2 flowchart.predefined_process", "");
    add(ShapeKind.STEP, "step", "singleArrow arrows2.arrow");
    add(ShapeKind.CLOUD, "cloud networks.cloud", "basic.cloud_callout");
    add(ShapeKind.ACTOR, "umlActor", "actor");
    add(ShapeKind.CUBE, "cube", "");
    add(ShapeKind.FOLDER, "folder", "package");
    MAPPINGS.put("rectangle", new ShapeMapping(ShapeKind.RECTANGLE, Direction.EAST, true));
    MAPPINGS.put(
        "flowchart.merge_or_storage", new ShapeMapping(ShapeKind.TRIANGLE, Direction.SOUTH, true));
    MAPPINGS.put(
        "flowchart.extract_or_measurement",
        new ShapeMapping(ShapeKind.TRIANGLE, Direction.NORTH, true));
    MAPPINGS.put(
        "flowchart.manual_operation", new ShapeMapping(ShapeKind.TRAPEZOID, Direction.WEST, true));
    MAPPINGS.put(
        "flowchart.direct_data", new ShapeMapping(ShapeKind.CYLINDER, Direction.SOUTH, true));
  }

  private ShapeNames() {}

  /** The name of the cell's shape, without the prefix that all libraries share. */
  static String name(MxStyle style) {
    String name = style.get("shape", "rectangle");
    return name.startsWith("mxgraph.") ? name.substring("mxgraph.".length()) : name;
  }

  /** What to draw for the style; a plain box if nothing is like it. */
  static ShapeMapping mappingFor(MxStyle style, ImportReport report) {
    String name = name(style);
    ShapeMapping mapping = MAPPINGS.get(name);
    if (mapping == null) {
      if (name.equals("image")) {
        report.add(ImportReport.Simplification.IMAGE);
      } else if (!name.equals("partialRectangle")) {
        report.add(
            ImportReport.Simplification.BOX, name.startsWith("stencil(") ? "custom stencil" : name);
      }
      return MAPPINGS.get("rectangle");
    }
    if (!mapping.exact()) {
      report.add(ImportReport.Simplification.OUTLINE, name);
    }
    return mapping;
  }

  static boolean isKnown(String name) {
    return MAPPINGS.containsKey(name);
  }

  static String nameFor(ShapeKind kind) {
    return NAMES.get(kind);
  }

  private static void add(ShapeKind kind, String same, String similar) {
    NAMES.put(kind, same.split(" ")[0]);
    for (String name : same.split(" ")) {
      MAPPINGS.put(name, new ShapeMapping(kind, Direction.EAST, true));
    }
    for (String name : similar.split(" ")) {
      if (!name.isEmpty()) {
        MAPPINGS.put(name, new ShapeMapping(kind, Direction.EAST, false));
      }
    }
  }
}
