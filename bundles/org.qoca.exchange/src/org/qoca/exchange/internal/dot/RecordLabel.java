package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;

/** Parses the label of a record: fields between bars, whose direction flips inside braces. */
final class RecordLabel {
  /** In pixels: keeps an empty field visible. */
  private static final double MIN_FIELD_WIDTH = 20;

  /** Pixels beyond the usual label padding, to keep text off the lines between fields. */
  private static final double EXTRA_FIELD_WIDTH = 4;

  private record RecordField(Shape shape, Vec minSize) implements LabelPart {
    @Override
    public void place(Box box) {
      ModelGeometry.setBox(shape, box);
    }
  }

  /** Fields side by side or stacked, with a separator line between neighbours. */
  private record FieldList(
      List<LabelPart> parts, List<Shape> separators, boolean horizontal, Vec minSize)
      implements LabelPart {
    @Override
    public void place(Box box) {
      double extra =
          (horizontal ? box.width() - minSize.x() : box.height() - minSize.y()) / parts.size();
      double at = horizontal ? box.x() : box.y();
      for (int i = 0; i < parts.size(); i++) {
        double step =
            extra + (horizontal ? parts.get(i).minSize().x() : parts.get(i).minSize().y());
        parts.get(i).place(slice(box, at, step));
        at += step;
        if (i < separators.size()) {
          ModelGeometry.setBox(separators.get(i), slice(box, at - 1, 2));
        }
      }
    }

    private Box slice(Box box, double at, double step) {
      return horizontal
          ? new Box(at, box.y(), step, box.height())
          : new Box(box.x(), at, box.width(), step);
    }
  }

  private final String source;
  private final ImportedNode node;
  private final DotLabelReader labels;
  private final Map<Character, String> escapeValues;
  private int position;

  RecordLabel(
      String source,
      ImportedNode node,
      DotLabelReader labels,
      Map<Character, String> escapeValues) {
    this.source = source;
    this.node = node;
    this.labels = labels;
    this.escapeValues = escapeValues;
  }

  /** Whether the label is more than plain text. */
  static boolean hasFields(String label) {
    return label.chars().anyMatch(c -> "{|<".indexOf(c) >= 0);
  }

  LabelPart parse(boolean horizontal) throws FormatException {
    return fieldList(horizontal, 0);
  }

  private LabelPart fieldList(boolean horizontal, int depth) throws FormatException {
    if (depth > Limits.NESTING) {
      throw DotLabelReader.tooDeep();
    }
    List<LabelPart> parts = new ArrayList<>();
    List<Shape> separators = new ArrayList<>();
    parts.add(part(horizontal, depth));
    while (accept('|')) {
      if (isRounded()) {
        separators.add(node.addPart(ShapeKind.LINE, ""));
      }
      parts.add(part(horizontal, depth));
    }
    double along = 0;
    double across = 0;
    for (LabelPart part : parts) {
      along += horizontal ? part.minSize().x() : part.minSize().y();
      across = Math.max(across, horizontal ? part.minSize().y() : part.minSize().x());
    }
    return new FieldList(
        parts,
        separators,
        horizontal,
        horizontal ? new Vec(along, across) : new Vec(across, along));
  }

  private LabelPart part(boolean horizontal, int depth) throws FormatException {
    if (!accept('{')) {
      return field(depth);
    }
    LabelPart nested = fieldList(!horizontal, depth + 1);
    accept('}');
    while (position < source.length() && !endsField(depth)) {
      position++;
    }
    return nested;
  }

  private LabelPart field(int depth) {
    StringBuilder text = new StringBuilder();
    StringBuilder port = new StringBuilder();
    StringBuilder into = text;
    for (; position < source.length() && !endsField(depth); position++) {
      char c = source.charAt(position);
      if (c == '\\' && position + 1 < source.length()) {
        into.append(c).append(source.charAt(++position));
      } else if (c == '<' || c == '>' && into == port) {
        into = c == '<' ? port : text;
      } else if (!Character.isWhitespace(c)) {
        into.append(c);
      } else if (!into.isEmpty() && into.charAt(into.length() - 1) != ' ') {
        into.append(' ');
      }
    }
    // Rectangular fields would stick out at the corners of a rounded record, which gets separator
    // lines instead.
    ShapeKind kind = isRounded() ? ShapeKind.TEXT : ShapeKind.RECTANGLE;
    Shape shape = node.addPart(kind, port.toString().strip());
    labels.applyPlain(text.toString().replaceAll("(?<!\\\\) $", ""), escapeValues, shape);
    Vec needed = LabelMetrics.neededSize(shape);
    double line = Math.ceil(Typeface.of(shape).lineHeight()) + 2 * LabelMetrics.padding().y();
    return new RecordField(
        shape,
        new Vec(
            Math.max(needed.x() + EXTRA_FIELD_WIDTH, MIN_FIELD_WIDTH), Math.max(needed.y(), line)));
  }

  private boolean endsField(int depth) {
    return source.charAt(position) == '|' || source.charAt(position) == '}' && depth > 0;
  }

  private boolean isRounded() {
    return node.shape.getKind() == ShapeKind.ROUNDED_BOX;
  }

  private boolean accept(char wanted) {
    while (position < source.length() && Character.isWhitespace(source.charAt(position))) {
      position++;
    }
    boolean found = position < source.length() && source.charAt(position) == wanted;
    position += found ? 1 : 0;
    return found;
  }
}
