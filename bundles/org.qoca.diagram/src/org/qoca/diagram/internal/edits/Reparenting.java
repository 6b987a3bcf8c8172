package org.qoca.diagram.internal.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Contain;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Moves shapes into and out of containers, keeping parents, containment and stacking in step. */
public final class Reparenting {
  private Reparenting() {}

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
          && Adjacency.area(candidate) > Adjacency.area(shape)
          && (best == null || Adjacency.area(candidate) < Adjacency.area(best))) {
        best = candidate;
      }
    }
    return best;
  }

  /**
   * Takes shapes out of their parents and, unless it is null, puts them into another, which grows
   * round them. A shape is never put into itself or a descendant.
   */
  public static void reparent(Transaction tx, Collection<Shape> shapes, @Nullable Shape parent) {
    if (parent == null) {
      removeFromParents(tx, Elements.roots(shapes));
      return;
    }
    List<Shape> children = adopt(tx, parent, Elements.roots(shapes));
    Relation present = containment(tx.live(), parent);
    if (present != null) {
      RelationKind<Relation> kind = RelationKinds.of(present);
      if (kind.hugsMembers()) {
        children.stream()
            .filter(child -> !present.getMembers().contains(child))
            .forEach(child -> present.getMembers().add(kind.insertionIndex(present, child), child));
      } else {
        present.getMembers().addAll(children);
      }
    } else if (parent.getKind() == ShapeKind.GROUP) {
      contain(tx, parent, children, 0);
    } else {
      contain(tx, parent, children, (Double) Literals.CONTAIN__PADDING.getDefaultValue());
    }
  }

  /** Adds a relation that keeps shapes, if there are any, inside another. */
  public static void contain(Transaction tx, Shape parent, List<Shape> children, double padding) {
    if (!children.isEmpty()) {
      Contain contain = QocaFactory.eINSTANCE.createContain();
      contain.setPadding(padding);
      contain.getMembers().add(parent);
      contain.getMembers().addAll(children);
      tx.page().getRelations().add(contain);
    }
  }

  /** Adds a shape that is to enclose others: behind them, and in their parent if they share one. */
  public static void insertBehind(Transaction tx, Shape enclosing, List<Shape> members) {
    EList<Shape> all = tx.page().getShapes();
    Set<Shape> inner = new HashSet<>(members);
    int index = 0;
    while (index < all.size() && !inner.contains(all.get(index))) {
      index++;
    }
    all.add(index, enclosing);
    Shape parent = members.isEmpty() ? null : members.get(0).getParent();
    if (parent != null && members.stream().allMatch(member -> member.getParent() == parent)) {
      reparent(tx, List.of(enclosing), parent);
    }
  }

  /**
   * Puts shapes into a stack, or moves them within it, so that so many other members come first.
   */
  public static void insertIntoStack(
      Transaction tx, Relation stack, List<Shape> shapes, int index) {
    reparent(tx, shapes, RelationKinds.containerOf(stack));
    List<Element> order = new ArrayList<>(stack.getMembers());
    List<Element> block = order.stream().filter(shapes::contains).toList();
    order.removeAll(block);
    order.addAll(Math.min(order.size(), index + 1), block);
    ECollections.setEList(stack.getMembers(), order);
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
  public static List<Shape> adopt(Transaction tx, Shape parent, List<Shape> shapes) {
    List<Shape> ancestors = Elements.ancestors(parent);
    List<Shape> children =
        shapes.stream().filter(s -> s != parent && !ancestors.contains(s)).toList();
    removeFromParents(tx, children.stream().filter(child -> child.getParent() != parent).toList());
    children.forEach(child -> child.setParent(parent));
    raiseAbove(tx.page().getShapes(), Elements.withDescendants(tx.live(), children), parent);
    return children;
  }

  private static void removeFromParents(Transaction tx, List<Shape> shapes) {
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
    List<Relation> obsolete = new ArrayList<>();
    leaving.forEach(
        (relation, members) -> {
          if (!Removal.removeMembers(relation, members)) {
            obsolete.add(relation);
          }
        });
    Removal.delete(tx, obsolete);
  }

  /** Brings those of the shapes that lie behind another just in front of it. */
  public static void raiseAbove(EList<Shape> all, Set<Shape> shapes, Shape other) {
    int index = all.indexOf(other);
    for (int i = index - 1; i >= 0; i--) {
      if (shapes.contains(all.get(i))) {
        all.move(index--, i);
      }
    }
  }
}
