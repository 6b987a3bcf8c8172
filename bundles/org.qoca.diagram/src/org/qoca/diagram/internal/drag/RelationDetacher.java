package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Takes a selection that has been dragged free out of its relations and containers. It runs when
 * the model already has the new geometry.
 */
final class RelationDetacher {
  private RelationDetacher() {}

  static void detach(Transaction tx, DragSelection selection) {
    Set<Relation> relations = new LinkedHashSet<>();
    selection.members().forEach(member -> relations.addAll(tx.live().relationsOf(member)));
    List<Shape> outside =
        Elements.ofType(Shape.class, selection.roots()).stream()
            .filter(shape -> selection.isMove() && hasLeftParent(tx.live(), shape))
            .toList();
    List<Relation> obsolete = new ArrayList<>();
    for (Relation relation : relations) {
      if (relation.isEnabled()
          && mustLeave(relation, selection)
          && !leave(relation, selection.members())) {
        obsolete.add(relation);
      }
    }
    Removal.delete(tx, obsolete);
    outside.forEach(shape -> shape.setParent(null));
  }

  private static boolean hasLeftParent(LivePage live, Shape shape) {
    Shape parent = shape.getParent();
    return parent != null
        && (!Box.of(parent).contains(Box.of(shape).center())
            || live.relationsOf(shape).stream()
                .anyMatch(
                    relation ->
                        RelationKinds.containerOf(relation) == parent
                            && relation.isEnabled()
                            && !RelationCompiler.holds(relation)));
  }

  /**
   * A move also ends a relation that happens to hold, if it ties positions to shapes left behind.
   */
  private static boolean mustLeave(Relation relation, DragSelection selection) {
    if (!RelationCompiler.holds(relation)) {
      return true;
    }
    return selection.isMove()
        && !RelationKinds.of(relation).survivesBreakingFree()
        && !selection.members().containsAll(relation.getMembers())
        && RelationCompiler.conditions(relation).stream()
            .flatMap(condition -> condition.terms().stream())
            .anyMatch(term -> !term.measure().isSize());
  }

  /** Removes the members, and returns whether the relation still holds among the others. */
  private static boolean leave(Relation relation, Set<Element> leaving) {
    return Removal.removeMembers(relation, leaving) && RelationCompiler.holds(relation);
  }
}
