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
record Step(
    Kind kind,
    @Nullable Page page,
    EObject owner,
    EStructuralFeature feature,
    int index,
    @Nullable Object before,
    @Nullable Object after) {
  enum Kind {
    SET,
    ADD,
    REMOVE,
    MOVE
  }

  /** Returns the steps that, made one after another, have the effect that EMF reports. */
  static List<Step> of(Notification change) {
    if (change.isTouch()
        || !(change.getNotifier() instanceof EObject owner)
        || !(change.getFeature() instanceof EStructuralFeature feature)) {
      return List.of();
    }
    Step at = new Step(Kind.SET, pageOf(owner), owner, feature, change.getPosition(), null, null);
    Object before = change.getOldValue();
    Object after = change.getNewValue();
    return switch (change.getEventType()) {
      case Notification.ADD -> List.of(at.as(Kind.ADD, at.index, null, after));
      case Notification.REMOVE -> List.of(at.as(Kind.REMOVE, Math.max(0, at.index), before, null));
      case Notification.MOVE -> List.of(at.as(Kind.MOVE, at.index, before, after));
      case Notification.ADD_MANY -> at.additions((List<?>) after);
      case Notification.REMOVE_MANY -> at.removals((List<?>) before, (int[]) after);
      default -> List.of(at.as(Kind.SET, at.index, before, after));
    };
  }

  private static @Nullable Page pageOf(EObject object) {
    EObject up = object;
    while (up != null && !(up instanceof Page)) {
      up = up.eContainer();
    }
    return (Page) up;
  }

  private Step as(Kind newKind, int place, @Nullable Object gone, @Nullable Object come) {
    return new Step(newKind, page, owner, feature, place, gone, come);
  }

  private List<Step> additions(List<?> added) {
    List<Step> steps = new ArrayList<>(added.size());
    for (int i = 0; i < added.size(); i++) {
      steps.add(as(Kind.ADD, index + i, null, added.get(i)));
    }
    return steps;
  }

  /** From the last, so that each index is still right. A cleared list comes with no indexes. */
  private List<Step> removals(List<?> removed, int @Nullable [] indexes) {
    List<Step> steps = new ArrayList<>(removed.size());
    for (int i = removed.size() - 1; i >= 0; i--) {
      steps.add(as(Kind.REMOVE, indexes == null ? i : indexes[i], removed.get(i), null));
    }
    return steps;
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

  /** Adds the elements that this concerns: what came or went, or else what was changed. */
  void addElementsTo(Set<Element> elements) {
    boolean pageGainsOrLoses = owner instanceof Page && feature != Literals.ELEMENT__PROPERTIES;
    if (isContainment() && before instanceof Element gone) {
      elements.add(gone);
    }
    if (isContainment() && after instanceof Element come) {
      elements.add(come);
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
      case MOVE -> list().move(origin(), index);
    }
  }

  void redo() {
    switch (kind) {
      case SET -> set(after);
      case ADD -> list().add(index, after);
      case REMOVE -> list().remove(index);
      case MOVE -> list().move(index, origin());
    }
  }

  private int origin() {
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
