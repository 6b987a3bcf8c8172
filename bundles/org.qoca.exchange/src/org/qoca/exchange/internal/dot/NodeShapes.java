package org.qoca.exchange.internal.dot;

import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.Points;
import org.qoca.exchange.internal.RichText.Font;
import org.qoca.exchange.internal.dot.Attributes.Value;
import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.VerticalAlign;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** Gives the figure of a node its outline, colours, label and size. */
record NodeShapes(Pens pens, Texts texts, boolean levelRecords) {
  static final double POINTS_PER_INCH = 72;
  static final String DEFAULT_FILL = "#d3d3d3";

  private static final double MOST_INCHES = 10_000;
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

  /** Over a coloured ground a node that is not filled lets that show; elsewhere the theme fills. */
  void build(Figure figure, Attributes node, Map<Character, String> names, boolean onColor)
      throws FormatException {
    Shape shape = figure.shape;
    String name = node.word("shape");
    pens.apply(node, shape);
    readOutline(node, name, shape);
    boolean bare = shape.getKind() == ShapeKind.TEXT;
    if (name.equals("point")) {
      readPoint(node, shape);
      return;
    }
    if (node.hasStyle("filled") || node.hasStyle("striped") || node.hasStyle("wedged")) {
      String fill = texts.palette().of(node, "fillcolor", "color");
      shape.setFill(fill == null ? DEFAULT_FILL : fill);
    } else if (onColor || bare) {
      shape.setFill(Colors.NONE);
    }
    Value given = node.value("label");
    Value label = given == null ? new Value("\\N", false) : given;
    if (label.html()) {
      readHtml(figure, node, Texts.parseHtml(label.text(), names));
    } else if (name.endsWith("record") && RecordLabel.hasFields(label.text())) {
      Pane fields = new RecordLabel(label.text(), figure, texts, names).parse(levelRecords);
      resize(shape, node, fields.size(), false);
      fields.place(Box.of(shape));
    } else {
      texts.applyPlain(label.text(), names, shape);
      fitText(shape, node);
    }
    if (shape.getKind() == ShapeKind.TEXT && !Colors.NONE.equals(shape.getFill())) {
      shape.setKind(ShapeKind.RECTANGLE);
      shape.setStroke(Colors.NONE);
    }
    if (shape.getKind() == ShapeKind.TEXT && !node.get("image").isEmpty()) {
      shape.setKind(ShapeKind.RECTANGLE);
    } else if (node.number("peripheries", 1, 0, 9) == 0) {
      shape.setStroke(Colors.NONE);
    }
    if (!figure.parts.isEmpty() && isSquare(shape)) {
      figure.group();
    }
  }

  private static boolean isSquare(Shape shape) {
    return shape.getKind() == ShapeKind.RECTANGLE || shape.getKind() == ShapeKind.ROUNDED_BOX;
  }

  private void readPoint(Attributes node, Shape shape) {
    String fill = texts.palette().of(node, "fillcolor", "color");
    shape.setFill(fill == null ? "#475569" : fill);
    double width = node.number("width", MOST_INCHES, 0, MOST_INCHES);
    double inches = Math.min(width, node.number("height", MOST_INCHES, 0, MOST_INCHES));
    double size = inches == MOST_INCHES ? 5 : Math.max(1, inches * POINTS_PER_INCH);
    Points.place(shape, new Box(0, 0, size, size));
  }

  private void readHtml(Figure figure, Attributes node, Element html) {
    Shape shape = figure.shape;
    Element table = TableLabel.tableIn(html);
    if (table == null) {
      texts.applyHtml(html, Font.of(shape), shape);
      fitText(shape, node);
      return;
    }
    boolean bare = shape.getKind() == ShapeKind.TEXT;
    Shape frame = bare ? shape : figure.addPart(ShapeKind.RECTANGLE, "");
    Font font = TableLabel.fontOf(table, html, Font.of(shape), texts);
    Pane pane = new TableLabel(table, font, frame, figure, texts);
    Vec size = pane.size();
    if (!bare) {

      double slack = isSquare(shape) ? 1 : shape.getKind() == ShapeKind.DIAMOND ? 2 : Math.sqrt(2);
      resize(shape, node, size.plus(new Vec(12, 8)).times(slack), true);
    }
    pane.place(Box.centered(Box.of(shape).center(), size.x(), size.y()));
  }

  private static void fitText(Shape shape, Attributes node) {
    Vec needed = Labels.neededSize(shape);
    String[] margin = node.get("margin").split(",", 2);
    double across = Numbers.clamp(Numbers.leading(margin[0], 0.11), 0, 100);
    double down = Numbers.clamp(Numbers.leading(margin[margin.length - 1], 0.055), 0, 100);
    // The needed size has a little padding in it already.
    Vec extra = new Vec(Math.max(0, across * 144 - 10), Math.max(0, down * 144 - 6));
    if (isRegular(node) && shape.getKind().getLiteral().endsWith("ellipse")) {
      double rings = shape.getKind() == ShapeKind.DOUBLE_ELLIPSE ? 8 : 0;
      double diameter = Labels.textSize(shape).length() + extra.x() + 4 + rings;
      needed = shape.getLabel().isEmpty() ? Vec.ZERO : new Vec(diameter, diameter);
      extra = Vec.ZERO;
    }
    resize(shape, node, shape.getLabel().isEmpty() ? needed : needed.plus(extra), true);
    if (!node.word("labelloc").isEmpty() && "tb".contains(node.word("labelloc").substring(0, 1))) {
      shape.setVerticalAlign(
          node.word("labelloc").startsWith("t") ? VerticalAlign.TOP : VerticalAlign.BOTTOM);
    }
  }

  private static boolean isRegular(Attributes node) {
    return REGULAR.contains(node.word("shape")) || node.flag("regular", false);
  }

  private static void resize(Shape shape, Attributes node, Vec needed, boolean mayBeFixed) {
    boolean plain = node.word("shape").equals("plain");
    double width = node.number("width", plain ? 0 : 0.75, 0.01, MOST_INCHES) * POINTS_PER_INCH;
    double height = node.number("height", plain ? 0 : 0.5, 0.02, MOST_INCHES) * POINTS_PER_INCH;
    if (isRegular(node)) {
      double given =
          Math.max(
              node.get("width").isEmpty() ? 0 : width, node.get("height").isEmpty() ? 0 : height);
      width = given > 0 ? given : height;
      height = width;
    }
    // Where Graphviz has laid the graph out, it has fitted the sizes too.
    boolean fitted =
        !node.own("pos").isEmpty() && !node.own("width").isEmpty() && needed.x() < 1.3 * width;
    boolean fixed = node.flag("fixedsize", false) || node.word("fixedsize").equals("shape");
    if (!(mayBeFixed && (fixed || fitted))) {
      width = Math.max(width, Math.ceil(needed.x()));
      height = Math.max(height, Math.ceil(needed.y()));
    }
    double side = Math.max(width, height);
    Points.place(shape, isRegular(node) ? new Box(0, 0, side, side) : new Box(0, 0, width, height));
  }

  private void readOutline(Attributes node, String name, Shape shape) {
    ShapeKind kind = name.equals("polygon") ? polygon(node) : kind(name);
    boolean rings = node.number("peripheries", 1, 0, 9) > 1;
    if (kind == ShapeKind.RECTANGLE && node.hasStyle("rounded")) {
      kind = ShapeKind.ROUNDED_BOX;
    } else if (kind == ShapeKind.ELLIPSE && rings) {
      kind = ShapeKind.DOUBLE_ELLIPSE;
    }
    shape.setKind(kind);
    if (APPROXIMATE.contains(name) || rings && kind != ShapeKind.DOUBLE_ELLIPSE) {
      texts
          .notes()
          .add(Notes.Kind.OUTLINE, APPROXIMATE.contains(name) ? node.get("shape") : "peripheries");
    }
    if (!node.first("image", "shapefile").isEmpty()) {
      texts.notes().add(Notes.Kind.IMAGE);
    }
    int turns = (int) Math.round(node.number("orientation", 0, -360, 360) / 90) + 4;
    turns += name.startsWith("inv") || name.equals("larrow") ? 2 : 0;
    turns += kind == ShapeKind.TRIANGLE ? Direction.NORTH.getValue() : 0;
    shape.setDirection(Direction.get(turns % 4));
  }

  private ShapeKind polygon(Attributes node) {
    int sides = (int) node.number("sides", 4, 0, 100);
    if (sides == 4) {
      boolean skewed = node.number("skew", 0, -9, 9) != 0;
      boolean distorted = node.number("distortion", 0, -9, 9) != 0;
      return skewed
          ? ShapeKind.PARALLELOGRAM
          : distorted ? ShapeKind.TRAPEZOID : ShapeKind.RECTANGLE;
    }
    if (sides != 3 && sides != 6 && sides != 8) {
      texts.notes().add(Notes.Kind.OUTLINE, "polygon");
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
        texts.notes().add(Notes.Kind.BOX, name);
        yield ShapeKind.RECTANGLE;
      }
    };
  }
}
