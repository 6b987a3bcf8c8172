package org.qoca.diagram.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Which shape holds which: as its parent, by a relation, or by being drawn round it. */
public final class HolderTree {
  /** An icon this many pixels from a corner of a frame, or nearer, is part of its heading. */
  private static final double CORNER_DISTANCE = 12;

  /** Pixels by which a shape may stick out of its holder, through borders or rounding. */
  private static final double SLACK = 1;

  private final ShapeRoles roles;
  private final Map<Shape, Shape> holders = new HashMap<>();
  private final Map<Shape, List<Shape>> contents = new HashMap<>();
  private final Set<Shape> attached = new HashSet<>();
  private final List<List<Shape>> crossingHolders = new ArrayList<>();

  /** Reads the page as it is now. */
  public HolderTree(Page page, ShapeRoles roles) {
    this.roles = roles;
    page.getShapes().stream()
        .filter(shape -> shape.getParent() != null)
        .forEach(shape -> holders.put(shape, shape.getParent()));
    Set<Shape> related = new HashSet<>();
    page.getRelations().stream()
        .filter(Relation::isEnabled)
        .forEach(each -> related.addAll(read(each)));
    page.getShapes().stream()
        .filter(shape -> !shape.isHidden() && !related.contains(shape))
        .forEach(this::readGeometry);
    for (Shape shape : page.getShapes()) {
      Shape holder = holderOf(shape);
      if (holder != null) {
        contents.computeIfAbsent(holder, key -> new ArrayList<>()).add(shape);
      }
    }
  }

  /** Returns the members that the relation puts into a sibling. */
  private List<Shape> read(Relation relation) {
    RelationKind<Relation> kind = RelationKinds.of(relation);
    List<Shape> members =
        kind.nestsMembers() ? Elements.ofType(Shape.class, relation.getMembers()) : List.of();
    Optional<Shape> largest = members.stream().reduce((a, b) -> isLarger(b, a) ? b : a);
    List<Shape> held = new ArrayList<>();
    for (Shape inner : members) {
      Shape outer = largest.orElseThrow();
      if (outer.getParent() == inner.getParent() && offer(outer, inner)) {
        held.add(inner);
        if (kind.linesUp(relation, Axis.X) && kind.linesUp(relation, Axis.Y)) {
          attached.add(inner);
        }
      }
    }
    return held;
  }

  private void readGeometry(Shape inner) {
    Box body = roles.body(inner);
    List<Shape> around = roles.drawnIn(Box.centered(body.center(), 0, 0));
    around.removeIf(
        outer ->
            !isLarger(outer, inner)
                || !roles.body(outer).grown(SLACK).contains(body)
                    && !roles.outline(outer).grown(SLACK).contains(roles.outline(inner))
                || roles.coversByAccident(inner, outer));
    around.forEach(outer -> offer(outer, inner));
    Shape holder = holderOf(inner);
    if (holder == null) {
      return;
    }
    around.stream()
        .filter(
            outer ->
                outer != holder
                    && !Adjacency.holds(roles.body(outer).grown(SLACK), roles.body(holder)))
        .forEach(outer -> crossingHolders.add(List.of(outer, inner)));
    if (roles.isFrame(holder) ? isInHeading(inner, holder) : holder != inner.getParent()) {
      attached.add(inner);
    }
  }

  private boolean isInHeading(Shape inner, Shape frame) {
    Box body = roles.body(inner);
    Box box = roles.body(frame);
    return roles.isDecoration(inner)
        && !roles.isFrame(inner)
        && Adjacency.area(frame) >= ShapeRoles.PEER_AREA_RATIO * body.width() * body.height()
        && body.y() - box.y() <= CORNER_DISTANCE
        && Math.min(body.x() - box.x(), box.right() - body.right()) <= CORNER_DISTANCE
        && (inner.getKind() == ShapeKind.TEXT || !frame.getLabel().isBlank());
  }

  /** The smallest holder wins. It must be within the shape's parent, and not within the shape. */
  private boolean offer(Shape outer, Shape inner) {
    Shape present = holderOf(inner);
    Shape parent = inner.getParent();
    if (!isLarger(outer, inner)
        || present != null && present != parent && isLarger(outer, present)
        || parent != null && !Elements.ancestors(outer).contains(parent)
        || isWithin(outer, inner)) {
      return false;
    }
    holders.put(inner, outer);
    return true;
  }

  private boolean isLarger(Shape outer, Shape inner) {
    Box a = roles.body(outer);
    Box b = roles.body(inner);
    double excess = a.width() * a.height() - b.width() * b.height();
    return excess > 0 || excess == 0 && roles.isBehind(outer, inner);
  }

  /** Returns whether the first is the second, or is held by it at any depth. */
  public boolean isWithin(Shape shape, Shape outer) {
    Shape up = shape;
    while (up != null && up != outer) {
      up = holderOf(up);
    }
    return up != null;
  }

  /** Returns the smallest shape that holds it. */
  public @Nullable Shape holderOf(Shape shape) {
    return holders.get(shape);
  }

  /** Returns what it holds directly, from back to front. */
  public List<Shape> contentsOf(Shape shape) {
    return contents.getOrDefault(shape, List.of());
  }

  /** Returns whether the shape is a part of its holder, and never moves within it. */
  public boolean isAttached(Shape shape) {
    return attached.contains(shape) || shape.isHidden();
  }

  /** Returns pairs of a shape and one in it that has another holder too, as in a Venn diagram. */
  List<List<Shape>> crossingHolders() {
    return crossingHolders;
  }
}
