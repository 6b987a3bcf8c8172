package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.qoca.diagram.Condition;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Shape;

/** The conditions that fix one shape's position: pins, and formulas that say the same. */
public final class PinIndex {
  private final Map<Shape, List<Condition>> pins = new HashMap<>();

  public PinIndex(WorkingCopy workingCopy) {
    for (Condition condition : workingCopy.conditions()) {
      if (condition.terms().size() == 1
          && condition.comparison() == Comparison.EQUAL
          && condition.terms().get(0).element() instanceof Shape shape
          && !condition.terms().get(0).measure().isSize()) {
        pins.computeIfAbsent(shape, key -> new ArrayList<>()).add(condition);
      }
    }
  }

  /** How far the bodies must move to meet their pins, on average; empty if they have none. */
  public OptionalDouble displacement(List<RigidBody> group, Axis axis) {
    if (pins.isEmpty()) {
      return OptionalDouble.empty();
    }
    List<RigidBody> within = new ArrayList<>(group);
    for (int i = 0; i < within.size(); i++) {
      within.addAll(within.get(i).contents());
    }
    return within.stream()
        .flatMap(body -> body.shapes().stream())
        .flatMap(shape -> pins.getOrDefault(shape, List.of()).stream())
        .filter(pin -> pin.terms().get(0).measure().axis() == axis)
        .mapToDouble(PinIndex::displacement)
        .average();
  }

  private static double displacement(Condition pin) {
    Condition.MeasureTerm term = pin.terms().get(0);
    return pin.constant() / term.factor() - term.valueInModel();
  }
}
