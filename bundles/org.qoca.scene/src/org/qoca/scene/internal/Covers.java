package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/**
 * The opaque shapes from some depth frontward, which a connector passes under. Connectors are
 * painted after all shapes, so the line leaves out what those would hide.
 */
public record Covers(BoxIndex<PlacedShape> shapes, Connector connector, int depth) {
  /** How far from a line the anchor of a label may be that still covers it. */
  private static final double LABEL_REACH = 40;

  private static final double HEAD_LENGTH = 8;
  private static final int MOST_LOOKED_AT = 256;

  private record Stretch(double from, double to) {}

  /** The line itself if nothing covers it. */
  Contour visiblePart(Contour line) {
    if (depth == Integer.MAX_VALUE) {
      return line;
    }
    List<Vec> points = line.flattened().get(0);
    Contour.Builder visible = new Contour.Builder().move(points.get(0));
    boolean cut = false;
    for (int i = 1; i < points.size(); i++) {
      Vec from = points.get(i - 1);
      Vec to = points.get(i);
      double reached = 0;
      for (Stretch hidden : hidden(from, to)) {
        if (hidden.from() > reached) {
          visible.line(from.towards(to, hidden.from()));
        }
        reached = Math.max(reached, hidden.to());
        visible.move(from.towards(to, reached));
        cut = true;
      }
      if (reached < 1) {
        visible.line(to);
      }
    }
    return cut ? visible.build() : line;
  }

  /** Whether an arrowhead at the tip, coming from the other point, lies under a shape. */
  boolean hidesHead(Vec tip, Vec from) {
    Vec back = tip.plus(from.minus(tip).unit().times(HEAD_LENGTH));
    return depth != Integer.MAX_VALUE
        && hidden(tip, back).stream().anyMatch(part -> part.to() - part.from() > 0.9);
  }

  private List<Stretch> hidden(Vec from, Vec to) {
    List<PlacedShape> near = new ArrayList<>();
    shapes.visit(
        Box.spanning(from, to).grown(LABEL_REACH),
        shape -> near.add(shape) && near.size() < MOST_LOOKED_AT);
    List<Stretch> stretches = new ArrayList<>(0);
    double length = from.distance(to);
    for (PlacedShape shape : near) {
      if (length > 0 && hides(shape)) {
        Rim rim = cover(shape);
        if (rim.meets(from, to)) {
          double start = rim.contains(from) ? 0 : rim.entry(from, to).distance(from) / length;
          double end = rim.contains(to) ? 1 : 1 - rim.entry(to, from).distance(to) / length;
          stretches.add(new Stretch(start, end));
        }
      }
    }
    stretches.removeIf(stretch -> (stretch.to() - stretch.from()) * length < 0.5);
    stretches.sort(Comparator.comparingDouble(Stretch::from));
    return stretches;
  }

  private boolean hides(PlacedShape placed) {
    Shape shape = placed.shape();
    return placed.depth() >= depth
        && placed.footprint().fill().isOpaque()
        && shape != connector.getSource()
        && shape != connector.getTarget();
  }

  /** A text of no size covers what its label does. */
  private static Rim cover(PlacedShape placed) {
    Rim rim = placed.footprint().rim();
    if (rim.form().kind() != ShapeKind.TEXT || rim.form().width() > 0) {
      return rim;
    }
    Contour label = Contour.polygon(placed.label(rim.box()).box().corners());
    return new Rim(rim.form(), label.flattened().get(0), rim.origin());
  }
}
