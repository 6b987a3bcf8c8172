package org.qoca.scene.internal;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.route.ObstacleQuery;
import org.qoca.scene.internal.route.Polylines;
import org.qoca.scene.internal.route.RouteEnd;
import org.qoca.scene.internal.route.RouteRequest;

/** Finds the shapes that one connector has to go round, and records the area it searched. */
public final class ObstacleFinder implements ObstacleQuery {
  /** How many shapes one connector may examine; this is what keeps a page's cost linear. */
  private static final int MAX_SHAPES_EXAMINED = 1500;

  /**
   * A segment is queried in pieces of about this many pixels, because the bounding box of a long
   * diagonal holds many shapes that are nowhere near it.
   */
  private static final double QUERY_LENGTH = 256;

  /** Bounds the cost of a very long segment, whose pieces become longer instead. */
  private static final int MAX_QUERIES_PER_SEGMENT = 48;

  private final BoxIndex<PlacedShape> shapes;
  private final Connector connector;
  private final RouteRequest request;
  private int examined;
  private Box searchedArea;

  public ObstacleFinder(BoxIndex<PlacedShape> shapes, Connector connector, RouteRequest request) {
    this.shapes = shapes;
    this.connector = connector;
    this.request = request;
    this.searchedArea = request.source().bounds().union(request.target().bounds());
  }

  /** No shape outside this box has had any effect on the route. */
  public Box searchedArea() {
    return searchedArea;
  }

  @Override
  public boolean collect(List<Vec> path, double clearance, Set<Box> found) {
    for (int i = 1; i < path.size(); i++) {
      Vec from = path.get(i - 1);
      Vec to = path.get(i);
      searchedArea = searchedArea.union(Box.spanning(from, to).grown(clearance));
      int pieces = (int) Math.min(MAX_QUERIES_PER_SEGMENT, 1 + from.distance(to) / QUERY_LENGTH);
      for (int piece = 0; piece < pieces; piece++) {
        Box area =
            Box.spanning(
                from.towards(to, (double) piece / pieces),
                from.towards(to, (piece + 1.0) / pieces));
        boolean withinLimits =
            shapes.visit(
                area.grown(clearance),
                shape -> {
                  if (blocks(shape, from, to, clearance)) {
                    found.add(shape.footprint().outline().bounds());
                  }
                  return ++examined < MAX_SHAPES_EXAMINED && found.size() <= MAX_OBSTACLES;
                });
        if (!withinLimits) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean blocks(PlacedShape placed, Vec from, Vec to, double clearance) {
    Shape shape = placed.shape();
    if (!placed.footprint().obstacle()
        || shape == connector.getSource()
        || shape == connector.getTarget()) {
      return false;
    }
    FlattenedOutline outline = placed.footprint().outline();
    Box bounds = outline.bounds();
    if (!Polylines.enters(from, to, bounds.grown(clearance))
        || overlapsEnd(shape, bounds, request.source(), connector.getSource())
        || overlapsEnd(shape, bounds, request.target(), connector.getTarget())) {
      return false;
    }
    Vec offset = to.minus(from).unit().normal().times(clearance);
    return outline.intersects(from, to)
        || outline.intersects(from.plus(offset), to.plus(offset))
        || outline.intersects(from.minus(offset), to.minus(offset));
  }

  /** A shape that contains an end, or lies inside the end's shape, cannot be gone round. */
  private static boolean overlapsEnd(
      Shape shape, Box bounds, RouteEnd end, @Nullable Shape attached) {
    if (bounds.contains(end.anchor()) || end.bounds().contains(bounds.center())) {
      return true;
    }
    Shape ancestor = attached;
    for (int level = 0; ancestor != null && level <= Limits.NESTING; level++) {
      if (ancestor == shape) {
        return true;
      }
      ancestor = ancestor.getParent();
    }
    return false;
  }
}
