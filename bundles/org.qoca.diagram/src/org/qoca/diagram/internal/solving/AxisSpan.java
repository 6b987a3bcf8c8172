package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/**
 * The extent of a shape or guideline along one axis. Its size is normally a constant in the solver,
 * not a heavy variable, so that no sum of weights, however many shapes contribute, can change it.
 */
final class AxisSpan {
  enum SizeMode {
    /** One variable, the start. */
    RIGID,
    /** Variables for one anchor and for the size, which changes as little as it can. */
    STRETCHING,
    /** A variable for each edge, with no stay weight, so that the contents move it freely. */
    GROWING
  }

  /** The stay weight of a free size, against 1 for a position: shapes move rather than stretch. */
  private static final double SIZE_WEIGHT = 1e3;

  /**
   * The same for a size that the user has set: above a preference of weight 1, below an edit
   * target.
   */
  private static final double KEPT_SIZE_WEIGHT = 1e7;

  final Element element;
  final Axis axis;
  final List<ConstraintRow> rows = new ArrayList<>(4);

  /** The desired extent: as in the model, or as proposed. */
  double desiredStart;

  double desiredSize;
  double weight = 1;

  /** The number of the last session that it took part in. */
  int sessionNumber;

  /** Whether the user has set the size, so that it is the last to give way. */
  boolean sizeKept;

  /** Whether it may have changed since the session last wrote its result. */
  boolean unread;

  /** Where the session puts its results, once there have been any. */
  GeometryOverlay.@Nullable OverlayEntry result;

  private SizeMode mode = SizeMode.RIGID;
  private double anchor;
  private List<Variable> variables = List.of();

  AxisSpan(Element element, Axis axis) {
    this.element = element;
    this.axis = axis;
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
          case RIGID -> List.of(variable(Measure.start(axis), desiredStart, weight));
          case STRETCHING ->
              List.of(
                  variable(Measure.center(axis), desiredStart + anchor * desiredSize, weight),
                  variable(
                      Measure.size(axis), desiredSize, sizeKept ? KEPT_SIZE_WEIGHT : SIZE_WEIGHT));
          case GROWING ->
              List.of(
                  variable(Measure.start(axis), desiredStart, 0),
                  variable(Measure.end(axis), desiredStart + desiredSize, 0));
        };
  }

  private Variable variable(Measure measure, double value, double stay) {
    return Variable.nomadic(element.getId() + "." + measure.word(), value, Weights.of(stay, stay));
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
      case STRETCHING ->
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
      case STRETCHING -> variables.get(1).value();
      case GROWING -> variables.get(1).value() - variables.get(0).value();
    };
  }

  double startInModel() {
    return Measure.start(axis).inModel(element);
  }

  double sizeInModel() {
    return element instanceof Shape ? Measure.size(axis).inModel(element) : 0;
  }
}
