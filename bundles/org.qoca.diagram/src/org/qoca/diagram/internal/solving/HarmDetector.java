package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.CommonEdge;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;

/**
 * Compares the shapes of a page with where they were, and finds those that have come to overlap or
 * have left a shape that held them. It looks only at the shapes that have moved and their
 * neighbours, by sweep and prune.
 */
final class HarmDetector {
  /** The gap that pushing leaves between two shapes, unless they were nearer than that before. */
  static final double CLEARANCE = 10;

  /** Neighbours are looked up this far ahead, so that most frames of a drag need no look-up. */
  private static final double LOOKAHEAD = 150;

  /** A drawn shape, where it was and where it is. */
  static final class TrackedShape {
    final Shape shape;
    final Footprint before;
    Footprint now;

    /** Where its neighbours have been looked up; null until it moves. */
    private @Nullable Box searched;

    private double sweepKey;

    private TrackedShape(Shape shape, Box was) {
      this.shape = shape;
      now = Footprint.of(shape, Box.of(shape));
      // A text that has been resized for new letters covered at most its old box.
      boolean refitted =
          shape.getKind() == ShapeKind.TEXT
              && shape.getSizing() != Sizing.FIXED
              && (was.width() != shape.getWidth() || was.height() != shape.getHeight());
      before = refitted ? new Footprint(was, was, was) : now.at(shape, was);
    }
  }

  /**
   * Two shapes that were apart and are no longer.
   *
   * @param whole whether their extents were apart, and not only their bodies
   */
  record Collision(TrackedShape one, TrackedShape other, boolean whole, double clearance) {}

  /** A shape that lay wholly on another. */
  record Enclosure(TrackedShape outer, TrackedShape inner) {}

  /** Two cells that touched at a side, which runs along the axis. */
  record Abutment(TrackedShape one, TrackedShape other, Axis along, List<CommonEdge> edges) {}

  private final PageStructure structure;
  private final Function<Shape, Box> before;
  private final Set<? extends Element> exempt;
  private final boolean anticipates;
  private final Map<Shape, TrackedShape> tracked = new HashMap<>();
  private final List<TrackedShape> sweepOrder = new ArrayList<>();
  private final List<Enclosure> enclosures = new ArrayList<>();
  private final List<Abutment> abutments = new ArrayList<>();
  private Axis sweepAxis = Axis.X;
  private int sweptCount;

  /** Says whether shapes collide already when they are nearer than their clearance. */
  HarmDetector(
      PageStructure structure,
      Function<Shape, Box> before,
      Set<? extends Element> exempt,
      boolean anticipates) {
    this.structure = structure;
    this.before = before;
    this.exempt = exempt;
    this.anticipates = anticipates;
  }

  /** Notes where a shape is now. */
  void moved(TrackedShape moved, Box now) {
    if (moved.searched == null && now.equals(moved.before.box())) {
      return;
    }
    moved.now = moved.now.at(moved.shape, now);
    Box searched = moved.searched;
    if (searched == null) {
      findNeighbours(moved);
    }
    if (searched == null || !searched.contains(moved.now.extent().grown(LOOKAHEAD / 2))) {
      // Half of the margin is for labels, which can reach beyond the boxes that are indexed.
      Box area = moved.now.extent().grown(LOOKAHEAD);
      moved.searched = area;
      structure.shapesIn(area).forEach(this::track);
    }
  }

  /** Returns null for a shape that is exempt or not drawn. */
  @Nullable
  TrackedShape track(Shape shape) {
    TrackedShape known = tracked.get(shape);
    if (known != null || exempt.contains(shape) || !Adjacency.isDrawn(shape)) {
      return known;
    }
    TrackedShape added = new TrackedShape(shape, before.apply(shape));
    tracked.put(shape, added);
    sweepOrder.add(added);
    return added;
  }

  private void findNeighbours(TrackedShape moved) {
    Box body = moved.before.body();
    for (Shape shape :
        structure.shapesIn(moved.before.box().union(body).grown(CommonEdge.TOLERANCE))) {
      TrackedShape other = track(shape);
      if (other != null && other != moved && other.searched == null) {
        Box otherBody = other.before.body();
        addAbutment(moved, other);
        if (Adjacency.holds(otherBody, body)) {
          enclosures.add(new Enclosure(other, moved));
        }
        if (Adjacency.holds(body, otherBody)) {
          enclosures.add(new Enclosure(moved, other));
        }
      }
    }
  }

  private void addAbutment(TrackedShape one, TrackedShape other) {
    if (Adjacency.mayBeCell(one.shape) && Adjacency.mayBeCell(other.shape)) {
      for (Axis along : Axis.VALUES) {
        List<CommonEdge> edges = CommonEdge.between(one.before.box(), other.before.box(), along);
        if (!edges.isEmpty() && isLeftToGuard(one, other) && isLeftToGuard(other, one)) {
          abutments.add(new Abutment(one, other, along, edges));
        }
      }
    }
  }

  /** Not if the edit itself has moved the cell, or a row or stack decides who its neighbour is. */
  private boolean isLeftToGuard(TrackedShape cell, TrackedShape neighbour) {
    Box was = cell.before.box();
    Box placed = Box.of(cell.shape);
    return (placed.equals(was) || placed.width() != was.width() || placed.height() != was.height())
        && structure.relationsOf(cell.shape).stream()
            .filter(
                each -> each.isEnabled() && structure.relationsOf(neighbour.shape).contains(each))
            .noneMatch(
                each ->
                    RelationKinds.of(each).orderAxis(each) != null
                        || RelationKinds.of(each).hugsMembers());
  }

  /** Returns the enclosures that something has moved in, kept or not. */
  List<Enclosure> enclosures() {
    return enclosures;
  }

  /** Returns the abutments of which a cell has moved. */
  List<Abutment> abutments() {
    return abutments;
  }

  /** Returns the collisions, those of larger shapes first. */
  List<Collision> collisions() {
    if (sweptCount != sweepOrder.size()) {
      sweptCount = sweepOrder.size();
      sweepAxis = thinnerAxis();
    }
    Axis axis = sweepAxis;
    Measure start = Measure.start(axis);
    // Whole pixels keep rounding errors from shuffling the shapes of a line, so the order mostly
    // stands.
    sweepOrder.forEach(each -> each.sweepKey = Math.floor(start.of(each.now.extent())));
    sweepOrder.sort(Comparator.comparingDouble(each -> each.sweepKey));
    double[] edges = new double[4 * sweepOrder.size()];
    for (int i = 0; i < sweepOrder.size(); i++) {
      Box box = sweepOrder.get(i).now.extent();
      edges[4 * i] = sweepOrder.get(i).sweepKey;
      edges[4 * i + 1] = Measure.end(axis).of(box) + CLEARANCE;
      edges[4 * i + 2] = Measure.start(Elements.other(axis)).of(box);
      edges[4 * i + 3] = Measure.end(Elements.other(axis)).of(box) + CLEARANCE;
    }
    List<Collision> found = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 4) {
      for (int j = i + 4; j < edges.length && edges[j] < edges[i + 1]; j += 4) {
        if (edges[j + 2] < edges[i + 3] && edges[i + 2] < edges[j + 3]) {
          addCollision(sweepOrder.get(i / 4), sweepOrder.get(j / 4), found);
        }
      }
    }
    found.sort(
        Comparator.comparingDouble(
            each -> -Adjacency.area(each.one.shape) - Adjacency.area(each.other.shape)));
    return found;
  }

  /** Fewer shapes overlap along the axis over which they are spread more thinly. */
  private Axis thinnerAxis() {
    double left = Double.POSITIVE_INFINITY;
    double top = left;
    double right = -left;
    double bottom = -left;
    for (TrackedShape each : sweepOrder) {
      left = Math.min(left, each.before.box().x());
      right = Math.max(right, each.before.box().x());
      top = Math.min(top, each.before.box().y());
      bottom = Math.max(bottom, each.before.box().y());
    }
    return right - left >= bottom - top ? Axis.X : Axis.Y;
  }

  private void addCollision(TrackedShape one, TrackedShape other, List<Collision> found) {
    if (one.searched == null && other.searched == null) {
      return;
    }
    boolean whole =
        Adjacency.separation(one.before.extent(), other.before.extent())
            >= -Adjacency.CONTACT_TOLERANCE;
    double was = Adjacency.separation(one.before.covered(whole), other.before.covered(whole));
    double is =
        Adjacency.separation(one.now.covered(whole), other.now.covered(whole))
            + Adjacency.CONTACT_TOLERANCE;
    if (was < -Adjacency.CONTACT_TOLERANCE || is >= Math.max(0, Math.min(CLEARANCE, was))) {
      return;
    }
    double clearance = Math.max(0, Math.min(CLEARANCE, was));
    if (haveOwnLimit(one.shape, other.shape)) {
      whole = false;
      clearance = 0;
      is = Adjacency.separation(one.now.body(), other.now.body()) + Adjacency.CONTACT_TOLERANCE;
    }
    if (is < (anticipates ? clearance : 0) && !isNested(one.shape, other.shape)) {
      found.add(new Collision(one, other, whole, clearance));
    }
  }

  /** Whether the user has said how near the two may come, as with a minimum gap. */
  private boolean haveOwnLimit(Shape one, Shape other) {
    return structure.relationsOf(one).stream()
        .anyMatch(
            relation ->
                relation.isEnabled()
                    && RelationKinds.containerOf(relation) == null
                    && structure.relationsOf(other).contains(relation)
                    && RelationCompiler.conditions(relation).stream()
                        .anyMatch(each -> each.comparison() != Comparison.EQUAL));
  }

  /** Whether a relation has put one of the shapes, or something round it, into the other. */
  private boolean isNested(Shape one, Shape other) {
    return isWithin(one, other) || isWithin(other, one);
  }

  private boolean isWithin(Shape inner, Shape outer) {
    for (Relation relation : structure.relationsOf(outer)) {
      Shape container = RelationKinds.containerOf(relation);
      if (relation.isEnabled()
          && RelationKinds.of(relation).nestsMembers()
          && (container == null || container == outer)) {
        for (Shape up = inner; up != null && up != outer; up = up.getParent()) {
          if (structure.relationsOf(up).contains(relation)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
