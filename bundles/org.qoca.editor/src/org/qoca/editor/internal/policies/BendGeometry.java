package org.qoca.editor.internal.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.requests.GridSnap;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** Works out a connector's bend points when a part of its route is dragged to the pointer. */
record BendGeometry(DiagramViewer viewer, Connector connector, Route route, Pointer pointer) {
  /** A point nearer than this to the line between its neighbours is no corner, only rounding. */
  private static final double COLLINEAR_TOLERANCE = 0.01;

  static List<Vec> bendsOf(Connector connector) {
    return connector.getBendPoints().stream().map(Vec::of).toList();
  }

  /**
   * Inserts a bend point at the index, or replaces one. One that is dragged into line goes away.
   */
  List<Vec> withBendAt(int index, boolean replacing) {
    List<Vec> bends = new ArrayList<>(bendsOf(connector));
    if (replacing) {
      bends.remove(index);
    }
    Vec before = index > 0 ? bends.get(index - 1) : sourceReference();
    Vec after = index < bends.size() ? bends.get(index) : targetReference();
    Vec point = GridSnap.inLine(viewer, pointer, List.of(before, after));
    if (point.distance(point.nearestOn(before, after)) >= GridSnap.range(viewer, pointer)) {
      bends.add(index, point);
    }
    return bends;
  }

  /** Shifts a segment of a right-angled route sideways, which fixes its corners as bend points. */
  List<Vec> withSegmentMoved(int segment) {
    List<Vec> points = new ArrayList<>(route.points());
    int last = points.size() - 1;
    points.set(0, inward(points.get(0), points.get(1), sourceReference()));
    points.set(last, inward(points.get(last), points.get(last - 1), targetReference()));
    Vec to = GridSnap.inLine(viewer, pointer, points);
    Vec along = route.points().get(segment + 1).minus(route.points().get(segment));
    boolean horizontal = Math.abs(along.x()) > Math.abs(along.y());
    UnaryOperator<Vec> shift =
        point -> horizontal ? new Vec(point.x(), to.y()) : new Vec(to.x(), point.y());
    List<Vec> bends = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      boolean shifted = i == segment || i == segment + 1;
      Vec point = shifted ? shift.apply(points.get(i)) : points.get(i);
      boolean end = i == 0 || i == last;
      if (!end
          || shifted && !covers(i == 0 ? connector.getSource() : connector.getTarget(), point)) {
        bends.add(point);
      }
    }
    if (last == 1 && bends.isEmpty()) {
      bends.add(shift.apply(route.at(0.5)));
    }
    return corners(points.get(0), bends, points.get(last));
  }

  /** Extends the segment at an end into its shape, as far as the reference point lies. */
  private static Vec inward(Vec end, Vec next, Vec reference) {
    return Math.abs(next.x() - end.x()) > Math.abs(next.y() - end.y())
        ? new Vec(reference.x(), end.y())
        : new Vec(end.x(), reference.y());
  }

  private Vec sourceReference() {
    return reference(connector.getSource(), connector.getSourcePort(), route.start());
  }

  private Vec targetReference() {
    return reference(connector.getTarget(), connector.getTargetPort(), route.end());
  }

  /** An end without a port points at the centre of its shape. */
  private static Vec reference(@Nullable Shape shape, @Nullable Point port, Vec end) {
    return shape == null || port != null ? end : Box.of(shape).center();
  }

  private static boolean covers(@Nullable Shape shape, Vec point) {
    return shape != null && Box.of(shape).contains(point);
  }

  /** Leaves out the points at which nothing turns. */
  private static List<Vec> corners(Vec start, List<Vec> bends, Vec end) {
    List<Vec> kept = new ArrayList<>();
    Vec before = start;
    for (int i = 0; i < bends.size(); i++) {
      Vec bend = bends.get(i);
      Vec after = i + 1 < bends.size() ? bends.get(i + 1) : end;
      if (bend.distance(bend.nearestOn(before, after)) > COLLINEAR_TOLERANCE) {
        kept.add(bend);
        before = bend;
      }
    }
    return kept;
  }
}
