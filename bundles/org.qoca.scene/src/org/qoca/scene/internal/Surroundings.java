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
import org.qoca.scene.internal.route.End;
import org.qoca.scene.internal.route.Obstacles;
import org.qoca.scene.internal.route.Request;
import org.qoca.scene.internal.route.Segments;

/** The shapes that one connector has to go round. Remembers where it was asked to look. */
public final class Surroundings implements Obstacles {
  /** How many shapes one connector may examine; this is what keeps a page's cost linear. */
  private static final int BUDGET = 1500;

  private static final double STRIDE = 256;
  private static final int MOST_STRIDES = 48;

  private final BoxIndex<PlacedShape> shapes;
  private final Connector connector;
  private final Request request;
  private int examined;
  private Box searched;

  public Surroundings(BoxIndex<PlacedShape> shapes, Connector connector, Request request) {
    this.shapes = shapes;
    this.connector = connector;
    this.request = request;
    this.searched = request.source().bounds().union(request.target().bounds());
  }

  /** No shape outside this box has had any effect on the route. */
  public Box searched() {
    return searched;
  }

  @Override
  public boolean collect(List<Vec> path, double clearance, Set<Box> found) {
    for (int i = 1; i < path.size(); i++) {
      Vec from = path.get(i - 1);
      Vec to = path.get(i);
      searched = searched.union(Box.spanning(from, to).grown(clearance));
      int strides = (int) Math.min(MOST_STRIDES, 1 + from.distance(to) / STRIDE);
      for (int step = 0; step < strides; step++) {
        Box area =
            Box.spanning(
                from.towards(to, (double) step / strides),
                from.towards(to, (step + 1.0) / strides));
        boolean within =
            shapes.visit(
                area.grown(clearance),
                shape -> {
                  if (blocks(shape, from, to, clearance)) {
                    found.add(shape.footprint().rim().bounds());
                  }
                  return ++examined < BUDGET && found.size() <= MOST;
                });
        if (!within) {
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
    Rim rim = placed.footprint().rim();
    Box bounds = rim.bounds();
    if (!Segments.enters(from, to, bounds.grown(clearance))
        || isPartOf(shape, bounds, request.source(), connector.getSource())
        || isPartOf(shape, bounds, request.target(), connector.getTarget())) {
      return false;
    }
    Vec aside = to.minus(from).unit().normal().times(clearance);
    return rim.meets(from, to)
        || rim.meets(from.plus(aside), to.plus(aside))
        || rim.meets(from.minus(aside), to.minus(aside));
  }

  /** A shape that holds an end, or that the end holds, cannot be gone round. */
  private static boolean isPartOf(Shape shape, Box bounds, End end, @Nullable Shape attached) {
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
