package org.qoca.exchange.internal.drawio;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Gives a graphic the label and the appearance that a cell describes, but not its geometry. */
final class StyleReader {

  /** In pixels. Corners this round pass for draw.io's curved orthogonal edges. */
  private static final double CURVE_RADIUS = 40;

  private static final Pattern PLACEHOLDER = Pattern.compile("%([^%\\s<>\"=;]{1,80})%");

  /** Bounds a label in which many placeholders each expand to a long value. */
  private static final int MAX_EXPANDED_LENGTH = 1 << 16;

  // Numbers from a style are clamped, so that one bad value cannot swamp a drawing.
  private static final double MAX_STROKE_WIDTH = 1000;
  private static final double MAX_SPACING = 1e4;
  private static final double MAX_LENGTH = 1e6;
  private static final double MAX_ROTATION = 3600;

  // What draw.io assumes where a style is silent, in pixels.
  private static final int DEFAULT_VERTEX_FONT_SIZE = 12;
  private static final int DEFAULT_EDGE_FONT_SIZE = 11;
  private static final double DEFAULT_HEADER_SIZE = 40;
  private static final double DEFAULT_ARC_SIZE = 20;
  private static final double DEFAULT_SPACING = 2;

  /** Pixels between the anchor of a label and its text, when it is aligned above or below. */
  private static final double LABEL_GAP_Y = 3;

  /** In pixels, for a rounded swimlane or lifeline, whose own arc size is not read. */
  private static final double HEADER_RADIUS = 10;

  /** In pixels: lets the plain line that replaces a block arrow still look heavy. */
  private static final double MIN_BLOCK_ARROW_WIDTH = 4;

  private final Map<String, String> variables;
  private final ImportReport report;

  /**
   * Makes a reader for one page.
   *
   * @param variables what placeholders may name besides the data of cells
   */
  StyleReader(Map<String, String> variables, ImportReport report) {
    this.variables = variables;
    this.report = report;
  }

  void apply(MxCell cell, Graphic graphic) {
    readStroke(cell, graphic);
    readText(cell, graphic);
    if (graphic instanceof Shape shape) {
      readOutline(cell, shape);
      readLabelPlacement(cell, shape);
      new StyleQuirks(cell, shape, report).apply();
    } else {
      graphic.setFill(
          color(
              cell,
              "labelBackgroundColor",
              hasLabelBackground(cell, graphic) ? Colors.WHITE : Colors.NONE));
    }
    if (graphic instanceof Connector connector) {
      readLine(cell.style, connector);
    }
    for (String effect : List.of("shadow", "sketch", "glass", "comic")) {
      if (cell.style.flag(effect, false)) {
        report.add(ImportReport.Simplification.EFFECT, effect);
      }
    }
  }

  /** How far the alignment of a label on a connector takes its centre from its anchor. */
  static Vec labelShift(MxStyle style, Graphic graphic) {
    String vertical = style.get("verticalAlign", "middle");
    int side = vertical.equals("top") ? 1 : vertical.equals("bottom") ? -1 : 0;
    double half = side == 0 ? 0 : Math.ceil(LabelMetrics.textSize(graphic).y() / 2) + LABEL_GAP_Y;
    double dx =
        switch (graphic.getTextAlign()) {
          case LEFT -> style.number("spacingLeft", 0) + DEFAULT_SPACING;
          case RIGHT -> -style.number("spacingRight", 0) - DEFAULT_SPACING;
          case CENTER -> 0;
        };
    return new Vec(NumberFormats.clamp(dx, -MAX_SPACING, MAX_SPACING), side * half);
  }

  private static boolean hasLabelBackground(MxCell cell, Graphic graphic) {
    return !(graphic instanceof Caption) || cell.style.has("labelBackgroundColor");
  }

  private void readStroke(MxCell cell, Graphic graphic) {
    MxStyle style = cell.style;
    graphic.setStroke(
        withStyleOpacity(color(cell, "strokeColor", Colors.BLACK), style, "strokeOpacity"));
    graphic.setStrokeWidth(
        NumberFormats.clamp(style.number("strokeWidth", 1), 0, MAX_STROKE_WIDTH));
    if (graphic.getStrokeWidth() == 0) {
      graphic.setStrokeWidth(1);
    }
    if (style.flag("dashed", false)) {
      boolean dots = style.number("dashPattern", 3) <= 1;
      graphic.setLineStyle(dots ? LineStyle.DOTTED : LineStyle.DASHED);
    }
  }

  private void readText(MxCell cell, Graphic graphic) {
    MxStyle style = cell.style;
    int emphasis = (int) style.number("fontStyle", 0);
    graphic.setBold((emphasis & 1) != 0);
    graphic.setItalic((emphasis & 2) != 0);
    graphic.setUnderline((emphasis & 4) != 0);
    double size = style.number("fontSize", 0);
    graphic.setFontSize(
        size > 0
            ? Math.min(size, TextFlattener.MAX_FONT_SIZE)
            : graphic instanceof Connector ? DEFAULT_EDGE_FONT_SIZE : DEFAULT_VERTEX_FONT_SIZE);
    graphic.setFontFamily(HtmlLabel.family(cell.inherited("fontFamily", ""), "Helvetica"));
    graphic.setTextColor(
        Colors.withOpacity(
            color(cell, "fontColor", Colors.BLACK), style.number("textOpacity", 100) / 100));
    graphic.setTextAlign(
        Objects.requireNonNullElse(TextAlign.get(style.get("align", "")), TextAlign.CENTER));
    String value = withPlaceholders(cell).replace("\r\n", "\n");
    if (style.flag("html", false)) {
      HtmlLabel.apply(value, style.flag("nl2Br", true), graphic, report);
    } else {
      graphic.setLabel(value);
    }
    if (style.flag("noLabel", false)) {
      graphic.setTextColor(Colors.NONE);
    }
  }

  private String withPlaceholders(MxCell cell) {
    if (!"1".equals(cell.userObject.get("placeholders"))) {
      return cell.value;
    }
    StringBuilder filled = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(cell.value);
    while (filled.length() < MAX_EXPANDED_LENGTH && placeholder.find()) {
      String value = lookUp(cell, placeholder.group(1));
      placeholder.appendReplacement(
          filled, Matcher.quoteReplacement(value == null ? placeholder.group() : value));
    }
    return placeholder.appendTail(filled).toString();
  }

  private @Nullable String lookUp(MxCell cell, String name) {
    for (MxCell owner = cell; owner != null; owner = owner.parent) {
      if (owner.userObject.containsKey(name)) {
        return owner.userObject.get(name);
      }
    }
    return name.equals("id") ? cell.id : variables.get(name);
  }

  private void readOutline(MxCell cell, Shape shape) {
    MxStyle style = cell.style;
    String name = ShapeNames.name(style);
    ShapeNames.ShapeMapping mapping = ShapeNames.mappingFor(style, report);
    shape.setKind(mapping.kind());
    shape.setDirection(direction(style, mapping));
    shape.setRotation(
        NumberFormats.clamp(style.number("rotation", 0), -MAX_ROTATION, MAX_ROTATION));
    shape.setFill(withStyleOpacity(color(cell, "fillColor", Colors.WHITE), style, "fillOpacity"));
    if (!cell.inherited("gradientColor", Colors.NONE).equals(Colors.NONE)) {
      report.add(ImportReport.Simplification.EFFECT, "gradient");
    }
    boolean painted =
        !Colors.NONE.equals(shape.getFill()) || !Colors.NONE.equals(shape.getStroke());
    if (painted && (mapping.kind() == ShapeKind.TEXT || mapping.kind() == ShapeKind.GROUP)) {
      shape.setKind(ShapeKind.RECTANGLE);
    }
    if (shape.getKind() == ShapeKind.RECTANGLE && style.flag("rounded", false)) {
      shape.setKind(ShapeKind.ROUNDED_BOX);
    }
    if (shape.getKind() == ShapeKind.ROUNDED_BOX) {
      shape.setCornerRadius(radius(style, name, Math.min(cell.box.width(), cell.box.height())));
    } else if (shape.getKind() == ShapeKind.CONTAINER) {
      readHeader(style, name, shape);
    } else if (shape.getKind() == ShapeKind.LIFELINE) {
      shape.setHeaderSize(
          NumberFormats.clamp(style.number("size", DEFAULT_HEADER_SIZE), 0, MAX_LENGTH));
      shape.setCornerRadius(style.flag("rounded", false) ? HEADER_RADIUS : 0);
    }
  }

  private static Direction direction(MxStyle style, ShapeNames.ShapeMapping mapping) {
    Direction given =
        Objects.requireNonNullElse(Direction.get(style.get("direction", "")), Direction.EAST);
    int turns = given.getValue() + mapping.turn().getValue();
    boolean pointsSideways =
        mapping.kind() == ShapeKind.TRIANGLE || mapping.kind() == ShapeKind.STEP;
    boolean pointsUp = mapping.kind() == ShapeKind.TRAPEZOID;
    // Flipping the axis that the outline points along is the same as a half turn.
    String flip = pointsSideways == (turns % 2 == 0) ? "flipH" : "flipV";
    if ((pointsSideways || pointsUp) && style.flag(flip, false)) {
      turns += 2;
    }
    return Direction.get(turns % 4);
  }

  private static double radius(MxStyle style, String name, double shorterSide) {
    double radius;
    if (name.equals("flowchart.terminator")) {
      radius = shorterSide / 2;
    } else if (name.startsWith("bpmn.")) {
      radius = style.number("size", 10);
    } else if (style.flag("absoluteArcSize", false)) {
      return NumberFormats.clamp(style.number("arcSize", DEFAULT_ARC_SIZE) / 2, 0, MAX_LENGTH);
    } else {
      radius = shorterSide * style.number("arcSize", name.startsWith("flow") ? 6 : 15) / 100;
    }
    return NumberFormats.round(NumberFormats.clamp(radius, 0, shorterSide / 2));
  }

  private void readHeader(MxStyle style, String name, Shape shape) {

    shape.setHeaderSize(
        NumberFormats.clamp(style.number("startSize", DEFAULT_HEADER_SIZE), 0, MAX_LENGTH));
    shape.setCornerRadius(style.flag("rounded", false) ? HEADER_RADIUS : 0);
    boolean headerOnTop = style.flag("horizontal", true);
    if (style.flag(headerOnTop ? "flipV" : "flipH", false)) {
      shape.setDirection(headerOnTop ? Direction.WEST : Direction.NORTH);
    } else {
      shape.setDirection(headerOnTop ? Direction.EAST : Direction.SOUTH);
    }
    String body = Colors.parseCss(style.get("swimlaneFillColor", Colors.NONE));
    if (shape.getHeaderSize() == 0 && !name.equals("table")) {
      shape.setFill(body == null ? Colors.NONE : body);
    } else if (body != null && !body.equals(Colors.NONE) && !body.equals(Colors.WHITE)) {
      report.add(ImportReport.Simplification.EFFECT, "colour inside a lane");
    }
  }

  private static void readLabelPlacement(MxCell cell, Shape shape) {
    MxStyle style = cell.style;
    String positionX = cell.box.width() == 0 ? "center" : style.get("labelPosition", "center");
    String positionY =
        cell.box.height() == 0 ? "middle" : style.get("verticalLabelPosition", "middle");
    if (positionX.equals("left") || positionX.equals("right")) {
      shape.setLabelPlacement(
          positionX.equals("left") ? LabelPlacement.LEFT : LabelPlacement.RIGHT);
    } else if (positionY.equals("top") || positionY.equals("bottom")) {
      shape.setLabelPlacement(
          positionY.equals("top") ? LabelPlacement.ABOVE : LabelPlacement.BELOW);
    }
    VerticalAlign given = VerticalAlign.get(style.get("verticalAlign", ""));
    boolean fills = style.get("overflow", "").equals("fill") && style.flag("html", false);
    shape.setVerticalAlign(
        fills ? VerticalAlign.TOP : given != null ? given : VerticalAlign.MIDDLE);
    shape.setWrap(style.get("whiteSpace", style.get("whitespace", "")).equals("wrap"));
    if (!style.flag("horizontal", true) && shape.getKind() != ShapeKind.CONTAINER) {
      shape.setLabelRotation(-90);
    }
  }

  private void readLine(MxStyle style, Connector connector) {
    connector.setAvoidShapes(false);
    connector.setJumps(!style.get("jumpStyle", "none").equals("none"));
    connector.setSourceArrow(Markers.read(style, "start", report));
    connector.setTargetArrow(Markers.read(style, "end", report));
    boolean curved = style.flag("curved", false);
    if (!EdgeGeometry.edgeStyle(style).isEmpty()) {
      connector.setRouting(Routing.ORTHOGONAL);
    } else if (curved) {
      connector.setRouting(Routing.CURVED);
    }
    if (curved && connector.getRouting() == Routing.ORTHOGONAL) {
      connector.setCornerRadius(CURVE_RADIUS);
    } else if (!curved && style.flag("rounded", true)) {
      connector.setCornerRadius(
          NumberFormats.clamp(style.number("arcSize", DEFAULT_ARC_SIZE) / 2, 0, MAX_LENGTH));
    }
    String shape = style.get("shape", "connector");
    if (!shape.equals("connector")) {
      report.add(ImportReport.Simplification.LINE, ShapeNames.name(style));
      String fill = Colors.parseCss(style.get("fillColor", Colors.BLACK));
      if (Colors.NONE.equals(connector.getStroke()) && fill != null) {
        connector.setStroke(fill);
      }
      if (shape.equals("flexArrow") || shape.equals("arrow")) {
        connector.setStrokeWidth(Math.max(connector.getStrokeWidth(), MIN_BLOCK_ARROW_WIDTH));
      }
    }
  }

  private String color(MxCell cell, String key, String fallback) {
    String text = cell.inherited(key, fallback);
    if (text.equals("fillColor") || text.equals("strokeColor")) {
      text = cell.inherited(text, fallback);
    }
    String color = Colors.parseCss(text);
    if (color == null && !List.of("", "null", "swimlane", "indicated").contains(text)) {
      report.add(ImportReport.Simplification.COLOR, text);
    }
    return color == null ? fallback : color;
  }

  private static String withStyleOpacity(String color, MxStyle style, String key) {
    return Colors.withOpacity(
        color, style.number("opacity", 100) * style.number(key, 100) / 10_000);
  }
}
