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
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.diagram.internal.solving.Pull;
import org.qoca.diagram.internal.solving.Pull.Barrier;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/**
 * Keeps siblings from overlapping during a drag. "Not overlapping" is no linear condition, so two
 * shapes get a barrier when they meet, on the side they came from, and lose it when they have slid
 * clear of each other.
 */
final class Crowd {
  private record Pair(Shape first, Shape second) {}

  private record Contact(Axis axis, Barrier barrier) {}

  /** Shapes that reach into each other by less than this only touch. */
  private static final double GRAZE = 0.005;

  private static final double SHORTEST_STRIDE = 4;
  private static final int MOST_STRIDES = 200;

  /** Bounds the shapes moved in all the strides of one frame. */
  private static final int MOST_WORK = 20_000;

  private final LivePage live;
  private final Grasp grasp;
  private final Pull pull;
  private final Displacement now;
  private final Map<Pair, Contact> contacts = new LinkedHashMap<>();

  /** The shapes that have moved, as they are now, and as they were when nothing overlapped. */
  private final BoxIndex<Shape> moved = new BoxIndex<>();

  private final Map<Shape, Box> lastApart = new HashMap<>();
  private final Set<Element> told = new LinkedHashSet<>();
  private Vec pointer = Vec.ZERO;

  Crowd(LivePage live, Grasp grasp, Pull pull, Displacement now) {
    this.live = live;
    this.grasp = grasp;
    this.pull = pull;
    this.now = now;
  }

  /** Starts again from the model. */
  void reset() {
    contacts.values().forEach(contact -> contact.barrier().lift());
    contacts.clear();
    moved.clear();
    lastApart.clear();
    pointer = Vec.ZERO;
  }

  /** Goes to the offset in strides too short to jump over a shape, and returns what has moved. */
  List<Element> walkTo(Vec offset) {
    Box box = Displacement.inModel(grasp.roots().get(0));
    double stride = Math.max(SHORTEST_STRIDE, Math.min(box.width(), box.height()) / 2);
    int most = Math.max(1, Math.min(MOST_STRIDES, MOST_WORK / (1 + moved.size())));
    int strides = (int) Math.min(most, Math.ceil(pointer.distance(offset) / stride));
    for (int i = 1; i < strides; i++) {
      step(pointer.towards(offset, (double) i / strides));
    }
    step(offset);
    pointer = offset;
    List<Element> news = new ArrayList<>(told);
    told.clear();
    return news;
  }

  private void step(Vec offset) {
    pull.aim(offset);
    separate();
    if (lift(offset)) {
      separate();
    }
  }

  /** Solves and raises barriers in turn. Each held in the last arrangement, so all can hold. */
  private void separate() {
    Set<Shape> stirred = new LinkedHashSet<>();
    boolean raised = true;
    while (raised) {
      pull.solve(now);
      List<Element> news = now.takeNews();
      told.addAll(news);
      List<Shape> shapes = Elements.ofType(Shape.class, news);
      shapes.forEach(shape -> moved.put(shape, now.box(shape)));
      stirred.addAll(shapes);
      raised = false;
      for (Shape shape : shapes) {
        for (Shape other : neighbours(shape)) {
          raised |= raise(shape, other);
        }
      }
    }
    stirred.forEach(shape -> lastApart.put(shape, now.box(shape)));
  }

  private List<Shape> neighbours(Shape shape) {
    Box box = now.box(shape);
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
        && overlap(now.box(one), now.box(other))
        && !overlap(Box.of(one), Box.of(other));
  }

  private static boolean isSolid(Shape shape) {
    return !shape.isHidden() && shape.getKind() != ShapeKind.JOINT;
  }

  private static boolean overlap(Box one, Box other) {
    return depth(one, other, Axis.X) > GRAZE && depth(one, other, Axis.Y) > GRAZE;
  }

  private static double depth(Box one, Box other, Axis axis) {
    return Math.min(reach(one, other, axis), reach(other, one, axis));
  }

  /** How far the first box extends beyond the start of the second. */
  private static double reach(Box first, Box second, Axis axis) {
    return Measure.end(axis).of(first) - Measure.start(axis).of(second);
  }

  /** Of the sides that kept the two apart before, takes the one that needs the least push. */
  private boolean raise(Shape one, Shape other) {
    List<Pair> orders = List.of(new Pair(one, other), new Pair(other, one));
    if (orders.stream().anyMatch(contacts::containsKey)) {
      return false;
    }
    Pair best = null;
    Axis bestAxis = Axis.X;
    double least = Double.POSITIVE_INFINITY;
    for (Pair pair : orders) {
      for (Axis axis : Axis.VALUES) {
        double push = reach(now.box(pair.first()), now.box(pair.second()), axis);
        if (reach(before(pair.first()), before(pair.second()), axis) <= GRAZE && push < least) {
          best = pair;
          bestAxis = axis;
          least = push;
        }
      }
    }
    if (best != null) {
      contacts.put(
          best, new Contact(bestAxis, pull.separate(best.first(), best.second(), bestAxis)));
    }
    return best != null;
  }

  private Box before(Shape shape) {
    return lastApart.getOrDefault(shape, Box.of(shape));
  }

  private boolean lift(Vec offset) {
    int count = contacts.size();
    contacts
        .entrySet()
        .removeIf(
            entry -> {
              boolean clear = isClear(entry.getKey(), entry.getValue().axis(), offset);
              if (clear) {
                entry.getValue().barrier().lift();
              }
              return clear;
            });
    return contacts.size() < count;
  }

  /**
   * Whether the two have slid past each other, or the pointer has passed one that will not move.
   */
  private boolean isClear(Pair pair, Axis axis, Vec offset) {
    Box first = now.box(pair.first());
    Box second = now.box(pair.second());
    if (depth(first, second, axis == Axis.X ? Axis.Y : Axis.X) <= GRAZE) {
      return true;
    }
    return grasp.isMove()
        && reach(wanted(pair.second(), offset), wanted(pair.first(), offset), axis) <= GRAZE;
  }

  private Box wanted(Shape shape, Vec offset) {
    return grasp.members().contains(shape)
        ? Box.of(shape).moved(offset.x(), offset.y())
        : now.box(shape);
  }
}
