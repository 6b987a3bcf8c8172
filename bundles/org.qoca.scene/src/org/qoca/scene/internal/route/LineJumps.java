package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.qoca.scene.Contour;
import org.qoca.scene.Vec;

/** Finds where a connector hops over others, and draws the hops. */
final class LineJumps {
  /** In pixels. Two hops fit between lines at the usual spacing. */
  private static final double RADIUS = 4.5;

  /** Pixels by which a crossing may be off a line, which arrowheads and rounding have shortened. */
  private static final double ON_LINE = 0.01;

  private LineJumps() {}

  /**
   * The crossings at which the subject hops. Where both connectors jump, the flatter segment does,
   * so that the hops of a page all face one way.
   */
  static List<Vec> of(Surroundings surroundings) {
    RoutedConnector subject = surroundings.subject();
    List<Vec> points = subject.route().points();
    List<Vec> hops = new ArrayList<>();
    for (RoutedConnector other : surroundings.connectors(subject.bounds())) {
      List<Vec> course = other.course();
      boolean rival =
          other.connector().isJumps() && other.polyline().radius() != RoundedPolyline.SMOOTH;
      for (int i = 1;
          i < points.size() && !subject.mayTouch(other) && !subject.endsOn(other);
          i++) {
        Vec own = points.get(i).minus(points.get(i - 1));
        for (int j = 1; j < course.size(); j++) {
          Vec theirs = course.get(j).minus(course.get(j - 1));
          double flatter = Math.abs(own.unit().x()) - Math.abs(theirs.unit().x());
          if (Polylines.cross(points.get(i - 1), points.get(i), course.get(j - 1), course.get(j))
              && (!rival || flatter > 0 || flatter == 0 && subject.order() > other.order())) {
            double fraction =
                course.get(j - 1).minus(points.get(i - 1)).cross(theirs) / own.cross(theirs);
            hops.add(points.get(i - 1).towards(points.get(i), fraction));
          }
        }
      }
    }
    return hops;
  }

  /** Adds a straight line with an arc at each hop that fits on it. Close hops make one bridge. */
  static void line(Contour.Builder path, Vec from, Vec to, List<Vec> hops) {
    double length = from.distance(to);
    double[] distances =
        hops.stream()
            .filter(hop -> hop.nearestOn(from, to).distance(hop) < ON_LINE)
            .mapToDouble(from::distance)
            .filter(distance -> distance >= RADIUS && distance <= length - RADIUS)
            .sorted()
            .toArray();
    Vec ahead = to.minus(from).unit();
    Vec up =
        ahead.normal().times(ahead.x() > 0 || ahead.x() == 0 && ahead.y() > 0 ? -RADIUS : RADIUS);
    int i = 0;
    while (i < distances.length) {
      Vec first = from.plus(ahead.times(distances[i++]));
      while (i < distances.length && distances[i] - distances[i - 1] < 2 * RADIUS) {
        i++;
      }
      Vec last = from.plus(ahead.times(distances[i - 1]));
      Vec takeOff = first.minus(ahead.times(RADIUS));
      Vec landing = last.plus(ahead.times(RADIUS));
      path.line(takeOff).arc(takeOff.plus(up), first.plus(up));
      path.line(last.plus(up)).arc(landing.plus(up), landing);
    }
    path.line(to);
  }
}
