package org.qoca.scene.internal.route;

import java.util.List;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;

/**
 * The part of one side of an end by which a right-angled route may leave it.
 *
 * @param low the least coordinate along the side at which it may leave
 */
record Attachment(RouteEnd end, Side side, double low, double high) {
  /** Pixels kept from a corner, so that a line is plainly on one side. */
  static final double CORNER_INSET = 4;

  /** The part of a side that is kept free at each corner of a round or pointed shape's box. */
  private static final double POINTED_INSET = 0.2;

  /**
   * The cost of each pixel off the middle of a side. Above 1, or a route would slide to a corner to
   * save its own length.
   */
  private static final double SLIDE_COST = 1.05;

  /** The same on a round or pointed shape, where a line off the middle meets it at a slant. */
  private static final double POINTED_SLIDE_COST = 3;

  /**
   * A port is on a diagonal if its offsets from the centre, as fractions of the width and the
   * height, differ by less than this.
   */
  private static final double DIAGONAL_TOLERANCE = 0.05;

  /**
   * This and the next bracket 0.354, where an ellipse crosses the diagonal of its box. They leave
   * out the corners of a diamond's inscribed box (0.25) and of a rectangle (0.5).
   */
  private static final double MIN_DIAGONAL_OFFSET = 0.3;

  private static final double MAX_DIAGONAL_OFFSET = 0.45;

  static Attachment of(RouteEnd end, Side side) {
    FlattenedOutline outline = end.outline();
    if (end.fixed() || outline == null) {
      return centered(end, side);
    }
    double length = side.lengthOf(end.bounds());
    double rounding =
        outline.spec().kind() == ShapeKind.ROUNDED_BOX ? outline.spec().cornerRadius() / 2 : 0;
    double inset = end.isPointed() ? POINTED_INSET * length : CORNER_INSET + rounding;
    double half = Math.max(0, length / 2 - inset);
    double middle = Polylines.across(end.anchor(), !side.isHorizontal());
    return new Attachment(end, side, middle - half, middle + half);
  }

  /** At the port, or else at the middle of the side. */
  static Attachment centered(RouteEnd end, Side side) {
    double middle = Polylines.across(end.anchor(), !side.isHorizontal());
    return new Attachment(end, side, middle, middle);
  }

  /** The sides by which a route may leave. A port on the diagonal of a round shape has two. */
  static List<Side> sides(RouteEnd end) {
    Side port = end.side();
    if (port == null) {
      return Side.ALL;
    }
    Box bounds = end.bounds();
    Vec offset = end.anchor().minus(bounds.center());
    double fractionX = Math.abs(offset.x()) / bounds.width();
    double fractionY = Math.abs(offset.y()) / bounds.height();
    return Math.abs(fractionX - fractionY) < DIAGONAL_TOLERANCE
            && fractionX > MIN_DIAGONAL_OFFSET
            && fractionX < MAX_DIAGONAL_OFFSET
        ? List.of(port, Side.facing(bounds.center(), end.anchor(), !port.isHorizontal()))
        : List.of(port);
  }

  /** Whether the segment that leaves here is vertical. */
  boolean isVertical() {
    return !side.isHorizontal();
  }

  double middle() {
    return (low + high) / 2;
  }

  /** Where a line at this coordinate leaves the bounding box. */
  Vec exit(double position) {
    return Polylines.point(
        position, Polylines.along(end.exitPoint(side), isVertical()), isVertical());
  }

  double slideCost(double position) {
    return Math.abs(position - middle()) * (end.isPointed() ? POINTED_SLIDE_COST : SLIDE_COST);
  }
}
