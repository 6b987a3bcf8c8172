package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;

/** The shapes of a draft, gathered into nested bodies. */
public final class Bodies {
  /** What the bodies are for, which decides what counts as one thing. */
  public enum Purpose {
    /** Everything but a group opens up. */
    SEPARATE,
    /** A container opens up if it holds part of the graph, or a pile. */
    GRAPH,
    /** A shape holds whatever lies inside it, and opens up if that is a drawing of its own. */
    TIDY
  }

  private final Draft draft;
  private final Purpose purpose;
  private final Holders holders;
  private final Set<Shape> aboveSelection = new HashSet<>();
  private final List<Body> all = new ArrayList<>();
  private final Map<Shape, Body> byShape = new HashMap<>();

  public Bodies(Draft draft, Purpose purpose) {
    this.draft = draft;
    this.purpose = purpose;
    holders = new Holders(draft.page(), purpose == Purpose.TIDY);
    List<Shape> shapes = draft.page().getShapes();
    for (Shape shape : shapes) {
      Shape up = draft.isSelected(shape) ? holders.of(shape) : null;
      while (up != null && aboveSelection.add(up)) {
        up = holders.of(up);
      }
    }
    // A queue, not recursion: shapes drawn inside one another can nest to any depth.
    shapes.stream().filter(shape -> holders.of(shape) == null).forEach(shape -> add(shape, null));
    for (int i = 0; i < all.size(); i++) {
      fill(all.get(i));
    }
  }

  private void add(Shape shape, @Nullable Body parent) {
    boolean chosen = draft.isSelected(shape) || parent != null && parent.isActive();
    Body body = new Body(shape, parent, chosen && !shape.isHidden());
    all.add(body);
    byShape.put(shape, body);
  }

  private void fill(Body body) {
    boolean open = body.depth() < Limits.NESTING && opens(body);
    for (Shape inner : holders.heldBy(body.shape())) {
      if (open && !holders.isFixture(inner)) {
        add(inner, body);
      } else {
        body.carry(inner);
      }
    }
    for (int i = 1; i < body.shapes().size(); i++) {
      Shape rider = body.shapes().get(i);
      byShape.put(rider, body);
      holders.heldBy(rider).forEach(body::carry);
    }
  }

  private boolean opens(Body body) {
    Shape shape = body.shape();
    List<Shape> inside = holders.heldBy(shape);
    if (inside.isEmpty() || shape.isHidden()) {
      return false;
    }
    if (holders.isWiredInside(shape) || !body.isActive() && aboveSelection.contains(shape)) {
      return true;
    }
    if (shape.getKind() == ShapeKind.GROUP) {
      return false;
    }
    boolean linked = inside.stream().anyMatch(holders::isConnected);
    boolean frame = Holders.looksLikeFrame(shape);
    return switch (purpose) {
      case SEPARATE -> true;
      case GRAPH -> frame && (linked && !areRows(shape, inside) || isPile(inside));
      case TIDY -> frame || linked || inside.size() > 2;
    };
  }

  /** As in a table or a class box. */
  private static boolean areRows(Shape holder, List<Shape> inside) {
    return inside.stream().allMatch(row -> Math.abs(row.getWidth() - holder.getWidth()) < 2);
  }

  private static boolean isPile(List<Shape> shapes) {
    BoxIndex<Box> seen = new BoxIndex<>();
    for (Shape shape : shapes) {
      Box box = Boxes.upright(shape);
      if (seen.query(box).stream().anyMatch(other -> Boxes.overlap(box, other))) {
        return true;
      }
      seen.put(box, box);
    }
    return false;
  }

  /** Every body, each after the one that holds it. */
  public List<Body> all() {
    return all;
  }

  /** The body that the shape leads or rides on. */
  public Body of(Shape shape) {
    return byShape.get(shape);
  }

  /** The active bodies that no active body holds. */
  public List<Body> outermost() {
    return all.stream()
        .filter(
            body -> {
              Body parent = body.parent();
              return body.isActive() && (parent == null || !parent.isActive());
            })
        .toList();
  }

  /** The active bodies in sets that share a parent, the deepest sets first. */
  public List<List<Body>> siblings() {
    List<List<Body>> sets = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      sets.add(all.get(i).contents().stream().filter(Body::isActive).toList());
    }
    sets.add(all.stream().filter(body -> body.depth() == 0 && body.isActive()).toList());
    sets.removeIf(List::isEmpty);
    return sets;
  }
}
