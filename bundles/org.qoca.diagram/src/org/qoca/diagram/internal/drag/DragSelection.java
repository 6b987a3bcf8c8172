package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.ResizeDirection;
import org.qoca.diagram.internal.solving.DragSolver;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The elements that a drag acts on.
 *
 * @param roots the shapes and guidelines that follow the pointer
 * @param members those, and for a move their descendants
 * @param connectors the selected connectors
 * @param handle null for a move
 */
public record DragSelection(
    List<Element> roots,
    Set<Element> members,
    Set<Connector> connectors,
    @Nullable ResizeDirection handle) {

  /** Returns what a move of the selection acts on. */
  public static DragSelection moving(LivePage live, Collection<? extends Element> selection) {
    List<Element> roots = new ArrayList<>(Elements.roots(selection));
    roots.addAll(new LinkedHashSet<>(Elements.ofType(Guideline.class, selection)));
    Set<Connector> connectors = new LinkedHashSet<>(Elements.ofType(Connector.class, selection));
    // A joint stands for a loose end, and so goes with its connector.
    Set<Element> included = new HashSet<>(Elements.withDescendants(live, roots));
    for (Connector connector : connectors) {
      Stream.of(connector.getSource(), connector.getTarget())
          .filter(end -> end != null && end.getKind() == ShapeKind.JOINT)
          .filter(joint -> live.connectorsOf(joint).size() == 1 && included.add(joint))
          .forEach(roots::add);
    }
    requireOnPage(live, roots);
    requireOnPage(live, connectors);
    Set<Element> members = new LinkedHashSet<>(roots);
    members.addAll(Elements.withDescendants(live, roots));
    return new DragSelection(roots, members, connectors, null);
  }

  /** Returns what resizing the shapes by a handle acts on. */
  public static DragSelection resizing(
      LivePage live, Collection<Shape> shapes, ResizeDirection handle) {
    List<Element> roots = List.copyOf(Elements.roots(shapes));
    requireOnPage(live, roots);
    return new DragSelection(roots, new LinkedHashSet<>(roots), Set.of(), handle);
  }

  private static void requireOnPage(LivePage live, Collection<? extends Element> elements) {
    for (Element element : elements) {
      if (element.eContainer() != live.page()) {
        throw new IllegalArgumentException("'" + element.getId() + "' is not on this page");
      }
    }
  }

  DragSolver beginSolving(DragHost live, boolean guarded) {
    ResizeDirection by = handle;
    if (by == null) {
      return DragSolver.move(live.pageSolver(), roots, members, guarded);
    }
    Set<Element> hand = new HashSet<>(members);
    hand.removeIf(each -> each instanceof Shape shape && Elements.pushesWhenResized(live, shape));
    // What is in a group is resized with it, and so is in the hand too.
    hand.addAll(
        Elements.withDescendants(
            live,
            Elements.ofType(Shape.class, roots).stream()
                .filter(shape -> shape.getKind() == ShapeKind.GROUP)
                .toList()));
    return DragSolver.resize(
        live.pageSolver(), Elements.ofType(Shape.class, roots), by, hand, guarded);
  }

  /**
   * Returns how far the points of a connector go; those of a selected one with no dragged end, by
   * the offset.
   */
  Vec bendShift(Connector connector, GeometryOverlay geometry, Vec offset) {
    if (!connectors.contains(connector)) {
      return geometry.bendShift(connector);
    }
    for (ConnectorEnd end : ConnectorEnd.values()) {
      Shape shape = end.shapeOf(connector);
      Vec along = shape != null && members.contains(shape) ? geometry.translation(shape) : null;
      if (along != null) {
        return along;
      }
    }
    return offset;
  }

  /** Returns the side that is dragged as in {@link ResizeDirection#side}; 0 for a move. */
  int side(Axis axis) {
    ResizeDirection by = handle;
    return by == null ? 0 : by.side(axis);
  }

  boolean isMove() {
    return handle == null;
  }

  boolean actsOn(Element element, Axis axis) {
    return element instanceof Guideline line ? line.getAxis() == axis : isMove() || side(axis) != 0;
  }

  /** Returns the measure that follows the pointer on an axis. */
  Measure draggedMeasure(Axis axis) {
    return side(axis) > 0 ? Measure.end(axis) : Measure.start(axis);
  }

  /** Puts the members where the pointer alone would, with no regard to relations. */
  void placeUnconstrained(Vec offset, GeometryOverlay result) {
    for (Element member : members) {
      Box box = GeometryOverlay.inModel(member);
      for (Axis axis : Axis.VALUES) {
        if (actsOn(member, axis)) {
          int side = side(axis);
          double size = Measure.size(axis).of(box);
          double distance = DragSolver.clampToMinSize(Elements.along(offset, axis), side, size);
          double start = Measure.start(axis).of(box) + (side > 0 ? 0 : distance);
          result.set(member, axis, start, size + side * distance);
        }
      }
    }
  }
}
