package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Finds the lines that a shape can snap to, and keeps them as alignments. */
public final class Snaps {
  /** Shapes further along the line than this offer none: nobody is looking at them. */
  private static final double REACH = 500;

  private Snaps() {}

  /** Returns the nearest line on each axis for a shape, which may be in no page yet. */
  public static List<Snap> near(LivePage live, Shape shape, double range) {
    Shape container = Nesting.dropTarget(live, shape, Set.of());
    List<Snap> snaps = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      nearest(live, shape, Box.of(shape), anchors(axis, 0), range, other -> other != container)
          .ifPresent(snaps::add);
    }
    return snaps;
  }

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
            ? Box.centered(box.center(), box.width() + 2 * range, box.height() + 2 * REACH)
            : Box.centered(box.center(), box.width() + 2 * REACH, box.height() + 2 * range);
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
            Comparator.comparingLong((Snap snap) -> Math.round(100 * Math.abs(shift(snap, box))))
                .thenComparing(snap -> snap.target() instanceof Shape)
                .thenComparing(snap -> anchors.indexOf(snap.anchor()))
                .thenComparing(
                    snap -> Displacement.inModel(snap.target()).center().distance(box.center())));
  }

  /** Returns how far a box has to go along the axis of a snap line to lie on it. */
  public static double shift(Snap snap, Box box) {
    return snap.position() - Measure.of(snap.anchor()).of(box);
  }

  /** Keeps each line as an alignment, which joins those that its two members are in already. */
  public static void keep(Transaction tx, List<Snap> snaps) {
    for (Snap snap : snaps) {
      if (tx.page().getLanguage() == null || !isForTheLanguage(snap)) {
        tx.live().edit("Align", inner -> keep(inner, snap));
      }
    }
  }

  /** A chance alignment would overrule the language on texts, joints and shapes within shapes. */
  private static boolean isForTheLanguage(Snap snap) {
    return isUnseen(snap.shape())
        || snap.target() instanceof Shape other
            && (isUnseen(other) || Box.of(other).intersects(Box.of(snap.shape())));
  }

  private static boolean isUnseen(Shape shape) {
    return shape.getKind() == ShapeKind.TEXT || shape.getKind() == ShapeKind.JOINT;
  }

  private static void keep(Transaction tx, Snap snap) {
    Align theirs = alignment(tx.live(), snap.target(), snap.anchor());
    Align ours = alignment(tx.live(), snap.shape(), snap.anchor());
    Align joint = theirs != null ? theirs : ours;
    if (joint == null) {
      joint = QocaFactory.eINSTANCE.createAlign();
      joint.setAnchor(snap.anchor());
      tx.page().getRelations().add(joint);
    }
    joint.getMembers().addAll(List.of(snap.target(), snap.shape()));
    if (ours != null && ours != joint) {
      joint.getMembers().addAll(ours.getMembers());
      Edits.delete(tx, List.of(ours));
    }
    tx.keep(snap.target());
  }

  private static @Nullable Align alignment(LivePage live, Element member, Anchor anchor) {
    for (Relation relation : live.relationsOf(member)) {
      if (relation instanceof Align align
          && align.getAnchor() == anchor
          && align.isEnabled()
          && !align.isPreferred()
          && align.getOrigin() == null) {
        return align;
      }
    }
    return null;
  }
}
