package org.qoca.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads colours into the model's form: #rrggbb, #rrggbbaa or none. Null means not understood. */
public final class Colors {
  public static final String NONE = "none";
  public static final String BLACK = "#000000";
  public static final String WHITE = "#ffffff";

  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6}(\\p{XDigit}{2})?)");
  private static final Pattern SHORT_HEX = Pattern.compile("#\\p{XDigit}{3,4}");
  private static final Pattern GRAY = Pattern.compile("gr[ae]y(\\d\\d?|100)");
  private static final Pattern RGB = Pattern.compile("rgba?\\(([^)]*)\\)");
  private static final Pattern LIGHT_DARK =
      Pattern.compile("light-dark\\(\\s*(rgba?\\([^)]*\\)|[^,()]*),.*");
  private static final Map<String, String> X11 = load();
  private static final Map<String, String> CSS_UNLIKE_X11 =
      Map.of(
          "gray", "#808080",
          "grey", "#808080",
          "green", "#008000",
          "maroon", "#800000",
          "purple", "#800080");

  private Colors() {}

  /** Parses a CSS colour. Of a {@code light-dark} pair it takes the light one. */
  public static @Nullable String parseCss(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    if (color.length() == 7 && color.startsWith("#") && HEX.matcher(color).matches()) {
      return color;
    }
    Matcher pair = LIGHT_DARK.matcher(color);
    if (pair.matches()) {
      color = pair.group(1).strip();
    }
    Matcher rgb = RGB.matcher(color);
    if (rgb.matches()) {
      String[] parts = rgb.group(1).strip().split("[\\s,/]+");
      if (parts.length < 3) {
        return null;
      }
      String opaque =
          fromRgb(channel(parts[0], 255), channel(parts[1], 255), channel(parts[2], 255));
      return parts.length > 3 ? withOpacity(opaque, channel(parts[3], 1)) : opaque;
    }
    return CSS_UNLIKE_X11.containsKey(color) ? CSS_UNLIKE_X11.get(color) : parseX11(color);
  }

  /** Parses hexadecimal digits, or a name as the X Window System and Graphviz know it. */
  public static @Nullable String parseX11(String text) {
    String color = text.replace(" ", "").toLowerCase(Locale.ROOT);
    if (color.equals(NONE) || color.equals("transparent") || color.equals("invis")) {
      return NONE;
    }
    if (SHORT_HEX.matcher(color).matches()) {
      return color.replaceAll("\\w", "$0$0");
    }
    Matcher hex = HEX.matcher(color);
    if (hex.matches()) {
      return "#" + hex.group(1);
    }
    Matcher gray = GRAY.matcher(color);
    if (gray.matches()) {
      double level = Integer.parseInt(gray.group(1)) / 100.0;
      return fromRgb(level, level, level);
    }
    return X11.get(color);
  }

  /** The colour with these channels, each from 0 to 1. */
  public static String fromRgb(double red, double green, double blue) {
    return "#" + hexDigits(red) + hexDigits(green) + hexDigits(blue);
  }

  /** The colour with its opacity multiplied by a factor from 0 to 1. */
  public static String withOpacity(String color, double opacity) {
    if (opacity >= 1 || color.equals(NONE)) {
      return color;
    }
    return opacity <= 0 ? NONE : color.substring(0, 7) + hexDigits(opacity(color) * opacity);
  }

  /** The opacity from 0 to 1; that of none is 1. */
  public static double opacity(String color) {
    return color.length() == 9 ? HexFormat.fromHexDigits(color, 7, 9) / 255.0 : 1;
  }

  private static double channel(String text, double full) {
    return NumberFormats.parseLeading(text, 0) / (text.endsWith("%") ? 100 : full);
  }

  private static String hexDigits(double level) {
    return HexFormat.of().toHexDigits((byte) Math.round(255 * Math.max(0, Math.min(1, level))));
  }

  private static Map<String, String> load() {
    try (InputStream in = Colors.class.getResourceAsStream("colors.txt")) {
      Map<String, String> colors = new HashMap<>();
      for (String entry : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s+")) {
        String[] parts = entry.split("=");
        colors.put(parts[0], "#" + parts[1]);
      }
      return colors;
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }
}
