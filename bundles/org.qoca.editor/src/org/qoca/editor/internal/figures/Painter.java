package org.qoca.editor.internal.figures;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Pattern;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Paints marks on an SWT surface, anti-aliased and at fractional positions. */
public final class Painter {
  /** Thinner lines would fade away when zoomed out. */
  private static final double THINNEST_LINE = 0.7;

  /** Text of fewer pixels cannot be read, and a faint bar stands for it. */
  private static final double SMALLEST_TEXT = 4;

  /** A bar of fewer pixels would not be noticed, and is left out. */
  private static final double SHORTEST_BAR = 3;

  /** Up to this width a short mitre looks like a round join, and is much quicker to paint. */
  private static final double THIN_LINE = 2;

  /** Native rasterisers use fixed-point numbers, which wrap round beyond this. */
  private static final double MAX_COORDINATE = 4e6;

  private final GC gc;
  private final TextRenderer textRenderer;
  private final Box clip;

  public Painter(GC gc, TextRenderer textRenderer) {
    this.gc = gc;
    this.textRenderer = textRenderer;
    var area = gc.getClipping();
    clip = new Box(area.x, area.y, area.width, area.height);
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_WINDING);
  }

  /** The part of the screen that needs paint. */
  public Box clip() {
    return clip;
  }

  /** Fills the whole pixels nearest to a box of the screen. */
  public void fill(Box box, Rgba color) {
    gc.setAlpha(color.alpha());
    gc.setBackground(SwtColors.opaque(color));
    gc.fillRectangle(
        (int) Math.round(box.x()),
        (int) Math.round(box.y()),
        (int) Math.max(1, Math.round(box.width())),
        (int) Math.max(1, Math.round(box.height())));
  }

  /** The thinnest line between two whole pixels of the screen. */
  void hairline(Vec from, Vec to, Rgba color) {
    usePen(MarkBuilder.solid(color, 1), 1);
    gc.drawLine((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
  }

  /** Copies a picture of the whole screen. */
  public void paint(Image image) {
    gc.setAlpha(255);
    if (!SWT.getPlatform().equals("gtk")) {
      gc.drawImage(image, 0, 0);
      return;
    }
    // On GTK, drawImage first reads every pixel of the image back into Java.
    Pattern pattern = new Pattern(gc.getDevice(), image);
    gc.setBackgroundPattern(pattern);
    gc.fillRectangle(image.getBounds());
    gc.setBackgroundPattern(null);
    pattern.dispose();
  }

  /** Paints marks that are given in screen coordinates. */
  public void paint(List<Mark> marks) {
    Camera plain = Camera.plain(0, 0);
    for (Mark mark : marks) {
      if (mark.bounds().grown(1).intersects(clip)) {
        paint(mark, plain);
      }
    }
  }

  public void paint(Mark mark, Camera camera) {
    if (mark instanceof Mark.Path path) {
      paintPath(path, camera);
    } else if (mark instanceof Mark.Text text) {
      paintText(text, camera);
    }
  }

  private void paintText(Mark.Text text, Camera camera) {
    if (text.font().size() * camera.zoom() >= SMALLEST_TEXT) {
      textRenderer.draw(gc, text, camera);
    } else if (text.rotation() == 0 && text.width() * camera.zoom() > SHORTEST_BAR) {
      double height = text.font().size() / 2;
      fill(
          camera.toScreen(
              new Box(text.origin().x(), text.origin().y() - height, text.width(), height)),
          text.color().withAlpha(text.color().alpha() / 3));
    }
  }

  private void paintPath(Mark.Path mark, Camera camera) {
    Path path = new Path(gc.getDevice());
    try {
      mark.contour().accept(new PathSink(path, camera));
      if (!mark.fill().isTransparent()) {
        gc.setAlpha(mark.fill().alpha());
        gc.setBackground(SwtColors.opaque(mark.fill()));
        gc.fillPath(path);
      }
      if (mark.pen().isVisible()) {
        usePen(mark.pen(), camera.zoom());
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private void usePen(Pen pen, double zoom) {
    float width = (float) Math.max(THINNEST_LINE, pen.width() * zoom);

    LineAttributes line =
        new LineAttributes(
            width, SWT.CAP_FLAT, width > THIN_LINE ? SWT.JOIN_ROUND : SWT.JOIN_MITER);
    line.miterLimit = 1.5f;
    float[] dashes = pen.dashes();
    if (dashes.length > 0) {
      for (int i = 0; i < dashes.length; i++) {
        dashes[i] = (float) Math.max(1, dashes[i] * zoom);
      }
      line.style = SWT.LINE_CUSTOM;
      line.dash = dashes;
    }
    gc.setLineAttributes(line);
    gc.setAlpha(pen.color().alpha());
    gc.setForeground(SwtColors.opaque(pen.color()));
  }

  /** Maps to the screen in double precision, so that far-off pages draw as exactly as near ones. */
  private record PathSink(Path path, Camera camera) implements Contour.SegmentVisitor {
    @Override
    public void moveTo(double x, double y) {
      path.moveTo(screenX(x), screenY(y));
    }

    @Override
    public void lineTo(double x, double y) {
      path.lineTo(screenX(x), screenY(y));
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
      path.cubicTo(screenX(x1), screenY(y1), screenX(x2), screenY(y2), screenX(x), screenY(y));
    }

    @Override
    public void close() {
      path.close();
    }

    private float screenX(double x) {
      return clamp((x - camera.origin().x()) * camera.zoom());
    }

    private float screenY(double y) {
      return clamp((y - camera.origin().y()) * camera.zoom());
    }

    private static float clamp(double coordinate) {
      return (float) Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, coordinate));
    }
  }
}
