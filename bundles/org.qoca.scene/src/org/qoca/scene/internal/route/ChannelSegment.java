package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * A vertical or horizontal segment of a route, with the room in which it may move sideways. Its
 * position is its x if it is vertical, and otherwise its y.
 */
final class ChannelSegment {
  /** Pixels that a segment would like to keep from shapes and borders: it clears arrowheads. */
  private static final double MARGIN = 18;

  /** Pixels that it keeps from them at least, unless it is nearer already. */
  private static final double MIN_MARGIN = 4;

  /**
   * Pixels from a corner of its side that an end would like to keep, on a side that is long enough.
   */
  private static final double END_MARGIN = 6;

  /** How many pixels it may be pushed beyond where it is and where it wants to be. */
  private static final double PLAY = 48;

  /** How many pixels it looks to each side for the walls of its channel. */
  private static final double REACH = 400;

  /** A straight connector, or an end on a pointed shape, holds to the middle this much harder. */
  private static final double CENTERED_WEIGHT = 8;

  /**
   * An end on a pointed shape can be pushed this fraction of its usual range further toward the
   * corners of the box.
   */
  private static final double POINTED_PLAY = 0.15;

  /** Pixels between a label on this segment and the next line. */
  private static final double LABEL_MARGIN = 5;

  final RoutedConnector owner;

  /** The segment runs from this point of the route to the next. */
  final int index;

  final boolean vertical;
  final double position;

  /** Its extent. At a bend it reaches a little further, so that corners keep apart too. */
  final double from;

  final double to;

  /** The limits that always hold. They include the present position. */
  double low;

  double high;

  /** The limits that hold where there is room. */
  double preferredLow = Double.NEGATIVE_INFINITY;

  double preferredHigh = Double.POSITIVE_INFINITY;

  /** Where it goes if no other segment is in its way. */
  double target;

  double weight = 1;

  /** Half the width that its label needs, if it is the segment most likely to carry one. */
  double labelReach;

  private final List<Vec> points;

  /** A segment that stays where it is. */
  ChannelSegment(RoutedConnector owner, int index, boolean vertical) {
    this.owner = owner;
    this.index = index;
    this.vertical = vertical;
    points = owner.course();
    position = across(index);
    double start = Polylines.along(points.get(index), vertical);
    double end = Polylines.along(points.get(index + 1), vertical);
    double overhang = Math.signum(end - start) * Barrier.SPACING / 2;
    start -= isFirst() ? 0 : overhang;
    end += isLast() ? 0 : overhang;
    from = Math.min(start, end);
    to = Math.max(start, end);
    low = position;
    high = position;
    target = position;
  }

  boolean isFirst() {
    return index == 0;
  }

  boolean isLast() {
    return index == points.size() - 2;
  }

  /** How many segments lie between it and an end. */
  int distanceFrom(boolean source) {
    return source ? index : points.size() - 2 - index;
  }

  boolean isMovable() {
    return low < high;
  }

  boolean overlaps(ChannelSegment other) {
    return from < other.to && other.from < to;
  }

  /** All that it can cover, with a margin to each side. */
  Box sweep(double margin) {
    return Box.spanning(
        Polylines.point(low - margin, from, vertical),
        Polylines.point(high + margin, to, vertical));
  }

  /** Orders segments at one position: one whose neighbours lie to the high side goes there. */
  double lean() {
    return (isFirst() ? 0 : Math.signum(across(index - 1) - position))
        + (isLast() ? 0 : Math.signum(across(index + 2) - position));
  }

  /** The sides of shapes on which it ends. */
  List<Attachment> attachments() {
    List<Attachment> attachments = new ArrayList<>(2);
    if (isFirst()) {
      attachments.add(
          Attachment.of(owner.request().source(), Side.heading(points.get(0), points.get(1))));
    }
    if (isLast()) {
      attachments.add(
          Attachment.of(
              owner.request().target(), Side.heading(points.get(index + 1), points.get(index))));
    }
    return attachments;
  }

  /**
   * Works out its room and its target.
   *
   * @param recenter whether a segment between two bends looks for the best place in its channel;
   *     otherwise it stays unless it is pushed
   */
  void release(Surroundings surroundings, boolean recenter) {
    List<Attachment> attachments = attachments();
    if (attachments.stream().anyMatch(side -> side.low() == side.high())) {
      return;
    }
    low = position - REACH;
    high = position + REACH;
    for (Attachment side : attachments) {
      double length = side.high() - side.low();
      double margin = side.end().isPointed() ? 0 : Math.min(END_MARGIN, length / 4);
      double play = side.end().isPointed() ? POINTED_PLAY * length : 0;
      limit(side.low() - play, true, 0, margin);
      limit(side.high() + play, false, 0, margin);
    }
    keepStub(index == 1, owner.request().source(), index - 1);
    keepStub(distanceFrom(false) == 1, owner.request().target(), index + 2);
    // Walls beyond both of its neighbours and the play cannot matter.
    double before = isFirst() ? attachments.get(0).middle() : across(index - 1);
    double after = isLast() ? attachments.get(attachments.size() - 1).middle() : across(index + 2);
    low = Math.max(low, Math.min(position, Math.min(before, after)) - PLAY);
    high = Math.min(high, Math.max(position, Math.max(before, after)) + PLAY);
    keepOffWalls(surroundings);
    if (!attachments.isEmpty()) {
      target = endTarget(attachments);
    } else if (recenter) {
      target = channelTarget(before, after);
    }
    aimAt(target);
    low = Math.max(low, Math.min(position, target) - PLAY);
    high = Math.min(high, Math.max(position, target) + PLAY);
    labelReach = labelReach();
  }

  /** Sets the target to the nearest place that the limits allow. */
  void aimAt(double wanted) {
    double preferred =
        preferredLow > preferredHigh
            ? (preferredLow + preferredHigh) / 2
            : Math.max(preferredLow, Math.min(preferredHigh, wanted));
    target = Math.max(low, Math.min(high, preferred));
  }

  private double across(int point) {
    return Polylines.across(points.get(point), vertical);
  }

  /** Keeps the segment at an end, which this one lengthens or shortens, long enough. */
  private void keepStub(boolean adjoins, RouteEnd end, int point) {
    if (adjoins) {
      int bend = point < index ? index : index + 1;
      double exit =
          Polylines.across(
              end.exitPoint(Side.heading(points.get(point), points.get(bend))), vertical);
      limit(exit, across(point) < position, MIN_MARGIN, RouteCost.STUB);
    }
  }

  private void keepOffWalls(Surroundings surroundings) {
    List<Barrier> walls = surroundings.walls(sweep(MARGIN).grown(MIN_MARGIN));
    RouteRequest request = owner.request();
    for (RouteEnd end : List.of(request.source(), request.target())) {
      if (!(isFirst() && end.shape() == request.source().shape()
          || isLast() && end.shape() == request.target().shape())) {
        Barrier.addSides(end.bounds(), Barrier.BarrierKind.BODY, walls);
      }
    }
    for (Barrier wall : walls) {
      if (wall.runs(vertical) && wall.low(vertical) < to && from < wall.high(vertical)) {
        limit(wall.position(vertical), wall.position(vertical) < position, MIN_MARGIN, MARGIN);
      }
    }
  }

  private void limit(double wall, boolean below, double least, double preferred) {
    if (below) {
      low = Math.max(low, Math.min(position, wall + least));
      preferredLow = Math.max(preferredLow, wall + preferred);
    } else {
      high = Math.min(high, Math.max(position, wall - least));
      preferredHigh = Math.min(preferredHigh, wall - preferred);
    }
  }

  /** The middle of its side. A straight connector takes the middle of what its shapes share. */
  private double endTarget(List<Attachment> sides) {
    Attachment first = sides.get(0);
    Attachment last = sides.get(sides.size() - 1);
    if (first != last || first.end().isPointed()) {
      weight = CENTERED_WEIGHT;
    }
    if (first.end().isPointed() != last.end().isPointed()) {
      return (first.end().isPointed() ? first : last).middle();
    }
    return (Math.max(first.low(), last.low()) + Math.min(first.high(), last.high())) / 2;
  }

  /**
   * The step of a Z goes to the middle of its channel, and the bottom of a U hugs what it rounds.
   */
  private double channelTarget(double before, double after) {
    if (before < position == after < position) {
      double wall = before < position ? preferredLow : preferredHigh;
      return Double.isFinite(wall)
              && (before < position
                  ? wall > Math.max(before, after)
                  : wall < Math.min(before, after))
          ? wall
          : position;
    }
    return (Math.max(preferredLow, Math.min(before, after))
            + Math.min(preferredHigh, Math.max(before, after)))
        / 2;
  }

  /** A label goes on a horizontal segment that is long enough, or else on the longest. */
  private double labelReach() {
    Vec room = owner.request().labelRoom();
    int carrier = 0;
    double best = 0;
    for (int i = 0; owner.hasFreeLabel() && i + 1 < points.size(); i++) {
      Vec step = points.get(i + 1).minus(points.get(i));
      boolean roomy = Math.abs(step.x()) > room.x() + 2 * RouteCost.STUB;
      double merit = step.length() + (roomy ? REACH : 0);
      if (merit > best) {
        best = merit;
        carrier = i;
      }
    }
    return best > 0 && carrier == index ? Polylines.across(room, vertical) / 2 + LABEL_MARGIN : 0;
  }
}
