package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qoca.exchange.internal.Points;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.Labels;
import org.qoca.scene.Vec;

/** Reads the label of a record: fields between bars, which turn a quarter inside braces. */
final class RecordLabel {
  private record Field(Shape shape, Vec size) implements Pane {
    @Override
    public void place(Box box) {
      Points.place(shape, box);
    }
  }

  /** Fields side by side or stacked, with a rule between each two. */
  private record Row(List<Pane> panes, List<Shape> rules, boolean level, Vec size) implements Pane {
    @Override
    public void place(Box box) {
      double extra = (level ? box.width() - size.x() : box.height() - size.y()) / panes.size();
      double at = level ? box.x() : box.y();
      for (int i = 0; i < panes.size(); i++) {
        double step = extra + (level ? panes.get(i).size().x() : panes.get(i).size().y());
        panes.get(i).place(slice(box, at, step));
        at += step;
        if (i < rules.size()) {
          Points.place(rules.get(i), slice(box, at - 1, 2));
        }
      }
    }

    private Box slice(Box box, double at, double step) {
      return level
          ? new Box(at, box.y(), step, box.height())
          : new Box(box.x(), at, box.width(), step);
    }
  }

  private final String source;
  private final Figure figure;
  private final Texts texts;
  private final Map<Character, String> names;
  private int at;

  RecordLabel(String source, Figure figure, Texts texts, Map<Character, String> names) {
    this.source = source;
    this.figure = figure;
    this.texts = texts;
    this.names = names;
  }

  /** Whether the label is more than plain text. */
  static boolean hasFields(String label) {
    return label.chars().anyMatch(c -> "{|<".indexOf(c) >= 0);
  }

  Pane parse(boolean level) throws FormatException {
    return row(level, 0);
  }

  private Pane row(boolean level, int depth) throws FormatException {
    if (depth > Limits.NESTING) {
      throw Texts.tooDeep();
    }
    List<Pane> panes = new ArrayList<>();
    List<Shape> rules = new ArrayList<>();
    panes.add(pane(level, depth));
    while (accept('|')) {
      if (isRounded()) {
        rules.add(figure.addPart(ShapeKind.LINE, ""));
      }
      panes.add(pane(level, depth));
    }
    double along = 0;
    double across = 0;
    for (Pane pane : panes) {
      along += level ? pane.size().x() : pane.size().y();
      across = Math.max(across, level ? pane.size().y() : pane.size().x());
    }
    return new Row(panes, rules, level, level ? new Vec(along, across) : new Vec(across, along));
  }

  private Pane pane(boolean level, int depth) throws FormatException {
    if (!accept('{')) {
      return field(depth);
    }
    Pane row = row(!level, depth + 1);
    accept('}');
    while (at < source.length() && !endsField(depth)) {
      at++;
    }
    return row;
  }

  private Pane field(int depth) {
    StringBuilder text = new StringBuilder();
    StringBuilder port = new StringBuilder();
    StringBuilder into = text;
    for (; at < source.length() && !endsField(depth); at++) {
      char c = source.charAt(at);
      if (c == '\\' && at + 1 < source.length()) {
        into.append(c).append(source.charAt(++at));
      } else if (c == '<' || c == '>' && into == port) {
        into = c == '<' ? port : text;
      } else if (!Character.isWhitespace(c)) {
        into.append(c);
      } else if (!into.isEmpty() && into.charAt(into.length() - 1) != ' ') {
        into.append(' ');
      }
    }
    // Square fields would stick out at the corners of a rounded record, which gets rules instead.
    ShapeKind kind = isRounded() ? ShapeKind.TEXT : ShapeKind.RECTANGLE;
    Shape shape = figure.addPart(kind, port.toString().strip());
    texts.applyPlain(text.toString().replaceAll("(?<!\\\\) $", ""), names, shape);
    Vec needed = Labels.neededSize(shape);
    double line = Math.ceil(shape.getFontSize() * 1.2) + 6;
    return new Field(shape, new Vec(Math.max(needed.x() + 4, 20), Math.max(needed.y(), line)));
  }

  private boolean endsField(int depth) {
    return source.charAt(at) == '|' || source.charAt(at) == '}' && depth > 0;
  }

  private boolean isRounded() {
    return figure.shape.getKind() == ShapeKind.ROUNDED_BOX;
  }

  private boolean accept(char wanted) {
    while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
      at++;
    }
    boolean found = at < source.length() && source.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
