package org.qoca.diagram.internal.relations;

import java.util.List;
import java.util.Locale;
import org.qoca.diagram.GuideSurface;
import org.qoca.diagram.LineGlyph;
import org.qoca.diagram.Measure;
import org.qoca.diagram.RelationBadge;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The strokes from which the kinds of relation draw their guide lines, in screen coordinates.
 *
 * @param members the box of each member of the relation
 * @param focus the member beside which the badge belongs
 */
public record GuidePainter(GuideSurface surface, List<Box> members, Box focus) {
  /** How far the centre of a badge keeps from a box: the height of a badge. */
  static final double BADGE_CLEARANCE = 18;

  /** A badge above a box is indented so far, to clear the resize handle at the corner. */
  private static final double BADGE_INDENT = 14;

  /** Half the length of the tick at each end of a dimension line. */
  private static final double TICK = 4;

  /** How far across two boxes a dimension line runs: off their middle, which connectors take. */
  private static final double DIMENSION_LEVEL = 0.85;

  /** Stands in for a zero component of a direction, to avoid dividing by it. */
  private static final double MIN_COMPONENT = 1e-9;

  /** Returns a badge above the top left corner of the focus. */
  RelationBadge cornerBadge(LineGlyph glyph) {
    return new RelationBadge(
        glyph, "", new Vec(focus.x() + BADGE_INDENT, focus.y() - BADGE_CLEARANCE), new Vec(1, 0));
  }

  /** Returns a badge that shows a distance, on a dimension line along the axis. */
  static RelationBadge distanceBadge(
      Comparison comparison, double distance, Vec position, Axis axis) {
    String number = String.format(Locale.ROOT, "%.1f", distance).replaceFirst("\\.0$", "");
    return new RelationBadge(null, Phrases.sign(comparison) + number, position, point(axis, 0, 1));
  }

  /** Joins the hub to each other member, from box to box. */
  void spokes(Box hub) {
    for (Box box : members) {
      if (!box.intersects(hub) && box.union(hub).intersects(surface.viewport())) {
        surface.line(exit(hub, box.center()), exit(box, hub.center()));
      }
    }
  }

  /** Returns where the line from the centre of a box to a point leaves the box. */
  private static Vec exit(Box box, Vec toward) {
    Vec ray = toward.minus(box.center());
    double fraction =
        Math.min(
            box.width() / 2 / Math.max(MIN_COMPONENT, Math.abs(ray.x())),
            box.height() / 2 / Math.max(MIN_COMPONENT, Math.abs(ray.y())));
    return box.center().plus(ray.times(Math.min(1, fraction)));
  }

  /**
   * Draws a dimension line in every gap, and returns the middle of the one nearest to the focus.
   */
  Vec gaps(Axis axis) {
    Vec nearest = null;
    for (int i = 1; i < members.size(); i++) {
      Box a = members.get(i - 1);
      Box b = members.get(i);
      Vec middle =
          dimension(axis, Measure.end(axis).of(a), Measure.start(axis).of(b), level(axis, a, b));
      if (nearest == null || middle.distance(focus.center()) < nearest.distance(focus.center())) {
        nearest = middle;
      }
    }
    return nearest == null ? focus.center() : nearest;
  }

  /** Returns where, across the axis, a dimension line between two boxes runs. */
  static double level(Axis axis, Box a, Box b) {
    Axis across = Elements.other(axis);
    double from = Math.max(Measure.start(across).of(a), Measure.start(across).of(b));
    double to = Math.min(Measure.end(across).of(a), Measure.end(across).of(b));
    return from < to
        ? from + DIMENSION_LEVEL * (to - from)
        : (middle(axis, a, b) + middle(axis, b, a)) / 2;
  }

  /** The middle of a box across the axis. A guideline has none and takes that of the other box. */
  static double middle(Axis axis, Box box, Box other) {
    return Measure.center(Elements.other(axis)).of(Measure.size(axis).of(box) == 0 ? other : box);
  }

  /** Draws a line along the axis with a tick at each end, and returns its middle. */
  Vec dimension(Axis axis, double from, double to, double level) {
    Vec a = point(axis, from, level);
    Vec b = point(axis, to, level);
    if (Box.spanning(a, b).intersects(surface.viewport())) {
      Vec tick = point(axis, 0, TICK);
      surface.line(a, b);
      surface.tick(a.minus(tick), a.plus(tick));
      surface.tick(b.minus(tick), b.plus(tick));
    }
    return a.towards(b, 0.5);
  }

  /** Draws a line that crosses the axis at a position, unless it would run backwards. */
  void crossLine(Axis axis, double position, double from, double to) {
    if (from < to) {
      surface.line(point(axis, position, from), point(axis, position, to));
    }
  }

  static Vec point(Axis axis, double along, double across) {
    return axis == Axis.X ? new Vec(along, across) : new Vec(across, along);
  }
}
