package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Priority;
import org.qoca.solver.Variable;

/**
 * One linear condition over spans. It outlives the solver constraints that are made from it, which
 * are replaced whenever a span gets new variables or a new constant size.
 */
final class ConstraintRow {
  /** Why the row exists. */
  enum RowRole {
    RELATION,
    /** Keeps a child with its parent. */
    CARRYING,
    /** Fixes the opposite edge of a shape that is being resized. */
    OPPOSITE_EDGE,
    /** Keeps a size from collapsing. */
    MINIMUM_SIZE,
    /** Stands in for a row that the solver refused over a rounding error. */
    WIDENED,
    OTHER
  }

  /** {@code startFactor * start + sizeFactor * size} of a span, and whether that names its size. */
  record SpanTerm(AxisSpan span, double startFactor, double sizeFactor, boolean isSize) {
    SpanTerm(AxisSpan span, double startFactor, double sizeFactor) {
      this(span, startFactor, sizeFactor, startFactor == 0 && sizeFactor != 0);
    }

    static SpanTerm of(AxisSpan span, double factor, Measure measure) {
      return new SpanTerm(span, measure.of(factor, 0), measure.of(0, factor));
    }

    SpanTerm plus(SpanTerm other) {
      SpanTerm total =
          new SpanTerm(
              span, sum(startFactor, other.startFactor), sum(sizeFactor, other.sizeFactor));
      boolean named = (isSize || other.isSize || total.isSize) && total.sizeFactor != 0;
      return new SpanTerm(span, total.startFactor, total.sizeFactor, named);
    }

    private static double sum(double a, double b) {
      return Math.abs(a + b) <= CANCELLATION_ULPS * Math.ulp(a) ? 0 : a + b;
    }

    /** Whether the span can change the value of this term, or be moved by it. */
    boolean hasVariable() {
      return startFactor != 0 || !span.isRigid();
    }
  }

  /** Factors that cancel to within so many units in the last place differ only by rounding. */
  private static final int CANCELLATION_ULPS = 4;

  /**
   * A row that holds this well needs no solve. It is above the noise that results are cleaned of.
   */
  private static final double EXACT_TOLERANCE = 1e-6;

  /**
   * A smaller right side is taken as zero: it is the rounding error of coordinates up to about 1e6.
   */
  private static final double CANCELLATION_TOLERANCE = 1e-10;

  /** A relation's weight is clamped to this and its reciprocal, where the solver is fast. */
  private static final double WEIGHT_RANGE = 1e3;

  final RowRole role;
  final @Nullable Relation relation;
  final List<SpanTerm> terms;
  final Comparison comparison;
  double constant;

  /** A variable that stands on the right side, beside the constant. */
  @Nullable Variable editVariable;

  /** A residual that is added to the constant; see {@link RoundingConflicts}. */
  double acceptedResidual;

  /** Unless this is a required level, the row is a preference in the solver. */
  Level level;

  /**
   * Whether the session leaves the row out, as for a violated preference that nothing has
   * disturbed.
   */
  boolean suspended;

  /** The number of the last session that it took part in. */
  int sessionNumber;

  @Nullable Constraint installed;

  ConstraintRow(
      RowRole role,
      @Nullable Relation relation,
      List<SpanTerm> terms,
      Comparison comparison,
      double constant) {
    this.role = role;
    this.relation = relation;
    this.terms = terms;
    this.comparison = comparison;
    this.constant = constant;
    level = relation == null ? Level.REQUIRED : Level.of(relation);
  }

  /** Returns a row that belongs to no relation. */
  static ConstraintRow of(RowRole role, Comparison comparison, double constant, SpanTerm... terms) {
    return new ConstraintRow(role, null, List.of(terms), comparison, constant);
  }

  /** Returns the relations that the rows stand for, each once. */
  static List<Relation> relationsOf(List<ConstraintRow> rows) {
    Set<Relation> relations = new LinkedHashSet<>();
    for (ConstraintRow row : rows) {
      Relation relation = row.relation;
      if (relation != null) {
        relations.add(relation);
      }
    }
    return List.copyOf(relations);
  }

  /** Gives the row a level before it is installed, and returns it. */
  ConstraintRow at(Level newLevel) {
    level = newLevel;
    return this;
  }

  Priority priority() {
    Relation owner = relation;
    double weight = owner == null ? 1 : owner.getWeight();
    return level.weighted(Math.max(1 / WEIGHT_RANGE, Math.min(WEIGHT_RANGE, weight)));
  }

  boolean isPreferred() {
    return level == Level.PREFERENCE;
  }

  /** See {@link RelationKind#isAssignment}. */
  boolean isAssignment() {
    Relation owner = relation;
    return owner != null && RelationKinds.of(owner).isAssignment();
  }

  boolean isAboutSizes() {
    for (SpanTerm term : terms) {
      if (term.startFactor() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the span of the container, if this row keeps something inside one. */
  @Nullable
  AxisSpan containerSpan() {
    Relation owner = relation;
    Shape container = owner == null ? null : RelationKinds.containerOf(owner);
    if (container != null) {
      for (SpanTerm term : terms) {
        if (term.span().element == container) {
          return term.span();
        }
      }
    }
    return null;
  }

  private double residual(ToDoubleFunction<AxisSpan> start, ToDoubleFunction<AxisSpan> size) {
    double residual = -constant;
    for (SpanTerm term : terms) {
      residual += term.startFactor() * start.applyAsDouble(term.span());
      residual += term.sizeFactor() * size.applyAsDouble(term.span());
    }
    return residual;
  }

  /** Returns the left side less the right, with the spans at their desired extents. */
  double residualAtDesired() {
    return residual(span -> span.desiredStart, span -> span.desiredSize);
  }

  boolean holdsAtDesired() {
    return Condition.violation(comparison, residualAtDesired()) <= Condition.TOLERANCE;
  }

  boolean isExactAtDesired() {
    return Condition.violation(comparison, residualAtDesired() - acceptedResidual)
        <= EXACT_TOLERANCE;
  }

  boolean isExactInModel() {
    return Condition.violation(
            comparison, residual(AxisSpan::startInModel, AxisSpan::sizeInModel) - acceptedResidual)
        <= EXACT_TOLERANCE;
  }

  /** Returns the left side less the right in the last solution. */
  double solvedResidual() {
    return residual(AxisSpan::solvedStart, AxisSpan::solvedSize) - acceptedResidual;
  }

  /** Returns whether the session has the row, and the last solution visibly violates it. */
  boolean isViolated() {
    return !suspended && Condition.violation(comparison, solvedResidual()) > Condition.TOLERANCE;
  }

  /** Returns whether the last solution leaves the row no slack. */
  boolean isTight() {
    return switch (comparison) {
      case EQUAL -> true;
      case AT_LEAST -> solvedResidual() <= EXACT_TOLERANCE;
      case AT_MOST -> solvedResidual() >= -EXACT_TOLERANCE;
    };
  }

  /** Returns the row in terms of the present variables, or null if none occurs in it. */
  @Nullable
  Constraint toConstraint() {
    Expression.Builder sum = Expression.builder();
    Variable right = editVariable;
    boolean hasVariable = right != null;
    for (SpanTerm term : terms) {
      term.span().addTo(sum, term.startFactor(), term.sizeFactor());
      hasVariable |= term.hasVariable();
    }
    if (right != null) {
      sum.plus(-1, right);
    }
    if (!hasVariable) {
      return null;
    }
    Expression left = sum.build();
    double rhs = constant + acceptedResidual - left.constant();
    // Sizes that cancel leave a rounding error, which a solver would take for a real distance.
    rhs = Math.abs(rhs) < CANCELLATION_TOLERANCE ? 0 : rhs;
    left = left.minus(left.constant());
    return Condition.constraint(left, comparison, rhs);
  }

  /** Returns inequalities that say the same, give or take so much. */
  List<ConstraintRow> widened(double margin) {
    List<ConstraintRow> bounds = new ArrayList<>();
    if (comparison != Comparison.AT_MOST) {
      bounds.add(
          new ConstraintRow(
              RowRole.WIDENED,
              relation,
              terms,
              Comparison.AT_LEAST,
              constant + acceptedResidual - margin));
    }
    if (comparison != Comparison.AT_LEAST) {
      bounds.add(
          new ConstraintRow(
              RowRole.WIDENED,
              relation,
              terms,
              Comparison.AT_MOST,
              constant + acceptedResidual + margin));
    }
    return bounds;
  }
}
