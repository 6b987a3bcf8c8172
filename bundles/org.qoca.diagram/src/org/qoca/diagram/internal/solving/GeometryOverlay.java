package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.BendFollower;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/**
 * Boxes of shapes and guidelines that override those of the model, until they are written to it.
 */
public final class GeometryOverlay implements GeometrySource {
  /**
   * The box of one element. An {@link AxisSpan} caches its entry, so that a frame needs no map
   * look-up.
   */
  final class OverlayEntry {
    private final Element element;
    private final Box original;
    private Box box;
    private boolean isChanged;

    private OverlayEntry(Element element) {
      this.element = element;
      original = inModel(element);
      box = original;
    }

    /** A value that differs from the model's only by noise is replaced by the model's. */
    void set(Axis axis, double start, double size) {
      double from = denoised(start, axis == Axis.X ? original.x() : original.y());
      double extent =
          Math.max(0, denoised(size, axis == Axis.X ? original.width() : original.height()));
      if (axis == Axis.X && (from != box.x() || extent != box.width())) {
        set(new Box(from, box.y(), extent, box.height()));
      } else if (axis == Axis.Y && (from != box.y() || extent != box.height())) {
        set(new Box(box.x(), from, box.width(), extent));
      }
    }

    private void set(Box newBox) {
      box = newBox;
      if (!isChanged) {
        isChanged = true;
        changed.add(this);
      }
    }

    private boolean isDisplaced() {
      return !box.equals(original);
    }
  }

  private final Map<Element, OverlayEntry> entries = new LinkedHashMap<>();
  private final List<OverlayEntry> changed = new ArrayList<>();

  private static double denoised(double value, double original) {
    return Decimals.isSame(value, original) ? original : Decimals.denoise(value);
  }

  OverlayEntry entry(Element element) {
    return entries.computeIfAbsent(element, OverlayEntry::new);
  }

  @Override
  public Box box(Shape shape) {
    return boxOf(shape);
  }

  /** Returns the box of a shape, or one of no size on a guideline. */
  public Box boxOf(Element element) {
    OverlayEntry entry = entries.get(element);
    return entry != null ? entry.box : inModel(element);
  }

  /** Returns the same for the model. */
  public static Box inModel(Element element) {
    if (element instanceof Guideline line) {
      return line.getAxis() == Axis.X
          ? new Box(line.getPosition(), 0, 0, 0)
          : new Box(0, line.getPosition(), 0, 0);
    }
    return Box.of((Shape) element);
  }

  /** Returns where a guideline is. */
  public double position(Guideline line) {
    return Measure.start(line.getAxis()).of(boxOf(line));
  }

  /** Returns a new list of the elements that are not where the model had them. */
  public List<Element> elements() {
    List<Element> displaced = new ArrayList<>();
    for (OverlayEntry entry : entries.values()) {
      if (entry.isDisplaced()) {
        displaced.add(entry.element);
      }
    }
    return displaced;
  }

  /** Sets one axis of an element. */
  public void set(Element element, Axis axis, double start, double size) {
    entry(element).set(axis, start, size);
  }

  /** Sets both axes of an element. */
  public void set(Element element, Box box) {
    set(element, Axis.X, box.x(), box.width());
    set(element, Axis.Y, box.y(), box.height());
  }

  /** Puts everything back where the model had it. */
  public void clear() {
    for (OverlayEntry entry : entries.values()) {
      if (entry.isDisplaced()) {
        entry.set(entry.original);
      }
    }
  }

  /** Returns a new list of the elements that have changed since the last call. */
  public List<Element> takeChanged() {
    List<Element> taken = new ArrayList<>(changed.size());
    for (OverlayEntry entry : changed) {
      entry.isChanged = false;
      taken.add(entry.element);
    }
    changed.clear();
    return taken;
  }

  /** Returns how far an element has moved, or null if its size has changed as well. */
  public @Nullable Vec translation(Element element) {
    OverlayEntry entry = entries.get(element);
    if (entry == null) {
      return Vec.ZERO;
    }
    Box box = entry.box;
    return box.width() == entry.original.width() && box.height() == entry.original.height()
        ? new Vec(box.x() - entry.original.x(), box.y() - entry.original.y())
        : null;
  }

  /** Returns how far a connector's bends go along: with its ends, if both move alike. */
  public Vec bendShift(Connector connector) {
    if (connector.getSource() == null || connector.getTarget() == null) {
      return Vec.ZERO;
    }
    Vec one = translation(connector.getSource());
    Vec other = translation(connector.getTarget());
    return one != null && other != null ? BendFollower.rigidShift(one, other) : Vec.ZERO;
  }

  /** Returns an element that has gone where no file could hold it. */
  public @Nullable Element outOfRange() {
    for (OverlayEntry entry : entries.values()) {
      if (!isInRange(entry.box)) {
        return entry.element;
      }
    }
    return null;
  }

  /** Returns whether a file could hold the box. */
  public static boolean isInRange(Box box) {
    double farthest = Math.max(Math.abs(box.x()), Math.abs(box.y()));
    return Math.max(farthest, Math.max(box.width(), box.height())) <= Limits.MAGNITUDE
        && Math.min(box.width(), box.height()) >= 0;
  }
}
