package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.internal.core.Bodies;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Wires;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Offset;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Finds connectors that run level or plumb, or nearly so. */
final class Straights {
  /** A line that is nearly straight is at least so many times as long as it is out. */
  private static final double SLENDER = 6;

  /** Longer runs of small steps are ornament. */
  private static final int LONGEST_RUN = 4;

  private Straights() {}

  /** For each connector that would be straight if its shapes moved a little, what that takes. */
  static List<Offset> near(Page page, Bodies bodies) {
    List<Offset> offsets = new ArrayList<>();
    for (Connector connector : page.getConnectors()) {
      if (Wires.joinsTwo(connector)
          && bodies.of(connector.getSource()) != bodies.of(connector.getTarget())) {
        List<Vec> points = points(connector);
        for (Axis axis : Axis.VALUES) {
          Box source = Boxes.upright(connector.getSource());
          Box target = Boxes.upright(connector.getTarget());
          if (isSlender(points, axis)
              && facesAcross(connector.getSourcePort(), axis)
              && facesAcross(connector.getTargetPort(), axis)
              && Boxes.gap(source, target, Boxes.across(axis)) > 0) {
            double miss =
                Boxes.coordinate(points.get(points.size() - 1).minus(points.get(0)), axis);
            double now = Boxes.center(target, axis) - Boxes.center(source, axis);
            offsets.add(offset(connector, axis, Boxes.clean(now - miss, 0)));
          }
        }
      }
    }
    return offsets;
  }

  /** A level line leaves by a side; from the top it would run along the shape's own edge. */
  private static boolean facesAcross(@Nullable Point port, Axis axis) {
    Vec fromMiddle = port == null ? Vec.ZERO : Vec.of(port).minus(new Vec(0.5, 0.5));
    return Math.abs(Boxes.coordinate(fromMiddle, axis))
        <= Math.abs(Boxes.coordinate(fromMiddle, Boxes.across(axis)));
  }

  private static Offset offset(Connector connector, Axis axis, double distance) {
    Offset offset = QocaFactory.eINSTANCE.createOffset();
    offset.getMembers().addAll(List.of(connector.getSource(), connector.getTarget()));
    offset.setFirstAnchor(Alignments.anchors(axis).get(0));
    offset.setSecondAnchor(offset.getFirstAnchor());
    offset.setDistance(distance);
    return offset;
  }

  /** The start, the bends and the end, as the connector asks for them. */
  private static List<Vec> points(Connector connector) {
    Course course = Course.of(connector);
    List<Vec> points = new ArrayList<>(course.bends());
    points.add(0, point(connector.getSource(), course.source()));
    points.add(point(connector.getTarget(), course.target()));
    return points;
  }

  private static Vec point(@Nullable Shape shape, Course.End end) {
    Vec loose = end.point();
    return shape != null
        ? Wires.aim(shape, Box.of(shape), end.port())
        : loose == null ? Vec.ZERO : loose;
  }

  /** Whether the points all but share their coordinate on the axis. */
  private static boolean isSlender(List<Vec> points, Axis axis) {
    double length =
        Math.abs(
            Boxes.coordinate(
                points.get(points.size() - 1).minus(points.get(0)), Boxes.across(axis)));
    return points.size() <= LONGEST_RUN
        && Tolerance.spread(points, point -> Boxes.coordinate(point, axis))
            < Tolerance.within(length, 1 / SLENDER);
  }

  /** The course with its bends and loose ends put in line where they nearly are. */
  static Course straightened(Connector connector) {
    Course course = Course.of(connector);
    List<Vec> points = points(connector);
    for (Axis axis : Axis.VALUES) {
      int from = 0;
      while (from < points.size() - 1) {
        int to = Math.min(points.size(), from + LONGEST_RUN);
        while (to > from + 1 && !isSlender(points.subList(from, to), axis)) {
          to--;
        }
        boolean startFixed = from == 0 && connector.getSource() != null;
        boolean endFixed = to == points.size() && connector.getTarget() != null;
        line(points.subList(from, to), axis, startFixed, endFixed);
        from = to;
      }
    }
    List<Vec> bends = new ArrayList<>();
    for (int i = 1; i < points.size() - 1; i++) {
      if (!points.get(i).equals(points.get(i - 1))) {
        bends.add(points.get(i));
      }
    }
    return new Course(
        connector.getSource() == null ? new Course.End(points.get(0), null) : course.source(),
        bends,
        connector.getTarget() == null
            ? new Course.End(points.get(points.size() - 1), null)
            : course.target(),
        course.avoids(),
        course.labelAt(),
        course.labelOffset());
  }

  private static void line(List<Vec> run, Axis axis, boolean startFixed, boolean endFixed) {
    double start = Boxes.coordinate(run.get(0), axis);
    double end = Boxes.coordinate(run.get(run.size() - 1), axis);
    if (startFixed && endFixed && Math.abs(start - end) >= Tolerance.SAME
        || Tolerance.spread(run, point -> Boxes.coordinate(point, axis)) < Tolerance.SAME) {
      return;
    }
    double at = startFixed ? start : endFixed ? end : (start + end) / 2;
    run.replaceAll(point -> Boxes.vec(axis, at, Boxes.coordinate(point, Boxes.across(axis))));
  }
}
