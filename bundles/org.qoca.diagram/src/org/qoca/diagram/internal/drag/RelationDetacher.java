package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.diagram.Level;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.edits.RowEdit;
import org.qoca.diagram.internal.relations.MemberNames;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Takes a selection that lets go out of its relations. The other members keep them. */
final class RelationDetacher {
  /** The status line has no room for more relations. */
  private static final int MAX_NAMED = 3;

  private RelationDetacher() {}

  /**
   * Is called before the selection moves. It keeps a tie only to shapes in the container that it
   * enters, and only if that tie holds at the drop and would not keep it on top of one of them.
   *
   * @return what to run for the rows that it has left to close up
   */
  static List<Runnable> detach(
      Transaction tx, DragSelection selection, Vec offset, Optional<Shape> entered) {
    Set<Element> hand = selection.members();
    List<Runnable> closings = new ArrayList<>();
    List<String> released = new ArrayList<>();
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
                                      && Elements.ancestors(shape).contains(entered.get())
                                      && !landsOn(shape, hand, offset));
      if (Level.of(relation) == Level.LIGHT
          || isOfParent(relation, selection)
          || mayStay && holdsAfter(relation, hand, offset)) {
        continue;
      }
      released.add(summary(tx, relation));
      Row.of(relation)
          .ifPresentOrElse(
              row -> closings.add(RowEdit.leave(tx, row, hand)), () -> leave(tx, relation, hand));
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
    leaveAll(tx, broken, selection.members());
  }

  /** Takes shapes out of some of their relations. */
  static void detachFrom(Transaction tx, List<Shape> shapes, Predicate<Relation> which) {
    leaveAll(
        tx,
        shapes.stream()
            .flatMap(shape -> tx.live().relationsOf(shape).stream())
            .distinct()
            .filter(which)
            .toList(),
        Set.copyOf(shapes));
  }

  private static void leaveAll(Transaction tx, List<Relation> relations, Set<Element> leaving) {
    note(tx, relations.stream().map(each -> summary(tx, each)).toList());
    relations.forEach(relation -> leave(tx, relation, leaving));
  }

  private static boolean landsOn(Shape other, Set<Element> hand, Vec offset) {
    return Elements.ofType(Shape.class, hand).stream()
        .anyMatch(
            shape ->
                Adjacency.separation(Box.of(shape).moved(offset.x(), offset.y()), Box.of(other))
                    < -Adjacency.CONTACT_TOLERANCE);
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

  private static String summary(Transaction tx, Relation relation) {
    return RelationKinds.of(relation).summary(relation, new MemberNames(tx.live()::nameOf));
  }

  private static void note(Transaction tx, List<String> released) {
    if (!released.isEmpty()) {
      int unnamed = released.size() - MAX_NAMED;
      tx.note(
          "Let go of "
              + released.stream()
                  .limit(MAX_NAMED)
                  .map(each -> "“" + each + "”")
                  .collect(Collectors.joining(", "))
              + (unnamed > 0 ? " and " + unnamed + " more." : "."));
    }
  }
}
