package org.qoca.diagram.internal.drag;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.Level;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.StackOrder;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Stack;
import org.qoca.model.StackFlow;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Reads from the pointer what a drop would mean. It judges by where things are in the model, so
 * neither a container that has grown nor a shape that has been pushed changes the answer.
 */
final class DropFinder {
  /** How far a shape must be from its container, or a lifted one from its row, to have left it. */
  private static final double CLEAR_DISTANCE = 30;

  private final LivePage live;
  private final DragSelection selection;
  private final DragStyle style;
  private final List<Shape> shapes;
  private final Box bounds;
  private final Vec grab;
  private final boolean areSiblings;
  private final boolean isPinned;

  DropFinder(LivePage live, DragSelection selection, DragStyle style, @Nullable Vec grab) {
    this.live = live;
    this.selection = selection;
    this.style = style;
    shapes = Elements.ofType(Shape.class, selection.roots());
    bounds = shapes.stream().map(Box::of).reduce(Box::union).orElse(Box.EMPTY);
    this.grab =
        grab != null
            ? grab
            : shapes.stream().findFirst().map(first -> Box.of(first).center()).orElse(Vec.ZERO);
    areSiblings =
        !shapes.isEmpty()
            && shapes.stream().allMatch(shape -> shape.getParent() == shapes.get(0).getParent());
    isPinned =
        style == DragStyle.DROP
            && selection.members().stream()
                .flatMap(each -> live.relationsOf(each).stream())
                .anyMatch(
                    each ->
                        each.getMembers().size() == 1
                            && isFirm(each)
                            && RelationCompiler.tiesPositions(each));
  }

  /** Returns null if the selection simply moves, with all its relations. */
  @Nullable
  Drop find(Vec offset, boolean free) {
    boolean alone = free || style == DragStyle.LIFT;
    if (!selection.isMove() || !areSiblings) {
      return alone
          ? new Drop(selection.isMove() ? parentsByCenter(offset) : Map.of(), null, 0, true)
          : null;
    }
    if (!alone && (style != DragStyle.DROP || isPinned)) {
      return style == DragStyle.SLIDE ? stepInStack(offset) : null;
    }
    Shape parent = destination(offset, alone);
    boolean changes = parent != shapes.get(0).getParent();
    Map<Shape, Optional<Shape>> parents = new LinkedHashMap<>();
    shapes.stream()
        .filter(shape -> changes)
        .forEach(
            shape -> parents.put(shape, parent == null ? Optional.empty() : Optional.of(parent)));
    Vec center = bounds.center().plus(offset);
    Relation stack = parent == null ? null : stackOf(parent);
    if (stack != null && (changes || stack.getMembers().containsAll(shapes))) {
      int slot =
          StackOrder.slot(
              ((Stack) stack).getFlow(),
              Containers.contents(stack),
              Set.copyOf(shapes),
              changes ? grab.plus(offset) : center);
      return new Drop(parents, stack, slot, changes || free);
    }
    Drop inRow =
        free || shapes.size() > 1 ? null : placeInRow(center, parent, parents, alone || changes);
    return inRow != null ? inRow : alone || changes ? new Drop(parents, null, 0, true) : null;
  }

  private @Nullable Drop placeInRow(
      Vec center, @Nullable Shape parent, Map<Shape, Optional<Shape>> parents, boolean releases) {
    Shape shape = shapes.get(0);
    Drop unmoved = null;
    for (Row row :
        style == DragStyle.LIFT && parents.isEmpty()
            ? Row.containing(live, shape)
            : List.<Row>of()) {
      if (Adjacency.separation(row.bounds(), Box.centered(center, 0, 0), Elements.other(row.axis()))
              <= CLEAR_DISTANCE / 2
          && Adjacency.separation(
                  row.bounds(), Box.centered(center, bounds.width(), bounds.height()), row.axis())
              <= row.gap() + CLEAR_DISTANCE) {
        int index = StackOrder.slot(row.axis(), row.members(), Set.of(shape), center);
        Drop drop = new Drop(parents, row.relation(), index, false);
        if (index != row.members().indexOf(shape)) {
          return drop;
        }
        unmoved = drop;
      }
    }
    if (unmoved != null) {
      return unmoved;
    }
    Optional<Row.RowSlot> slot =
        Row.slotAt(live, shape, center, parent)
            .filter(each -> releases || mayJoin(shape, each.row()));
    return slot.isPresent()
        ? new Drop(parents, slot.get().row().relation(), slot.get().index(), releases)
        : null;
  }

  /** A shape that carries a row of its own only passes through another. */
  private boolean mayJoin(Shape shape, Row row) {
    return live.relationsOf(shape).stream()
        .noneMatch(
            each ->
                isFirm(each)
                    && RelationKinds.containerOf(each) == null
                    && (RelationKinds.of(each).rowAxis(each) == row.axis()
                        || RelationCompiler.tiesPositions(each, Elements.other(row.axis()))
                            && !each.getMembers().containsAll(row.members())));
  }

  private static boolean isFirm(Relation relation) {
    return relation.isEnabled() && Level.of(relation).isRequired();
  }

  private @Nullable Drop stepInStack(Vec offset) {
    Shape shape = shapes.get(0);
    if (shapes.size() > 1
        || !(Containers.enclosingStack(shape, live.relationsOf(shape)) instanceof Stack stack)) {
      return null;
    }
    int across = stack.getFlow() == StackFlow.COLUMN ? 0 : 1;
    int down =
        switch (stack.getFlow()) {
          case ROW -> 0;
          case COLUMN -> 1;
          case GRID -> stack.getColumns();
        };
    int step = across * (int) Math.signum(offset.x()) + down * (int) Math.signum(offset.y());
    return new Drop(
        Map.of(), stack, Math.max(0, Containers.contents(stack).indexOf(shape) + step), false);
  }

  /** Returns the parent that the shapes would have. */
  private @Nullable Shape destination(Vec offset, boolean alone) {
    Shape first = shapes.get(0);
    Shape parent = first.getParent();
    if (parent != null
        && parent.getKind() == ShapeKind.GROUP
        && (!alone || Box.of(parent).contains(bounds.moved(offset.x(), offset.y())))) {
      return parent;
    }
    List<Shape> ancestors = Elements.ancestors(first);
    Optional<Shape> under = containerAt(grab.plus(offset), bounds, ancestors);
    if (under.isPresent() && !ancestors.contains(under.get())) {
      return inLane(under.get(), grab.plus(offset));
    }
    for (Shape ancestor : ancestors) {
      if (under.equals(Optional.of(ancestor))
          || ancestor.getKind() != ShapeKind.GROUP && !hasLeft(ancestor, offset, alone)) {
        return ancestor == parent ? parent : inLane(ancestor, grab.plus(offset));
      }
    }
    return null;
  }

  /** A child that lay apart from its parent to begin with, such as a label, is never taken out. */
  private boolean hasLeft(Shape container, Vec offset, boolean alone) {
    Box box = Box.of(container);
    if (Adjacency.separation(box, bounds) > 0) {
      return container != shapes.get(0).getParent();
    }
    return alone
        ? !box.contains(grab.plus(offset))
        : Adjacency.separation(box, bounds.moved(offset.x(), offset.y())) > CLEAR_DISTANCE;
  }

  /** Only a container becomes a lane. Any other shape goes into the nearest one. */
  private Shape inLane(Shape container, Vec at) {
    Relation stack = stackOf(container);
    List<Shape> lanes = stack == null ? List.of() : Containers.contents(stack);
    if (lanes.isEmpty()
        || shapes.get(0).getKind() == ShapeKind.CONTAINER
        || lanes.stream().anyMatch(lane -> lane.getKind() != ShapeKind.CONTAINER)) {
      return container;
    }
    return Collections.min(
        lanes,
        Comparator.comparingDouble(
            lane -> Adjacency.separation(Box.of(lane), Box.centered(at, 0, 0))));
  }

  private Optional<Shape> containerAt(Vec at, Box dragged, List<Shape> ancestors) {
    return live.shapesIn(Box.centered(at, 0, 0)).stream()
        .filter(
            each ->
                !each.isHidden()
                    && each.getKind() != ShapeKind.GROUP
                    && !selection.members().contains(each))
        .filter(each -> ancestors.contains(each) || accepts(each, dragged))
        .min(Comparator.comparingDouble(Adjacency::area));
  }

  /**
   * A shape that lay inside a container without being its child was left out on purpose. A
   * container goes only into one that has room for it, and never into a lane beside it.
   */
  private boolean accepts(Shape container, Box dragged) {
    boolean contains =
        container.getKind() == ShapeKind.CONTAINER
            || live.relationsOf(container).stream()
                .anyMatch(each -> isFirm(each) && RelationKinds.containerOf(each) == container);
    if (!contains || Box.of(container).contains(dragged)) {
      return false;
    }
    Shape first = shapes.get(0);
    if (first.getKind() != ShapeKind.CONTAINER) {
      return shapes.size() == 1 && stackOf(container) != null
          || Adjacency.area(container) > dragged.width() * dragged.height();
    }
    Relation around = Containers.enclosingStack(container, live.relationsOf(container));
    if (around != null) {
      // Something of the size of a lane is meant as another lane.
      return !around.getMembers().contains(first)
          && Adjacency.area(container) > 2 * Adjacency.area(first);
    }
    return stackOf(container) != null
        ? Adjacency.area(container) > Adjacency.area(first)
        : container.getWidth() > dragged.width() && container.getHeight() > dragged.height();
  }

  private @Nullable Relation stackOf(Shape container) {
    return Containers.ownStack(container, live.relationsOf(container));
  }

  /** Shapes of several parents that break free each leave their own, if their centre has. */
  private Map<Shape, Optional<Shape>> parentsByCenter(Vec offset) {
    Map<Shape, Optional<Shape>> parents = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      Vec center = Box.of(shape).center().plus(offset);
      Shape parent = shape.getParent();
      if (parent != null && !Box.of(parent).contains(center)) {
        parents.put(shape, Optional.empty());
      }
    }
    return parents;
  }
}
