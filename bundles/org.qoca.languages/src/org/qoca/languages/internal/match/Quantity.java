package org.qoca.languages.internal.match;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/** A linear function of positions and sizes, with the value that it has now. */
public record Quantity(Map<Slot, Factors> terms, double constant, double value) {
  private static final double NEGLIGIBLE = 1e-9;

  /** The extent of a shape, or the place of a connector's end, along an axis. */
  public record Slot(Thing thing, Axis axis) {}

  /** How much the start and the size of a slot count. */
  public record Factors(double start, double size) {}

  /** Returns a constant. */
  public static Quantity of(double number) {
    return new Quantity(Map.of(), number, number);
  }

  /** Returns a measure of a shape, or of an end of a connector, that has this box now. */
  public static Quantity of(Thing thing, Measure measure, Box box) {
    Factors factors = new Factors(measure.of(1, 0), measure.of(0, 1));
    return new Quantity(Map.of(new Slot(thing, measure.axis()), factors), 0, measure.of(box));
  }

  /** Returns the sum with a multiple of another. Terms keep the order of first mention. */
  public Quantity plus(Quantity other, double factor) {
    Map<Slot, Factors> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (slot, added) -> {
          Factors had = sum.getOrDefault(slot, new Factors(0, 0));
          double start = had.start + factor * added.start;
          double size = had.size + factor * added.size;
          if (Math.abs(start) + Math.abs(size) < NEGLIGIBLE) {
            sum.remove(slot);
          } else {
            sum.put(slot, new Factors(start, size));
          }
        });
    return new Quantity(sum, constant + factor * other.constant, value + factor * other.value);
  }

  /** Returns the sum with a number. */
  public Quantity plus(double number) {
    return new Quantity(terms, constant + number, value + number);
  }

  /** Returns the difference. */
  public Quantity minus(Quantity other) {
    return plus(other, -1);
  }

  /** Returns a multiple. */
  public Quantity times(double factor) {
    return of(0).plus(this, factor);
  }

  /** Returns what is halfway to another. */
  public Quantity mean(Quantity other) {
    return plus(other, 1).times(0.5);
  }

  /** Returns whichever is now further in the direction of the sign; this one, if they are level. */
  Quantity extreme(Quantity other, int sign) {
    return sign * (other.value - value) > Condition.TOLERANCE ? other : this;
  }
}
