package org.qoca.scene;

import org.qoca.model.Graphic;
import org.qoca.scene.internal.Fonts;

/** A font whose family is installed on this machine. The size is that of the em, in pixels. */
public record Typeface(String family, double size, boolean bold, boolean italic) {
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
    return 1.2 * size;
  }

  /** From the top of a line to its baseline. */
  public double ascent() {
    return 0.95 * size;
  }
}
