package org.qoca.exchange.internal.dot;

import java.awt.Color;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.NumberFormats;

/** Reads the colours of one graph. */
final class DotColorReader {
  /** This and the next make substitute colours pale enough for black text. */
  private static final double SUBSTITUTE_SATURATION = 0.45;

  /** The brightness of a substitute colour. */
  private static final double SUBSTITUTE_VALUE = 0.9;

  /** As a fraction of a turn. Its multiples spread hues evenly, however many there are. */
  private static final double GOLDEN_ANGLE = 0.381966;

  private final ImportReport report;
  private boolean explicitColors;

  DotColorReader(ImportReport report) {
    this.report = report;
  }

  /** Whether the graph has named any colour. */
  boolean hasExplicitColors() {
    return explicitColors;
  }

  /** The colour in the first of these attributes that is set; null if none is, or it is unknown. */
  @Nullable
  String read(DotAttributes attributes, String... names) {
    return parse(attributes.first(names), attributes.lowerCase("colorscheme"));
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
    explicitColors = true;
    if (list.contains(":")) {
      report.add(ImportReport.Simplification.EFFECT, "list of colours");
    }
    int slash = text.lastIndexOf('/');
    String scheme = slash > 1 && text.startsWith("/") ? text.substring(1, slash) : defaultScheme;
    String name = text.substring(slash + 1);
    String[] parts = name.split("[,\\s]+");
    if (parts.length >= 3 && !Double.isNaN(NumberFormats.parseLeading(parts[0], Double.NaN))) {
      return hsv(
          NumberFormats.parseLeading(parts[0], 0),
          NumberFormats.parseLeading(parts[1], 0),
          NumberFormats.parseLeading(parts[2], 0));
    }
    String color = scheme.equals("svg") ? Colors.parseCss(name) : Colors.parseX11(name);
    if (color != null) {
      return color;
    }
    boolean numbered = name.matches("\\d\\d?") && !scheme.isEmpty();
    report.add(ImportReport.Simplification.COLOR, numbered ? "scheme " + scheme : text);
    // The numbers of a Brewer scheme often stand for categories, so give them distinct hues.
    return numbered
        ? hsv(Integer.parseInt(name) * GOLDEN_ANGLE % 1, SUBSTITUTE_SATURATION, SUBSTITUTE_VALUE)
        : null;
  }

  private static String hsv(double hue, double saturation, double value) {
    int rgb = Color.HSBtoRGB(clampToUnit(hue), clampToUnit(saturation), clampToUnit(value));
    return Colors.fromRgb((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  }

  private static float clampToUnit(double value) {
    return (float) NumberFormats.clamp(value, 0, 1);
  }
}
