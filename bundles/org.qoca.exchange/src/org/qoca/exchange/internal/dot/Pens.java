package org.qoca.exchange.internal.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;

/** Reads the stroke and the font that nodes, edges and clusters all have. */
final class Pens {
  private static final Pattern LINE_WIDTH = Pattern.compile("setlinewidth\\s*\\(([^)]*)\\)");
  private static final Pattern FACE_SUFFIX =
      Pattern.compile("(?i)[- :](roman|book|medium|light|regular|demi|bold|italic|oblique).*");

  private static final Pattern BOLD = Pattern.compile("(?i)[- :](bold|demi)");
  private static final Pattern ITALIC = Pattern.compile("(?i)italic|oblique");

  private final Palette palette;
  private final @Nullable String defaultFamily;

  /** Sizes that Graphviz worked out were measured in Times, so such a graph is set in that. */
  Pens(Palette palette, boolean measured) {
    this.palette = palette;
    defaultFamily = measured ? "Times" : null;
  }

  void apply(Attributes attributes, Graphic graphic) {
    graphic.setStroke(palette.of(attributes, "pencolor", "color"));
    Matcher old = LINE_WIDTH.matcher(attributes.word("style"));
    double width =
        old.find() ? Numbers.leading(old.group(1), 1) : attributes.hasStyle("bold") ? 2 : 1;
    graphic.setStrokeWidth(attributes.number("penwidth", Numbers.clamp(width, 0, 1000), 0, 1000));
    if (attributes.hasStyle("dashed")) {
      graphic.setLineStyle(LineStyle.DASHED);
    } else if (attributes.hasStyle("dotted")) {
      graphic.setLineStyle(LineStyle.DOTTED);
    }
    graphic.setHidden(attributes.hasStyle("invis"));
    graphic.setTextColor(palette.of(attributes, "fontcolor"));
    graphic.setFontSize(attributes.number("fontsize", 14, 1, 1000));
    String font = attributes.get("fontname");
    graphic.setFontFamily(font.isEmpty() ? defaultFamily : family(font));
    graphic.setBold(isBold(font));
    graphic.setItalic(isItalic(font));
  }

  /** The family in a PostScript or fontconfig name, such as Palatino in Palatino-Italic. */
  static String family(String font) {
    String first = font.split(",", 2)[0].strip();
    return first.equalsIgnoreCase("Times New Roman")
        ? first
        : FACE_SUFFIX.matcher(first).replaceFirst("");
  }

  static boolean isBold(String font) {
    return BOLD.matcher(font).find();
  }

  static boolean isItalic(String font) {
    return ITALIC.matcher(font).find();
  }
}
