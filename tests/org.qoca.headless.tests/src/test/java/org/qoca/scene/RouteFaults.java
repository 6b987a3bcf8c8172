package org.qoca.scene;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Judges the routes of a page with Java 2D, and none of the router's own geometry. */
public final class RouteFaults {
  /** Two lines less than 2 px apart for more pixels than this read as one. */
  private static final double LONG_RUN = 12;

  private final Page page;
  private final Scene scene;
  private final List<Connector> connectors;

  public RouteFaults(Page page, Scene scene) {
    this.page = page;
    this.scene = scene;
    connectors = page.getConnectors().stream().filter(connector -> !connector.isHidden()).toList();
  }

  /** Lines through boxes, lines on lines, and labels that are struck or covered. */
  public List<String> all() {
    List<String> faults = new ArrayList<>(ofLines());
    faults.addAll(ofLabels());
    return faults;
  }

  public List<String> ofLines() {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < connectors.size(); i++) {
      Connector one = connectors.get(i);
      for (Shape shape : bodies()) {
        boolean end = shape == one.getSource() || shape == one.getTarget();
        if (!end && Java2d.crosses(line(one), Box.of(shape).grown(-1))) {
          faults.add(one.getId() + " runs through " + shape.getId());
        }
      }
      for (Connector other : connectors.subList(0, i)) {
        if (together(line(one), line(other)) > LONG_RUN) {
          faults.add(one.getId() + " runs along " + other.getId());
        }
      }
    }
    return faults;
  }

  public List<String> ofLabels() {
    List<String> faults = new ArrayList<>();
    for (Connector one : connectors.stream().filter(RouteFaults::isLabelled).toList()) {
      Box label = scene.labelBox(one).grown(-1);
      boolean spoilt =
          bodies().stream().map(Box::of).anyMatch(label::intersects)
              || connectors.stream()
                  .filter(other -> other != one)
                  .anyMatch(
                      other ->
                          Java2d.crosses(line(other), label)
                              || isLabelled(other) && scene.labelBox(other).intersects(label));
      if (spoilt) {
        faults.add("the label of " + one.getId() + " is struck or covered");
      }
    }
    return faults;
  }

  public int crossings() {
    int count = 0;
    for (int i = 0; i < connectors.size(); i++) {
      for (Connector other : connectors.subList(0, i)) {
        for (Line2D a : segments(line(connectors.get(i)))) {
          count += (int) segments(line(other)).stream().filter(a::intersectsLine).count();
        }
      }
    }
    return count;
  }

  public int bends() {
    return connectors.stream()
        .mapToInt(connector -> scene.route(connector).points().size() - 2)
        .sum();
  }

  /** The length for which the first line runs less than 2 px from the second. */
  public static double together(List<Vec> first, List<Vec> second) {
    double total = 0;
    for (Line2D a : segments(first)) {
      for (Line2D b : segments(second)) {
        if (a.ptLineDist(b.getP1()) < 2 && a.ptLineDist(b.getP2()) < 2) {
          double length = a.getP1().distance(a.getP2());
          double start = along(a, b.getX1(), b.getY1()) / length;
          double end = along(a, b.getX2(), b.getY2()) / length;
          total +=
              Math.max(
                  0, Math.min(length, Math.max(start, end)) - Math.max(0, Math.min(start, end)));
        }
      }
    }
    return total;
  }

  private static double along(Line2D line, double x, double y) {
    return (x - line.getX1()) * (line.getX2() - line.getX1())
        + (y - line.getY1()) * (line.getY2() - line.getY1());
  }

  private static boolean isLabelled(Connector connector) {
    return !connector.getLabel().isBlank();
  }

  private List<Shape> bodies() {
    return page.getShapes().stream()
        .filter(shape -> !shape.isHidden() && shape.getKind() != ShapeKind.CONTAINER)
        .toList();
  }

  private List<Vec> line(Connector connector) {
    return scene.route(connector).polyline();
  }

  private static List<Line2D> segments(List<Vec> line) {
    List<Line2D> segments = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      Vec from = line.get(i - 1);
      if (from.distance(line.get(i)) > 0) {
        segments.add(new Line2D.Double(from.x(), from.y(), line.get(i).x(), line.get(i).y()));
      }
    }
    return segments;
  }
}
