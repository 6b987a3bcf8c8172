package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Snap;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Draws the pointer to a snap line, or else to the grid. The first dragged element decides. */
final class Snapper {
  private final LivePage live;
  private final Grasp grasp;
  private final List<Snap> snaps = new ArrayList<>();

  Snapper(LivePage live, Grasp grasp) {
    this.live = live;
    this.grasp = grasp;
  }

  /**
   * Returns the offset to use.
   *
   * @param standing whether an element stays where the model has it along an axis
   */
  Vec snap(Vec offset, double range, BiFunction<Element, Axis, Boolean> standing) {
    snaps.clear();
    if (range <= 0 || grasp.roots().isEmpty() || offset.length() == 0) {
      return offset;
    }
    Element first = grasp.roots().get(0);
    Box box = Displacement.inModel(first).moved(offset.x(), offset.y());
    return offset.plus(
        new Vec(
            pull(first, box, Axis.X, range, standing), pull(first, box, Axis.Y, range, standing)));
  }

  private double pull(
      Element first,
      Box box,
      Axis axis,
      double range,
      BiFunction<Element, Axis, Boolean> standing) {
    if (!grasp.actsOn(first, axis)) {
      return 0;
    }
    if (first instanceof Shape shape) {
      Optional<Snap> snap =
          SnapLines.nearest(
              live,
              shape,
              box,
              SnapLines.anchors(axis, grasp.side(axis)),
              range,
              target -> !grasp.members().contains(target) && standing.apply(target, axis));
      if (snap.isPresent()) {
        snaps.add(snap.get());
        return SnapLines.shift(snap.get(), box);
      }
    }
    double place = grasp.dragged(axis).of(box);
    double step = live.page().getGridSize();
    return live.page().isGrid() ? Math.rint(place / step) * step - place : 0;
  }

  /** Returns the lines that the shape has really come to lie on. */
  List<Snap> reached(Displacement now) {
    return snaps.stream()
        .filter(snap -> isOnLine(snap, snap.shape(), now) && isOnLine(snap, snap.target(), now))
        .toList();
  }

  private static boolean isOnLine(Snap snap, Element element, Displacement now) {
    return Math.abs(SnapLines.shift(snap, now.boxOf(element))) <= 0.25;
  }
}
