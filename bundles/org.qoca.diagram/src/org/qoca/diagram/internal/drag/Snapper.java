package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Snap;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Corrects the offset of the pointer to a snap line, or else to the grid. The first dragged element
 * decides.
 */
final class Snapper {
  /** In mid-drag the solver is only this exact, so a shape this near to a line counts as on it. */
  private static final double ON_LINE_TOLERANCE = 0.25;

  private final LivePage live;
  private final DragSelection selection;
  private final List<Snap> snaps = new ArrayList<>();

  Snapper(LivePage live, DragSelection selection) {
    this.live = live;
    this.selection = selection;
  }

  /**
   * Returns the offset to use.
   *
   * @param stationary whether an element stays where the model has it along an axis
   */
  Vec snap(Vec offset, double range, BiFunction<Element, Axis, Boolean> stationary) {
    snaps.clear();
    if (range <= 0 || selection.roots().isEmpty() || offset.length() == 0) {
      return offset;
    }
    Element first = selection.roots().get(0);
    Box box = GeometryOverlay.inModel(first).moved(offset.x(), offset.y());
    return offset.plus(
        new Vec(
            correction(first, box, Axis.X, range, stationary),
            correction(first, box, Axis.Y, range, stationary)));
  }

  private double correction(
      Element first,
      Box box,
      Axis axis,
      double range,
      BiFunction<Element, Axis, Boolean> stationary) {
    if (!selection.actsOn(first, axis)) {
      return 0;
    }
    if (first instanceof Shape shape) {
      Optional<Snap> snap =
          SnapFinder.nearest(
              live,
              shape,
              box,
              SnapFinder.anchors(axis, selection.side(axis)),
              range,
              target -> !selection.members().contains(target) && stationary.apply(target, axis));
      if (snap.isPresent()) {
        snaps.add(snap.get());
        return SnapFinder.shift(snap.get(), box);
      }
    }
    double place = selection.draggedMeasure(axis).of(box);
    double step = live.page().getGridSize();
    return live.page().isGrid() ? Math.rint(place / step) * step - place : 0;
  }

  /** Returns the lines that the shape has really come to lie on. */
  List<Snap> reached(GeometryOverlay geometry) {
    return snaps.stream()
        .filter(
            snap ->
                isOnLine(snap, snap.shape(), geometry) && isOnLine(snap, snap.target(), geometry))
        .toList();
  }

  private static boolean isOnLine(Snap snap, Element element, GeometryOverlay geometry) {
    return Math.abs(SnapFinder.shift(snap, geometry.boxOf(element))) <= ON_LINE_TOLERANCE;
  }
}
