package org.qoca.exchange.picture;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds SVG or PDF text. Numbers are written alike in every locale and never with an exponent. */
final class ContentBuffer {
  private final StringBuilder text = new StringBuilder();

  ContentBuffer add(String piece) {
    text.append(piece);
    return this;
  }

  /** Adds the numbers to a thousandth, with spaces between. */
  ContentBuffer add(double... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      long thousandths = Math.round(numbers[i] * 1000);
      text.append(i > 0 ? " " : "")
          .append(thousandths < 0 ? "-" : "")
          .append(Math.abs(thousandths) / 1000);
      long rest = Math.abs(thousandths) % 1000;
      text.append(rest > 0 ? "." : "");
      for (long unit = 100; rest > 0; unit /= 10) {
        text.append(rest / unit);
        rest %= unit;
      }
    }
    return this;
  }

  ContentBuffer add(float[] numbers) {
    double[] widened = new double[numbers.length];
    Arrays.setAll(widened, i -> numbers[i]);
    return add(widened);
  }

  byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
