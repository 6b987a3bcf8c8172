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

/** The shapes of a page, grouped into nested rigid bodies. */
public final class BodyTree {
  /**
   * Pixels by which a table row may differ from its table in width, through borders or rounding.
   */
  private static final double ROW_WIDTH_TOLERANCE = 2;

  /** Up to this many unconnected shapes on another are taken for its icon and caption. */
  private static final int MAX_DECORATIONS = 2;

  /**
   * What the bodies are for, which decides whose contents are arranged and whose are only carried.
   */
  public enum GroupingMode {
    /** The contents of everything but a group are arranged. */
    SEPARATE,
    /** A container's contents are arranged if they have connectors or overlap each other. */
    GRAPH,
    /** A shape contains whatever lies inside it; that is arranged if it is a drawing of its own. */
    TIDY
  }

  private final WorkingCopy workingCopy;
  private final GroupingMode mode;
  private final ContainmentInference containment;
  private final Set<Shape> ancestorsOfSelection = new HashSet<>();
  private final List<RigidBody> all = new ArrayList<>();
  private final Map<Shape, RigidBody> byShape = new HashMap<>();

  public BodyTree(WorkingCopy workingCopy, GroupingMode mode) {
    this.workingCopy = workingCopy;
    this.mode = mode;
    containment = new ContainmentInference(workingCopy.page(), mode == GroupingMode.TIDY);
    List<Shape> shapes = workingCopy.page().getShapes();
    for (Shape shape : shapes) {
      Shape ancestor = workingCopy.isSelected(shape) ? containment.containerOf(shape) : null;
      while (ancestor != null && ancestorsOfSelection.add(ancestor)) {
        ancestor = containment.containerOf(ancestor);
      }
    }
    // A queue, not recursion: shapes drawn inside one another can nest to any depth.
    shapes.stream()
        .filter(shape -> containment.containerOf(shape) == null)
        .forEach(shape -> add(shape, null));
    for (int i = 0; i < all.size(); i++) {
      addContents(all.get(i));
    }
  }

  private void add(Shape shape, @Nullable RigidBody parent) {
    boolean chosen = workingCopy.isSelected(shape) || parent != null && parent.isActive();
    RigidBody body = new RigidBody(shape, parent, chosen && !shape.isHidden());
    all.add(body);
    byShape.put(shape, body);
  }

  private void addContents(RigidBody body) {
    boolean arranged = body.depth() < Limits.NESTING && arrangesContents(body);
    for (Shape inner : containment.contentsOf(body.shape())) {
      if (arranged && !containment.isAttached(inner)) {
        add(inner, body);
      } else {
        body.attach(inner);
      }
    }
    for (int i = 1; i < body.shapes().size(); i++) {
      Shape attached = body.shapes().get(i);
      byShape.put(attached, body);
      containment.contentsOf(attached).forEach(body::attach);
    }
  }

  private boolean arrangesContents(RigidBody body) {
    Shape shape = body.shape();
    List<Shape> inside = containment.contentsOf(shape);
    if (inside.isEmpty() || shape.isHidden()) {
      return false;
    }
    if (containment.hasInnerConnector(shape)
        || !body.isActive() && ancestorsOfSelection.contains(shape)) {
      return true;
    }
    if (shape.getKind() == ShapeKind.GROUP) {
      return false;
    }
    boolean linked = inside.stream().anyMatch(containment::isConnected);
    boolean frame = ContainmentInference.looksLikeFrame(shape);
    return switch (mode) {
      case SEPARATE -> true;
      case GRAPH -> frame && (linked && !areRows(shape, inside) || anyOverlap(inside));
      case TIDY -> frame || linked || inside.size() > MAX_DECORATIONS;
    };
  }

  /** Whether the contents span the container's width, as in a table or a class box. */
  private static boolean areRows(Shape container, List<Shape> inside) {
    return inside.stream()
        .allMatch(row -> Math.abs(row.getWidth() - container.getWidth()) < ROW_WIDTH_TOLERANCE);
  }

  private static boolean anyOverlap(List<Shape> shapes) {
    BoxIndex<Box> seen = new BoxIndex<>();
    for (Shape shape : shapes) {
      Box box = AxisGeometry.boundingBox(shape);
      if (seen.query(box).stream().anyMatch(other -> AxisGeometry.overlap(box, other))) {
        return true;
      }
      seen.put(box, box);
    }
    return false;
  }

  /** Every body, each after its parent. */
  public List<RigidBody> all() {
    return all;
  }

  /** The body that the shape belongs to. */
  public RigidBody of(Shape shape) {
    return byShape.get(shape);
  }

  /** The active bodies that have no active parent. */
  public List<RigidBody> outermost() {
    return all.stream()
        .filter(
            body -> {
              RigidBody parent = body.parent();
              return body.isActive() && (parent == null || !parent.isActive());
            })
        .toList();
  }

  /** The active bodies in sets that share a parent, the deepest sets first. */
  public List<List<RigidBody>> siblings() {
    List<List<RigidBody>> sets = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      sets.add(all.get(i).contents().stream().filter(RigidBody::isActive).toList());
    }
    sets.add(all.stream().filter(body -> body.depth() == 0 && body.isActive()).toList());
    sets.removeIf(List::isEmpty);
    return sets;
  }
}
