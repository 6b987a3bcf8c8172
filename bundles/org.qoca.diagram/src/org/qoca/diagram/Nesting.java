package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.live.Writing;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Contain;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;

/** Containers and groups. A parent carries its children, and a Contain relation keeps them in. */
public final class Nesting {
  private Nesting() {}

  /**
   * Returns the smallest container, apart from those, that is larger than the shape and under its
   * centre.
   */
  public static @Nullable Shape dropTarget(LivePage live, Shape shape, Set<Shape> excluded) {
    Box box = live.box(shape);
    Shape best = null;
    for (Shape candidate : live.shapesIn(Box.centered(box.center(), 0, 0))) {
      if (candidate.getKind() == ShapeKind.CONTAINER
          && !candidate.isHidden()
          && candidate != shape
          && !excluded.contains(candidate)
          && live.box(candidate).contains(box.center())
          && area(candidate) > area(shape)
          && (best == null || area(candidate) < area(best))) {
        best = candidate;
      }
    }
    return best;
  }

  private static double area(Shape shape) {
    return shape.getWidth() * shape.getHeight();
  }

  /**
   * Takes shapes out of their parents and, unless it is null, puts them into another, which grows
   * round them. A shape is never put into itself or a descendant.
   */
  public static void reparent(Transaction tx, Collection<Shape> shapes, @Nullable Shape parent) {
    if (parent == null) {
      release(tx, Elements.roots(shapes));
      return;
    }
    List<Shape> children = adopt(tx, parent, Elements.roots(shapes));
    Relation present = containment(tx.live(), parent);
    if (present != null) {
      present.getMembers().addAll(children);
    } else if (!children.isEmpty()) {
      Contain contain = QocaFactory.eINSTANCE.createContain();
      if (parent.getKind() == ShapeKind.GROUP) {
        contain.setPadding(0);
      }
      contain.getMembers().add(parent);
      contain.getMembers().addAll(children);
      tx.page().getRelations().add(contain);
    }
  }

  private static @Nullable Relation containment(LivePage live, Shape parent) {
    for (Relation relation : live.relationsOf(parent)) {
      if (RelationKinds.containerOf(relation) == parent
          && relation.isEnabled()
          && !relation.isPreferred()
          && relation.getOrigin() == null) {
        return relation;
      }
    }
    return null;
  }

  /** Makes the shapes children of the parent, in front of it, and returns those that can be. */
  static List<Shape> adopt(Transaction tx, Shape parent, List<Shape> shapes) {
    List<Shape> line = Elements.ancestors(parent);
    List<Shape> children = shapes.stream().filter(s -> s != parent && !line.contains(s)).toList();
    release(tx, children.stream().filter(child -> child.getParent() != parent).toList());
    children.forEach(child -> child.setParent(parent));
    ZOrder.raiseAbove(tx.page().getShapes(), Elements.withDescendants(tx.live(), children), parent);
    return children;
  }

  private static void release(Transaction tx, List<Shape> shapes) {
    Map<Relation, Set<Shape>> leaving = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      Shape parent = shape.getParent();
      for (Relation relation : tx.live().relationsOf(shape)) {
        if (parent != null && RelationKinds.containerOf(relation) == parent) {
          leaving.computeIfAbsent(relation, key -> new HashSet<>()).add(shape);
        }
      }
      shape.setParent(null);
    }
    List<Relation> spent = new ArrayList<>();
    leaving.forEach(
        (relation, members) -> {
          if (!Removal.leave(relation, members)) {
            spent.add(relation);
          }
        });
    Edits.delete(tx, spent);
  }

  /**
   * Puts the shapes among the elements into a new group, and returns it.
   *
   * @throws IllegalArgumentException if there is no shape
   */
  public static Shape group(Transaction tx, Collection<? extends Element> elements) {
    List<Shape> members = Elements.roots(elements);
    Box box =
        members.stream()
            .map(Box::of)
            .reduce(Box::union)
            .orElseThrow(() -> new IllegalArgumentException("a group needs a shape"));
    Shape group = QocaFactory.eINSTANCE.createShape();
    group.setKind(ShapeKind.GROUP);
    Writing.place(
        group,
        new Box(box.x(), box.y(), Decimals.denoise(box.width()), Decimals.denoise(box.height())));
    EList<Shape> all = tx.page().getShapes();
    all.add(ZOrder.firstIndex(all, new HashSet<>(members)), group);
    Shape parent = members.get(0).getParent();
    if (parent != null && members.stream().allMatch(member -> member.getParent() == parent)) {
      reparent(tx, List.of(group), parent);
    }
    reparent(tx, members, group);
    return group;
  }

  /** Dissolves the groups among the elements, and returns what was in them. */
  public static List<Shape> ungroup(Transaction tx, Collection<? extends Element> elements) {
    List<Shape> freed = new ArrayList<>();
    for (Shape group : Elements.roots(elements)) {
      if (group.getKind() == ShapeKind.GROUP) {
        List<Shape> children = tx.live().childrenOf(group);
        reparent(tx, children, group.getParent());
        Edits.delete(tx, List.of(group));
        freed.addAll(children);
      }
    }
    return freed;
  }

  /** Returns the depth of a container's title band along one edge; 0 for other edges and shapes. */
  public static double headerDepth(Shape shape, Measure edge) {
    return Elements.headerDepth(shape, edge);
  }
}
