package org.qoca.editor.internal.requests;

import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** What a new shape of each kind is like. */
public final class ShapeDefaults {
  private ShapeDefaults() {}

  /** The width and height that a click gives. */
  public static Vec size(ShapeKind kind) {
    return switch (kind) {
      case CONTAINER -> new Vec(260, 180);
      case TEXT -> new Vec(100, 30);
      case DIAMOND -> new Vec(120, 80);
      case DOUBLE_ELLIPSE, TRIANGLE -> new Vec(80, 80);
      case CYLINDER, NOTE -> new Vec(80, 90);
      case CLOUD -> new Vec(130, 80);
      case ACTOR -> new Vec(30, 60);
      case LIFELINE -> new Vec(100, 300);
      default -> new Vec(120, 60);
    };
  }

  /** Gives a new shape the label that its kind starts with, and has it follow its label. */
  public static void applyLabel(Shape shape) {
    shape.setSizing(shape.getKind() == ShapeKind.TEXT ? Sizing.HUG : Sizing.GROW);
    if (shape.getKind() == ShapeKind.TEXT) {
      shape.setLabel("Text");
    } else if (shape.getKind() == ShapeKind.ACTOR) {
      shape.setLabelPlacement(LabelPlacement.BELOW);
    }
  }

  /** A shape that is on no page, for feedback and icons. */
  public static Shape preview(ShapeKind kind, Box box) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    shape.setKind(kind);
    shape.setX(box.x());
    shape.setY(box.y());
    shape.setWidth(box.width());
    shape.setHeight(box.height());
    return shape;
  }
}
