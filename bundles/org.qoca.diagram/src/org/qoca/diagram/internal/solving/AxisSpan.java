package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;

/**
 * The extent of a shape or guideline along one axis. Its size is normally a constant in the solver;
 * see {@link SizeRules}.
 */
final class AxisSpan {
  enum SizeMode {
    /** One variable, the start. */
    RIGID,
    /** Variables for one anchor and for the size, which changes as little as it can. */
    STRETCHING,
    /** A variable for each edge, at {@link Level#FOLLOW}, so that the contents move it freely. */
    GROWING,
    /** The variables of stretching, for a stack, whose size has no stay and is pulled tight. */
    HUGGING
  }

  final Element element;
  final Axis axis;
  final List<ConstraintRow> rows = new ArrayList<>(4);

  /** The extent in the model when the session took it in. */
  double desiredStart;

  double desiredSize;

  /** How firmly its position stays: {@link Level#STAY} or {@link Level#FOLLOW}. */
  Level stay = Level.STAY;

  /** The number of the last session that it took part in. */
  int sessionNumber;

  /** Whether the user has set the size, so that it is the last to give way. */
  boolean sizeKept;

  /** While it hugs, whether it is itself a member of a stack, which then places it. */
  boolean stacked;

  /** Whether it may have changed since the session last wrote its result. */
  boolean unread;

  /** Where the session puts its results, once there have been any. */
  GeometryOverlay.@Nullable OverlayEntry result;

  /** Where the guard of the session follows its shape, which saves a look-up in each frame. */
  HarmDetector.@Nullable TrackedShape tracked;

  /** The span of the same element on the other axis. */
  AxisSpan cross = this;

  private SizeMode mode = SizeMode.RIGID;
  private double anchor;
  private List<Variable> variables = List.of();

  private AxisSpan(Element element, Axis axis) {
    this.element = element;
    this.axis = axis;
  }

  /** Returns the two spans of an element, in the order of the axes. */
  static AxisSpan[] of(Element element) {
    AxisSpan across = new AxisSpan(element, Axis.X);
    AxisSpan down = new AxisSpan(element, Axis.Y);
    across.cross = down;
    down.cross = across;
    return new AxisSpan[] {across, down};
  }

  SizeMode mode() {
    return mode;
  }

  boolean isRigid() {
    return mode == SizeMode.RIGID;
  }

  /** The fraction of the size at which the first variable lies. */
  double anchor() {
    return anchor;
  }

  List<Variable> variables() {
    return variables;
  }

  /** Makes new variables. The old ones must have left the solver. */
  void setMode(SizeMode newMode, double newAnchor) {
    mode = newMode;
    anchor = newAnchor;
    variables =
        switch (mode) {
          case RIGID -> List.of(variable(Measure.start(axis), desiredStart));
          case STRETCHING, HUGGING ->
              List.of(
                  variable(Measure.center(axis), desiredStart + anchor * desiredSize),
                  variable(Measure.size(axis), desiredSize));
          case GROWING ->
              List.of(
                  variable(Measure.start(axis), desiredStart),
                  variable(Measure.end(axis), desiredStart + desiredSize));
        };
  }

  private Variable variable(Measure measure, double value) {
    return Variable.nomadic(element.getId() + "." + measure.word(), value);
  }

  /** Returns how firmly one of the variables stays. */
  Level levelOf(int variable) {
    if (mode == SizeMode.GROWING) {
      return Level.FOLLOW;
    }
    if (mode == SizeMode.HUGGING) {
      return variable == 1
          ? (sizeKept ? Level.SET_SIZE : Level.FOLLOW)
          : stacked ? Level.FOLLOW : Level.STACK;
    }
    return variable == 0 ? stay : sizeKept ? Level.SET_SIZE : Level.SIZE;
  }

  /** Sets the desired values of the variables. */
  void suggest() {
    variables.get(0).suggest(desiredStart + anchor * desiredSize);
    if (mode == SizeMode.GROWING) {
      variables.get(1).suggest(desiredStart + desiredSize);
    }
  }

  /** Adds {@code startFactor * start + sizeFactor * size}, in terms of the variables, to a sum. */
  void addTo(Expression.Builder sum, double startFactor, double sizeFactor) {
    Variable first = variables.get(0);
    switch (mode) {
      case RIGID -> sum.plus(startFactor, first).plus(sizeFactor * desiredSize);
      case STRETCHING, HUGGING ->
          sum.plus(startFactor, first).plus(sizeFactor - startFactor * anchor, variables.get(1));
      case GROWING -> sum.plus(startFactor - sizeFactor, first).plus(sizeFactor, variables.get(1));
    }
  }

  double solvedStart() {
    return variables.get(0).value() - anchor * solvedSize();
  }

  double solvedSize() {
    return switch (mode) {
      case RIGID -> desiredSize;
      case STRETCHING, HUGGING -> variables.get(1).value();
      case GROWING -> variables.get(1).value() - variables.get(0).value();
    };
  }

  /** Whether the last solution differs from the model by more than noise. */
  boolean hasMoved() {
    return !Decimals.isSame(solvedStart(), startInModel())
        || !Decimals.isSame(solvedSize(), sizeInModel());
  }

  double startInModel() {
    return Measure.start(axis).inModel(element);
  }

  double sizeInModel() {
    return element instanceof Shape ? Measure.size(axis).inModel(element) : 0;
  }
}
