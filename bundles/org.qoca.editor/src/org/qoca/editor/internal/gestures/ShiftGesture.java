package org.qoca.editor.internal.gestures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Shifts one stretch of a right-angled connector sideways, which fixes its corners as bend points.
 */
final class ShiftGesture extends ConnectorGesture {
  /** The stretch runs from this point of the route to the next. */
  private final int first;

  ShiftGesture(DiagramViewer viewer, Connector connector, Pointer start) {
    super(viewer, connector, "Bend Connector");
    first =
        IntStream.range(0, route.points().size() - 1)
            .boxed()
            .min(Comparator.comparingDouble(i -> distance(start.page(), i)))
            .orElseThrow();
  }

  @Override
  protected void alter(Connector subject, Pointer pointer) {
    List<Vec> points = new ArrayList<>(route.points());
    int last = points.size() - 1;
    points.set(0, BendGesture.aim(connector.getSource(), connector.getSourcePort(), route.start()));
    points.set(
        last, BendGesture.aim(connector.getTarget(), connector.getTargetPort(), route.end()));
    Vec to = Magnet.inLine(viewer, pointer, points);
    Vec along = route.points().get(first + 1).minus(route.points().get(first));
    boolean level = Math.abs(along.x()) > Math.abs(along.y());
    UnaryOperator<Vec> shift =
        point -> level ? new Vec(point.x(), to.y()) : new Vec(to.x(), point.y());
    List<Vec> bends = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      boolean shifted = i == first || i == first + 1;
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
    BendGesture.setBends(subject, corners(points.get(0), bends, points.get(last)));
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
      if (bend.distance(bend.nearestOn(before, after)) > 0.01) {
        kept.add(bend);
        before = bend;
      }
    }
    return kept;
  }

  private double distance(Vec point, int stretch) {
    return point.distance(
        point.nearestOn(route.points().get(stretch), route.points().get(stretch + 1)));
  }
}
