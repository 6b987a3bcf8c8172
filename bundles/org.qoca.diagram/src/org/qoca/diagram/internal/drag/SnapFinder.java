package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Finds the lines that a shape can snap to. */
public final class SnapFinder {
  /** Shapes further than this along a line offer no snap: the user is not looking at them. */
  private static final double SEARCH_DISTANCE = 500;

  /** Distances are compared in steps of this fineness, so that rounding breaks no tie. */
  private static final double RANKS_PER_PIXEL = 100;

  private SnapFinder() {}

  /** Returns the anchors of one side as in {@link Handle#side}; for 0 all, the centre first. */
  public static List<Anchor> anchors(Axis axis, int side) {
    List<Anchor> all =
        axis == Axis.X
            ? List.of(Anchor.CENTER_X, Anchor.LEFT, Anchor.RIGHT)
            : List.of(Anchor.CENTER_Y, Anchor.TOP, Anchor.BOTTOM);
    return side == 0 ? all : List.of(all.get(side < 0 ? 1 : 2));
  }

  /**
   * Returns the line nearest to one of the anchors, all on one axis, of a shape that is at that
   * box. Among equals a guideline wins, then the earlier anchor, then the closer shape.
   */
  public static Optional<Snap> nearest(
      LivePage live,
      Shape shape,
      Box box,
      List<Anchor> anchors,
      double range,
      Predicate<Element> eligible) {
    Axis axis = Measure.of(anchors.get(0)).axis();
    Box band =
        axis == Axis.X
            ? Box.centered(
                box.center(), box.width() + 2 * range, box.height() + 2 * SEARCH_DISTANCE)
            : Box.centered(
                box.center(), box.width() + 2 * SEARCH_DISTANCE, box.height() + 2 * range);
    List<Element> targets = new ArrayList<>(live.shapesIn(band));
    targets.removeAll(Elements.ancestors(shape));
    live.page().getGuidelines().stream()
        .filter(line -> line.getAxis() == axis)
        .forEach(targets::add);
    List<Snap> found = new ArrayList<>();
    for (Element target : targets) {
      for (Anchor anchor : anchors) {
        double position = Measure.of(anchor).inModel(target);
        if (Math.abs(position - Measure.of(anchor).of(box)) <= range
            && target != shape
            && !(target instanceof Shape other && other.isHidden())
            && eligible.test(target)) {
          found.add(new Snap(shape, anchor, target, anchor, position));
        }
      }
    }
    return found.stream()
        .min(
            Comparator.comparingLong(
                    (Snap snap) -> Math.round(RANKS_PER_PIXEL * Math.abs(shift(snap, box))))
                .thenComparing(snap -> snap.target() instanceof Shape)
                .thenComparing(snap -> anchors.indexOf(snap.anchor()))
                .thenComparing(
                    snap ->
                        GeometryOverlay.inModel(snap.target()).center().distance(box.center())));
  }

  /** Returns how far a box has to go along the axis of a snap line to lie on it. */
  public static double shift(Snap snap, Box box) {
    return snap.position() - Measure.of(snap.anchor()).of(box);
  }
}
