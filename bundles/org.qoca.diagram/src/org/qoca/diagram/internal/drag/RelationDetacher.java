package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Level;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.edits.RowEdit;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** Takes a selection that lets go out of its relations. The other members keep them. */
final class RelationDetacher {
  private RelationDetacher() {}

  /**
   * Is called before the selection moves. It keeps a tie only to shapes in the container that it
   * enters, and only if that tie holds at the drop.
   *
   * @return what to run for the rows that it has left to close up
   */
  static List<Runnable> detach(
      Transaction tx, DragSelection selection, Vec offset, Optional<Shape> entered) {
    Set<Element> hand = selection.members();
    List<Runnable> closings = new ArrayList<>();
    int released = 0;
    for (Relation relation : relationsOf(tx, selection)) {
      boolean isInternal = hand.containsAll(relation.getMembers());
      boolean mayStay =
          isInternal
              || RelationKinds.of(relation).survivesBreakingFree()
              || !RelationCompiler.tiesPositions(relation)
              || entered.isPresent()
                  && relation.getMembers().stream()
                      .allMatch(
                          each ->
                              hand.contains(each)
                                  || each instanceof Shape shape
                                      && Elements.ancestors(shape).contains(entered.get()));
      if (Level.of(relation) == Level.LIGHT
          || isOfParent(relation, selection)
          || mayStay && holdsAfter(relation, hand, offset)) {
        continue;
      }
      Row.of(relation)
          .ifPresentOrElse(
              row -> closings.add(RowEdit.leave(tx, row, hand)), () -> leave(tx, relation, hand));
      released++;
    }
    note(tx, released);
    return closings;
  }

  /** Is called when a selection has been resized. Its rows and its container make room. */
  static void detachResized(Transaction tx, DragSelection selection) {
    List<Relation> broken =
        relationsOf(tx, selection).stream()
            .filter(
                each ->
                    RelationKinds.of(each).rowAxis(each) == null
                        && !isOfParent(each, selection)
                        && !RelationCompiler.holds(each))
            .toList();
    broken.forEach(relation -> leave(tx, relation, selection.members()));
    note(tx, broken.size());
  }

  /** Takes shapes out of their alignments and rows. */
  static void unalign(Transaction tx, List<Shape> shapes) {
    List<Relation> lines =
        shapes.stream()
            .flatMap(shape -> tx.live().relationsOf(shape).stream())
            .distinct()
            .filter(
                each ->
                    RelationKinds.of(each).sharedAnchor(each) != null
                        || RelationKinds.of(each).orderAxis(each) != null)
            .toList();
    lines.forEach(relation -> leave(tx, relation, Set.copyOf(shapes)));
    note(tx, lines.size());
  }

  private static List<Relation> relationsOf(Transaction tx, DragSelection selection) {
    return selection.members().stream()
        .flatMap(member -> tx.live().relationsOf(member).stream())
        .filter(Relation::isEnabled)
        .distinct()
        .toList();
  }

  /** Containment by the parent goes with the parent. */
  private static boolean isOfParent(Relation relation, DragSelection selection) {
    Shape container = RelationKinds.containerOf(relation);
    return container != null
        && selection.roots().stream()
            .anyMatch(root -> root instanceof Shape shape && shape.getParent() == container);
  }

  private static boolean holdsAfter(Relation relation, Set<Element> moving, Vec offset) {
    for (Condition condition : RelationCompiler.conditions(relation)) {
      double residual = -condition.constant();
      for (MeasureTerm term : condition.terms()) {
        double shift =
            moving.contains(term.element())
                ? term.measure().of(Elements.along(offset, term.measure().axis()), 0)
                : 0;
        residual += term.factor() * (term.valueInModel() + shift);
      }
      if (Condition.violation(condition.comparison(), residual) > Condition.TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private static void leave(Transaction tx, Relation relation, Set<Element> leaving) {
    if (!Removal.removeMembers(relation, leaving) || !RelationCompiler.holds(relation)) {
      Removal.delete(tx, List.of(relation));
    }
  }

  private static void note(Transaction tx, int released) {
    if (released > 0) {
      tx.note("Let go of " + released + (released == 1 ? " relation." : " relations."));
    }
  }
}
