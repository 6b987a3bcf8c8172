package org.qoca.exchange.internal.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.TextFlattener;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;

/** Reads the stroke and the font that nodes, edges and clusters all have. */
final class DotStyleReader {
  /** In pixels. A width is clamped, so that one bad number cannot swamp a drawing. */
  private static final double MAX_PEN_WIDTH = 1000;

  /** Graphviz's default. */
  private static final double DEFAULT_FONT_SIZE = 14;

  private static final Pattern LINE_WIDTH = Pattern.compile("setlinewidth\\s*\\(([^)]*)\\)");
  private static final Pattern FACE_SUFFIX =
      Pattern.compile("(?i)[- :](roman|book|medium|light|regular|demi|bold|italic|oblique).*");

  private static final Pattern BOLD = Pattern.compile("(?i)[- :](bold|demi)");
  private static final Pattern ITALIC = Pattern.compile("(?i)italic|oblique");

  private final DotColorReader colors;
  private final @Nullable String defaultFamily;

  /**
   * Makes a reader for one graph.
   *
   * @param laidOutByGraphviz whether Graphviz computed the sizes; it measures in Times unless told
   *     otherwise
   */
  DotStyleReader(DotColorReader colors, boolean laidOutByGraphviz) {
    this.colors = colors;
    defaultFamily = laidOutByGraphviz ? "Times" : null;
  }

  void apply(DotAttributes attributes, Graphic graphic) {
    graphic.setStroke(colors.read(attributes, "pencolor", "color"));
    Matcher legacyWidth = LINE_WIDTH.matcher(attributes.lowerCase("style"));
    double width =
        legacyWidth.find()
            ? NumberFormats.parseLeading(legacyWidth.group(1), 1)
            : attributes.hasStyle("bold") ? 2 : 1;
    graphic.setStrokeWidth(attributes.number("penwidth", width, 0, MAX_PEN_WIDTH));
    if (attributes.hasStyle("dashed")) {
      graphic.setLineStyle(LineStyle.DASHED);
    } else if (attributes.hasStyle("dotted")) {
      graphic.setLineStyle(LineStyle.DOTTED);
    }
    graphic.setHidden(attributes.hasStyle("invis"));
    graphic.setTextColor(colors.read(attributes, "fontcolor"));
    graphic.setFontSize(
        attributes.number("fontsize", DEFAULT_FONT_SIZE, 1, TextFlattener.MAX_FONT_SIZE));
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
