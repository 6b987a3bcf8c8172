package org.qoca.editor.internal.figures;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.qoca.scene.Mark;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;

/** Draws lines of text at the very size and width that the scene measured. Owns native fonts. */
public final class TextRenderer {
  /**
   * Text is laid out large and scaled down, so that its proportions do not change with the zoom.
   */
  private static final int LAYOUT_POINTS = 72;

  /**
   * A native font may differ from the measured one. It is stretched only while it stays legible.
   */
  private static final double MIN_STRETCH = 0.6;

  private static final double MAX_STRETCH = 1.1;

  private static final String SAMPLE = "Hamburgefonstiv 0123456789";

  /** A native font, with the size of its em and the height of its baseline in native units. */
  private record NativeFont(Font font, double em, double ascent) {}

  private final Device device;
  private final Map<Typeface, NativeFont> faces = new HashMap<>();

  public TextRenderer(Device device) {
    this.device = device;
  }

  /** A new font, which the caller disposes, whose em has so many screen pixels. */
  public Font createFont(Typeface typeface, double pixels) {
    double points = pixels * LAYOUT_POINTS / face(typeface).em();
    return font(typeface, (int) Math.max(1, Math.round(points)));
  }

  public void dispose() {
    faces.values().forEach(face -> face.font().dispose());
    faces.clear();
  }

  void draw(GC gc, Mark.Text text, Camera camera) {
    NativeFont face = face(text.font());
    gc.setFont(face.font());
    gc.setAlpha(text.color().alpha());
    gc.setForeground(SwtColors.opaque(text.color()));
    double scale = text.font().size() * camera.zoom() / face.em();
    double fitted = text.width() * camera.zoom() / Math.max(1, gc.stringExtent(text.text()).x);
    Vec origin = camera.toScreen(text.origin());
    Transform transform = new Transform(device);
    transform.translate((float) origin.x(), (float) origin.y());
    transform.rotate((float) text.rotation());
    transform.scale(
        (float) Math.max(MIN_STRETCH * scale, Math.min(MAX_STRETCH * scale, fitted)),
        (float) scale);
    transform.translate(0, (float) -face.ascent());
    gc.setTransform(transform);
    gc.drawString(text.text(), 0, 0, true);
    gc.setTransform(null);
    transform.dispose();
  }

  private NativeFont face(Typeface typeface) {
    return faces.computeIfAbsent(
        new Typeface(typeface.family(), 1, typeface.bold(), typeface.italic()), this::measure);
  }

  private NativeFont measure(Typeface unit) {
    Font font = font(unit, LAYOUT_POINTS);
    GC gc = new GC(device);
    try {
      gc.setFont(font);
      FontMetrics metrics = gc.getFontMetrics();
      return new NativeFont(
          font,
          gc.stringExtent(SAMPLE).x / unit.width(SAMPLE),
          metrics.getAscent() + metrics.getLeading());
    } finally {
      gc.dispose();
    }
  }

  private Font font(Typeface typeface, int points) {
    int style = (typeface.bold() ? SWT.BOLD : 0) | (typeface.italic() ? SWT.ITALIC : 0);
    return new Font(device, typeface.family(), points, style);
  }
}
