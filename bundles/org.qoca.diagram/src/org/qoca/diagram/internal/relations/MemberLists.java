package org.qoca.diagram.internal.relations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** Chooses and orders the members of relations. */
final class MemberLists {
  private MemberLists() {}

  /** Gives a new relation its members, and returns it. */
  static Relation with(Relation relation, List<? extends Element> members) {
    relation.getMembers().addAll(members);
    return relation;
  }

  static List<Shape> shapes(List<Element> selection) {
    return Elements.ofType(Shape.class, selection);
  }

  /** Returns the shapes with one of them moved to the front. */
  static List<Shape> startingWith(Shape first, List<Shape> shapes) {
    return Stream.concat(Stream.of(first), shapes.stream()).distinct().toList();
  }

  /** Returns a new list of what has a position on the axis: shapes, and guidelines of that axis. */
  static List<Element> onAxis(List<Element> selection, Axis axis) {
    List<Element> members = new ArrayList<>(selection);
    members.removeIf(
        e -> !(e instanceof Shape || e instanceof Guideline line && line.getAxis() == axis));
    return members;
  }

  /** Returns the same in the order of their centres. */
  static List<Element> sortedOnAxis(List<Element> selection, Axis axis) {
    List<Element> members = onAxis(selection, axis);
    members.sort(Comparator.comparingDouble(Measure.center(axis)::inModel));
    return members;
  }

  static List<Element> first(List<Element> members) {
    return members.subList(0, 1);
  }

  static List<Element> allButFirst(List<Element> members) {
    return members.subList(1, members.size());
  }

  /** Returns whether these are consecutive members of the relation. */
  static boolean areConsecutive(Relation relation, List<Element> some) {
    return Collections.indexOfSubList(relation.getMembers(), some) >= 0;
  }

  static @Nullable Shape firstShape(Relation relation) {
    List<Element> members = relation.getMembers();
    return !members.isEmpty() && members.get(0) instanceof Shape shape ? shape : null;
  }
}
