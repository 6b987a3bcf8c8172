package org.qoca.exchange.internal.drawio;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Numbers;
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
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** Gives a graphic the label and the looks that a cell describes; geometry is left to others. */
final class StyleReader {
  private static final double CURVE_RADIUS = 40;

  private static final Pattern PLACEHOLDER = Pattern.compile("%([^%\\s<>\"=;]{1,80})%");
  private static final int LONGEST_FILLED_LABEL = 1 << 16;
  private static final double WIDEST_STROKE = 1000;

  private final Map<String, String> variables;
  private final Notes notes;

  /** The variables are those that placeholders may name besides the data of cells. */
  StyleReader(Map<String, String> variables, Notes notes) {
    this.variables = variables;
    this.notes = notes;
  }

  void apply(Cell cell, Graphic graphic) {
    readStroke(cell, graphic);
    readText(cell, graphic);
    if (graphic instanceof Shape shape) {
      readOutline(cell, shape);
      readLabelPlace(cell, shape);
      new Oddities(cell, shape, notes).apply();
    } else {
      graphic.setFill(
          color(
              cell, "labelBackgroundColor", isBacked(cell, graphic) ? Colors.WHITE : Colors.NONE));
    }
    if (graphic instanceof Connector connector) {
      readLine(cell.style, connector);
    }
    for (String effect : List.of("shadow", "sketch", "glass", "comic")) {
      if (cell.style.flag(effect, false)) {
        notes.add(Notes.Kind.EFFECT, effect);
      }
    }
  }

  /** How far the alignment of a label on a connector takes its centre from its anchor. */
  static Vec labelShift(Style style, Graphic graphic) {
    String vertical = style.get("verticalAlign", "middle");
    int side = vertical.equals("top") ? 1 : vertical.equals("bottom") ? -1 : 0;
    double half = side == 0 ? 0 : Math.ceil(Labels.textSize(graphic).y() / 2) + 3;
    double dx =
        switch (graphic.getTextAlign()) {
          case LEFT -> style.number("spacingLeft", 0) + 2;
          case RIGHT -> -style.number("spacingRight", 0) - 2;
          case CENTER -> 0;
        };
    return new Vec(Numbers.clamp(dx, -1e4, 1e4), side * half);
  }

  private static boolean isBacked(Cell cell, Graphic graphic) {
    return !(graphic instanceof Caption) || cell.style.has("labelBackgroundColor");
  }

  private void readStroke(Cell cell, Graphic graphic) {
    Style style = cell.style;
    graphic.setStroke(faded(color(cell, "strokeColor", Colors.BLACK), style, "strokeOpacity"));
    graphic.setStrokeWidth(Numbers.clamp(style.number("strokeWidth", 1), 0, WIDEST_STROKE));
    if (graphic.getStrokeWidth() == 0) {
      graphic.setStrokeWidth(1);
    }
    if (style.flag("dashed", false)) {
      boolean dots = style.number("dashPattern", 3) <= 1;
      graphic.setLineStyle(dots ? LineStyle.DOTTED : LineStyle.DASHED);
    }
  }

  private void readText(Cell cell, Graphic graphic) {
    Style style = cell.style;
    int emphasis = (int) style.number("fontStyle", 0);
    graphic.setBold((emphasis & 1) != 0);
    graphic.setItalic((emphasis & 2) != 0);
    graphic.setUnderline((emphasis & 4) != 0);
    double size = style.number("fontSize", 0);
    graphic.setFontSize(size > 0 ? Math.min(size, 1000) : graphic instanceof Connector ? 11 : 12);
    graphic.setFontFamily(HtmlLabel.family(cell.inherited("fontFamily", ""), "Helvetica"));
    graphic.setTextColor(
        Colors.faded(
            color(cell, "fontColor", Colors.BLACK), style.number("textOpacity", 100) / 100));
    graphic.setTextAlign(
        Objects.requireNonNullElse(TextAlign.get(style.get("align", "")), TextAlign.CENTER));
    String value = withPlaceholders(cell).replace("\r\n", "\n");
    if (style.flag("html", false)) {
      HtmlLabel.apply(value, style.flag("nl2Br", true), graphic, notes);
    } else {
      graphic.setLabel(value);
    }
    if (style.flag("noLabel", false)) {
      graphic.setTextColor(Colors.NONE);
    }
  }

  private String withPlaceholders(Cell cell) {
    if (!"1".equals(cell.data.get("placeholders"))) {
      return cell.value;
    }
    StringBuilder filled = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(cell.value);
    while (filled.length() < LONGEST_FILLED_LABEL && placeholder.find()) {
      String value = lookUp(cell, placeholder.group(1));
      placeholder.appendReplacement(
          filled, Matcher.quoteReplacement(value == null ? placeholder.group() : value));
    }
    return placeholder.appendTail(filled).toString();
  }

  private @Nullable String lookUp(Cell cell, String name) {
    for (Cell holder = cell; holder != null; holder = holder.parent) {
      if (holder.data.containsKey(name)) {
        return holder.data.get(name);
      }
    }
    return name.equals("id") ? cell.id : variables.get(name);
  }

  private void readOutline(Cell cell, Shape shape) {
    Style style = cell.style;
    String name = Stencils.name(style);
    Stencils.Match match = Stencils.match(style, notes);
    shape.setKind(match.kind());
    shape.setDirection(direction(style, match));
    shape.setRotation(Numbers.clamp(style.number("rotation", 0), -3600, 3600));
    shape.setFill(faded(color(cell, "fillColor", Colors.WHITE), style, "fillOpacity"));
    if (!cell.inherited("gradientColor", Colors.NONE).equals(Colors.NONE)) {
      notes.add(Notes.Kind.EFFECT, "gradient");
    }
    boolean painted =
        !Colors.NONE.equals(shape.getFill()) || !Colors.NONE.equals(shape.getStroke());
    if (painted && (match.kind() == ShapeKind.TEXT || match.kind() == ShapeKind.GROUP)) {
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
      shape.setHeaderSize(Numbers.clamp(style.number("size", 40), 0, 1e6));
      shape.setCornerRadius(style.flag("rounded", false) ? 10 : 0);
    }
  }

  private static Direction direction(Style style, Stencils.Match match) {
    Direction given =
        Objects.requireNonNullElse(Direction.get(style.get("direction", "")), Direction.EAST);
    int turns = given.getValue() + match.turn().getValue();
    boolean pointsSideways = match.kind() == ShapeKind.TRIANGLE || match.kind() == ShapeKind.STEP;
    boolean pointsUp = match.kind() == ShapeKind.TRAPEZOID;
    // A mirror image along the line that the outline points on is a half turn.
    String flip = pointsSideways == (turns % 2 == 0) ? "flipH" : "flipV";
    if ((pointsSideways || pointsUp) && style.flag(flip, false)) {
      turns += 2;
    }
    return Direction.get(turns % 4);
  }

  private static double radius(Style style, String name, double shorterSide) {
    double radius;
    if (name.equals("flowchart.terminator")) {
      radius = shorterSide / 2;
    } else if (name.startsWith("bpmn.")) {
      radius = style.number("size", 10);
    } else if (style.flag("absoluteArcSize", false)) {
      return Numbers.clamp(style.number("arcSize", 20) / 2, 0, 1e6);
    } else {
      radius = shorterSide * style.number("arcSize", name.startsWith("flow") ? 6 : 15) / 100;
    }
    return Numbers.tidy(Numbers.clamp(radius, 0, shorterSide / 2));
  }

  private void readHeader(Style style, String name, Shape shape) {

    shape.setHeaderSize(Numbers.clamp(style.number("startSize", 40), 0, 1e6));
    shape.setCornerRadius(style.flag("rounded", false) ? 10 : 0);
    boolean upright = style.flag("horizontal", true);
    if (style.flag(upright ? "flipV" : "flipH", false)) {
      shape.setDirection(upright ? Direction.WEST : Direction.NORTH);
    } else {
      shape.setDirection(upright ? Direction.EAST : Direction.SOUTH);
    }
    String body = Colors.css(style.get("swimlaneFillColor", Colors.NONE));
    if (shape.getHeaderSize() == 0 && !name.equals("table")) {
      shape.setFill(body == null ? Colors.NONE : body);
    } else if (body != null && !body.equals(Colors.NONE) && !body.equals(Colors.WHITE)) {
      notes.add(Notes.Kind.EFFECT, "colour inside a lane");
    }
  }

  private static void readLabelPlace(Cell cell, Shape shape) {
    Style style = cell.style;
    String across = cell.box.width() == 0 ? "center" : style.get("labelPosition", "center");
    String down = cell.box.height() == 0 ? "middle" : style.get("verticalLabelPosition", "middle");
    if (across.equals("left") || across.equals("right")) {
      shape.setLabelPlacement(across.equals("left") ? LabelPlacement.LEFT : LabelPlacement.RIGHT);
    } else if (down.equals("top") || down.equals("bottom")) {
      shape.setLabelPlacement(down.equals("top") ? LabelPlacement.ABOVE : LabelPlacement.BELOW);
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

  private void readLine(Style style, Connector connector) {
    connector.setAvoidShapes(false);
    connector.setSourceArrow(Markers.read(style, "start", notes));
    connector.setTargetArrow(Markers.read(style, "end", notes));
    boolean curved = style.flag("curved", false);
    if (!Waypoints.edgeStyle(style).isEmpty()) {
      connector.setRouting(Routing.ORTHOGONAL);
    } else if (curved) {
      connector.setRouting(Routing.CURVED);
    }
    if (curved && connector.getRouting() == Routing.ORTHOGONAL) {
      connector.setCornerRadius(CURVE_RADIUS);
    } else if (!curved && style.flag("rounded", true)) {
      connector.setCornerRadius(Numbers.clamp(style.number("arcSize", 20) / 2, 0, 1e6));
    }
    String shape = style.get("shape", "connector");
    if (!shape.equals("connector")) {
      notes.add(Notes.Kind.LINE, Stencils.name(style));
      String fill = Colors.css(style.get("fillColor", Colors.BLACK));
      if (Colors.NONE.equals(connector.getStroke()) && fill != null) {
        connector.setStroke(fill);
      }
      if (shape.equals("flexArrow") || shape.equals("arrow")) {
        connector.setStrokeWidth(Math.max(connector.getStrokeWidth(), 4));
      }
    }
  }

  private String color(Cell cell, String key, String fallback) {
    String text = cell.inherited(key, fallback);
    if (text.equals("fillColor") || text.equals("strokeColor")) {
      text = cell.inherited(text, fallback);
    }
    String color = Colors.css(text);
    if (color == null && !List.of("", "null", "swimlane", "indicated").contains(text)) {
      notes.add(Notes.Kind.COLOR, text);
    }
    return color == null ? fallback : color;
  }

  private static String faded(String color, Style style, String key) {
    return Colors.faded(color, style.number("opacity", 100) * style.number(key, 100) / 10_000);
  }
}
