package org.qoca.scene;

import java.util.List;
import org.qoca.model.Graphic;
import org.qoca.scene.internal.Fonts;

/** A font whose family is installed on this machine. The size is that of the em, in pixels. */
public record Typeface(String family, double size, boolean bold, boolean italic) {
  /** In ems. Fixed, not read from the font, so that a label is as tall on every machine. */
  private static final double LINE_HEIGHT = 1.2;

  /** In ems, and fixed for the same reason. */
  private static final double ASCENT = 0.95;

  /** The font in which the graphic's label is drawn. */
  public static Typeface of(Graphic graphic) {
    return new Typeface(
        Fonts.installedFamily(graphic.getFontFamily()),
        Math.max(1, graphic.getFontSize()),
        graphic.isBold(),
        graphic.isItalic());
  }

  /** The advance of one line of text. */
  public double width(String text) {
    return Fonts.widthInEms(this, text) * size;
  }

  /** From one baseline to the next. */
  public double lineHeight() {
    return LINE_HEIGHT * size;
  }

  /** From the top of a line to its baseline. */
  public double ascent() {
    return ASCENT * size;
  }

  /** The runs of a line from left to right, with other fonts for what this one lacks. */
  public List<GlyphRun> runs(String text) {
    return Fonts.runs(this, text);
  }

  /** The CSS list of families for a viewer that lacks the given one. */
  public static String cssFallback(String family) {
    return Fonts.GenericFamily.of(family).css();
  }
}
