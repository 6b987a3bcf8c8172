package org.qoca.exchange.internal.dot;

import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.exchange.internal.dot.DotAttributes.AttributeValue;
import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.VerticalAlign;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/**
 * Gives a node its outline, colours, label and size.
 *
 * @param horizontalRecords whether the top-level fields of a record run from left to right
 */
record NodeImporter(DotStyleReader styles, DotLabelReader labels, boolean horizontalRecords) {
  static final double POINTS_PER_INCH = 72;
  static final String DEFAULT_FILL = "#d3d3d3";

  /** Keeps one bad size from pushing coordinates beyond the model's limit. */
  private static final double MAX_INCHES = 10_000;

  /** In inches, for the same reason. */
  private static final double MAX_MARGIN = 100;

  // Graphviz's defaults and minima for the attributes of these names, in inches.
  private static final double DEFAULT_WIDTH = 0.75;
  private static final double DEFAULT_HEIGHT = 0.5;
  private static final double MIN_WIDTH = 0.01;
  private static final double MIN_HEIGHT = 0.02;
  private static final double DEFAULT_MARGIN_X = 0.11;
  private static final double DEFAULT_MARGIN_Y = 0.055;

  /** In pixels, for {@code shape=point} with no size: small, but large enough to click. */
  private static final double POINT_DIAMETER = 5;

  /** Pixels, for both sides together, between an HTML table and the outline round it. */
  private static final Vec TABLE_MARGIN = new Vec(12, 8);

  /** Pixels added to a circle's diameter, to keep the corners of the label off the outline. */
  private static final double CIRCLE_CLEARANCE = 4;

  /** The pixels of diameter that the inner outline of a double circle takes. */
  private static final double INNER_RING_ALLOWANCE = 8;

  /**
   * A label may be this much wider than its laid-out node through a difference of fonts alone.
   * Beyond that the node is enlarged, at the risk of overlapping its neighbours.
   */
  private static final double MAX_LABEL_OVERFLOW = 1.3;

  private static final Set<String> REGULAR =
      Set.of("circle", "doublecircle", "mcircle", "square", "msquare", "point");
  private static final Set<String> APPROXIMATE =
      Set.of(
          "egg",
          "mcircle",
          "msquare",
          "mdiamond",
          "pentagon",
          "septagon",
          "doubleoctagon",
          "tripleoctagon",
          "house",
          "invhouse",
          "component",
          "tab",
          "cds",
          "rarrow",
          "larrow",
          "underline",
          "star");

  /**
   * Builds the node's shapes. A node that is not filled is transparent over a coloured background,
   * and gets the theme's fill elsewhere.
   */
  void build(
      ImportedNode imported, DotAttributes node, Map<Character, String> names, boolean onColor)
      throws FormatException {
    Shape shape = imported.shape;
    String name = node.lowerCase("shape");
    styles.apply(node, shape);
    readOutline(node, name, shape);
    boolean borderless = shape.getKind() == ShapeKind.TEXT;
    if (name.equals("point")) {
      readPoint(node, shape);
      return;
    }
    if (node.hasStyle("filled") || node.hasStyle("striped") || node.hasStyle("wedged")) {
      String fill = labels.colors().read(node, "fillcolor", "color");
      shape.setFill(fill == null ? DEFAULT_FILL : fill);
    } else if (onColor || borderless) {
      shape.setFill(Colors.NONE);
    }
    AttributeValue given = node.value("label");
    AttributeValue label = given == null ? new AttributeValue("\\N", false) : given;
    if (label.html()) {
      readHtml(imported, node, DotLabelReader.parseHtml(label.text(), names));
    } else if (name.endsWith("record") && RecordLabel.hasFields(label.text())) {
      LabelPart fields =
          new RecordLabel(label.text(), imported, labels, names).parse(horizontalRecords);
      resize(shape, node, fields.minSize(), false);
      fields.place(Box.of(shape));
    } else {
      labels.applyPlain(label.text(), names, shape);
      fitText(shape, node);
    }
    if (shape.getKind() == ShapeKind.TEXT && !Colors.NONE.equals(shape.getFill())) {
      shape.setKind(ShapeKind.RECTANGLE);
      shape.setStroke(Colors.NONE);
    }
    if (shape.getKind() == ShapeKind.TEXT && !node.get("image").isEmpty()) {
      shape.setKind(ShapeKind.RECTANGLE);
    } else if (peripheries(node) == 0) {
      shape.setStroke(Colors.NONE);
    }
    if (!imported.parts.isEmpty() && isRectangular(shape)) {
      imported.group();
    }
  }

  private static double peripheries(DotAttributes node) {
    return node.number("peripheries", 1, 0, Double.MAX_VALUE);
  }

  private static boolean isRectangular(Shape shape) {
    return shape.getKind() == ShapeKind.RECTANGLE || shape.getKind() == ShapeKind.ROUNDED_BOX;
  }

  private void readPoint(DotAttributes node, Shape shape) {
    String fill = labels.colors().read(node, "fillcolor", "color");
    shape.setFill(fill == null ? "#475569" : fill);
    double width = node.number("width", MAX_INCHES, 0, MAX_INCHES);
    double inches = Math.min(width, node.number("height", MAX_INCHES, 0, MAX_INCHES));
    double size = inches == MAX_INCHES ? POINT_DIAMETER : Math.max(1, inches * POINTS_PER_INCH);
    ModelGeometry.setBox(shape, new Box(0, 0, size, size));
  }

  private void readHtml(ImportedNode imported, DotAttributes node, Element html) {
    Shape shape = imported.shape;
    Element table = TableLabel.tableIn(html);
    if (table == null) {
      labels.applyHtml(html, RunStyle.of(shape), shape);
      fitText(shape, node);
      return;
    }
    boolean borderless = shape.getKind() == ShapeKind.TEXT;
    Shape frame = borderless ? shape : imported.addPart(ShapeKind.RECTANGLE, "");
    RunStyle font = TableLabel.fontOf(table, html, RunStyle.of(shape), labels);
    LabelPart content = new TableLabel(table, font, frame, imported, labels);
    Vec size = content.minSize();
    if (!borderless) {

      double outlineFactor =
          isRectangular(shape) ? 1 : shape.getKind() == ShapeKind.DIAMOND ? 2 : Math.sqrt(2);
      resize(shape, node, size.plus(TABLE_MARGIN).times(outlineFactor), true);
    }
    content.place(Box.centered(Box.of(shape).center(), size.x(), size.y()));
  }

  private static void fitText(Shape shape, DotAttributes node) {
    Vec needed = LabelMetrics.neededSize(shape);
    String[] margin = node.get("margin").split(",", 2);
    double marginX =
        NumberFormats.clamp(NumberFormats.parseLeading(margin[0], DEFAULT_MARGIN_X), 0, MAX_MARGIN);
    double marginY =
        NumberFormats.clamp(
            NumberFormats.parseLeading(margin[margin.length - 1], DEFAULT_MARGIN_Y), 0, MAX_MARGIN);
    // The margin counts on both sides, less the padding that the needed size already has.
    Vec padding = LabelMetrics.padding();
    Vec extra =
        new Vec(
            2 * Math.max(0, marginX * POINTS_PER_INCH - padding.x()),
            2 * Math.max(0, marginY * POINTS_PER_INCH - padding.y()));
    if (isRegular(node) && shape.getKind().getLiteral().endsWith("ellipse")) {
      double rings = shape.getKind() == ShapeKind.DOUBLE_ELLIPSE ? INNER_RING_ALLOWANCE : 0;
      double diameter =
          LabelMetrics.textSize(shape).length() + extra.x() + CIRCLE_CLEARANCE + rings;
      needed = shape.getLabel().isEmpty() ? Vec.ZERO : new Vec(diameter, diameter);
      extra = Vec.ZERO;
    }
    resize(shape, node, shape.getLabel().isEmpty() ? needed : needed.plus(extra), true);
    if (!node.lowerCase("labelloc").isEmpty()
        && "tb".contains(node.lowerCase("labelloc").substring(0, 1))) {
      shape.setVerticalAlign(
          node.lowerCase("labelloc").startsWith("t") ? VerticalAlign.TOP : VerticalAlign.BOTTOM);
    }
  }

  private static boolean isRegular(DotAttributes node) {
    return REGULAR.contains(node.lowerCase("shape")) || node.flag("regular", false);
  }

  private static void resize(Shape shape, DotAttributes node, Vec needed, boolean mayBeFixed) {
    boolean plain = node.lowerCase("shape").equals("plain");
    double width =
        node.number("width", plain ? 0 : DEFAULT_WIDTH, MIN_WIDTH, MAX_INCHES) * POINTS_PER_INCH;
    double height =
        node.number("height", plain ? 0 : DEFAULT_HEIGHT, MIN_HEIGHT, MAX_INCHES) * POINTS_PER_INCH;
    if (isRegular(node)) {
      double given =
          Math.max(
              node.get("width").isEmpty() ? 0 : width, node.get("height").isEmpty() ? 0 : height);
      width = given > 0 ? given : height;
      height = width;
    }
    // A size that Graphviz computed already fits the label, if its font was much like ours.
    boolean fitted =
        !node.own("pos").isEmpty()
            && !node.own("width").isEmpty()
            && needed.x() < MAX_LABEL_OVERFLOW * width;
    boolean fixed = node.flag("fixedsize", false) || node.lowerCase("fixedsize").equals("shape");
    if (!(mayBeFixed && (fixed || fitted))) {
      width = Math.max(width, Math.ceil(needed.x()));
      height = Math.max(height, Math.ceil(needed.y()));
    }
    double side = Math.max(width, height);
    ModelGeometry.setBox(
        shape, isRegular(node) ? new Box(0, 0, side, side) : new Box(0, 0, width, height));
  }

  private void readOutline(DotAttributes node, String name, Shape shape) {
    ShapeKind kind = name.equals("polygon") ? polygon(node) : kind(name);
    boolean rings = peripheries(node) > 1;
    if (kind == ShapeKind.RECTANGLE && node.hasStyle("rounded")) {
      kind = ShapeKind.ROUNDED_BOX;
    } else if (kind == ShapeKind.ELLIPSE && rings) {
      kind = ShapeKind.DOUBLE_ELLIPSE;
    }
    shape.setKind(kind);
    if (APPROXIMATE.contains(name) || rings && kind != ShapeKind.DOUBLE_ELLIPSE) {
      labels
          .report()
          .add(
              ImportReport.Simplification.OUTLINE,
              APPROXIMATE.contains(name) ? node.get("shape") : "peripheries");
    }
    if (!node.first("image", "shapefile").isEmpty()) {
      labels.report().add(ImportReport.Simplification.IMAGE);
    }
    int turns = (int) Math.round(node.number("orientation", 0, -360, 360) / 90) + 4;
    turns += name.startsWith("inv") || name.equals("larrow") ? 2 : 0;
    turns += kind == ShapeKind.TRIANGLE ? Direction.NORTH.getValue() : 0;
    shape.setDirection(Direction.get(turns % 4));
  }

  private ShapeKind polygon(DotAttributes node) {
    int sides = (int) node.number("sides", 4, 0, Integer.MAX_VALUE);
    if (sides == 4) {
      boolean skewed = NumberFormats.parseLeading(node.get("skew"), 0) != 0;
      boolean distorted = NumberFormats.parseLeading(node.get("distortion"), 0) != 0;
      return skewed
          ? ShapeKind.PARALLELOGRAM
          : distorted ? ShapeKind.TRAPEZOID : ShapeKind.RECTANGLE;
    }
    if (sides != 3 && sides != 6 && sides != 8) {
      labels.report().add(ImportReport.Simplification.OUTLINE, "polygon");
    }
    return switch (sides) {
      case 3 -> ShapeKind.TRIANGLE;
      case 5, 6 -> ShapeKind.HEXAGON;
      case 7, 8, 9 -> ShapeKind.OCTAGON;
      default -> ShapeKind.ELLIPSE;
    };
  }

  private ShapeKind kind(String name) {
    return switch (name) {
      case "", "ellipse", "oval", "circle", "point", "egg", "mcircle" -> ShapeKind.ELLIPSE;
      case "doublecircle" -> ShapeKind.DOUBLE_ELLIPSE;
      case "box", "rect", "rectangle", "square", "msquare", "record", "component" ->
          ShapeKind.RECTANGLE;
      case "mrecord" -> ShapeKind.ROUNDED_BOX;
      case "plaintext", "plain", "none", "underline" -> ShapeKind.TEXT;
      case "diamond", "mdiamond", "star" -> ShapeKind.DIAMOND;
      case "triangle", "invtriangle" -> ShapeKind.TRIANGLE;
      case "trapezium", "invtrapezium", "house", "invhouse" -> ShapeKind.TRAPEZOID;
      case "parallelogram" -> ShapeKind.PARALLELOGRAM;
      case "hexagon", "pentagon" -> ShapeKind.HEXAGON;
      case "octagon", "doubleoctagon", "tripleoctagon", "septagon" -> ShapeKind.OCTAGON;
      case "cylinder" -> ShapeKind.CYLINDER;
      case "note" -> ShapeKind.NOTE;
      case "folder", "tab" -> ShapeKind.FOLDER;
      case "box3d" -> ShapeKind.CUBE;
      case "cds", "rarrow", "larrow" -> ShapeKind.STEP;
      default -> {
        labels.report().add(ImportReport.Simplification.BOX, name);
        yield ShapeKind.RECTANGLE;
      }
    };
  }
}
