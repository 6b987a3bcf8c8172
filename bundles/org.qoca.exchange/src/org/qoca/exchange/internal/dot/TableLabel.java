package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** A table in an HTML label: a frame, and a shape for each cell. */
final class TableLabel implements LabelPart {
  /** Keeps one bad size from pushing coordinates beyond the model's limit. */
  private static final double MAX_ATTRIBUTE_VALUE = 10_000;

  /** The rows or columns ("tracks") that a cell covers, and the room that it needs along them. */
  private record CellSpan(int first, int count, double size) {}

  private record TableCell(
      Shape shape, @Nullable LabelPart inner, double inset, CellSpan columns, CellSpan rows) {}

  /** Bounds the memory that a huge {@code colspan} can claim. */
  private static final int MAX_COLUMNS = 2000;

  private final ImportedNode node;
  private final DotLabelReader labels;
  private final Element table;
  private final Shape frame;
  private final List<TableCell> cells = new ArrayList<>();

  /** The separator lines, by the index of the row below each. */
  private final Map<Integer, Shape> separators = new HashMap<>();

  private final double border;
  private final double spacing;
  private final double[] widths;
  private final double[] heights;

  /**
   * Reads a table.
   *
   * @param frame the shape for its border: a part of the node, or the node's own shape
   */
  TableLabel(Element table, RunStyle font, Shape frame, ImportedNode node, DotLabelReader labels) {
    this.node = node;
    this.labels = labels;
    this.table = table;
    this.frame = frame;
    border = number(table, "border", 1);
    spacing = number(table, "cellspacing", 2);
    readRows(font);
    // The frame is styled last: it may be the node's own shape, from which cells copy their stroke.
    applyBorderAndFill(table, frame, border);
    node.addPort(frame, table.attr("port"));
    widths = trackSizes(cells.stream().map(TableCell::columns).toList());
    heights = trackSizes(cells.stream().map(TableCell::rows).toList());
  }

  /** The table that is all of the element's content, perhaps inside font tags; or null. */
  static @Nullable Element tableIn(Element element) {
    for (Element child : element.children()) {
      Element table = child.normalName().equals("table") ? child : tableIn(child);
      if (table != null) {
        return table;
      }
    }
    return null;
  }

  /** The font of a table, given the font in the element that holds it. */
  static RunStyle fontOf(Element table, Element container, RunStyle font, DotLabelReader labels) {
    Element parent = table.parent();
    return parent == null || parent == container
        ? font
        : labels.styleInside(parent, fontOf(parent, container, font, labels));
  }

  @Override
  public Vec minSize() {
    return new Vec(
        Math.max(extent(widths), number(table, "width", 0)),
        Math.max(extent(heights), number(table, "height", 0)));
  }

  @Override
  public void place(Box box) {
    ModelGeometry.setBox(frame, box);
    double[] xs = starts(widths, box.x(), box.width());
    double[] ys = starts(heights, box.y(), box.height());
    for (TableCell cell : cells) {
      CellSpan columnSpan = cell.columns();
      CellSpan rowSpan = cell.rows();
      Box place =
          Box.spanning(
              new Vec(xs[columnSpan.first()], ys[rowSpan.first()]),
              new Vec(
                  xs[columnSpan.first() + columnSpan.count()] - spacing,
                  ys[rowSpan.first() + rowSpan.count()] - spacing));
      ModelGeometry.setBox(cell.shape(), place);
      LabelPart inner = cell.inner();
      if (inner != null) {
        inner.place(place.grown(-cell.inset()));
      }
    }
    separators.forEach(
        (row, separator) -> {
          double y = ys[Math.min(row, heights.length)] - spacing / 2;
          ModelGeometry.setBox(separator, new Box(box.x(), y - 1, box.width(), 2));
        });
  }

  private void readRows(RunStyle font) {
    int number = 0;
    int count = (int) table.children().stream().filter(row -> row.nameIs("tr")).count();
    Map<Integer, Integer> freeFrom = new HashMap<>();
    for (Element row : table.children()) {
      if (number > 0 && (row.nameIs("hr") || table.attr("rows").equals("*"))) {
        separators.computeIfAbsent(number, absent -> node.addPart(ShapeKind.LINE, ""));
      }
      if (!row.nameIs("tr")) {
        continue;
      }
      int column = 0;
      for (Element cell : row.children()) {
        if (cell.nameIs("td")) {
          while (freeFrom.getOrDefault(column, 0) > number) {
            column++;
          }
          int columns = span(cell, "colspan", MAX_COLUMNS - column);
          int rowSpan = span(cell, "rowspan", count - number);
          for (int i = 0; i < columns; i++) {
            freeFrom.put(column + i, number + rowSpan);
          }
          cells.add(
              cell(cell, font, new CellSpan(column, columns, 0), new CellSpan(number, rowSpan, 0)));
          column += columns;
        }
      }
      number++;
    }
  }

  private TableCell cell(Element cell, RunStyle font, CellSpan columnSpan, CellSpan rowSpan) {
    Shape shape = node.addPart(ShapeKind.RECTANGLE, cell.attr("port"));
    if (table.hasAttr("color")) {
      shape.setStroke(labels.colors().parse(table.attr("color"), ""));
    }
    double line = number(cell, "border", number(table, "cellborder", border));
    applyBorderAndFill(cell, shape, line);
    double inset = line + number(cell, "cellpadding", number(table, "cellpadding", 2));
    Element nested = tableIn(cell);
    LabelPart inner = null;
    Vec size;
    if (nested != null) {
      Shape innerFrame = node.addPart(ShapeKind.RECTANGLE, "");
      inner = new TableLabel(nested, fontOf(nested, cell, font, labels), innerFrame, node, labels);
      size = inner.minSize().plus(new Vec(2 * inset, 2 * inset));
    } else {
      TextAlign align = DotLabelReader.align(cell.attr("balign"), TextAlign.CENTER);
      labels.applyHtml(cell, font.with(DotLabelReader.align(cell.attr("align"), align)), shape);
      VerticalAlign vertical = VerticalAlign.get(cell.attr("valign").toLowerCase(Locale.ROOT));
      shape.setVerticalAlign(vertical == null ? VerticalAlign.MIDDLE : vertical);
      Vec text = shape.getLabel().isEmpty() ? Vec.ZERO : LabelMetrics.textSize(shape);
      Vec needed = LabelMetrics.neededSize(shape);
      size = new Vec(Math.max(needed.x(), text.x() + 2 * inset), text.y() + 2 * inset);
    }
    double width = Math.ceil(Math.max(size.x(), number(cell, "width", 0)));
    double height = Math.ceil(Math.max(size.y(), number(cell, "height", 0)));
    return new TableCell(
        shape,
        inner,
        inset,
        new CellSpan(columnSpan.first(), columnSpan.count(), width),
        new CellSpan(rowSpan.first(), rowSpan.count(), height));
  }

  private void applyBorderAndFill(Element element, Shape shape, double line) {
    String style = element.attr("style").toLowerCase(Locale.ROOT);
    shape.setKind(style.contains("rounded") ? ShapeKind.ROUNDED_BOX : ShapeKind.RECTANGLE);
    shape.setStrokeWidth(Math.max(1, line));
    if (line == 0 || style.contains("invis")) {
      shape.setStroke(Colors.NONE);
    } else if (element.hasAttr("color")) {
      shape.setStroke(labels.colors().parse(element.attr("color"), ""));
    }
    if (style.contains("dashed") || style.contains("dotted")) {
      shape.setLineStyle(style.contains("dashed") ? LineStyle.DASHED : LineStyle.DOTTED);
    }
    String fill = labels.colors().parse(element.attr("bgcolor"), "");
    if (fill != null) {
      shape.setFill(fill);
    }
  }

  /**
   * The size of each track. Cells that span fewer go first, and each shares its shortfall evenly.
   */
  private double[] trackSizes(List<CellSpan> spans) {
    double[] sizes =
        new double[spans.stream().mapToInt(span -> span.first() + span.count()).max().orElse(1)];
    for (CellSpan span : spans.stream().sorted(Comparator.comparingInt(CellSpan::count)).toList()) {
      int end = span.first() + span.count();
      double had = Arrays.stream(sizes, span.first(), end).sum() + spacing * (span.count() - 1);
      for (int i = span.first(); i < end; i++) {
        sizes[i] += Math.max(0, span.size() - had) / span.count();
      }
    }
    return sizes;
  }

  private double extent(double[] tracks) {
    return Arrays.stream(tracks).sum() + spacing * (tracks.length + 1) + 2 * border;
  }

  private double[] starts(double[] tracks, double origin, double room) {
    double extra = (room - extent(tracks)) / tracks.length;
    double[] starts = new double[tracks.length + 1];
    starts[0] = origin + border + spacing;
    for (int i = 0; i < tracks.length; i++) {
      starts[i + 1] = starts[i] + tracks[i] + extra + spacing;
    }
    return starts;
  }

  private static int span(Element cell, String name, int max) {
    return (int) Math.max(1, Math.min(number(cell, name, 1), max));
  }

  private static double number(Element element, String name, double fallback) {
    return NumberFormats.clamp(
        NumberFormats.parseLeading(element.attr(name), fallback), 0, MAX_ATTRIBUTE_VALUE);
  }
}
