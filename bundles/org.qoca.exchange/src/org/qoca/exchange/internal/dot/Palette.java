package org.qoca.exchange.internal.dot;

import java.awt.Color;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Numbers;

/** Reads the colours of one graph. */
final class Palette {
  private static final double GOLDEN_TURN = 0.381966;

  private final Notes notes;
  private boolean used;

  Palette(Notes notes) {
    this.notes = notes;
  }

  /** Whether the graph has named any colour. */
  boolean isUsed() {
    return used;
  }

  /** The first of these attributes that is set; null if none is, or it is not understood. */
  @Nullable
  String of(Attributes attributes, String... names) {
    return parse(attributes.first(names), attributes.word("colorscheme"));
  }

  @Nullable
  String parse(String list, String defaultScheme) {
    if (list.isEmpty()) {
      return null;
    }
    String text = list.split("[:;]", 2)[0].strip().toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return null;
    }
    used = true;
    if (list.contains(":")) {
      notes.add(Notes.Kind.EFFECT, "list of colours");
    }
    int slash = text.lastIndexOf('/');
    String scheme = slash > 1 && text.startsWith("/") ? text.substring(1, slash) : defaultScheme;
    String name = text.substring(slash + 1);
    String[] parts = name.split("[,\\s]+");
    if (parts.length >= 3 && !Double.isNaN(Numbers.leading(parts[0], Double.NaN))) {
      return hsv(
          Numbers.leading(parts[0], 0), Numbers.leading(parts[1], 0), Numbers.leading(parts[2], 0));
    }
    String color = scheme.equals("svg") ? Colors.css(name) : Colors.x11(name);
    if (color != null) {
      return color;
    }
    boolean numbered = name.matches("\\d\\d?") && !scheme.isEmpty();
    notes.add(Notes.Kind.COLOR, numbered ? "scheme " + scheme : text);
    // The numbers of a Brewer scheme stand for categories, which should stay apart.
    return numbered ? hsv(Integer.parseInt(name) * GOLDEN_TURN % 1, 0.45, 0.9) : null;
  }

  private static String hsv(double hue, double saturation, double value) {
    int rgb = Color.HSBtoRGB(unit(hue), unit(saturation), unit(value));
    return Colors.of((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  }

  private static float unit(double value) {
    return (float) Numbers.clamp(value, 0, 1);
  }
}
