package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.diagram.internal.solving.Mending;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** What the steps of an edit leave to be done on one page before its relations hold again. */
final class Aftermath {
  private final FollowedPage live;
  private final Mending mending;
  private final Set<Element> added = new HashSet<>();
  private final Set<Element> removed = new LinkedHashSet<>();
  private final Set<Element> placed = new LinkedHashSet<>();
  private final Set<Shape> parents = new LinkedHashSet<>();
  private final Set<Relation> loosened = new HashSet<>();

  Aftermath(FollowedPage live, List<Element> kept) {
    this.live = live;
    this.mending = new Mending(live.system());
    kept.stream().filter(element -> element.eContainer() == live.page()).forEach(mending::keep);
  }

  Mending mending() {
    return mending;
  }

  boolean isStale() {
    return mending.isStale();
  }

  void read(Step step) {
    Measure measure = step.measure();
    if (step.kind() == Step.Kind.MOVE && step.isContainment()) {
      return;
    }
    if (step.isContainment()) {
      if (step.before() instanceof Element gone) {
        went(gone);
      }
      if (step.after() instanceof Element come) {
        came(come);
      }
    } else if (step.owner() instanceof Relation relation) {
      live.completeMembers(relation);
      mending.changed(relation);
      if (step.kind() != Step.Kind.ADD) {
        loosen(relation);
      }
      if (step.setsOwnFeature() && !added.contains(relation)) {
        // A new distance or text acts like a relation that the user has just made.
        RelationKinds.of(relation).references(relation).forEach(mending::keep);
      }
    } else if (measure != null && step.owner() instanceof Element element) {
      mending.placed(element, measure, !added.contains(element));
      placed.add(element);
    } else if (step.feature() == Literals.SHAPE__PARENT) {
      Elements.ancestors((Shape) step.owner());
      if (step.before() instanceof Shape former) {
        parents.add(former);
      }
    }
    live.reworded(step).forEach(mending::changed);
  }

  private void came(Element element) {
    added.add(element);
    if (element instanceof Relation relation) {
      live.completeMembers(relation);
      mending.changed(relation);
    } else if (element instanceof Shape || element instanceof Guideline) {
      placed.add(element);
    }
  }

  private void went(Element element) {
    removed.add(element);
    if (element instanceof Relation relation) {
      loosen(relation);
    } else if (element instanceof Shape shape && shape.getParent() != null) {
      parents.add(shape.getParent());
    }
  }

  private void loosen(Relation relation) {
    if (live.index().hasPreferences() && loosened.add(relation)) {
      relation.getMembers().forEach(mending::loosened);
    }
  }

  /** Deletes what still refers to an element that was taken out directly, and emptied groups. */
  void deleteOrphans() {
    List<Element> missed = new ArrayList<>(removed);
    missed.removeIf(element -> element.eContainer() != null || !live.index().isReferredTo(element));
    for (Shape parent : parents) {
      if (parent.getKind() == ShapeKind.GROUP
          && parent.eContainer() != null
          && live.index().childrenOf(parent).isEmpty()) {
        missed.add(parent);
      }
    }
    if (!missed.isEmpty()) {
      Removal.delete(live.transaction(), missed);
    }
  }

  Optional<Conflict> solve(Displacement result) {
    for (Element element : placed) {
      Box box = Displacement.inModel(element);
      if (!Displacement.isInRange(box)) {
        throw new IllegalArgumentException("'" + element.getId() + "' cannot be at " + box);
      }
    }
    return mending.solve(result).or(() -> live.rangeConflict(result));
  }

  void write(Displacement result) {
    Elements.ofType(Shape.class, placed).stream()
        .map(Shape::getParent)
        .filter(Objects::nonNull)
        .forEach(parents::add);
    GeometryWriter.write(live, result, result::shift, List.of());
    parents.forEach(parent -> GeometryWriter.hug(live, parent));
  }
}
