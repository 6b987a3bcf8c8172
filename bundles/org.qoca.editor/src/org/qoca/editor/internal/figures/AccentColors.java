package org.qoca.editor.internal.figures;

import org.qoca.scene.Rgba;

/** The colours of what only an editor shows, chosen to stand out on the paper. */
public record AccentColors(
    Rgba background,
    Rgba selection,
    Rgba relation,
    Rgba snap,
    Rgba conflict,
    Rgba guideline,
    Rgba muted,
    Rgba link) {
  public static AccentColors on(Rgba paper) {
    return paper.isDark()
        ? of(paper, 0x60a5fa, 0xb79cff, 0xf472b6, 0xfb7a6b, 0x2dd4bf, 0x8b95a5, 0xfbbf24)
        : of(paper, 0x2570eb, 0x7c4ddb, 0xdb2777, 0xdc2626, 0x0d9488, 0x788394, 0xd97706);
  }

  private static AccentColors of(Rgba paper, int... rgb) {
    return new AccentColors(
        paper,
        Rgba.of(rgb[0]),
        Rgba.of(rgb[1]),
        Rgba.of(rgb[2]),
        Rgba.of(rgb[3]),
        Rgba.of(rgb[4]),
        Rgba.of(rgb[5]),
        Rgba.of(rgb[6]));
  }
}
