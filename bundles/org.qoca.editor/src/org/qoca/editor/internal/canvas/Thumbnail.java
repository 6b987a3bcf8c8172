package org.qoca.editor.internal.canvas;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.qoca.editor.internal.figures.BackBuffer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.figures.Painter;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The whole page in small, with a frame round what is in view. Pressing on it goes there. */
final class Thumbnail extends Canvas {
  /** Beyond this many shapes each is a few pixels anyway, and is painted as a plain box. */
  private static final int MAX_SHAPES_IN_DETAIL = 400;

  /** A small page is not blown up to look like a second editor. */
  private static final double MAX_ZOOM = 0.5;

  private static final double MARGIN = 8;

  private final DiagramViewer viewer;
  private @Nullable Image picture;
  private Camera camera = Camera.plain(0, 0);

  Thumbnail(Composite parent, DiagramViewer viewer) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.viewer = viewer;
    Runnable moved = this::redraw;
    Runnable changed = this::invalidate;
    viewer.cameraListeners().add(moved);
    viewer.contentListeners().add(changed);
    addListener(SWT.Resize, event -> invalidate());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::goTo);
    addListener(SWT.MouseMove, this::goTo);
    addListener(
        SWT.Dispose,
        event -> {
          viewer.cameraListeners().remove(moved);
          viewer.contentListeners().remove(changed);
          invalidate();
        });
  }

  private void goTo(Event event) {
    if (isLive() && (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0)) {
      viewer.setCamera(viewer.camera().centeredOn(camera.toPage(new Vec(event.x, event.y))));
    }
  }

  private boolean isLive() {
    return viewer.hasPage() && viewer.getControl() != null;
  }

  private void invalidate() {
    Image old = picture;
    picture = null;
    if (old != null) {
      old.dispose();
    }
    redraw();
  }

  private void paint(GC gc) {
    if (!isLive() || getSize().x <= 0 || getSize().y <= 0) {
      return;
    }
    Image image = picture;
    if (image == null) {
      image = render();
      picture = image;
    }
    Painter painter = new Painter(gc, viewer.textRenderer());
    painter.paint(image);
    Rgba color = viewer.accents().selection();
    Box seen = camera.toScreen(viewer.camera().area());
    if (!seen.contains(camera.screen())) {
      painter.paint(
          new MarkBuilder().box(seen, color.withAlpha(20), MarkBuilder.solid(color, 1)).marks());
    }
  }

  private Image render() {
    PageFigure page = viewer.pageFigure();
    Box content = page.contentBounds().orElse(viewer.camera().area());
    Camera plain = Camera.plain(getSize().x, getSize().y);
    camera =
        new Camera(
                Vec.ZERO,
                Math.min(MAX_ZOOM, plain.zoomToFit(content, MARGIN)),
                plain.width(),
                plain.height())
            .centeredOn(content.center());
    Image image = BackBuffer.blankImage(getDisplay(), getSize().x, getSize().y);
    GC gc = new GC(image);
    try {
      Painter painter = new Painter(gc, viewer.textRenderer());
      Rgba paper = page.scene().background();
      painter.fill(plain.screen(), paper);
      List<Shape> shapes = viewer.live().page().getShapes();
      if (shapes.size() <= MAX_SHAPES_IN_DETAIL) {
        page.paintFigures(painter, camera);
      } else {
        Rgba color = Theme.strokeOn(paper).withAlpha(110);
        shapes.stream()
            .filter(shape -> !shape.isHidden())
            .forEach(shape -> painter.fill(camera.toScreen(Box.of(shape)), color));
      }
    } finally {
      gc.dispose();
    }
    return image;
  }
}
