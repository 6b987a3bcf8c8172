package org.qoca.exchange;

import java.util.OptionalInt;

/**
 * What to write, and how large.
 *
 * @param page the index, from 0, of the only page to write. Without it SVG and PNG show the first
 *     page and embed all, and the other formats hold all.
 * @param scale the pixels of a PNG for each pixel of the diagram
 */
public record ExportOptions(OptionalInt page, double scale) {
  /** Every page, at its natural size. */
  public static final ExportOptions DEFAULT = new ExportOptions(OptionalInt.empty(), 1);

  /** Refuses a scale that is not a positive number. */
  public ExportOptions {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException("the scale must be a positive number, not " + scale);
    }
  }

  /** These options, for the page with this index alone. */
  public ExportOptions withPage(int index) {
    return new ExportOptions(OptionalInt.of(index), scale);
  }

  /** These options, at another scale. */
  public ExportOptions withScale(double newScale) {
    return new ExportOptions(page, newScale);
  }
}
