package org.qoca.diagram.internal.solving;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Condition;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.model.Axis;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/**
 * Fixed-point iteration for wrapped text. Its height is not a linear function of its width, so it
 * is a constant in its rows, which is measured again whenever a solution has changed a width.
 */
final class TextReflow {

  /** One round is enough unless widths depend on heights. This bound ends an oscillation. */
  private static final int MAX_ROUNDS = 6;

  private TextReflow() {}

  /**
   * Measures and solves in turn until the text fits the widths.
   *
   * @return the rows that keep it from fitting, or none; the constants are then as before that
   *     round
   */
  static List<ConstraintRow> iterate(
      SolverSession session, MotionPropagator propagator, Runnable solve) {
    for (int round = 1; !session.wrappingSpans().isEmpty(); round++) {
      Map<ConstraintRow, Double> changes = measure(session);
      if (changes.isEmpty() || round == MAX_ROUNDS) {
        return List.copyOf(changes.keySet());
      }
      int savepoint = session.savepoint();
      changes.forEach((row, constant) -> setConstant(session, propagator, row, constant));
      List<ConstraintRow> conflictRows = session.install();
      if (!conflictRows.isEmpty()) {
        session.rollBackTo(savepoint);
        return conflictRows;
      }
      propagator.propagate();
      session.install();
      solve.run();
    }
    return List.of();
  }

  private static void setConstant(
      SolverSession session, MotionPropagator propagator, ConstraintRow row, double constant) {
    session.join(row);
    double before = row.constant;
    row.constant = constant;
    session.reinstall(row);
    session.onRollback(
        () -> {
          row.constant = before;
          session.reinstall(row);
        });
    row.terms.forEach(term -> propagator.seed(term.span()));
  }

  private static Map<ConstraintRow, Double> measure(SolverSession session) {
    GeometrySource solved =
        shape -> {
          AxisSpan span = session.pageSolver.span(shape, Axis.X);
          double width = session.has(span) ? Decimals.denoise(span.solvedSize()) : shape.getWidth();
          return new Box(0, 0, width, 0);
        };
    Set<Relation> relations = new LinkedHashSet<>();
    for (AxisSpan span : session.wrappingSpans()) {
      for (Relation relation : session.pageSolver.structure.relationsOf(span.element)) {
        if (RelationKinds.of(relation).dependsOnWidth(relation, (Shape) span.element)) {
          relations.add(relation);
        }
      }
    }
    Map<ConstraintRow, Double> changes = new LinkedHashMap<>();
    for (Relation relation : relations) {
      List<ConstraintRow> rows = session.pageSolver.rows(relation);
      List<Condition> conditions = RelationCompiler.conditions(relation, solved);
      for (int i = 0; i < Math.min(rows.size(), conditions.size()); i++) {
        if (conditions.get(i).constant() != rows.get(i).constant) {
          changes.put(rows.get(i), conditions.get(i).constant());
        }
      }
    }
    return changes;
  }
}
