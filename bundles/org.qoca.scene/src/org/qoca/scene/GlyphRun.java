package org.qoca.scene;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;

/** A stretch of text that one font draws in one direction. */
public record GlyphRun(String text, Font font, boolean rightToLeft) {
  /** Fonts are measured at this size and scaled, so that hinting plays no part. */
  public static final float EM = 100;

  /** Anti-aliased, with fractional metrics, so that widths scale with the size. */
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  /** The shaped glyphs, at the size {@link #EM}. */
  public GlyphVector glyphs() {
    int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
    return font.layoutGlyphVector(CONTEXT, text.toCharArray(), 0, text.length(), direction);
  }

  /** The width, at the size {@link #EM}. */
  public double advance() {
    if (isPlain()) {
      return font.getStringBounds(text, CONTEXT).getWidth();
    }
    GlyphVector glyphs = glyphs();
    return glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
  }

  /** Whether each character is one glyph, set from left to right. */
  public boolean isPlain() {
    return !rightToLeft && !Font.textRequiresLayout(text.toCharArray(), 0, text.length());
  }
}
