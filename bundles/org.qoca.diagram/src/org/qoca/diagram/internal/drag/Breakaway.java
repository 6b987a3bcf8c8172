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

/** Cuts the ties of a selection that has been dragged free. The model has its new geometry. */
final class Breakaway {
  private Breakaway() {}

  static void cut(Transaction tx, Grasp grasp) {
    Set<Relation> relations = new LinkedHashSet<>();
    grasp.members().forEach(member -> relations.addAll(tx.live().relationsOf(member)));
    List<Shape> escaped =
        Elements.ofType(Shape.class, grasp.roots()).stream()
            .filter(shape -> grasp.isMove() && hasEscaped(tx.live(), shape))
            .toList();
    List<Relation> spent = new ArrayList<>();
    for (Relation relation : relations) {
      if (relation.isEnabled() && isCut(relation, grasp) && !leave(relation, grasp.members())) {
        spent.add(relation);
      }
    }
    Removal.delete(tx, spent);
    escaped.forEach(shape -> shape.setParent(null));
  }

  private static boolean hasEscaped(LivePage live, Shape shape) {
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

  /** A move cuts what ties positions to the rest, even if it happens to hold still. */
  private static boolean isCut(Relation relation, Grasp grasp) {
    if (!RelationCompiler.holds(relation)) {
      return true;
    }
    return grasp.isMove()
        && !RelationKinds.of(relation).survivesBreakingFree()
        && !grasp.members().containsAll(relation.getMembers())
        && RelationCompiler.conditions(relation).stream()
            .flatMap(condition -> condition.terms().stream())
            .anyMatch(term -> !term.measure().isSize());
  }

  /** The others keep the relation among themselves, if that moves none of them. */
  private static boolean leave(Relation relation, Set<Element> leaving) {
    return Removal.leave(relation, leaving) && RelationCompiler.holds(relation);
  }
}
