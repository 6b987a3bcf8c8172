package org.qoca.scene;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Java 2D as an oracle for geometry. */
final class Java2d {
  private Java2d() {}

  static Path2D path(Contour contour) {
    Path2D path = new Path2D.Double();
    for (List<Vec> part : contour.flattened()) {
      path.moveTo(part.get(0).x(), part.get(0).y());
      part.forEach(point -> path.lineTo(point.x(), point.y()));
    }
    return path;
  }

  static double distance(Contour contour, Vec point) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Vec> part : contour.flattened()) {
      for (int i = 1; i < part.size(); i++) {
        least = Math.min(least, segment(part, i).ptSegDist(point.x(), point.y()));
      }
    }
    return least;
  }

  static boolean crosses(List<Vec> line, Box box) {
    for (int i = 1; i < line.size(); i++) {
      if (segment(line, i).intersects(box.x(), box.y(), box.width(), box.height())) {
        return true;
      }
    }
    return false;
  }

  private static Line2D segment(List<Vec> line, int end) {
    return new Line2D.Double(
        line.get(end - 1).x(), line.get(end - 1).y(), line.get(end).x(), line.get(end).y());
  }
}
