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
 * not a heavy variable, so that no pull, however many shapes take part in it, can stretch it.
 */
final class Span {
  enum Mode {
    /** One variable, the start. */
    RIGID,
    /** Variables for one anchor and for the size, which changes as little as it can. */
    STRETCHING,
    /** A variable for each edge, which goes without resistance where the contents push it. */
    GROWING
  }

  private static final double SIZE_WEIGHT = 1e3;
  private static final double KEPT_SIZE_WEIGHT = 1e7;

  final Element element;
  final Axis axis;
  final List<Row> rows = new ArrayList<>(4);

  /** Where the span wants to be: as in the model, or as proposed. */
  double start;

  double size;
  double weight = 1;

  /** The number of the last session that it took part in. */
  int session;

  /** Whether the size has been asked for, so that it is the last to give way. */
  boolean sizeKept;

  boolean unread;

  /** Where the session puts its results, once there have been any. */
  Displacement.@Nullable Entry result;

  private Mode mode = Mode.RIGID;
  private double anchor;
  private List<Variable> variables = List.of();

  Span(Element element, Axis axis) {
    this.element = element;
    this.axis = axis;
  }

  Mode mode() {
    return mode;
  }

  boolean isRigid() {
    return mode == Mode.RIGID;
  }

  /** The fraction of the size at which the first variable lies. */
  double anchor() {
    return anchor;
  }

  List<Variable> variables() {
    return variables;
  }

  /** Makes new variables. The old ones must have left the solver. */
  void setMode(Mode newMode, double newAnchor) {
    mode = newMode;
    anchor = newAnchor;
    variables =
        switch (mode) {
          case RIGID -> List.of(variable(Measure.start(axis), start, weight));
          case STRETCHING ->
              List.of(
                  variable(Measure.center(axis), start + anchor * size, weight),
                  variable(Measure.size(axis), size, sizeKept ? KEPT_SIZE_WEIGHT : SIZE_WEIGHT));
          case GROWING ->
              List.of(
                  variable(Measure.start(axis), start, 0),
                  variable(Measure.end(axis), start + size, 0));
        };
  }

  private Variable variable(Measure measure, double value, double stay) {
    return Variable.nomadic(element.getId() + "." + measure.word(), value, Weights.of(stay, stay));
  }

  /** Tells the variables where the span wants to be. */
  void suggest() {
    variables.get(0).suggest(start + anchor * size);
    if (mode == Mode.GROWING) {
      variables.get(1).suggest(start + size);
    }
  }

  /** Adds {@code perStart * start + perSize * size}, in terms of the variables, to a sum. */
  void addTo(Expression.Builder sum, double perStart, double perSize) {
    Variable first = variables.get(0);
    switch (mode) {
      case RIGID -> sum.plus(perStart, first).plus(perSize * size);
      case STRETCHING ->
          sum.plus(perStart, first).plus(perSize - perStart * anchor, variables.get(1));
      case GROWING -> sum.plus(perStart - perSize, first).plus(perSize, variables.get(1));
    }
  }

  double solvedStart() {
    return variables.get(0).value() - anchor * solvedSize();
  }

  double solvedSize() {
    return switch (mode) {
      case RIGID -> size;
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
