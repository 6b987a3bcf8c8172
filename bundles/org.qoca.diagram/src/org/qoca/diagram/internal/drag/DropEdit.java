package org.qoca.diagram.internal.drag;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.edits.RowEdit;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.FreePlace;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.Stack;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Carries a {@link Drop} out. The same edit, taken back at once, is the preview of a drag. */
record DropEdit(DragHost live, DragSelection selection, Drop drop, Vec offset)
    implements Consumer<Transaction> {
  @Override
  public void accept(Transaction tx) {
    tx.hold(Elements.ofType(Shape.class, selection.members()));
    if (!selection.isMove()) {
      place(offset);
      RelationDetacher.detachResized(tx, selection);
      return;
    }
    Vec landing = landing();
    if (drop.releases()) {
      release(tx, landing);
    }
    Relation sequence = drop.sequence();
    boolean placed =
        sequence != null
            && sequence.eContainer() != null
            && (RelationKinds.of(sequence).hugsMembers()
                ? stack(tx, sequence)
                : joinRow(tx, sequence));
    if (!placed && drop.releases()) {
      place(landing);
      Map<Optional<Shape>, List<Shape>> entering =
          drop.parents().keySet().stream()
              .collect(
                  Collectors.groupingBy(
                      drop.parents()::get, LinkedHashMap::new, Collectors.toList()));
      entering.forEach(
          (parent, shapes) ->
              parent
                  .filter(each -> Containers.ownStack(each, live.relationsOf(each)) == null)
                  .ifPresent(each -> Reparenting.reparent(tx, shapes, each)));
    }
    drop.entered().ifPresent(container -> raiseWithin(tx, container));
    if (!placed && sequence != null) {
      tx.note("Relations keep the others from making room there.");
    }
  }

  /**
   * What the shapes leave closes up before they arrive, or their new container would stretch to
   * fetch them.
   */
  private void release(Transaction tx, Vec landing) {
    Optional<Shape> entered = drop.entered().filter(container -> drop.sequence() == null);
    List<Runnable> closings = RelationDetacher.detach(tx, selection, landing, entered);
    Reparenting.reparent(tx, drop.parents().keySet(), null);
    closings.forEach(Runnable::run);
  }

  /** What is put into a container lies on top of what was there. */
  private void raiseWithin(Transaction tx, Shape container) {
    EList<Shape> all = tx.page().getShapes();
    Set<Shape> arrivals = new HashSet<>(Elements.ofType(Shape.class, selection.members()));
    Set<Shape> contents = Elements.withDescendants(live, List.of(container));
    all.stream()
        .filter(each -> contents.contains(each) && !arrivals.contains(each))
        .reduce((behind, front) -> front)
        .ifPresent(front -> Reparenting.raiseAbove(all, arrivals, front));
  }

  /** Relations of the members go along if they can, and otherwise are let go. */
  private boolean stack(Transaction tx, Relation stack) {
    List<Shape> contents = Containers.contents(stack);
    // First go the relations that order the members, which the stack does itself.
    return Stream.<Predicate<Relation>>of(
            relation -> false,
            relation -> RelationKinds.of(relation).orderAxis(relation) != null,
            relation ->
                RelationKinds.of(relation).orderAxis(relation) != null
                    || RelationKinds.of(relation).sharedAnchor(relation) != null)
        .anyMatch(
            obstructs ->
                tx.attempt(
                    inner -> {
                      RelationDetacher.detachFrom(tx, contents, obstructs);
                      insertIntoStack(tx, stack);
                    },
                    () -> true));
  }

  private void insertIntoStack(Transaction tx, Relation stack) {
    List<Shape> shapes = Elements.ofType(Shape.class, selection.roots());
    Shape container = Objects.requireNonNull(RelationKinds.containerOf(stack));
    if (!drop.parents().isEmpty() && tx.solve().isEmpty()) {
      // A lane stretches instead of carrying its contents, so it must start out near its
      // place.
      Vec shift =
          Box.of(container)
              .at(0, 0)
              .minus(Box.of(shapes.get(0)).at(0, 0))
              .plus(new Vec(1, 1).times(((Stack) stack).getPadding()))
              .plus(
                  new Vec(
                      Elements.headerDepth(container, Measure.LEFT),
                      Elements.headerDepth(container, Measure.TOP)));
      live.writeSolved(
          () ->
              GeometryWriter.translate(
                  live,
                  selection.members().stream()
                      .collect(
                          Collectors.toMap(
                              each -> each, each -> shift, (a, b) -> a, LinkedHashMap::new))));
    }
    Reparenting.insertIntoStack(tx, stack, shapes, drop.index());
  }

  private boolean joinRow(Transaction tx, Relation relation) {
    return Row.of(relation)
        .filter(row -> RowEdit.insert(tx, row, (Shape) selection.roots().get(0), drop.index()))
        .isPresent();
  }

  private void place(Vec landing) {
    GeometryOverlay placed = new GeometryOverlay();
    selection.placeUnconstrained(landing, placed);
    GeometryWriter.write(
        live,
        placed,
        connector -> selection.bendShift(connector, placed, landing),
        selection.connectors());
  }

  /** Under No Overlap, shapes that change their parent land clear of their new siblings. */
  private Vec landing() {
    if (!live.page().isNoOverlap() || drop.parents().isEmpty() || drop.sequence() != null) {
      return offset;
    }
    Optional<Shape> parent = drop.entered();
    Box box = drop.parents().keySet().stream().map(Box::of).reduce(Box::union).orElseThrow();
    return offset.plus(
        FreePlace.shift(
            live,
            box.moved(offset.x(), offset.y()),
            each ->
                Optional.ofNullable(each.getParent()).equals(parent)
                    && !selection.members().contains(each),
            parent.stream().toList()));
  }
}
