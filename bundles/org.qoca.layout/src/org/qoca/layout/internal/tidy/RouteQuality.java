package org.qoca.layout.internal.tidy;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Measures connectors as they are routed round the shapes, which no linear constraint can do. */
final class RouteQuality {
  /** A segment that is out by no more pixels than this, a line's width, looks almost straight. */
  private static final double SLIGHT_SLANT = 1.5;

  /** A smaller change of direction, in radians, is not a visible corner. */
  private static final double CORNER_TOLERANCE = 1e-3;

  /**
   * The letters do not reach the edge of a label's box, so this many pixels of overlap are
   * harmless.
   */
  private static final double LABEL_INSET = 2;

  /** Covers the router's margin round an obstacle and the distance that one step moves it. */
  private static final double ROUTE_MARGIN = 3 * TidyTolerances.NEAR;

  /**
   * A segment this many pixels both wide and high is not searched for the shapes it crosses: its
   * bounding box holds too many.
   */
  private static final double MAX_SEARCHED_SLANT = 1000;

  /** The defects of a route. A slanting segment counts one if it is slight, and otherwise two. */
  record RouteDefects(int corners, int slants, int crossings, int coveredByLabel) {
    boolean isWorseThan(RouteDefects other) {
      return corners > other.corners
          || slants > other.slants
          || crossings > other.crossings
          || coveredByLabel > other.coveredByLabel;
    }
  }

  private final Page page;
  private final Scene scene;
  private final BoxIndex<Shape> shapes = new BoxIndex<>();

  RouteQuality(Page page) {
    this.page = page;
    scene = new Scene(page, Theme.LIGHT);
    refresh();
  }

  /** Catches up with shapes that have moved. */
  void refresh() {
    scene.refresh();
    for (Shape shape : page.getShapes()) {
      if (!shape.isHidden()) {
        shapes.put(shape, AxisGeometry.boundingBox(shape));
      }
    }
  }

  RouteDefects defects(Connector connector) {
    Scene.LabelledRoute routed = scene.routeAlone(connector);
    List<Vec> points = routed.route().points();
    int corners = 0;
    int slants = 0;
    Set<Shape> crossed = new HashSet<>();
    Vec heading = null;
    for (int i = 1; i < points.size(); i++) {
      Vec step = points.get(i).minus(points.get(i - 1));
      double slant = Math.min(Math.abs(step.x()), Math.abs(step.y()));
      slants += slant > SLIGHT_SLANT ? 2 : slant > TidyTolerances.INVISIBLE ? 1 : 0;
      if (step.length() > TidyTolerances.INVISIBLE) {
        corners += heading != null && heading.distance(step.unit()) > CORNER_TOLERANCE ? 1 : 0;
        heading = step.unit();
      }
      if (slant < MAX_SEARCHED_SLANT) {
        addCrossed(connector, points.get(i - 1), points.get(i), crossed);
      }
    }
    return new RouteDefects(
        corners, slants, crossed.size(), shapesUnderLabel(connector, routed.label()));
  }

  private int shapesUnderLabel(Connector connector, Box box) {
    if (connector.getLabel().isBlank()) {
      return 0;
    }
    Box label = box.grown(-LABEL_INSET);
    return (int)
        shapes.query(label).stream()
            .filter(shape -> !AxisGeometry.boundingBox(shape).contains(label))
            .count();
  }

  /** A connector may cut a corner off the box of its own end, but not run inside it. */
  private void addCrossed(Connector connector, Vec from, Vec to, Set<Shape> crossed) {
    for (Shape shape : shapes.query(Box.spanning(from, to))) {
      Box box = AxisGeometry.boundingBox(shape);
      boolean end = shape == connector.getSource() || shape == connector.getTarget();
      if (end && !box.contains(from.towards(to, 0.5))) {
        continue;
      }
      DoubleSummaryStatistics sides =
          box.corners().stream()
              .mapToDouble(corner -> to.minus(from).cross(corner.minus(from)))
              .summaryStatistics();
      if (sides.getMin() < 0
          && sides.getMax() > 0
          && AxisGeometry.overlap(box, Box.spanning(from, to))) {
        crossed.add(shape);
      }
    }
  }

  /** Where the shape's label is drawn. */
  Box labelBox(Shape shape) {
    return scene.labelBox(shape);
  }

  /** The shapes that may have affected the connector's route. */
  List<Shape> shapesNear(Connector connector) {
    return shapes.query(scene.routeAlone(connector).route().bounds().grown(ROUTE_MARGIN));
  }
}
