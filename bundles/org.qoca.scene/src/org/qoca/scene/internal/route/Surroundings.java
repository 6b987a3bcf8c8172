package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.route.Barrier.BarrierKind;
import org.qoca.scene.internal.route.Obstacle.ObstacleKind;

/** The shapes and the other connectors of a page, as they bear on one connector. */
record Surroundings(
    BoxIndex<PlacedShape> shapes, BoxIndex<RoutedConnector> routes, RoutedConnector subject) {
  /** Sorting makes a route independent of the order in which the indexes were filled. */
  private static final Comparator<PlacedShape> BACK_TO_FRONT =
      Comparator.comparingInt(PlacedShape::zIndex);

  private static final Comparator<RoutedConnector> PAGE_ORDER =
      Comparator.comparingInt(RoutedConnector::order);

  /**
   * A segment is looked up in pieces of about this many pixels, because the bounding box of a long
   * diagonal holds many shapes that are nowhere near it.
   */
  private static final double QUERY_LENGTH = 256;

  /** Bounds the cost of a very long segment, whose pieces become longer instead. */
  private static final int MAX_QUERIES_PER_SEGMENT = 48;

  /**
   * A container up to this many pixels long is gone round like any shape. A lane must be crossed.
   */
  private static final double MAX_COMPACT_SIZE = 400;

  /** The cells of one table differ in width and height by at most this factor. */
  private static final double MAX_CELL_RATIO = 2;

  /** Pixels at each end of a connector that an arrowhead and a little of its line take. */
  private static final double END_LENGTH = 13;

  RouteRequest request() {
    return subject.request();
  }

  /** The obstacles that reach into an area, without the bodies of the connector's own ends. */
  List<Obstacle> obstacles(Box area) {
    List<PlacedShape> near = shapes.query(area);
    near.sort(BACK_TO_FRONT);
    List<Obstacle> found = new ArrayList<>(near.size());
    for (PlacedShape shape : near) {
      for (Obstacle obstacle : shape.footprint().obstacles()) {
        Obstacle seen =
            obstacle.box().intersects(area) && !mayBeLabel(shape, obstacle)
                ? asSeen(obstacle)
                : null;
        if (seen != null) {
          found.add(seen);
        }
      }
    }
    return found;
  }

  /** The solid obstacles that come within the clearance of a path. */
  Set<Obstacle> blocking(List<Vec> path, double clearance) {
    Set<Obstacle> found = new LinkedHashSet<>();
    for (int i = 1; i < path.size(); i++) {
      Vec from = path.get(i - 1);
      Vec to = path.get(i);
      int pieces = (int) Math.min(MAX_QUERIES_PER_SEGMENT, 1 + from.distance(to) / QUERY_LENGTH);
      for (int piece = 0; piece < pieces; piece++) {
        Box area =
            Box.spanning(
                from.towards(to, (double) piece / pieces),
                from.towards(to, (piece + 1.0) / pieces));
        for (Obstacle obstacle : obstacles(area.grown(clearance))) {
          if (obstacle.blocks(from, to, clearance)) {
            found.add(obstacle);
          }
        }
      }
    }
    return found;
  }

  /** The other visible connectors whose routes or labels may reach into an area. */
  List<RoutedConnector> connectors(Box area) {
    List<RoutedConnector> near = routes.query(area);
    near.removeIf(subject::standsFor);
    near.sort(PAGE_ORDER);
    return near;
  }

  /** The sides of the obstacles in an area. */
  List<Barrier> shapeBarriers(Box area) {
    List<Barrier> barriers = new ArrayList<>();
    for (Obstacle obstacle : obstacles(area)) {
      BarrierKind kind =
          switch (obstacle.kind()) {
            case BODY -> BarrierKind.BODY;
            case TEXT -> BarrierKind.TEXT;
            case BORDER -> BarrierKind.BORDER;
          };
      Barrier.addSides(obstacle.box(), kind, barriers);
    }
    return barriers;
  }

  /** The parts of the other connectors in an area, and the sides of their fixed labels. */
  List<Barrier> lineBarriers(Box area) {
    List<Barrier> barriers = new ArrayList<>();
    for (RoutedConnector other : connectors(area)) {
      if (subject.mayTouch(other)) {
        continue;
      }
      BarrierKind kind =
          subject.endsOn(other)
              ? BarrierKind.HOST
              : other.isNudged() ? BarrierKind.MOVABLE_LINE : BarrierKind.FIXED_LINE;
      List<Vec> course = other.course();
      for (int i = 1; i < course.size(); i++) {
        if (Box.spanning(course.get(i - 1), course.get(i)).intersects(area)) {
          barriers.add(new Barrier(course.get(i - 1), course.get(i), kind));
        }
      }
      if (kind != BarrierKind.HOST) {
        addEnd(course.get(0), course.get(1), area, barriers);
        addEnd(course.get(course.size() - 1), course.get(course.size() - 2), area, barriers);
      }
      addLabelSides(other, barriers);
    }
    return barriers;
  }

  private static void addEnd(Vec tip, Vec next, Box area, List<Barrier> barriers) {
    Vec base = tip.plus(next.minus(tip).unit().times(Math.min(END_LENGTH, tip.distance(next))));
    if (Box.spanning(tip, base).intersects(area)) {
      barriers.add(new Barrier(tip, base, BarrierKind.LINE_END));
    }
  }

  /** The sides of the obstacles in an area, and of the labels there that cannot make way. */
  List<Barrier> walls(Box area) {
    List<Barrier> barriers = shapeBarriers(area);
    routes.query(area).stream()
        .filter(other -> !subject.standsFor(other))
        .forEach(other -> addLabelSides(other, barriers));
    return barriers;
  }

  private static void addLabelSides(RoutedConnector owner, List<Barrier> barriers) {
    owner.fixedLabelBoxes().forEach(box -> Barrier.addSides(box, BarrierKind.TEXT, barriers));
    Box free = owner.freeLabelBox();
    if (free != null && owner.request().selfLoop()) {
      // A loop is too short for its label to make way.
      Barrier.addSides(free, BarrierKind.TEXT, barriers);
    }
  }

  List<Barrier> barriers(Box area) {
    List<Barrier> barriers = shapeBarriers(area);
    barriers.addAll(lineBarriers(area));
    return barriers;
  }

  /**
   * Whether the obstacle is a free text that may have been put at the line to label it. A straight
   * line stays where it was drawn; a right-angled one yields to texts that no language has claimed.
   */
  private boolean mayBeLabel(PlacedShape shape, Obstacle obstacle) {
    return obstacle.kind() == ObstacleKind.TEXT
        && shape.shape().getKind() == ShapeKind.TEXT
        && (request().routing() != Routing.ORTHOGONAL || shape.isRecognised());
  }

  /** What an obstacle is to this connector; null if it is none. */
  private @Nullable Obstacle asSeen(Obstacle obstacle) {
    RouteRequest request = request();
    Obstacle seen =
        asSeenFrom(
            request.source(), isCompact(obstacle) ? obstacle.as(ObstacleKind.BODY) : obstacle);
    return seen == null ? null : asSeenFrom(request.target(), seen);
  }

  /** Whether it is the outline of a small container with a title, such as a class or a table. */
  private static boolean isCompact(Obstacle obstacle) {
    Box box = obstacle.box();
    return obstacle.kind() == ObstacleKind.BORDER
        && obstacle.shape().getKind() == ShapeKind.CONTAINER
        && !obstacle.shape().getLabel().isBlank()
        && Math.min(box.width(), box.height()) > 0
        && Math.max(box.width(), box.height()) <= MAX_COMPACT_SIZE;
  }

  private @Nullable Obstacle asSeenFrom(RouteEnd end, Obstacle obstacle) {
    Box box = obstacle.box();
    if (obstacle.shape() == end.shape()) {
      // Only a route that is free to choose its side can keep off the label beside its own end.
      boolean avoidable =
          obstacle.kind() == ObstacleKind.TEXT
              && !end.fixed()
              && request().routing() == Routing.ORTHOGONAL
              && !end.bounds().contains(box.center());
      return avoidable ? obstacle : null;
    }
    if (!obstacle.isSolid()) {
      return obstacle;
    }
    if (encloses(obstacle, end) || isCellBeside(obstacle, end)) {
      return obstacle.kind() == ObstacleKind.BODY ? obstacle.as(ObstacleKind.BORDER) : null;
    }
    // What lies on the end's own shape cannot be gone round either.
    boolean holdsOtherEnd = end.bounds().contains(request().other(end).bounds());
    return end.bounds().contains(box.center()) && !holdsOtherEnd ? null : obstacle;
  }

  /**
   * Whether a route starts inside the obstacle, and so cannot go round it. One that may choose its
   * side leaves a shape on the obstacle's edge by a side that is outside.
   */
  private boolean encloses(Obstacle obstacle, RouteEnd end) {
    Box bounds = end.bounds();
    if (request().routing() == Routing.ORTHOGONAL && !end.fixed()) {
      return obstacle
          .box()
          .contains(Box.centered(bounds.center(), bounds.width() / 2, bounds.height() / 2));
    }
    return obstacle.box().contains(end.anchor())
        || obstacle.kind() == ObstacleKind.BODY && isAncestor(obstacle.shape(), end.shape());
  }

  /** Whether it is like the box that the end lies in, as the cells of a table of lanes are. */
  private boolean isCellBeside(Obstacle obstacle, RouteEnd end) {
    Box box = obstacle.box();
    Box bounds = end.bounds();
    if (obstacle.kind() != ObstacleKind.BODY
        || obstacle.shape().getKind() != ShapeKind.RECTANGLE
        || !obstacle.shape().getLabel().isBlank()
        || box.width() <= bounds.width()
        || box.height() <= bounds.height()) {
      return false;
    }
    return !shapes.visit(
        Box.centered(bounds.center(), 0, 0),
        other -> {
          Box cell = other.footprint().outline().bounds();
          return other.shape() == end.shape()
              || other.shape().getKind() != ShapeKind.RECTANGLE
              || !cell.contains(bounds)
              || !isAlike(cell.width(), box.width())
              || !isAlike(cell.height(), box.height());
        });
  }

  private static boolean isAlike(double a, double b) {
    return Math.max(a, b) <= MAX_CELL_RATIO * Math.min(a, b);
  }

  private static boolean isAncestor(Shape shape, @Nullable Shape of) {
    Shape ancestor = of;
    for (int level = 0; ancestor != null && level <= Limits.NESTING; level++) {
      if (ancestor == shape) {
        return true;
      }
      ancestor = ancestor.getParent();
    }
    return false;
  }
}
