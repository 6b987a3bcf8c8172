package org.qoca.diagram;

import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** A number that describes a box. A guideline is a box of no thickness. */
public enum Measure {
  LEFT("left", Axis.X, 1, 0),
  CENTER_X("centerX", Axis.X, 1, 0.5),
  RIGHT("right", Axis.X, 1, 1),
  WIDTH("width", Axis.X, 0, 1),
  TOP("top", Axis.Y, 1, 0),
  CENTER_Y("centerY", Axis.Y, 1, 0.5),
  BOTTOM("bottom", Axis.Y, 1, 1),
  HEIGHT("height", Axis.Y, 0, 1);

  private final String word;
  private final Axis axis;
  private final double startFactor;
  private final double sizeFactor;

  Measure(String word, Axis axis, double startFactor, double sizeFactor) {
    this.word = word;
    this.axis = axis;
    this.startFactor = startFactor;
    this.sizeFactor = sizeFactor;
  }

  /** Returns the measure of an anchor. */
  public static Measure of(Anchor anchor) {
    return switch (anchor) {
      case LEFT -> LEFT;
      case CENTER_X -> CENTER_X;
      case RIGHT -> RIGHT;
      case TOP -> TOP;
      case CENTER_Y -> CENTER_Y;
      case BOTTOM -> BOTTOM;
    };
  }

  /** Returns left or top. */
  public static Measure start(Axis axis) {
    return axis == Axis.X ? LEFT : TOP;
  }

  /** Returns the centre on that axis. */
  public static Measure center(Axis axis) {
    return axis == Axis.X ? CENTER_X : CENTER_Y;
  }

  /** Returns right or bottom. */
  public static Measure end(Axis axis) {
    return axis == Axis.X ? RIGHT : BOTTOM;
  }

  /** Returns width or height. */
  public static Measure size(Axis axis) {
    return axis == Axis.X ? WIDTH : HEIGHT;
  }

  /** Returns its name in formulas. */
  public String word() {
    return word;
  }

  /** Returns the axis it is measured along. */
  public Axis axis() {
    return axis;
  }

  /** Returns whether this is width or height. */
  public boolean isSize() {
    return startFactor == 0;
  }

  /** Returns its value for something that starts there on the axis and has that size. */
  public double of(double start, double size) {
    return startFactor * start + sizeFactor * size;
  }

  /** Returns its value for the box. */
  public double of(Box box) {
    return axis == Axis.X ? of(box.x(), box.width()) : of(box.y(), box.height());
  }

  /** Returns its value for a shape or guideline as the model has it. */
  public double inModel(Element element) {
    return element instanceof Shape shape
        ? of(Box.of(shape))
        : of(((Guideline) element).getPosition(), 0);
  }
}
