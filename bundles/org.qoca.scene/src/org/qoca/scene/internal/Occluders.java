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
 * The opaque shapes that a connector passes under: those from a given z-index up. Connectors are
 * painted after all shapes, so the line leaves out the parts that these shapes would hide.
 */
public record Occluders(BoxIndex<PlacedShape> shapes, Connector connector, int zIndex) {
  /**
   * A text shape of no size is indexed as a point but hides the area of its label, so the search
   * looks this many pixels to each side of the line.
   */
  private static final double LABEL_SEARCH_MARGIN = 40;

  /** In pixels: about the length of an arrowhead on a line of the default width. */
  private static final double ARROWHEAD_LENGTH = 8;

  /** Bounds the cost of one segment on a crowded page. */
  private static final int MAX_SHAPES_EXAMINED = 256;

  /** An arrowhead is drawn whole or not at all; it is left out if more than this is hidden. */
  private static final double HIDDEN_ARROWHEAD_FRACTION = 0.9;

  /** In pixels. A line that only grazes a shape is not cut. */
  private static final double MIN_HIDDEN_LENGTH = 0.5;

  /** Part of a segment, as fractions of its length. */
  private record HiddenInterval(double from, double to) {}

  /** The parts of the line that no shape hides. */
  Contour visiblePart(Contour line) {
    if (zIndex == Integer.MAX_VALUE) {
      return line;
    }
    List<Vec> points = line.flattened().get(0);
    Contour.Builder visible = new Contour.Builder().move(points.get(0));
    boolean cut = false;
    for (int i = 1; i < points.size(); i++) {
      Vec from = points.get(i - 1);
      Vec to = points.get(i);
      double reached = 0;
      for (HiddenInterval hidden : hiddenIntervals(from, to)) {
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
  boolean hidesArrowhead(Vec tip, Vec from) {
    Vec back = tip.plus(from.minus(tip).unit().times(ARROWHEAD_LENGTH));
    return zIndex != Integer.MAX_VALUE
        && hiddenIntervals(tip, back).stream()
            .anyMatch(part -> part.to() - part.from() > HIDDEN_ARROWHEAD_FRACTION);
  }

  private List<HiddenInterval> hiddenIntervals(Vec from, Vec to) {
    List<PlacedShape> near = new ArrayList<>();
    shapes.visit(
        Box.spanning(from, to).grown(LABEL_SEARCH_MARGIN),
        shape -> near.add(shape) && near.size() < MAX_SHAPES_EXAMINED);
    List<HiddenInterval> intervals = new ArrayList<>(0);
    double length = from.distance(to);
    for (PlacedShape shape : near) {
      if (length > 0 && hides(shape)) {
        FlattenedOutline outline = occludedArea(shape);
        if (outline.intersects(from, to)) {
          double start =
              outline.contains(from)
                  ? 0
                  : outline.rayIntersection(from, to).distance(from) / length;
          double end =
              outline.contains(to)
                  ? 1
                  : 1 - outline.rayIntersection(to, from).distance(to) / length;
          intervals.add(new HiddenInterval(start, end));
        }
      }
    }
    intervals.removeIf(interval -> (interval.to() - interval.from()) * length < MIN_HIDDEN_LENGTH);
    intervals.sort(Comparator.comparingDouble(HiddenInterval::from));
    return intervals;
  }

  private boolean hides(PlacedShape placed) {
    Shape shape = placed.shape();
    return placed.zIndex() >= zIndex
        && placed.footprint().fill().isOpaque()
        && shape != connector.getSource()
        && shape != connector.getTarget();
  }

  /** The area that the shape hides. For a text shape of no size it is the box of the label. */
  private static FlattenedOutline occludedArea(PlacedShape placed) {
    FlattenedOutline outline = placed.footprint().outline();
    if (outline.spec().kind() != ShapeKind.TEXT || outline.spec().width() > 0) {
      return outline;
    }
    Contour label = Contour.polygon(placed.label(outline.box()).box().corners());
    return new FlattenedOutline(outline.spec(), label.flattened().get(0), outline.origin());
  }
}
