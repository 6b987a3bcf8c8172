package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DrawingStructure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.ConnectorUpdater;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Offset;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Finds connectors that are horizontal or vertical, or nearly so. */
final class StraightLineDetector {
  /** A nearly straight line is at least this many times as long as its ends are out of line. */
  private static final double MIN_LENGTH_RATIO = 6;

  /** A run of more points with small steps between them is taken to be drawn so on purpose. */
  private static final int MAX_RUN_POINTS = 4;

  private StraightLineDetector() {}

  /**
   * For each connector that would be straight if its shapes moved a little, the offset that does
   * it.
   */
  static List<Offset> near(Page page, BodyTree bodies) {
    List<Offset> offsets = new ArrayList<>();
    for (Connector connector : page.getConnectors()) {
      if (DrawingStructure.joinsTwoShapes(connector)
          && bodies.of(connector.getSource()) != bodies.of(connector.getTarget())) {
        List<Vec> points = points(connector);
        for (Axis axis : Axis.VALUES) {
          Box source = AxisGeometry.boundingBox(connector.getSource());
          Box target = AxisGeometry.boundingBox(connector.getTarget());
          if (isNearlyStraight(points, axis)
              && facesAcross(connector.getSourcePort(), axis)
              && facesAcross(connector.getTargetPort(), axis)
              && AxisGeometry.gap(source, target, AxisGeometry.perpendicular(axis)) > 0) {
            double misalignment =
                AxisGeometry.coordinate(points.get(points.size() - 1).minus(points.get(0)), axis);
            double now = AxisGeometry.center(target, axis) - AxisGeometry.center(source, axis);
            offsets.add(offset(connector, axis, AxisGeometry.denoise(now - misalignment, 0)));
          }
        }
      }
    }
    return offsets;
  }

  /**
   * A horizontal line must leave by a side; from the top it would run along the shape's own edge.
   */
  private static boolean facesAcross(@Nullable Point port, Axis axis) {
    Vec fromMiddle = port == null ? Vec.ZERO : Vec.of(port).minus(new Vec(0.5, 0.5));
    return Math.abs(AxisGeometry.coordinate(fromMiddle, axis))
        <= Math.abs(AxisGeometry.coordinate(fromMiddle, AxisGeometry.perpendicular(axis)));
  }

  private static Offset offset(Connector connector, Axis axis, double distance) {
    Offset offset = QocaFactory.eINSTANCE.createOffset();
    offset.getMembers().addAll(List.of(connector.getSource(), connector.getTarget()));
    offset.setFirstAnchor(AlignmentDetector.anchors(axis).get(0));
    offset.setSecondAnchor(offset.getFirstAnchor());
    offset.setDistance(distance);
    return offset;
  }

  /** The start, the bends and the end, as the connector stores them. */
  private static List<Vec> points(Connector connector) {
    ConnectorGeometry geometry = ConnectorGeometry.of(connector);
    List<Vec> points = new ArrayList<>(geometry.bends());
    points.add(0, point(connector.getSource(), geometry.source()));
    points.add(point(connector.getTarget(), geometry.target()));
    return points;
  }

  private static Vec point(@Nullable Shape shape, ConnectorGeometry.EndGeometry end) {
    Vec loose = end.point();
    return shape != null
        ? ConnectorUpdater.aimPoint(shape, Box.of(shape), end.port())
        : loose == null ? Vec.ZERO : loose;
  }

  /** Whether the points nearly share their coordinate on the axis. */
  private static boolean isNearlyStraight(List<Vec> points, Axis axis) {
    double length =
        Math.abs(
            AxisGeometry.coordinate(
                points.get(points.size() - 1).minus(points.get(0)),
                AxisGeometry.perpendicular(axis)));
    return points.size() <= MAX_RUN_POINTS
        && TidyTolerances.spread(points, point -> AxisGeometry.coordinate(point, axis))
            < TidyTolerances.forSize(length, 1 / MIN_LENGTH_RATIO);
  }

  /** The connector's geometry with its bends and loose ends put in line where they nearly are. */
  static ConnectorGeometry straightened(Connector connector) {
    ConnectorGeometry geometry = ConnectorGeometry.of(connector);
    List<Vec> points = points(connector);
    for (Axis axis : Axis.VALUES) {
      int from = 0;
      while (from < points.size() - 1) {
        int to = Math.min(points.size(), from + MAX_RUN_POINTS);
        while (to > from + 1 && !isNearlyStraight(points.subList(from, to), axis)) {
          to--;
        }
        boolean startFixed = from == 0 && connector.getSource() != null;
        boolean endFixed = to == points.size() && connector.getTarget() != null;
        alignRun(points.subList(from, to), axis, startFixed, endFixed);
        from = to;
      }
    }
    List<Vec> bends = new ArrayList<>();
    for (int i = 1; i < points.size() - 1; i++) {
      if (!points.get(i).equals(points.get(i - 1))) {
        bends.add(points.get(i));
      }
    }
    return new ConnectorGeometry(
        connector.getSource() == null
            ? new ConnectorGeometry.EndGeometry(points.get(0), null)
            : geometry.source(),
        bends,
        connector.getTarget() == null
            ? new ConnectorGeometry.EndGeometry(points.get(points.size() - 1), null)
            : geometry.target(),
        geometry.avoidShapes(),
        geometry.labelPosition(),
        geometry.labelOffset(),
        geometry.labelFixed(),
        geometry.drawnSpan());
  }

  private static void alignRun(List<Vec> run, Axis axis, boolean startFixed, boolean endFixed) {
    double start = AxisGeometry.coordinate(run.get(0), axis);
    double end = AxisGeometry.coordinate(run.get(run.size() - 1), axis);
    if (startFixed && endFixed && Math.abs(start - end) >= TidyTolerances.EQUAL
        || TidyTolerances.spread(run, point -> AxisGeometry.coordinate(point, axis))
            < TidyTolerances.EQUAL) {
      return;
    }
    double at = startFixed ? start : endFixed ? end : (start + end) / 2;
    run.replaceAll(
        point ->
            AxisGeometry.vec(
                axis, at, AxisGeometry.coordinate(point, AxisGeometry.perpendicular(axis))));
  }
}
