package org.qoca.editor.internal.figures;

import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Which part of the endless page the screen shows, and how large. */
public record Camera(Vec origin, double zoom, double width, double height) {
  /** Shows a page of some 50,000 pixels whole. */
  public static final double MIN_ZOOM = 0.02;

  /** Shows fractions of a pixel. */
  public static final double MAX_ZOOM = 16;

  /** The screen pixels left round a page that is fitted into the view. */
  public static final double FIT_MARGIN = 40;

  /** Leaves coordinates as they are. */
  public static Camera plain(double width, double height) {
    return new Camera(Vec.ZERO, 1, width, height);
  }

  public Vec toScreen(Vec page) {
    return new Vec((page.x() - origin.x()) * zoom, (page.y() - origin.y()) * zoom);
  }

  public Box toScreen(Box page) {
    return new Box(
        (page.x() - origin.x()) * zoom,
        (page.y() - origin.y()) * zoom,
        page.width() * zoom,
        page.height() * zoom);
  }

  public Vec toPage(Vec screen) {
    return new Vec(screen.x() / zoom + origin.x(), screen.y() / zoom + origin.y());
  }

  public Box toPage(Box screen) {
    return Box.spanning(toPage(screen.at(0, 0)), toPage(screen.at(1, 1)));
  }

  public Box screen() {
    return new Box(0, 0, width, height);
  }

  /** What is seen, in page coordinates. */
  public Box area() {
    return new Box(origin.x(), origin.y(), width / zoom, height / zoom);
  }

  public Camera resized(double newWidth, double newHeight) {
    return new Camera(origin, zoom, newWidth, newHeight);
  }

  /** Moved by so many screen pixels. */
  public Camera scrolled(Vec by) {
    return new Camera(origin.plus(by.times(1 / zoom)), zoom, width, height);
  }

  /** At another zoom, with the same point of the page under the given point of the screen. */
  public Camera zoomed(double wanted, Vec pivot) {
    double next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, wanted));
    return new Camera(toPage(pivot).minus(pivot.times(1 / next)), next, width, height);
  }

  /** Whole page coordinates stay on whole pixels, which keeps lines sharp. */
  public Camera centeredOn(Vec page) {
    Vec corner = page.times(zoom).minus(screen().center());
    return new Camera(
        new Vec(Math.rint(corner.x()), Math.rint(corner.y())).times(1 / zoom), zoom, width, height);
  }

  /** The zoom at which the box just fits, with the usual margin. */
  public double zoomToFit(Box box) {
    return zoomToFit(box, FIT_MARGIN);
  }

  /** The zoom at which the box just fits, with a margin of screen pixels. */
  public double zoomToFit(Box box, double margin) {
    return Math.min(
        Math.max(1, width - 2 * margin) / Math.max(1, box.width()),
        Math.max(1, height - 2 * margin) / Math.max(1, box.height()));
  }
}
