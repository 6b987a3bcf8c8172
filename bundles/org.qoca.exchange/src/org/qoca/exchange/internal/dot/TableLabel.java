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
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.Points;
import org.qoca.exchange.internal.RichText.Font;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** A table in an HTML label: a frame, and a shape for each cell. */
final class TableLabel implements Pane {
  /** The tracks that a cell covers along one axis, and the room that it needs there. */
  private record Span(int first, int count, double size) {}

  private record Cell(Shape shape, @Nullable Pane inner, double inset, Span across, Span down) {}

  private static final int MOST_TRACKS = 2000;

  private final Figure figure;
  private final Texts texts;
  private final Element table;
  private final Shape frame;
  private final List<Cell> cells = new ArrayList<>();

  /** Lines above the rows with these numbers. */
  private final Map<Integer, Shape> rules = new HashMap<>();

  private final double border;
  private final double spacing;
  private final double[] widths;
  private final double[] heights;

  /** The frame is a part of the figure, or the figure's own shape. */
  TableLabel(Element table, Font font, Shape frame, Figure figure, Texts texts) {
    this.figure = figure;
    this.texts = texts;
    this.table = table;
    this.frame = frame;
    border = number(table, "border", 1);
    spacing = number(table, "cellspacing", 2);
    readRows(font);
    // Only now, as parts take their stroke from the figure's shape, which may be the frame.
    paint(table, frame, border);
    figure.name(frame, table.attr("port"));
    widths = tracks(cells.stream().map(Cell::across).toList());
    heights = tracks(cells.stream().map(Cell::down).toList());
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
  static Font fontOf(Element table, Element holder, Font font, Texts texts) {
    Element parent = table.parent();
    return parent == null || parent == holder
        ? font
        : texts.inside(parent, fontOf(parent, holder, font, texts));
  }

  @Override
  public Vec size() {
    return new Vec(
        Math.max(extent(widths), number(table, "width", 0)),
        Math.max(extent(heights), number(table, "height", 0)));
  }

  @Override
  public void place(Box box) {
    Points.place(frame, box);
    double[] xs = starts(widths, box.x(), box.width());
    double[] ys = starts(heights, box.y(), box.height());
    for (Cell cell : cells) {
      Span across = cell.across();
      Span down = cell.down();
      Box place =
          Box.spanning(
              new Vec(xs[across.first()], ys[down.first()]),
              new Vec(
                  xs[across.first() + across.count()] - spacing,
                  ys[down.first() + down.count()] - spacing));
      Points.place(cell.shape(), place);
      Pane inner = cell.inner();
      if (inner != null) {
        inner.place(place.grown(-cell.inset()));
      }
    }
    rules.forEach(
        (row, rule) -> {
          double y = ys[Math.min(row, heights.length)] - spacing / 2;
          Points.place(rule, new Box(box.x(), y - 1, box.width(), 2));
        });
  }

  private void readRows(Font font) {
    int number = 0;
    int count = (int) table.children().stream().filter(row -> row.nameIs("tr")).count();
    Map<Integer, Integer> freeFrom = new HashMap<>();
    for (Element row : table.children()) {
      if (number > 0 && (row.nameIs("hr") || table.attr("rows").equals("*"))) {
        rules.computeIfAbsent(number, absent -> figure.addPart(ShapeKind.LINE, ""));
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
          int columns = span(cell, "colspan", MOST_TRACKS - column);
          int down = span(cell, "rowspan", count - number);
          for (int i = 0; i < columns; i++) {
            freeFrom.put(column + i, number + down);
          }
          cells.add(cell(cell, font, new Span(column, columns, 0), new Span(number, down, 0)));
          column += columns;
        }
      }
      number++;
    }
  }

  private Cell cell(Element cell, Font font, Span across, Span down) {
    Shape shape = figure.addPart(ShapeKind.RECTANGLE, cell.attr("port"));
    if (table.hasAttr("color")) {
      shape.setStroke(texts.palette().parse(table.attr("color"), ""));
    }
    double line = number(cell, "border", number(table, "cellborder", border));
    paint(cell, shape, line);
    double inset = line + number(cell, "cellpadding", number(table, "cellpadding", 2));
    Element nested = tableIn(cell);
    Pane inner = null;
    Vec size;
    if (nested != null) {
      Shape innerFrame = figure.addPart(ShapeKind.RECTANGLE, "");
      inner = new TableLabel(nested, fontOf(nested, cell, font, texts), innerFrame, figure, texts);
      size = inner.size().plus(new Vec(2 * inset, 2 * inset));
    } else {
      TextAlign align = Texts.align(cell.attr("balign"), TextAlign.CENTER);
      texts.applyHtml(cell, font.with(Texts.align(cell.attr("align"), align)), shape);
      VerticalAlign vertical = VerticalAlign.get(cell.attr("valign").toLowerCase(Locale.ROOT));
      shape.setVerticalAlign(vertical == null ? VerticalAlign.MIDDLE : vertical);
      Vec text = shape.getLabel().isEmpty() ? Vec.ZERO : Labels.textSize(shape);
      Vec least = Labels.neededSize(shape);
      size = new Vec(Math.max(least.x(), text.x() + 2 * inset), text.y() + 2 * inset);
    }
    double width = Math.ceil(Math.max(size.x(), number(cell, "width", 0)));
    double height = Math.ceil(Math.max(size.y(), number(cell, "height", 0)));
    return new Cell(
        shape,
        inner,
        inset,
        new Span(across.first(), across.count(), width),
        new Span(down.first(), down.count(), height));
  }

  private void paint(Element element, Shape shape, double line) {
    String style = element.attr("style").toLowerCase(Locale.ROOT);
    shape.setKind(style.contains("rounded") ? ShapeKind.ROUNDED_BOX : ShapeKind.RECTANGLE);
    shape.setStrokeWidth(Math.max(1, line));
    if (line == 0 || style.contains("invis")) {
      shape.setStroke(Colors.NONE);
    } else if (element.hasAttr("color")) {
      shape.setStroke(texts.palette().parse(element.attr("color"), ""));
    }
    if (style.contains("dashed") || style.contains("dotted")) {
      shape.setLineStyle(style.contains("dashed") ? LineStyle.DASHED : LineStyle.DOTTED);
    }
    String fill = texts.palette().parse(element.attr("bgcolor"), "");
    if (fill != null) {
      shape.setFill(fill);
    }
  }

  /** Narrow cells claim their tracks first; a wide one shares what it still lacks evenly. */
  private double[] tracks(List<Span> spans) {
    double[] sizes =
        new double[spans.stream().mapToInt(span -> span.first() + span.count()).max().orElse(1)];
    for (Span span : spans.stream().sorted(Comparator.comparingInt(Span::count)).toList()) {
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

  private static int span(Element cell, String name, int most) {
    return (int) Math.max(1, Math.min(number(cell, name, 1), most));
  }

  private static double number(Element element, String name, double fallback) {
    return Numbers.clamp(Numbers.leading(element.attr(name), fallback), 0, 10_000);
  }
}
