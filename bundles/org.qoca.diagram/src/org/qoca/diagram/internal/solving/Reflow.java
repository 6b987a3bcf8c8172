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
import org.qoca.scene.Geometry;

/**
 * The height of wrapped text is no linear function of its width. So it is a constant in its rows,
 * which is measured again whenever a solution has changed a width.
 */
final class Reflow {
  /** Widths seldom depend on heights, and then one round is enough. */
  private static final int MOST_ROUNDS = 6;

  private Reflow() {}

  /**
   * Measures and solves in turn until the text fits the widths.
   *
   * @return the rows that keep it from fitting, or none; the constants are then as before that
   *     round
   */
  static List<Row> settle(Session session, Followers followers, Runnable solve) {
    for (int round = 1; !session.wrapping().isEmpty(); round++) {
      Map<Row, Double> changes = measure(session);
      if (changes.isEmpty() || round == MOST_ROUNDS) {
        return List.copyOf(changes.keySet());
      }
      int concessions = session.concessionCount();
      changes.forEach((row, constant) -> change(session, followers, row, constant));
      List<Row> blame = session.install(Relief.ALL);
      if (!blame.isEmpty()) {
        session.takeBackTo(concessions);
        return blame;
      }
      followers.spread();
      session.install(Relief.ALL);
      solve.run();
    }
    return List.of();
  }

  private static void change(Session session, Followers followers, Row row, double constant) {
    session.join(row);
    double before = row.constant;
    row.constant = constant;
    session.renew(row);
    session.concede(
        () -> {
          row.constant = before;
          session.renew(row);
        });
    row.parts.forEach(part -> followers.seed(part.span()));
  }

  private static Map<Row, Double> measure(Session session) {
    Geometry solved =
        shape -> {
          Span span = session.system.span(shape, Axis.X);
          double width = session.has(span) ? Decimals.denoise(span.solvedSize()) : shape.getWidth();
          return new Box(0, 0, width, 0);
        };
    Set<Relation> relations = new LinkedHashSet<>();
    for (Span span : session.wrapping()) {
      for (Relation relation : session.system.structure.relationsOf(span.element)) {
        if (RelationKinds.of(relation).dependsOnWidth(relation, (Shape) span.element)) {
          relations.add(relation);
        }
      }
    }
    Map<Row, Double> changes = new LinkedHashMap<>();
    for (Relation relation : relations) {
      List<Row> rows = session.system.rows(relation);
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
