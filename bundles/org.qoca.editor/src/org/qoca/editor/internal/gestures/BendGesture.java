package org.qoca.editor.internal.gestures;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** Moves a bend point, or pulls out a new one. One that is dragged into line goes away. */
public final class BendGesture extends ConnectorGesture {
  private final List<Vec> others;
  private final int index;

  private BendGesture(DiagramViewer viewer, Connector connector, List<Vec> others, int index) {
    super(viewer, connector, "Bend Connector");
    this.others = others;
    this.index = index;
  }

  public static Gesture moving(DiagramViewer viewer, Connector connector, int index) {
    List<Vec> others = bendsOf(connector);
    others.remove(index);
    return new BendGesture(viewer, connector, others, index);
  }

  /** Bends the connector where it was pressed; a right-angled one has that stretch shifted. */
  public static Gesture pulling(DiagramViewer viewer, Connector connector, Pointer start) {
    Route route = viewer.sheet().scene().route(connector);
    if (connector.getRouting() == Routing.ORTHOGONAL && route.points().size() > 1) {
      return new ShiftGesture(viewer, connector, start);
    }
    List<Vec> bends = bendsOf(connector);
    double pressed = route.fractionNearest(start.page());
    int before = (int) bends.stream().filter(bend -> route.fractionNearest(bend) < pressed).count();
    return new BendGesture(viewer, connector, bends, before);
  }

  public static void remove(DiagramViewer viewer, Connector connector, int index) {
    viewer.edit("Remove Bend Point", tx -> connector.getBendPoints().remove(index));
  }

  static void setBends(Connector connector, List<Vec> bends) {
    if (!bends.equals(bendsOf(connector))) {
      connector.getBendPoints().clear();
      connector.getBendPoints().addAll(bends.stream().map(Edits::point).toList());
    }
  }

  @Override
  protected void alter(Connector subject, Pointer pointer) {
    Vec before =
        index > 0
            ? others.get(index - 1)
            : aim(connector.getSource(), connector.getSourcePort(), route.start());
    Vec after =
        index < others.size()
            ? others.get(index)
            : aim(connector.getTarget(), connector.getTargetPort(), route.end());
    Vec point = Magnet.inLine(viewer, pointer, List.of(before, after));
    List<Vec> bends = new ArrayList<>(others);
    if (point.distance(point.nearestOn(before, after)) >= Magnet.range(viewer, pointer)) {
      bends.add(index, point);
    }
    setBends(subject, bends);
  }

  /** A gliding end points at the centre of its shape. */
  static Vec aim(@Nullable Shape shape, @Nullable Point port, Vec end) {
    return shape == null || port != null ? end : Box.of(shape).center();
  }

  private static List<Vec> bendsOf(Connector connector) {
    return new ArrayList<>(connector.getBendPoints().stream().map(Vec::of).toList());
  }
}
