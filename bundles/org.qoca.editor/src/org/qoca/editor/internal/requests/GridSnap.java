package org.qoca.editor.internal.requests;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Page;
import org.qoca.scene.Vec;

/** Rounds what the pointer gives, so that the model gets tidy numbers. */
public final class GridSnap {
  /** From how many screen pixels away a snap line attracts. */
  private static final double RANGE = 6;

  private GridSnap() {}

  /** In page pixels; the primary modifier switches snapping off. */
  public static double range(DiagramViewer viewer, Pointer pointer) {
    return pointer.primary() ? 0 : RANGE / viewer.camera().zoom();
  }

  /** To the grid if there is one, and otherwise as {@link #toPixels}. */
  public static Vec point(DiagramViewer viewer, Pointer pointer, Vec point) {
    Page page = viewer.live().page();
    return page.isGrid() && page.getGridSize() > 0 && !pointer.primary()
        ? round(point, page.getGridSize())
        : toPixels(viewer, point);
  }

  /** To whole pixels of the page, or to halves, quarters and so on when zoomed in. */
  public static Vec toPixels(DiagramViewer viewer, Vec point) {
    return round(
        point, 1.0 / Integer.highestOneBit((int) Math.max(1, Math.ceil(viewer.camera().zoom()))));
  }

  /** Level with or straight under the nearest of the others that is in range, on each axis. */
  public static Vec inLine(DiagramViewer viewer, Pointer pointer, List<Vec> others) {
    Vec free = point(viewer, pointer, pointer.page());
    double range = range(viewer, pointer);
    return new Vec(
        nearest(others.stream().map(Vec::x), pointer.page().x(), range).orElse(free.x()),
        nearest(others.stream().map(Vec::y), pointer.page().y(), range).orElse(free.y()));
  }

  private static Optional<Double> nearest(Stream<Double> values, double to, double range) {
    return values
        .filter(value -> Math.abs(value - to) < range)
        .min(Comparator.comparingDouble(value -> Math.abs(value - to)));
  }

  private static Vec round(Vec point, double step) {
    return new Vec(Math.round(point.x() / step) * step, Math.round(point.y() / step) * step);
  }
}
