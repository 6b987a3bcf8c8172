package org.qoca.diagram.internal.edits;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Point;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Puts solved geometry into the model. */
public final class GeometryWriter {
  private GeometryWriter() {}

  /**
   * Writes boxes, and shifts the points of the connectors at them and of some more.
   *
   * @param shift how far the points of a connector go, asked before anything is written
   */
  public static void write(
      LivePage live,
      GeometryOverlay result,
      Function<Connector, Vec> shift,
      Collection<Connector> more) {
    List<Element> displaced = result.elements();
    displaced.removeIf(element -> element.eContainer() == null);
    List<Shape> shapes = Elements.ofType(Shape.class, displaced);
    Set<Connector> connectors = new LinkedHashSet<>(more);
    shapes.forEach(shape -> connectors.addAll(live.connectorsOf(shape)));
    for (Connector connector : connectors) {
      for (Point point : Elements.storedPoints(connector)) {
        Vec place = shifted(point, shift.apply(connector));
        point.setX(place.x());
        point.setY(place.y());
      }
    }
    for (Guideline line : Elements.ofType(Guideline.class, displaced)) {
      line.setPosition(result.position(line));
    }
    Set<@Nullable Shape> parents = new LinkedHashSet<>();
    for (Shape shape : shapes) {
      place(shape, result.box(shape));
      parents.add(shape.getParent());
    }
    parents.forEach(parent -> shrinkGroups(live, parent));
  }

  /** Moves shapes and guidelines, and the bends between two that go alike. */
  public static void translate(LivePage live, Map<? extends Element, Vec> shifts) {
    GeometryOverlay moved = new GeometryOverlay();
    shifts.forEach(
        (element, shift) ->
            moved.set(element, GeometryOverlay.inModel(element).moved(shift.x(), shift.y())));
    write(live, moved, moved::bendShift, List.of());
  }

  /** Returns where a point is after a shift. */
  public static Vec shifted(Point point, Vec shift) {
    return new Vec(shifted(point.getX(), shift.x()), shifted(point.getY(), shift.y()));
  }

  private static double shifted(double value, double shift) {
    double clamped = Math.max(-Limits.MAGNITUDE, Math.min(Limits.MAGNITUDE, value + shift));
    return shift == 0 ? value : Decimals.denoise(clamped);
  }

  /** Gives a shape a box. */
  public static void place(Shape shape, Box box) {
    shape.setX(box.x());
    shape.setY(box.y());
    shape.setWidth(box.width());
    shape.setHeight(box.height());
  }

  /**
   * Shrinks a group, and the groups round it, to their children, unless a relation forbids that.
   */
  public static void shrinkGroups(LivePage live, @Nullable Shape parent) {
    for (Shape group = parent; group != null && mayShrink(live, group); group = group.getParent()) {
      Box box = Box.of(group);
      Box tight = live.childrenOf(group).stream().map(Box::of).reduce(Box::union).orElse(box);
      GeometryOverlay shrunk = new GeometryOverlay();
      shrunk.set(group, Axis.X, tight.x(), tight.width());
      shrunk.set(group, Axis.Y, tight.y(), tight.height());
      if (shrunk.elements().isEmpty() || !box.grown(Condition.TOLERANCE).contains(tight)) {
        return;
      }
      place(group, shrunk.box(group));
    }
  }

  private static boolean mayShrink(LivePage live, Shape group) {
    if (group.getKind() != ShapeKind.GROUP || group.eContainer() == null) {
      return false;
    }
    boolean enclosing = false;
    for (Relation relation : live.relationsOf(group)) {
      if (!RelationKinds.of(relation).letsGroupShrink(relation, group)) {
        return false;
      }
      enclosing |= RelationKinds.containerOf(relation) == group;
    }
    return enclosing;
  }
}
