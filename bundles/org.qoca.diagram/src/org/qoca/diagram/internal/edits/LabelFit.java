package org.qoca.diagram.internal.edits;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.model.Axis;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/** Resizes a shape for its label, as its {@link Sizing} says. */
public final class LabelFit {
  /** A shape whose label can wrap grows no wider than this, a readable line, and then taller. */
  private static final double WRAP_WIDTH = 320;

  /** Shapes grow in steps of the default grid. */
  private static final double STEP = 10;

  private LabelFit() {}

  /** Does nothing if the shape has the right size already. */
  public static void apply(LivePage live, Shape shape) {
    if (shape.getSizing() == Sizing.FIXED || LabelMetrics.neededSize(shape).equals(Vec.ZERO)) {
      return;
    }
    Vec size = shape.getSizing() == Sizing.HUG ? LabelMetrics.neededSize(shape) : grown(shape);
    double dx = anchor(live, shape, Axis.X) * (shape.getWidth() - size.x());
    double dy = anchor(live, shape, Axis.Y) * (shape.getHeight() - size.y());
    if (size.x() != shape.getWidth() || size.y() != shape.getHeight()) {
      GeometryWriter.place(
          shape, new Box(shape.getX() + dx, shape.getY() + dy, size.x(), size.y()));
    }
  }

  /** A size that the user sets is kept: the shape then only grows for its label. */
  public static void stopHugging(Shape shape) {
    if (shape.getSizing() == Sizing.HUG) {
      shape.setSizing(Sizing.GROW);
    }
  }

  /**
   * A text keeps the width at which the user has had it wrap. Other shapes keep their height if
   * they can.
   */
  private static Vec grown(Shape shape) {
    Vec unwrapped = LabelMetrics.neededSize(shape);
    double width = shape.getWidth();
    double height = shape.getHeight();
    if (shape.getKind() == ShapeKind.CONTAINER || !shape.isWrap()) {
      return new Vec(Math.max(width, unwrapped.x()), Math.max(height, unwrapped.y()));
    }
    double widest = shape.getKind() == ShapeKind.TEXT ? width : Math.min(WRAP_WIDTH, unwrapped.x());
    while (width < widest && !LabelMetrics.fits(shape, new Vec(width, height))) {
      width += STEP;
    }
    if (LabelMetrics.fits(shape, new Vec(width, height))) {
      return new Vec(width, height);
    }
    Vec tall = new Vec(width, Math.max(height, LabelMetrics.neededHeight(shape, width)));
    // What still does not fit is a word longer than a line.
    return LabelMetrics.fits(shape, tall)
        ? tall
        : new Vec(Math.max(width, widestWord(shape)), tall.y());
  }

  private static double widestWord(Shape shape) {
    Shape probe = EcoreUtil.copy(shape);
    probe.setLabel(shape.getLabel().strip().replaceAll("[ \\t]+", "\n"));
    return LabelMetrics.neededSize(probe).x();
  }

  /**
   * Returns the fraction of the size that stays put: where the shape is aligned; or the edge that
   * keeps the gap of its row; or else where its text is.
   */
  private static double anchor(LivePage live, Shape shape, Axis axis) {
    for (Relation relation : live.relationsOf(shape)) {
      Measure shared =
          relation.isEnabled() ? RelationKinds.of(relation).sharedAnchor(relation) : null;
      if (shared != null && shared.axis() == axis) {
        return shared.of(0, 1);
      }
    }
    for (Relation relation : live.relationsOf(shape)) {
      if (relation.isEnabled() && RelationKinds.of(relation).rowAxis(relation) == axis) {
        return relation.getMembers().get(0) == shape ? 1 : 0;
      }
    }
    if (!live.childrenOf(shape).isEmpty()) {
      return 0;
    }
    if (axis == Axis.X) {
      return switch (shape.getTextAlign()) {
        case LEFT -> 0;
        case CENTER -> 0.5;
        case RIGHT -> 1;
      };
    }
    return switch (shape.getVerticalAlign()) {
      case TOP -> 0;
      case MIDDLE -> 0.5;
      case BOTTOM -> 1;
    };
  }
}
