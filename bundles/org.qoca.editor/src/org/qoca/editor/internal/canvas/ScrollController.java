package org.qoca.editor.internal.canvas;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.qoca.diagram.Measure;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Ties the scroll bars and the mouse wheel to the camera. */
final class ScrollController {
  /** Scroll bars count in whole numbers, and a page may be wider than those reach. */
  private static final int STEPS = 1 << 20;

  /** A notch of the wheel is usually three lines: 60 pixels, or a zoom of about a fifth. */
  private static final double PIXELS_PER_LINE = 20;

  private static final double ZOOM_PER_LINE = 1.06;

  private final DiagramViewer viewer;
  private @Nullable Box content;
  private Box range = Box.EMPTY;
  private boolean byBar;

  ScrollController(DiagramViewer viewer) {
    this.viewer = viewer;
    Canvas canvas = viewer.canvas();
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> follow(Axis.X));
    canvas.getVerticalBar().addListener(SWT.Selection, event -> follow(Axis.Y));
    canvas.addListener(
        SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
    canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
    viewer.cameraListeners().add(this::updateBars);
    viewer
        .contentListeners()
        .add(
            () -> {
              content = viewer.pageFigure().contentBounds().orElse(null);
              updateBars();
            });
  }

  private void wheel(Event event, boolean sideways) {
    event.doit = false;
    Camera camera = viewer.camera();
    if ((event.stateMask & SWT.MOD1) != 0) {
      viewer.setCamera(
          camera.zoomed(
              camera.zoom() * Math.pow(ZOOM_PER_LINE, event.count), new Vec(event.x, event.y)));
    } else {
      double distance = -event.count * PIXELS_PER_LINE;
      viewer.setCamera(camera.scrolled(sideways ? new Vec(distance, 0) : new Vec(0, distance)));
    }
  }

  /** The range stays as it is meanwhile, or the thumb would slip from under the pointer. */
  private void follow(Axis axis) {
    Camera camera = viewer.camera();
    double wanted =
        Measure.start(axis).of(range)
            + Measure.size(axis).of(range) * bar(axis).getSelection() / STEPS;
    double by = Math.rint((wanted - Measure.start(axis).of(camera.area())) * camera.zoom());
    byBar = true;
    viewer.setCamera(camera.scrolled(axis == Axis.X ? new Vec(by, 0) : new Vec(0, by)));
    byBar = false;
  }

  private void updateBars() {
    Box area = viewer.camera().area();
    if (byBar || area.width() <= 0 || area.height() <= 0) {
      return;
    }
    Box all = content;
    range = (all == null ? area : all).grown(Math.min(area.width(), area.height()) / 2).union(area);
    for (Axis axis : Axis.values()) {
      double scale = STEPS / Measure.size(axis).of(range);
      int thumb = (int) Math.max(1, Measure.size(axis).of(area) * scale);
      int start = (int) ((Measure.start(axis).of(area) - Measure.start(axis).of(range)) * scale);
      bar(axis).setValues(start, 0, STEPS, thumb, Math.max(1, thumb / 20), thumb);
    }
  }

  private ScrollBar bar(Axis axis) {
    return axis == Axis.X ? viewer.canvas().getHorizontalBar() : viewer.canvas().getVerticalBar();
  }
}
