package org.qoca.exchange.internal.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Graphic;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;

/** The style entries that make draw.io show a graphic as we do. */
final class StyleWriter {
  /** What draw.io assumes, and so need not be written for a new cell. */
  private static final MxStyle DEFAULTS =
      new MxStyle(
          "dashed=0;dashPattern=3 3;fontStyle=0;fontFamily=Helvetica;align=center;opacity=100;"
              + "fillOpacity=100;strokeOpacity=100;textOpacity=100;direction=east;rotation=0;"
              + "horizontal=1;labelPosition=center;verticalLabelPosition=middle;curved=0;"
              + "verticalAlign=middle;startArrow=none;startFill=1;endFill=1;flipH=0;flipV=0;"
              + "jumpStyle=none;shape=rectangle;perimeter=rectanglePerimeter");

  private static final Pattern UNSAFE = Pattern.compile("[;=<>&\"']");

  private final Rgba background;

  StyleWriter(Rgba background) {
    this.background = background;
  }

  static boolean isDefault(String key, String value) {
    return DEFAULTS.get(key, "").equals(value);
  }

  Map<String, String> entries(Graphic graphic) {
    Map<String, String> style = new LinkedHashMap<>();
    Rgba behindText = background;
    boolean bare = false;
    if (graphic instanceof Shape shape) {
      boolean text = shape.getKind() == ShapeKind.TEXT;
      boolean invisible = shape.getKind() == ShapeKind.GROUP || shape.getKind() == ShapeKind.JOINT;
      bare = invisible || text && shape.getStroke() == null;
      String defaultFill = text ? Colors.NONE : themeFill(shape);
      String fill = invisible ? Colors.NONE : Objects.toString(shape.getFill(), defaultFill);
      writeOutline(shape, style);
      writeLabelPlacement(shape, style);
      putColor(style, "fill", "fillOpacity", fill);
      if (shape.getLabelPlacement() == LabelPlacement.INSIDE) {
        behindText = Rgba.parse(fill, Rgba.TRANSPARENT).over(background);
      }
    } else {
      style.put(
          "labelBackgroundColor", opaque(Objects.toString(graphic.getFill(), background.hex())));
    }
    if (graphic instanceof Connector connector) {
      writeLine(connector, style);
    }
    String stroke = Objects.toString(graphic.getStroke(), Theme.strokeOn(background).hex());
    putColor(style, "stroke", "strokeOpacity", bare ? Colors.NONE : stroke);
    style.put("strokeWidth", NumberFormats.format(graphic.getStrokeWidth()));
    style.put("dashed", flag(graphic.getLineStyle() != LineStyle.SOLID));
    style.put("dashPattern", graphic.getLineStyle() == LineStyle.DOTTED ? "1 2" : "3 3");
    writeFont(graphic, behindText, style);
    return style;
  }

  private String themeFill(Shape shape) {
    Theme theme = Theme.on(background);
    return (shape.getKind() == ShapeKind.CONTAINER ? theme.header() : theme.fill()).hex();
  }

  private static void writeFont(Graphic graphic, Rgba behindText, Map<String, String> style) {
    String color = Objects.toString(graphic.getTextColor(), Theme.textOn(behindText).hex());
    putColor(style, "font", "textOpacity", color);
    style.put("fontFamily", family(graphic.getFontFamily()));
    style.put("fontSize", NumberFormats.format(graphic.getFontSize()));
    int emphasis =
        (graphic.isBold() ? 1 : 0) | (graphic.isItalic() ? 2 : 0) | (graphic.isUnderline() ? 4 : 0);
    style.put("fontStyle", Integer.toString(emphasis));
    style.put("align", graphic.getTextAlign().getLiteral());
  }

  /**
   * draw.io puts the family into markup unescaped, so characters that would break it are removed.
   */
  private static String family(@Nullable String name) {
    return name == null ? "Helvetica" : UNSAFE.matcher(name).replaceAll(" ");
  }

  private static void writeOutline(Shape shape, Map<String, String> style) {
    ShapeKind kind = shape.getKind();
    boolean bare = kind == ShapeKind.TEXT || kind == ShapeKind.GROUP;
    style.put("shape", bare ? "rectangle" : ShapeNames.nameFor(kind));
    style.put("perimeter", perimeter(kind) + "Perimeter");
    boolean roundedLane = kind == ShapeKind.CONTAINER && shape.getCornerRadius() > 0;
    style.put("rounded", flag(kind == ShapeKind.ROUNDED_BOX || roundedLane));
    if (kind == ShapeKind.ROUNDED_BOX) {
      style.put("arcSize", NumberFormats.format(2 * shape.getCornerRadius()));
      style.put("absoluteArcSize", "1");
    } else if (kind == ShapeKind.OCTAGON) {
      style.put("dx", "8");
    } else if (kind == ShapeKind.LIFELINE) {
      style.put("size", NumberFormats.format(shape.getHeaderSize()));
    }
    Direction direction = shape.getDirection();
    if (kind == ShapeKind.CONTAINER) {
      style.put("startSize", NumberFormats.format(shape.getHeaderSize()));
      style.put("horizontal", flag(direction == Direction.EAST || direction == Direction.WEST));
      style.put("flipH", flag(direction == Direction.NORTH));
      style.put("flipV", flag(direction == Direction.WEST));
      if (shape.getHeaderSize() == 0 && shape.getFill() != null) {
        style.put("swimlaneFillColor", opaque(shape.getFill()));
      }
    } else {
      style.put("direction", direction.getLiteral());
      style.put("horizontal", flag(shape.getLabelRotation() != -90));
    }
    style.put("rotation", NumberFormats.format(shape.getRotation()));
  }

  private static String perimeter(ShapeKind kind) {
    return switch (kind) {
      case ELLIPSE, DOUBLE_ELLIPSE, CLOUD -> "ellipse";
      case DIAMOND -> "rhombus";
      case JOINT -> "center";
      case TRIANGLE, PARALLELOGRAM, TRAPEZOID, HEXAGON, STEP, LIFELINE -> kind.getLiteral();
      default -> "rectangle";
    };
  }

  private static void writeLabelPlacement(Shape shape, Map<String, String> style) {
    LabelPlacement place = shape.getLabelPlacement();
    boolean beside = place == LabelPlacement.LEFT || place == LabelPlacement.RIGHT;
    style.put("labelPosition", beside ? place.getLiteral() : "center");
    style.put(
        "verticalLabelPosition",
        place == LabelPlacement.ABOVE
            ? "top"
            : place == LabelPlacement.BELOW ? "bottom" : "middle");
    String inside = shape.getVerticalAlign().getLiteral();
    style.put(
        "verticalAlign",
        place == LabelPlacement.ABOVE ? "bottom" : place == LabelPlacement.BELOW ? "top" : inside);
    style.put("whiteSpace", shape.isWrap() ? "wrap" : "nowrap");
  }

  private static void writeLine(Connector connector, Map<String, String> style) {
    boolean orthogonal = connector.getRouting() == Routing.ORTHOGONAL;
    double radius = connector.getCornerRadius();
    style.put("edgeStyle", orthogonal ? "orthogonalEdgeStyle" : "none");
    style.put("curved", flag(connector.getRouting() == Routing.CURVED));
    style.put("rounded", flag(radius > 0));
    if (radius > 0) {
      style.put("arcSize", NumberFormats.format(2 * radius));
    }
    style.put("jumpStyle", connector.isJumps() ? "arc" : "none");
    Markers.write(connector.getSourceArrow(), "start", style);
    Markers.write(connector.getTargetArrow(), "end", style);
  }

  private static void putColor(Map<String, String> style, String part, String key, String color) {
    style.put(part + "Color", opaque(color));
    style.put(key, Long.toString(Math.round(100 * Colors.opacity(color))));
  }

  private static String opaque(String color) {
    return color.length() == 9 ? color.substring(0, 7) : color;
  }

  private static String flag(boolean on) {
    return on ? "1" : "0";
  }
}
