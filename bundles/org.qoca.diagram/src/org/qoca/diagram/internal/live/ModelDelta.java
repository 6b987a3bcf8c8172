package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.model.Caption;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage.Literals;

/**
 * The smallest change to the model: one value replaced, or one entry of a list added, removed or
 * moved.
 *
 * @param page the page that the owner was in at the time
 * @param index the place in the list, or -1 for a feature with one value
 * @param before the value that went; for a move, the index that the entry came from
 */
record ModelDelta(
    DeltaKind kind,
    @Nullable Page page,
    EObject owner,
    EStructuralFeature feature,
    int index,
    @Nullable Object before,
    @Nullable Object after) {
  enum DeltaKind {
    SET,
    ADD,
    REMOVE,
    MOVE
  }

  /** Returns the deltas that, applied one after another, have the effect that EMF reports. */
  static List<ModelDelta> of(Notification change) {
    if (change.isTouch()
        || !(change.getNotifier() instanceof EObject owner)
        || !(change.getFeature() instanceof EStructuralFeature feature)) {
      return List.of();
    }
    ModelDelta template =
        new ModelDelta(
            DeltaKind.SET, pageOf(owner), owner, feature, change.getPosition(), null, null);
    Object before = change.getOldValue();
    Object after = change.getNewValue();
    return switch (change.getEventType()) {
      case Notification.ADD -> List.of(template.as(DeltaKind.ADD, template.index, null, after));
      case Notification.REMOVE ->
          List.of(template.as(DeltaKind.REMOVE, Math.max(0, template.index), before, null));
      case Notification.MOVE -> List.of(template.as(DeltaKind.MOVE, template.index, before, after));
      case Notification.ADD_MANY -> template.additions((List<?>) after);
      case Notification.REMOVE_MANY -> template.removals((List<?>) before, (int[]) after);
      default -> List.of(template.as(DeltaKind.SET, template.index, before, after));
    };
  }

  private static @Nullable Page pageOf(EObject object) {
    EObject up = object;
    while (up != null && !(up instanceof Page)) {
      up = up.eContainer();
    }
    return (Page) up;
  }

  private ModelDelta as(
      DeltaKind newKind, int place, @Nullable Object removed, @Nullable Object added) {
    return new ModelDelta(newKind, page, owner, feature, place, removed, added);
  }

  private List<ModelDelta> additions(List<?> added) {
    List<ModelDelta> deltas = new ArrayList<>(added.size());
    for (int i = 0; i < added.size(); i++) {
      deltas.add(as(DeltaKind.ADD, index + i, null, added.get(i)));
    }
    return deltas;
  }

  /**
   * Removes from the back, so that each index is still right. A cleared list comes with no indexes.
   */
  private List<ModelDelta> removals(List<?> removed, int @Nullable [] indexes) {
    List<ModelDelta> deltas = new ArrayList<>(removed.size());
    for (int i = removed.size() - 1; i >= 0; i--) {
      deltas.add(as(DeltaKind.REMOVE, indexes == null ? i : indexes[i], removed.get(i), null));
    }
    return deltas;
  }

  /** Returns whether the owner's class declares the feature itself, and does not inherit it. */
  boolean setsOwnFeature() {
    return feature.getEContainingClass() == owner.eClass();
  }

  boolean isContainment() {
    return feature instanceof EReference reference && reference.isContainment();
  }

  /** Returns the measure of a shape or guideline that this sets, if it sets one. */
  @Nullable
  Measure measure() {
    if (owner instanceof Guideline line) {
      return feature == Literals.GUIDELINE__POSITION ? Measure.start(line.getAxis()) : null;
    }
    if (feature == Literals.SHAPE__X || feature == Literals.SHAPE__Y) {
      return feature == Literals.SHAPE__X ? Measure.LEFT : Measure.TOP;
    }
    if (feature == Literals.SHAPE__WIDTH || feature == Literals.SHAPE__HEIGHT) {
      return feature == Literals.SHAPE__WIDTH ? Measure.WIDTH : Measure.HEIGHT;
    }
    return null;
  }

  /** Adds the elements that this concerns: what was added or removed, or else what was changed. */
  void addElementsTo(Set<Element> elements) {
    boolean pageGainsOrLoses = owner instanceof Page && feature != Literals.ELEMENT__PROPERTIES;
    if (isContainment() && before instanceof Element removed) {
      elements.add(removed);
    }
    if (isContainment() && after instanceof Element added) {
      elements.add(added);
    }

    EObject changed = owner;
    while (changed != null && !(changed instanceof Element)) {
      changed = changed.eContainer();
    }
    if (changed instanceof Element element && !(pageGainsOrLoses && isContainment())) {
      elements.add(element);
    }
    if (changed instanceof Caption && changed.eContainer() instanceof Element connector) {
      elements.add(connector);
    }
  }

  void undo() {
    switch (kind) {
      case SET -> set(before);
      case ADD -> list().remove(index);
      case REMOVE -> list().add(index, before);
      case MOVE -> list().move(sourceIndex(), index);
    }
  }

  void redo() {
    switch (kind) {
      case SET -> set(after);
      case ADD -> list().add(index, after);
      case REMOVE -> list().remove(index);
      case MOVE -> list().move(index, sourceIndex());
    }
  }

  private int sourceIndex() {
    return before instanceof Integer from ? from : index;
  }

  private void set(@Nullable Object value) {
    if (feature.isMany()) {
      list().set(index, value);
    } else {
      owner.eSet(feature, value);
    }
  }

  @SuppressWarnings("unchecked") // EMF checks the type of each entry itself.
  private EList<@Nullable Object> list() {
    return (EList<@Nullable Object>) owner.eGet(feature);
  }
}
