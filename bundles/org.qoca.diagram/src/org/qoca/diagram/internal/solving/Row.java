package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;

/** One linear condition over spans, which outlives the constraints that are made from it. */
final class Row {
  /** Why the row exists, which decides whether it may be given up. */
  enum Role {
    RELATION,
    /** Keeps a child with its parent, whose span is the second part. */
    CARRYING,
    /** Keeps the far edge of a shape that is being resized. */
    ANCHORING,
    /** Keeps a size from collapsing. */
    FLOOR,
    /** Stands in for a row that the solver refused over a rounding error. */
    LOOSENED,
    OTHER
  }

  /** {@code perStart * start + perSize * size} of a span, and whether that names its size. */
  record Part(Span span, double perStart, double perSize, boolean isSize) {
    Part(Span span, double perStart, double perSize) {
      this(span, perStart, perSize, perStart == 0 && perSize != 0);
    }

    static Part of(Span span, double factor, Measure measure) {
      return new Part(span, measure.of(factor, 0), measure.of(0, factor));
    }

    Part plus(Part other) {
      Part total = new Part(span, sum(perStart, other.perStart), sum(perSize, other.perSize));
      boolean named = (isSize || other.isSize || total.isSize) && total.perSize != 0;
      return new Part(span, total.perStart, total.perSize, named);
    }

    private static double sum(double a, double b) {
      return Math.abs(a + b) <= 4 * Math.ulp(a) ? 0 : a + b;
    }

    /** Whether the span can change the value of this part, or be moved by it. */
    boolean isLive() {
      return perStart != 0 || !span.isRigid();
    }
  }

  private static final double EXACTLY = 1e-6;
  private static final double CANCELLED = 1e-10;

  final Role role;
  final @Nullable Relation relation;
  final List<Part> parts;
  final Comparison comparison;
  double constant;

  /** A variable that stands on the right side, beside the constant. */
  @Nullable Variable handle;

  /** What the geometry of a file misses the row by, where that is too little to call a conflict. */
  double slack;

  /** Above zero while the row is only wished for. */
  double softWeight;

  /** A preference that does not hold, and that the session has no reason to take up. */
  boolean dormant;

  int session;
  @Nullable Constraint installed;

  Row(
      Role role,
      @Nullable Relation relation,
      List<Part> parts,
      Comparison comparison,
      double constant) {
    this.role = role;
    this.relation = relation;
    this.parts = parts;
    this.comparison = comparison;
    this.constant = constant;
  }

  /** Returns a row that belongs to no relation. */
  static Row of(Role role, Comparison comparison, double constant, Part... parts) {
    return new Row(role, null, List.of(parts), comparison, constant);
  }

  /** Returns the relations that the rows stand for, each once. */
  static List<Relation> relationsOf(List<Row> rows) {
    Set<Relation> relations = new LinkedHashSet<>();
    for (Row row : rows) {
      Relation relation = row.relation;
      if (relation != null) {
        relations.add(relation);
      }
    }
    return List.copyOf(relations);
  }

  boolean isPreferred() {
    Relation owner = relation;
    return owner != null && owner.isPreferred();
  }

  /** See {@link RelationKind#isAssignment}. */
  boolean isAssignment() {
    Relation owner = relation;
    return owner != null && RelationKinds.of(owner).isAssignment();
  }

  boolean isAboutSizes() {
    for (Part part : parts) {
      if (part.perStart() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the span of the container, if this row keeps something inside one. */
  @Nullable
  Span enclosure() {
    Relation owner = relation;
    Shape container = owner == null ? null : RelationKinds.containerOf(owner);
    if (container != null) {
      for (Part part : parts) {
        if (part.span().element == container) {
          return part.span();
        }
      }
    }
    return null;
  }

  private double excess(ToDoubleFunction<Span> start, ToDoubleFunction<Span> size) {
    double excess = -constant;
    for (Part part : parts) {
      excess += part.perStart() * start.applyAsDouble(part.span());
      excess += part.perSize() * size.applyAsDouble(part.span());
    }
    return excess;
  }

  /** By how much the left side exceeds the right where the spans want to be. */
  double excessAtHome() {
    return excess(span -> span.start, span -> span.size);
  }

  boolean holdsAtHome() {
    return Condition.violation(comparison, excessAtHome()) <= Condition.TOLERANCE;
  }

  boolean isExactAtHome() {
    return Condition.violation(comparison, excessAtHome() - slack) <= EXACTLY;
  }

  boolean isExactInModel() {
    return Condition.violation(comparison, excess(Span::startInModel, Span::sizeInModel) - slack)
        <= EXACTLY;
  }

  double solvedMiss() {
    return Condition.violation(comparison, excess(Span::solvedStart, Span::solvedSize));
  }

  /** Returns the row in terms of the present variables, or null if none occurs in it. */
  @Nullable
  Constraint toConstraint() {
    Expression.Builder sum = Expression.builder();
    Variable right = handle;
    boolean isLive = right != null;
    for (Part part : parts) {
      part.span().addTo(sum, part.perStart(), part.perSize());
      isLive |= part.isLive();
    }
    if (right != null) {
      sum.plus(-1, right);
    }
    if (!isLive) {
      return null;
    }
    Expression left = sum.build();
    double rhs = constant + slack - left.constant();
    // What is left when sizes cancel is rounding, which a solver would take for a tiny distance.
    rhs = Math.abs(rhs) < CANCELLED ? 0 : rhs;
    left = left.minus(left.constant());
    return Condition.constraint(left, comparison, rhs);
  }

  /** Returns inequalities that say the same, give or take so much. */
  List<Row> loosened(double play) {
    List<Row> bounds = new ArrayList<>();
    if (comparison != Comparison.AT_MOST) {
      bounds.add(
          new Row(Role.LOOSENED, relation, parts, Comparison.AT_LEAST, constant + slack - play));
    }
    if (comparison != Comparison.AT_LEAST) {
      bounds.add(
          new Row(Role.LOOSENED, relation, parts, Comparison.AT_MOST, constant + slack + play));
    }
    return bounds;
  }
}
