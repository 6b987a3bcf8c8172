package org.qoca.exchange.internal;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers as other programs read and write them, whatever the locale. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)");

  private Numbers() {}

  /** The number that the text starts with, as browsers and Graphviz take it, or the fallback. */
  public static double leading(@Nullable String text, double fallback) {
    if (text == null || text.isEmpty()) {
      return fallback;
    }
    Matcher number = NUMBER.matcher(text);
    return number.lookingAt() ? Double.parseDouble(number.group(1)) : fallback;
  }

  /** Without an exponent, and without the noise that adding and subtracting origins leaves. */
  public static String print(double value) {
    if (value == (long) value) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(tidy(value)).stripTrailingZeros().toPlainString();
  }

  /** To nine decimal places. */
  public static double tidy(double value) {
    return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 + 0.0 : value;
  }

  /** The nearest value in the range. */
  public static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
