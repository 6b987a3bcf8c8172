package org.qoca.editor.internal.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.draw2d.Viewport;
import org.eclipse.gef.editparts.ZoomManager;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** GEF's zoom manager, over the viewer's camera. Each follows the other. */
final class CameraZoomManager extends ZoomManager {
  private static final double[] LEVELS = {
    Camera.MIN_ZOOM,
    0.05,
    0.1,
    0.15,
    0.25,
    0.35,
    0.5,
    0.75,
    1,
    1.25,
    1.5,
    2,
    3,
    4,
    6,
    8,
    12,
    Camera.MAX_ZOOM
  };

  /** The wheel leaves any zoom. A level within this ratio of it would seem to be no step at all. */
  private static final double LEAST_STEP = 1.01;

  /** Fitting does not blow a small drawing up further than this. */
  private static final double MAX_FIT_ZOOM = 2;

  private final DiagramViewer viewer;
  private boolean followingCamera;

  /** The superclass insists on a pane and a viewport. These two are never shown. */
  CameraZoomManager(DiagramViewer viewer) {
    super(new ScalableLayeredPane(), new Viewport());
    this.viewer = viewer;
    setZoomLevels(LEVELS.clone());
    setZoomLevelContributions(List.of(FIT_ALL, FIT_WIDTH, FIT_HEIGHT));
    viewer.cameraListeners().add(this::followCamera);
  }

  /** Zooms about the middle of the view. */
  @Override
  public void setZoom(double zoom) {
    Camera camera = viewer.camera();
    viewer.setCamera(camera.zoomed(zoom, Vec.ZERO).centeredOn(camera.area().center()));
  }

  @Override
  public double getNextZoomLevel() {
    return Arrays.stream(getZoomLevels())
        .filter(level -> level > getZoom() * LEAST_STEP)
        .min()
        .orElse(getZoom());
  }

  @Override
  public double getPreviousZoomLevel() {
    return Arrays.stream(getZoomLevels())
        .filter(level -> level < getZoom() / LEAST_STEP)
        .max()
        .orElse(getZoom());
  }

  @Override
  public void setZoomAsText(String text) {
    if (text.equalsIgnoreCase(FIT_ALL)) {
      fit(box -> box);
    } else if (text.equalsIgnoreCase(FIT_WIDTH)) {
      fit(box -> Box.centered(box.center(), box.width(), 0));
    } else if (text.equalsIgnoreCase(FIT_HEIGHT)) {
      fit(box -> Box.centered(box.center(), 0, box.height()));
    } else {
      super.setZoomAsText(text);
    }
  }

  @Override
  public void setViewLocation(org.eclipse.draw2d.geometry.Point location) {
    if (!followingCamera) {
      Camera camera = viewer.camera();
      viewer.setCamera(
          camera.scrolled(new Vec(location.x, location.y).plus(camera.toScreen(Vec.ZERO))));
    }
  }

  private void fit(UnaryOperator<Box> part) {
    Camera camera = viewer.camera();
    viewer
        .pageFigure()
        .contentBounds()
        .map(part)
        .ifPresent(
            box ->
                viewer.setCamera(
                    camera
                        .zoomed(Math.min(MAX_FIT_ZOOM, camera.zoomToFit(box)), Vec.ZERO)
                        .centeredOn(box.center())));
  }

  /** The superclass keeps its own copy of the zoom, and tells the listeners when that is set. */
  private void followCamera() {
    if (getZoom() != viewer.camera().zoom()) {
      followingCamera = true;
      try {
        primSetZoom(viewer.camera().zoom());
      } finally {
        followingCamera = false;
      }
    }
  }
}
