package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DrawingStructure;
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
    /** Contents are arranged if they are a drawing of their own. */
    TIDY
  }

  private final DrawingStructure structure;
  private final GroupingMode mode;
  private final Predicate<Shape> isSelected;
  private final Set<Shape> ancestorsOfSelection = new HashSet<>();
  private final UnionFind<Shape> figures = new UnionFind<>();

  /** Shapes whose contents are only carried. */
  private final Set<Shape> sealed = new HashSet<>();

  private final List<RigidBody> all = new ArrayList<>();
  private final Map<Shape, RigidBody> byShape = new HashMap<>();

  public BodyTree(WorkingCopy workingCopy, GroupingMode mode) {
    this(workingCopy, mode, workingCopy::isSelected);
  }

  /** Groups the page for arranging other shapes than the selection. */
  public BodyTree(WorkingCopy workingCopy, GroupingMode mode, Predicate<Shape> isSelected) {
    this.mode = mode;
    this.isSelected = isSelected;
    structure = workingCopy.structure();
    List<Shape> shapes = workingCopy.page().getShapes();
    for (Shape shape : shapes) {
      Shape ancestor = isSelected.test(shape) ? structure.holderOf(shape) : null;
      while (ancestor != null && ancestorsOfSelection.add(ancestor)) {
        ancestor = structure.holderOf(ancestor);
      }
    }
    if (mode != GroupingMode.TIDY) {
      structure.companions().forEach(pair -> join(pair, false));
      workingCopy.rigidSets().forEach(set -> join(set, true));
    }
    if (mode == GroupingMode.GRAPH) {
      structure.adjoiningCells().stream()
          .filter(
              cells ->
                  isSelected.test(cells.one())
                      || isSelected.test(cells.other())
                      || !ancestorsOfSelection.contains(cells.one())
                          && !ancestorsOfSelection.contains(cells.other()))
          .forEach(cells -> join(List.of(cells.one(), cells.other()), true));
    }
    // A queue, not recursion: shapes drawn inside one another can nest to any depth.
    addFigures(shapes.stream().filter(shape -> structure.holderOf(shape) == null).toList(), null);
    for (int i = 0; i < all.size(); i++) {
      addContents(all.get(i));
    }
  }

  /** Makes one figure of the siblings that the shapes lie in. */
  private void join(List<Shape> shapes, boolean seals) {
    List<Shape> common = new ArrayList<>(structure.holdersOf(shapes.get(0)));
    shapes.forEach(shape -> common.retainAll(structure.holdersOf(shape)));
    List<Shape> siblings = new ArrayList<>();
    for (Shape shape : shapes) {
      List<Shape> holders = structure.holdersOf(shape);
      siblings.add(
          holders.size() == common.size()
              ? shape
              : holders.get(holders.size() - common.size() - 1));
    }
    siblings.forEach(sibling -> figures.union(siblings.get(0), sibling));
    if (seals
        || !siblings.equals(shapes)
        || siblings.stream().filter(each -> !structure.contentsOf(each).isEmpty()).count() > 1) {
      sealed.addAll(siblings);
    }
  }

  /** The main shape of a figure is its largest, unless that is a remark. */
  private void addFigures(List<Shape> siblings, @Nullable RigidBody parent) {
    Map<Shape, List<Shape>> groups = new LinkedHashMap<>();
    siblings.forEach(
        shape -> groups.computeIfAbsent(figures.find(shape), key -> new ArrayList<>()).add(shape));
    for (List<Shape> figure : groups.values()) {
      Shape main =
          Collections.max(
              figure,
              Comparator.comparing(
                      (Shape shape) ->
                          structure.isConnected(shape) || !structure.contentsOf(shape).isEmpty())
                  .thenComparing(shape -> shape.getKind() != ShapeKind.TEXT)
                  .thenComparingDouble(shape -> AxisGeometry.area(Box.of(shape))));
      boolean chosen = figure.stream().anyMatch(isSelected) || parent != null && parent.isActive();
      RigidBody body = new RigidBody(main, parent, chosen && !main.isHidden());
      figure.stream().filter(shape -> shape != main).forEach(body::attach);
      all.add(body);
      byShape.put(main, body);
    }
  }

  private void addContents(RigidBody body) {
    boolean arranged =
        body.depth() < Limits.NESTING
            && body.shapes().stream().noneMatch(sealed::contains)
            && arrangesContents(body);
    Map<Boolean, List<Shape>> byFreedom =
        structure.contentsOf(body.shape()).stream()
            .collect(Collectors.partitioningBy(inner -> arranged && !isAttached(inner)));
    addFigures(byFreedom.get(true), body);
    byFreedom.get(false).forEach(body::attach);
    for (int i = 1; i < body.shapes().size(); i++) {
      Shape attached = body.shapes().get(i);
      byShape.put(attached, body);
      structure.contentsOf(attached).forEach(body::attach);
    }
  }

  /**
   * Tidy also corrects what lies on a card, if there is more to that than an icon and a caption.
   */
  private boolean isAttached(Shape shape) {
    return structure.isAttached(shape)
        && (mode != GroupingMode.TIDY
            || shape.isHidden()
            || structure.isFrame(Objects.requireNonNull(structure.holderOf(shape))));
  }

  private boolean arrangesContents(RigidBody body) {
    Shape shape = body.shape();
    List<Shape> inside = structure.contentsOf(shape);
    if (inside.isEmpty() || shape.isHidden()) {
      return false;
    }
    List<Shape> free = inside.stream().filter(each -> !isAttached(each)).toList();
    if (mode == GroupingMode.GRAPH
        && free.stream().anyMatch(sealed::contains)
        && free.stream().map(figures::find).distinct().count() == 1) {
      // The border of a table fits it already.
      return false;
    }
    if (structure.hasInnerConnector(shape)
        || !body.isActive() && ancestorsOfSelection.contains(shape)) {
      return true;
    }
    if (shape.getKind() == ShapeKind.GROUP) {
      return false;
    }
    boolean linked = inside.stream().anyMatch(structure::isConnected);
    boolean frame = structure.isFrame(shape);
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

  /** Whether shapes overlap that are not parts of one figure. */
  private boolean anyOverlap(List<Shape> shapes) {
    BoxIndex<Shape> seen = new BoxIndex<>();
    for (Shape shape :
        shapes.stream()
            .filter(each -> !structure.isAttached(each) && each.getKind() != ShapeKind.TEXT)
            .toList()) {
      Box box = AxisGeometry.boundingBox(shape);
      if (!seen.visit(
          box,
          other ->
              figures.find(other) == figures.find(shape)
                  || !AxisGeometry.overlap(box, AxisGeometry.boundingBox(other)))) {
        return true;
      }
      seen.put(shape, box);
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
