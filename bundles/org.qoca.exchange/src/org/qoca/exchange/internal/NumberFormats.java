package org.qoca.exchange.internal;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Parses and formats decimal numbers as other programs do, whatever the locale. */
public final class NumberFormats {
  /**
   * Nine places: coarser than the error of a few additions, and far finer than anything visible.
   */
  private static final double ROUNDING_SCALE = 1e9;

  /** Beyond about this magnitude a double has no digits after the ninth place to round away. */
  private static final double MAX_ROUNDED = 1e6;

  private static final Pattern NUMBER =
      Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)");

  private NumberFormats() {}

  /** The number that the text starts with, as browsers and Graphviz take it, or the fallback. */
  public static double parseLeading(@Nullable String text, double fallback) {
    if (text == null || text.isEmpty()) {
      return fallback;
    }
    Matcher number = NUMBER.matcher(text);
    return number.lookingAt() ? Double.parseDouble(number.group(1)) : fallback;
  }

  /** Formats without an exponent, and without the rounding error left by changes of origin. */
  public static String format(double value) {
    if (value == (long) value) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(round(value)).stripTrailingZeros().toPlainString();
  }

  /** Rounds to nine decimal places, and turns a negative zero into zero. */
  public static double round(double value) {
    return Math.abs(value) < MAX_ROUNDED
        ? Math.rint(value * ROUNDING_SCALE) / ROUNDING_SCALE + 0.0
        : value;
  }

  /** The nearest value in the range. */
  public static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
