package org.qoca.diagram.internal.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Shapes that the user keeps evenly spaced, across or down the page, as they lie at one moment.
 *
 * @param start where the first member begins
 */
public record Row(Relation relation, Axis axis, List<Shape> members, double start, double gap) {
  /**
   * A shape joins a row only if it is no more than so many times thicker or thinner than a
   * neighbour.
   */
  private static final double MAX_THICKNESS_RATIO = 3;

  /** How much of each neighbour counts as between the two, so that a narrow gap can be hit. */
  private static final double NEIGHBOUR_SHARE = 0.3;

  /** Neighbours further apart than this are not looked for. */
  private static final double SEARCH_DISTANCE = 1000;

  /** A place in a row: before the member with that index. */
  public record RowSlot(Row row, int index) {}

  /** Returns the row that a relation makes, if it is one and holds. */
  public static Optional<Row> of(Relation relation) {
    Axis axis = RelationKinds.of(relation).rowAxis(relation);
    if (axis == null || !relation.isEnabled() || relation.getOrigin() != null) {
      return Optional.empty();
    }
    List<Shape> members = Elements.ofType(Shape.class, relation.getMembers());
    if (members.size() < relation.getMembers().size() || !RelationCompiler.holds(relation)) {
      return Optional.empty();
    }
    double gap = Elements.gap(Box.of(members.get(0)), Box.of(members.get(1)), axis);
    return Optional.of(
        new Row(relation, axis, members, Measure.start(axis).inModel(members.get(0)), gap));
  }

  /** Returns the rows that a shape is in, the longest first. */
  public static List<Row> containing(LivePage live, Shape shape) {
    return live.relationsOf(shape).stream()
        .flatMap(relation -> of(relation).stream())
        .sorted(Comparator.comparingInt(row -> -row.members.size()))
        .toList();
  }

  /**
   * Returns the place between two children of a parent that a shape with its centre there would
   * take.
   */
  public static Optional<RowSlot> slotAt(
      LivePage live, Shape shape, Vec center, @Nullable Shape parent) {
    Set<Relation> seen = new HashSet<>();
    List<RowSlot> slots = new ArrayList<>();
    for (Box line :
        List.of(
            Box.centered(center, 2 * SEARCH_DISTANCE, 0),
            Box.centered(center, 0, 2 * SEARCH_DISTANCE))) {
      for (Shape near : live.shapesIn(line)) {
        for (Relation relation :
            near.getParent() == parent ? live.relationsOf(near) : List.<Relation>of()) {
          Axis axis = RelationKinds.of(relation).rowAxis(relation);
          if (axis != null
              && Measure.size(axis).of(line) > 0
              && seen.add(relation)
              && !relation.getMembers().contains(shape)) {
            of(relation).flatMap(row -> row.between(shape, center, parent)).ifPresent(slots::add);
          }
        }
      }
    }
    return slots.stream().max(Comparator.comparingInt(slot -> slot.row.members.size()));
  }

  private Optional<RowSlot> between(Shape shape, Vec center, @Nullable Shape parent) {
    double at = Elements.along(center, axis);
    for (int i = 1; i < members.size(); i++) {
      Shape before = members.get(i - 1);
      Shape after = members.get(i);
      if (at > fractionOf(before, 1 - NEIGHBOUR_SHARE)
          && at < fractionOf(after, NEIGHBOUR_SHARE)
          && Stream.of(before, after)
              .allMatch(each -> each.getParent() == parent && admits(each, shape, center))) {
        return Optional.of(new RowSlot(this, i));
      }
    }
    return Optional.empty();
  }

  private double fractionOf(Shape member, double fraction) {
    return Measure.start(axis).inModel(member) + fraction * Measure.size(axis).inModel(member);
  }

  /** A text between two boxes is more likely a caption than a member. */
  private boolean admits(Shape neighbour, Shape shape, Vec center) {
    Axis across = Elements.other(axis);
    double thickness = Measure.size(across).inModel(neighbour);
    double own = Measure.size(across).inModel(shape);
    return Math.abs(Elements.along(center, across) - Measure.center(across).inModel(neighbour))
            <= thickness / 2
        && Math.max(own, thickness) <= MAX_THICKNESS_RATIO * Math.min(own, thickness)
        && (shape.getKind() != ShapeKind.TEXT || neighbour.getKind() == ShapeKind.TEXT);
  }

  /** Returns the box round the members. */
  public Box bounds() {
    return members.stream().map(Box::of).reduce(Box::union).orElseThrow();
  }
}
