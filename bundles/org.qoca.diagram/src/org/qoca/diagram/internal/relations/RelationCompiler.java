package org.qoca.diagram.internal.relations;

import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Level;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.support.Arity;
import org.qoca.scene.GeometrySource;

/** Translates a relation of any kind into linear conditions, and checks the model against them. */
public final class RelationCompiler {
  /** What a relation that makes no sense says: 0 = 1. */
  static final List<Condition> IMPOSSIBLE = List.of(new Condition(List.of(), Comparison.EQUAL, 1));

  private RelationCompiler() {}

  /** Returns the conditions, with labels measured as they are in the model. */
  public static List<Condition> conditions(Relation relation) {
    return conditions(relation, GeometrySource.MODEL);
  }

  /** Returns the conditions, with labels wrapped at the widths that the geometry gives. */
  public static List<Condition> conditions(Relation relation, GeometrySource geometry) {
    if (!Arity.isValid(relation)) {
      return IMPOSSIBLE;
    }
    List<Condition> conditions = RelationKinds.of(relation).conditions(relation, geometry);
    return conditions.stream().allMatch(RelationCompiler::isWellFormed) ? conditions : IMPOSSIBLE;
  }

  private static boolean isWellFormed(Condition condition) {
    for (MeasureTerm term : condition.terms()) {
      if (!Double.isFinite(term.factor())
          || term.element() instanceof Guideline line && line.getAxis() != term.measure().axis()) {
        return false;
      }
    }
    return Double.isFinite(condition.constant());
  }

  /** Returns by how many pixels the model violates the relation, at worst. */
  public static double violation(Relation relation) {
    double worst = 0;
    for (Condition condition : conditions(relation)) {
      worst = Math.max(worst, condition.violation());
    }
    return worst;
  }

  /** Returns whether the model meets the relation to within {@link Condition#TOLERANCE}. */
  public static boolean holds(Relation relation) {
    return violation(relation) <= Condition.TOLERANCE;
  }

  /** Returns the relations of the page that are required and switched on, and yet do not hold. */
  public static List<Relation> broken(Page page) {
    return page.getRelations().stream()
        .filter(
            relation -> relation.isEnabled() && Level.of(relation).isRequired() && !holds(relation))
        .toList();
  }

  /** Returns whether the relation says anything about where its members are. */
  public static boolean tiesPositions(Relation relation) {
    return Axis.VALUES.stream().anyMatch(axis -> tiesPositions(relation, axis));
  }

  /** Returns the same for one axis. */
  public static boolean tiesPositions(Relation relation, Axis axis) {
    return conditions(relation).stream()
        .flatMap(condition -> condition.terms().stream())
        .anyMatch(term -> !term.measure().isSize() && term.measure().axis() == axis);
  }

  /** Returns whether a relation was asked for and ties positions, other than to a container. */
  public static boolean isAskedTie(Relation relation) {
    return relation.isEnabled()
        && Level.of(relation) != Level.LIGHT
        && RelationKinds.containerOf(relation) == null
        && tiesPositions(relation);
  }
}
