package org.qoca.editor.internal.widgets;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.support.Decimals;

/** Numbers as the user types and reads them, the same in every locale. */
public final class NumberText {

  private NumberText() {}

  /** With at most three decimals, and none that are zero. */
  public static String format(double value) {
    return Decimals.format(value);
  }

  /** What to tell the user unless the text is a number in the range; null if it is. */
  public static @Nullable String validate(String text, double least, double most) {
    boolean fits = parse(text).stream().anyMatch(value -> least <= value && value <= most);
    return fits ? null : "Enter a number from " + format(least) + " to " + format(most) + ".";
  }

  /** Takes a point or a comma as the decimal sign. Empty for anything but a plain number. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace(',', '.');
    return plain.matches("[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)")
        ? OptionalDouble.of(Double.parseDouble(plain))
        : OptionalDouble.empty();
  }
}
