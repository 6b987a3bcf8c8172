package org.qoca.scene;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A colour; every channel runs from 0 to 255, and alpha 255 is opaque. */
public record Rgba(int red, int green, int blue, int alpha) {
  /** The relative luminance that has the same WCAG contrast with black as with white. */
  private static final double MID_LUMINANCE = 0.179;

  public static final Rgba TRANSPARENT = new Rgba(0, 0, 0, 0);

  /** The opaque colour 0xrrggbb. */
  public static Rgba of(int rgb) {
    return new Rgba(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255);
  }

  /** Reads #rrggbb, #rrggbbaa or none; null and anything else give the fallback. */
  public static Rgba parse(@Nullable String text, Rgba fallback) {
    if (text == null) {
      return fallback;
    }
    if (text.equals("none")) {
      return TRANSPARENT;
    }
    if (!text.startsWith("#") || text.length() != 7 && text.length() != 9) {
      return fallback;
    }
    try {
      int value = HexFormat.fromHexDigits(text, 1, text.length());
      return text.length() == 7 ? of(value) : of(value >> 8).withAlpha(value & 255);
    } catch (IllegalArgumentException notHex) {
      return fallback;
    }
  }

  public Rgba withAlpha(int newAlpha) {
    return new Rgba(red, green, blue, newAlpha);
  }

  public boolean isTransparent() {
    return alpha == 0;
  }

  public boolean isOpaque() {
    return alpha == 255;
  }

  /** This colour composited over an opaque background. */
  public Rgba over(Rgba background) {
    return isOpaque()
        ? this
        : new Rgba(
            mix(red, background.red),
            mix(green, background.green),
            mix(blue, background.blue),
            255);
  }

  /** The contrast ratio of WCAG, from 1 to 21, ignoring alpha. */
  public double contrast(Rgba other) {
    double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** Whether white shows better on this colour than black. */
  public boolean isDark() {
    return luminance() < MID_LUMINANCE;
  }

  /** As #rrggbb, without alpha. */
  public String hex() {
    return "#" + Integer.toHexString(1 << 24 | red << 16 | green << 8 | blue).substring(1);
  }

  private int mix(int top, int background) {
    return (top * alpha + background * (255 - alpha) + 127) / 255;
  }

  private double luminance() {
    return 0.2126 * LINEAR[red] + 0.7152 * LINEAR[green] + 0.0722 * LINEAR[blue];
  }

  /** The linear intensity of each sRGB channel value. */
  private static final double[] LINEAR =
      IntStream.range(0, 256)
          .mapToDouble(channel -> channel / 255.0)
          .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
          .toArray();
}
