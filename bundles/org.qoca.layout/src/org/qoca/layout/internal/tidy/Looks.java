package org.qoca.layout.internal.tidy;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Judges connectors as they are really drawn, which no linear constraint can do. */
final class Looks {
  /** Longer slanting segments are not searched for the shapes they cross. */
  private static final double LONG = 1000;

  /** The faults of a route. A slant counts one if it is barely seen, and otherwise two. */
  record Faults(int corners, int slants, int crossings, int coveredByLabel) {
    boolean exceed(Faults other) {
      return corners > other.corners
          || slants > other.slants
          || crossings > other.crossings
          || coveredByLabel > other.coveredByLabel;
    }
  }

  private final Page page;
  private final Scene scene;
  private final BoxIndex<Shape> shapes = new BoxIndex<>();

  Looks(Page page) {
    this.page = page;
    scene = new Scene(page, Theme.LIGHT);
    refresh();
  }

  /** Catches up with shapes that have moved. */
  void refresh() {
    scene.refresh();
    for (Shape shape : page.getShapes()) {
      if (!shape.isHidden()) {
        shapes.put(shape, Boxes.upright(shape));
      }
    }
  }

  Faults of(Connector connector) {
    List<Vec> points = scene.route(connector).points();
    int corners = 0;
    int slants = 0;
    Set<Shape> crossed = new HashSet<>();
    Vec heading = null;
    for (int i = 1; i < points.size(); i++) {
      Vec step = points.get(i).minus(points.get(i - 1));
      double slant = Math.min(Math.abs(step.x()), Math.abs(step.y()));
      slants += slant > 1.5 ? 2 : slant > Tolerance.UNSEEN ? 1 : 0;
      if (step.length() > Tolerance.UNSEEN) {
        corners += heading != null && heading.distance(step.unit()) > 1e-3 ? 1 : 0;
        heading = step.unit();
      }
      if (slant < LONG) {
        addCrossed(connector, points.get(i - 1), points.get(i), crossed);
      }
    }
    return new Faults(corners, slants, crossed.size(), covered(connector));
  }

  private int covered(Connector connector) {
    if (connector.getLabel().isBlank()) {
      return 0;
    }
    Box label = scene.labelBox(connector).grown(-2);
    return (int)
        shapes.query(label).stream().filter(shape -> !Boxes.upright(shape).contains(label)).count();
  }

  /** A connector may cut a corner off the box of its own end, but not run inside it. */
  private void addCrossed(Connector connector, Vec from, Vec to, Set<Shape> crossed) {
    for (Shape shape : shapes.query(Box.spanning(from, to))) {
      Box box = Boxes.upright(shape);
      boolean end = shape == connector.getSource() || shape == connector.getTarget();
      if (end && !box.contains(from.towards(to, 0.5))) {
        continue;
      }
      DoubleSummaryStatistics sides =
          box.corners().stream()
              .mapToDouble(corner -> to.minus(from).cross(corner.minus(from)))
              .summaryStatistics();
      if (sides.getMin() < 0 && sides.getMax() > 0 && Boxes.overlap(box, Box.spanning(from, to))) {
        crossed.add(shape);
      }
    }
  }

  /** Where the shape's label is drawn. */
  Box label(Shape shape) {
    return scene.labelBox(shape);
  }

  /** The shapes that may have had a hand in the connector's route. */
  List<Shape> around(Connector connector) {
    return shapes.query(scene.route(connector).bounds().grown(3 * Tolerance.NEAR));
  }
}
