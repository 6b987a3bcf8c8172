package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.DragSolver;
import org.qoca.diagram.internal.solving.DragSolver.NonOverlapConstraint;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/**
 * Keeps siblings from overlapping during a drag. "Not overlapping" is not a linear condition, so
 * two shapes get a separation constraint when they meet, on the side they came from, and lose it
 * when they have slid clear of each other.
 */
final class CollisionResolver {
  private record OrderedPair(Shape first, Shape second) {}

  private record Contact(Axis axis, NonOverlapConstraint constraint) {}

  /** Shapes that overlap by less only touch. It is below {@link Condition#TOLERANCE}. */
  private static final double CONTACT_TOLERANCE = 0.005;

  /** In pixels. Keeps a very small shape from costing many solves for each frame. */
  private static final double MIN_SUBSTEP = 4;

  /** Bounds the solves in one frame. A longer jump takes longer substeps, and may pass a shape. */
  private static final int MAX_SUBSTEPS = 200;

  /** Bounds substeps times displaced shapes: with many displaced, speed wins over fine substeps. */
  private static final int MAX_MOVES_PER_FRAME = 20_000;

  private final LivePage live;
  private final DragSelection selection;
  private final DragSolver solver;
  private final GeometryOverlay geometry;
  private final Map<OrderedPair, Contact> contacts = new LinkedHashMap<>();

  /** The present boxes of the shapes that have moved. */
  private final BoxIndex<Shape> moved = new BoxIndex<>();

  /** Their boxes after the last substep, when nothing overlapped. */
  private final Map<Shape, Box> lastApart = new HashMap<>();

  private final Set<Element> changed = new LinkedHashSet<>();
  private Vec pointer = Vec.ZERO;

  CollisionResolver(
      LivePage live, DragSelection selection, DragSolver solver, GeometryOverlay geometry) {
    this.live = live;
    this.selection = selection;
    this.solver = solver;
    this.geometry = geometry;
  }

  /** Starts again from the model. */
  void reset() {
    contacts.values().forEach(contact -> contact.constraint().remove());
    contacts.clear();
    moved.clear();
    lastApart.clear();
    pointer = Vec.ZERO;
  }

  /** Goes to the offset in substeps too short to jump over a shape, and returns what has moved. */
  List<Element> advanceTo(Vec offset) {
    Box box = GeometryOverlay.inModel(selection.roots().get(0));
    double substepLength = Math.max(MIN_SUBSTEP, Math.min(box.width(), box.height()) / 2);
    int limit = Math.max(1, Math.min(MAX_SUBSTEPS, MAX_MOVES_PER_FRAME / (1 + moved.size())));
    int substeps = (int) Math.min(limit, Math.ceil(pointer.distance(offset) / substepLength));
    for (int i = 1; i < substeps; i++) {
      substep(pointer.towards(offset, (double) i / substeps));
    }
    substep(offset);
    pointer = offset;
    List<Element> changedNow = new ArrayList<>(changed);
    changed.clear();
    return changedNow;
  }

  private void substep(Vec offset) {
    solver.suggest(offset);
    solveWithoutOverlap();
    if (removeClearedContacts(offset)) {
      solveWithoutOverlap();
    }
  }

  /**
   * Solves and adds constraints in turn. Each held after the last substep, so all can hold at once.
   */
  private void solveWithoutOverlap() {
    Set<Shape> affected = new LinkedHashSet<>();
    boolean added = true;
    while (added) {
      solver.solve(geometry);
      List<Element> changedNow = geometry.takeChanged();
      changed.addAll(changedNow);
      List<Shape> shapes = Elements.ofType(Shape.class, changedNow);
      shapes.forEach(shape -> moved.put(shape, geometry.box(shape)));
      affected.addAll(shapes);
      added = false;
      for (Shape shape : shapes) {
        for (Shape other : collidingWith(shape)) {
          added |= addContact(shape, other);
        }
      }
    }
    affected.forEach(shape -> lastApart.put(shape, geometry.box(shape)));
  }

  private List<Shape> collidingWith(Shape shape) {
    Box box = geometry.box(shape);
    List<Shape> near = moved.query(box);
    for (Shape other : live.shapesIn(box)) {
      if (moved.box(other) == null) {
        near.add(other);
      }
    }
    near.removeIf(other -> other == shape || !collide(shape, other));
    return near;
  }

  private boolean collide(Shape one, Shape other) {
    return one.getParent() == other.getParent()
        && isSolid(one)
        && isSolid(other)
        && overlap(geometry.box(one), geometry.box(other))
        && !overlap(Box.of(one), Box.of(other));
  }

  private static boolean isSolid(Shape shape) {
    return !shape.isHidden() && shape.getKind() != ShapeKind.JOINT;
  }

  private static boolean overlap(Box one, Box other) {
    return penetration(one, other, Axis.X) > CONTACT_TOLERANCE
        && penetration(one, other, Axis.Y) > CONTACT_TOLERANCE;
  }

  private static double penetration(Box one, Box other, Axis axis) {
    return Math.min(overhang(one, other, axis), overhang(other, one, axis));
  }

  /** How far the first box extends beyond the start of the second. */
  private static double overhang(Box first, Box second, Axis axis) {
    return Measure.end(axis).of(first) - Measure.start(axis).of(second);
  }

  /**
   * Separates two shapes on a side where they were apart before: the one with the least overlap.
   */
  private boolean addContact(Shape one, Shape other) {
    List<OrderedPair> orders = List.of(new OrderedPair(one, other), new OrderedPair(other, one));
    if (orders.stream().anyMatch(contacts::containsKey)) {
      return false;
    }
    OrderedPair best = null;
    Axis bestAxis = Axis.X;
    double least = Double.POSITIVE_INFINITY;
    for (OrderedPair pair : orders) {
      for (Axis axis : Axis.VALUES) {
        double push = overhang(geometry.box(pair.first()), geometry.box(pair.second()), axis);
        if (overhang(lastApartBox(pair.first()), lastApartBox(pair.second()), axis)
                <= CONTACT_TOLERANCE
            && push < least) {
          best = pair;
          bestAxis = axis;
          least = push;
        }
      }
    }
    if (best != null) {
      contacts.put(
          best, new Contact(bestAxis, solver.separate(best.first(), best.second(), bestAxis)));
    }
    return best != null;
  }

  private Box lastApartBox(Shape shape) {
    return lastApart.getOrDefault(shape, Box.of(shape));
  }

  private boolean removeClearedContacts(Vec offset) {
    int count = contacts.size();
    contacts
        .entrySet()
        .removeIf(
            entry -> {
              boolean clear = isClear(entry.getKey(), entry.getValue().axis(), offset);
              if (clear) {
                entry.getValue().constraint().remove();
              }
              return clear;
            });
    return contacts.size() < count;
  }

  /**
   * Whether the two have slid past each other, or the pointer has passed one that will not move.
   */
  private boolean isClear(OrderedPair pair, Axis axis, Vec offset) {
    Box first = geometry.box(pair.first());
    Box second = geometry.box(pair.second());
    if (penetration(first, second, axis == Axis.X ? Axis.Y : Axis.X) <= CONTACT_TOLERANCE) {
      return true;
    }
    return selection.isMove()
        && overhang(desiredBox(pair.second(), offset), desiredBox(pair.first(), offset), axis)
            <= CONTACT_TOLERANCE;
  }

  private Box desiredBox(Shape shape, Vec offset) {
    return selection.members().contains(shape)
        ? Box.of(shape).moved(offset.x(), offset.y())
        : geometry.box(shape);
  }
}
