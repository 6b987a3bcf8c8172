package org.qoca.scene;

import org.qoca.model.LineStyle;

/** How a path is stroked. Joins are round and caps are flat. */
public record Pen(Rgba color, double width, LineStyle style) {
  /** Draws nothing. */
  public static final Pen NONE = new Pen(Rgba.TRANSPARENT, 0, LineStyle.SOLID);

  public boolean isVisible() {
    return width > 0 && !color.isTransparent();
  }

  /** The lengths of dash and gap in pixels; empty for a solid line. */
  public float[] dashes() {
    float unit = (float) Math.max(1, width);
    return switch (style) {
      case SOLID -> new float[0];
      case DASHED -> new float[] {4 * unit, 3 * unit};
      case DOTTED -> new float[] {unit, 1.75f * unit};
    };
  }

  public Pen solid() {
    return new Pen(color, width, LineStyle.SOLID);
  }
}
