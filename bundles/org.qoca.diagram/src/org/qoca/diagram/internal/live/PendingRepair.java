package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.LabelFit;
import org.qoca.diagram.internal.edits.LightAlignments;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.Baseline;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.solving.RelationRepair;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/**
 * Reads the deltas of an edit on one page, and collects what must be done before its relations hold
 * again: orphans to delete, relations to solve and groups to shrink.
 */
final class PendingRepair {
  private final LivePageImpl live;
  private final RelationRepair repair;
  private final Set<Element> added = new HashSet<>();
  private final Set<Element> removed = new LinkedHashSet<>();
  private final Set<Element> placed = new LinkedHashSet<>();
  private final Set<Shape> parents = new LinkedHashSet<>();
  private final Set<Relation> relaxed = new HashSet<>();
  private final Set<Relation> light = new LinkedHashSet<>();
  private final Set<Shape> relabelled = new LinkedHashSet<>();

  /** The measures that placed shapes had when the relations last held. */
  private final Map<Shape, Map<Measure, Double>> before = new LinkedHashMap<>();

  PendingRepair(LivePageImpl live, List<Element> kept) {
    this.live = live;
    this.repair = new RelationRepair(live.pageSolver());
    kept.stream().filter(element -> element.eContainer() == live.page()).forEach(repair::keep);
  }

  RelationRepair repair() {
    return repair;
  }

  boolean isStale() {
    return repair.isStale();
  }

  void read(ModelDelta delta) {
    Measure measure = delta.measure();
    if (delta.kind() == ModelDelta.DeltaKind.MOVE && delta.isContainment()) {
      return;
    }
    if (delta.isContainment()) {
      if (delta.before() instanceof Element oldElement) {
        elementRemoved(oldElement);
      }
      if (delta.after() instanceof Element newElement) {
        elementAdded(newElement);
      }
    } else if (delta.owner() instanceof Relation relation) {
      relationChanged(relation);
      if (delta.kind() != ModelDelta.DeltaKind.ADD) {
        noteRelaxed(relation);
      }
      if (delta.setsOwnFeature() && !added.contains(relation)) {
        // A new distance or text acts like a relation that the user has just made.
        RelationKinds.of(relation).references(relation).forEach(repair::keep);
      }
    } else if (measure != null && delta.owner() instanceof Element element) {
      repair.placed(element, measure, !added.contains(element));
      placed.add(element);
      if (element instanceof Shape shape && delta.before() instanceof Double value) {
        before
            .computeIfAbsent(shape, key -> new EnumMap<>(Measure.class))
            .putIfAbsent(measure, value);
      }
    } else if (delta.feature() == Literals.SHAPE__PARENT) {
      Elements.ancestors((Shape) delta.owner());
      if (delta.before() instanceof Shape former) {
        parents.add(former);
      }
    } else if (delta.owner() instanceof Shape shape
        && !LivePageImpl.STYLE_FEATURES.contains(delta.feature())) {
      relabelled.add(shape);
    }
    live.relationsChangedBy(delta).forEach(repair::changed);
  }

  private void relationChanged(Relation relation) {
    live.deriveMembers(relation);
    repair.changed(relation);
    if (Level.of(relation) == Level.LIGHT) {
      light.add(relation);
    } else {
      repair.asked();
    }
  }

  private void elementAdded(Element element) {
    added.add(element);
    if (element instanceof Relation relation) {
      relationChanged(relation);
    } else if (element instanceof Shape || element instanceof Guideline) {
      placed.add(element);
    }
  }

  private void elementRemoved(Element element) {
    removed.add(element);
    if (element instanceof Relation relation) {
      noteRelaxed(relation);
    } else if (element instanceof Shape shape && shape.getParent() != null) {
      parents.add(shape.getParent());
    }
  }

  private void noteRelaxed(Relation relation) {
    if (live.index().hasPreferences() && relaxed.add(relation)) {
      relation.getMembers().forEach(repair::relaxed);
    }
  }

  /** Deletes what still refers to an element that was taken out directly, and emptied groups. */
  void deleteOrphans() {
    List<Element> orphans = new ArrayList<>(removed);
    orphans.removeIf(
        element ->
            element.eContainer() != null
                || !(element instanceof Connector || live.index().isReferredTo(element)));
    for (Shape parent : parents) {
      if (parent.getKind() == ShapeKind.GROUP
          && parent.eContainer() != null
          && live.index().childrenOf(parent).isEmpty()) {
        orphans.add(parent);
      }
    }
    if (!orphans.isEmpty()) {
      Removal.delete(live.transaction(), orphans);
    }
  }

  /** Resizes the shapes that follow their labels. */
  void fitLabels() {
    List.copyOf(relabelled).stream()
        .filter(shape -> shape.eContainer() != null)
        .forEach(shape -> LabelFit.apply(live, shape));
  }

  /** Solves; with a hand, so that no shapes but those in it come to overlap. */
  Optional<Conflict> solve(
      GeometryOverlay result, Predicate<Relation> overridable, @Nullable Set<Shape> hand) {
    for (Element element : placed) {
      Box box = GeometryOverlay.inModel(element);
      if (!GeometryOverlay.isInRange(box)) {
        throw new IllegalArgumentException("'" + element.getId() + "' cannot be at " + box);
      }
    }
    Baseline baseline = hand == null ? null : baseline(hand);
    return repair.solve(result, overridable, baseline).or(() -> live.rangeConflict(result));
  }

  private Baseline baseline(Set<Shape> hand) {
    Map<Shape, Box> boxes = new LinkedHashMap<>();
    before.forEach(
        (shape, was) ->
            boxes.put(
                shape,
                new Box(
                    was.getOrDefault(Measure.LEFT, shape.getX()),
                    was.getOrDefault(Measure.TOP, shape.getY()),
                    was.getOrDefault(Measure.WIDTH, shape.getWidth()),
                    was.getOrDefault(Measure.HEIGHT, shape.getHeight()))));
    // A new container counts as having grown from its first child, and so pushes what it would
    // cover.
    for (Shape shape : Elements.ofType(Shape.class, added)) {
      live.index().childrenOf(shape).stream()
          .filter(child -> !added.contains(child))
          .findFirst()
          .ifPresent(
              child ->
                  boxes.put(
                      shape, boxes.getOrDefault(child, Box.of(child)).grown(Condition.TOLERANCE)));
    }
    return new Baseline(boxes, hand);
  }

  void write(GeometryOverlay result) {
    repair.switchedOff().forEach(relation -> relation.setEnabled(false));
    Elements.ofType(Shape.class, placed).stream()
        .map(Shape::getParent)
        .filter(Objects::nonNull)
        .forEach(parents::add);
    GeometryWriter.write(live, result, result::bendShift, List.of());
    parents.forEach(parent -> GeometryWriter.shrinkGroups(live, parent));
    Set<Element> moved = new LinkedHashSet<>(placed);
    moved.addAll(result.elements());
    light.forEach(relation -> moved.addAll(relation.getMembers()));
    LightAlignments.prune(live, moved);
    for (List<Shape> pair : repair.overlaps()) {
      live.journal()
          .note(
              live.nameOf(pair.get(0))
                  + " and "
                  + live.nameOf(pair.get(1))
                  + " overlap, since relations keep them from making room.");
    }
  }
}
