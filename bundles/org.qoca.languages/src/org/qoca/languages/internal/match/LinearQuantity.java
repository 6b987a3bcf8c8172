package org.qoca.languages.internal.match;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/** A linear function of positions and sizes, with the value that it has now. */
public record LinearQuantity(Map<ReferentAxis, Coefficients> terms, double constant, double value) {

  /** Smaller coefficients are what rounding leaves of terms that cancel. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The extent of a shape, or the position of a connector's end, along an axis. */
  public record ReferentAxis(Referent referent, Axis axis) {}

  /** The coefficients of the start and of the size. */
  public record Coefficients(double start, double size) {}

  /** Returns a constant. */
  public static LinearQuantity of(double number) {
    return new LinearQuantity(Map.of(), number, number);
  }

  /** Returns a measure of a shape, or of an end of a connector, that has this box now. */
  public static LinearQuantity of(Referent referent, Measure measure, Box box) {
    Coefficients coefficients = new Coefficients(measure.of(1, 0), measure.of(0, 1));
    return new LinearQuantity(
        Map.of(new ReferentAxis(referent, measure.axis()), coefficients), 0, measure.of(box));
  }

  /** Returns the sum with a multiple of another. Terms keep the order of first mention. */
  public LinearQuantity plus(LinearQuantity other, double factor) {
    Map<ReferentAxis, Coefficients> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (key, added) -> {
          Coefficients previous = sum.getOrDefault(key, new Coefficients(0, 0));
          double start = previous.start + factor * added.start;
          double size = previous.size + factor * added.size;
          if (Math.abs(start) + Math.abs(size) < NEGLIGIBLE) {
            sum.remove(key);
          } else {
            sum.put(key, new Coefficients(start, size));
          }
        });
    return new LinearQuantity(
        sum, constant + factor * other.constant, value + factor * other.value);
  }

  /** Returns the sum with a number. */
  public LinearQuantity plus(double number) {
    return new LinearQuantity(terms, constant + number, value + number);
  }

  /** Returns the difference. */
  public LinearQuantity minus(LinearQuantity other) {
    return plus(other, -1);
  }

  /** Returns a multiple. */
  public LinearQuantity times(double factor) {
    return of(0).plus(this, factor);
  }

  /** Returns what is halfway to another. */
  public LinearQuantity mean(LinearQuantity other) {
    return plus(other, 1).times(0.5);
  }

  /** Returns whichever is now further in the direction of the sign; this one, if they are equal. */
  LinearQuantity extreme(LinearQuantity other, int sign) {
    return sign * (other.value - value) > Condition.TOLERANCE ? other : this;
  }
}
