package org.qoca.exchange.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.model.LineStyle;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.GlyphRun;
import org.qoca.scene.HeadlessAwt;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Typeface;

/** Paints a page into images with Java 2D. */
final class Rasterizer {
  private record TextKey(Typeface font, String text) {}

  /** Bounds the memory of the outline cache, which is emptied when it grows beyond this. */
  private static final int MAX_CACHED_OUTLINES = 2000;

  private final PageDrawing drawing;
  private final double scale;
  private final List<Box> bounds;
  private final Map<TextKey, Path2D> textOutlines = new HashMap<>();

  Rasterizer(PageDrawing drawing, double scale) {
    HeadlessAwt.ensureOnMacOs();
    this.drawing = drawing;
    this.scale = scale;
    this.bounds = drawing.marks().stream().map(Mark::bounds).toList();
  }

  /** Fills the strip with the rows of the picture that start at the given one. */
  void paint(BufferedImage strip, int firstRow) {
    Box area = drawing.area();
    Box visible =
        new Box(area.x(), area.y() + firstRow / scale, area.width(), strip.getHeight() / scale)
            .grown(1 / scale);
    Graphics2D graphics = strip.createGraphics();
    graphics.setBackground(color(drawing.background()));
    graphics.clearRect(0, 0, strip.getWidth(), strip.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(0, -firstRow);
    graphics.scale(scale, scale);
    graphics.translate(-area.x(), -area.y());
    for (int i = 0; i < bounds.size(); i++) {
      if (!bounds.get(i).intersects(visible)) {
        continue;
      }
      if (drawing.marks().get(i) instanceof Mark.Path path) {
        paint(graphics, path);
      } else if (drawing.marks().get(i) instanceof Mark.Text text) {
        paint(graphics, text);
      }
    }
    graphics.dispose();
  }

  private static void paint(Graphics2D graphics, Mark.Path mark) {
    Path2D path = path(mark.contour());
    if (!mark.fill().isTransparent()) {
      graphics.setColor(color(mark.fill()));
      graphics.fill(path);
    }
    Pen pen = mark.pen();
    if (pen.isVisible()) {
      graphics.setColor(color(pen.color()));
      graphics.setStroke(
          new BasicStroke(
              (float) pen.width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              pen.style() == LineStyle.SOLID ? null : pen.dashes(),
              0));
      graphics.draw(path);
    }
  }

  /** Letters are filled as outlines, which puts them exactly where they were measured to be. */
  private void paint(Graphics2D graphics, Mark.Text text) {
    if (textOutlines.size() > MAX_CACHED_OUTLINES) {
      textOutlines.clear();
    }
    AffineTransform before = graphics.getTransform();
    graphics.translate(text.origin().x(), text.origin().y());
    graphics.rotate(Math.toRadians(text.rotation()));
    graphics.scale(text.font().size() / GlyphRun.EM, text.font().size() / GlyphRun.EM);
    graphics.setColor(color(text.color()));
    graphics.fill(
        textOutlines.computeIfAbsent(
            new TextKey(text.font(), text.text()), Rasterizer::textOutline));
    graphics.setTransform(before);
  }

  private static Path2D textOutline(TextKey key) {
    Path2D outline = new Path2D.Float();
    float x = 0;
    for (GlyphRun run : key.font().runs(key.text())) {
      outline.append(run.glyphs().getOutline(x, 0), false);
      x += run.advance();
    }
    return outline;
  }

  private static Path2D path(Contour contour) {
    Path2D path = new Path2D.Double();
    contour.accept(
        new Contour.SegmentVisitor() {
          @Override
          public void moveTo(double x, double y) {
            path.moveTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            path.lineTo(x, y);
          }

          @Override
          public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
            path.curveTo(x1, y1, x2, y2, x, y);
          }

          @Override
          public void close() {
            path.closePath();
          }
        });
    return path;
  }

  private static Color color(Rgba color) {
    return new Color(color.red(), color.green(), color.blue(), color.alpha());
  }
}
