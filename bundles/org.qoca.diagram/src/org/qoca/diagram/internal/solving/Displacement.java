package org.qoca.diagram.internal.solving;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.diagram.scene.Box;
import org.qoca.diagram.scene.Geometry;
import org.qoca.diagram.scene.Vec;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Limits;

/** Where shapes and guidelines are, as far as that differs from the model. */
public final class Displacement implements Geometry {
  /** A guideline has a box too, whose corner is at its position. */
  private final Map<Element, Box> boxes = new LinkedHashMap<>();

  private Set<Element> news = new LinkedHashSet<>();

  @Override
  public Box box(Shape shape) {
    return boxOf(shape);
  }

  /** Returns the box of a shape, or one of no size on a guideline. */
  public Box boxOf(Element element) {
    Box box = boxes.get(element);
    return box != null ? box : inModel(element);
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

  /** Returns the elements that are not where the model has them. */
  public Set<Element> elements() {
    return boxes.keySet();
  }

  /** Sets one axis of an element. A value that differs from the model's by noise keeps its bits. */
  public void set(Element element, Axis axis, double start, double size) {
    Box home = inModel(element);
    Box old = boxes.getOrDefault(element, home);
    double from = settled(start, Measure.start(axis).of(home));
    double extent = Math.max(0, settled(size, Measure.size(axis).of(home)));
    Box box =
        axis == Axis.X
            ? new Box(from, old.y(), extent, old.height())
            : new Box(old.x(), from, old.width(), extent);
    if (!box.equals(old)) {
      news.add(element);
      if (box.equals(home)) {
        boxes.remove(element);
      } else {
        boxes.put(element, box);
      }
    }
  }

  private static double settled(double value, double home) {
    return Numbers.isSame(value, home) ? home : Numbers.tidy(value);
  }

  /** Puts everything back where the model has it. */
  public void clear() {
    news.addAll(boxes.keySet());
    boxes.clear();
  }

  /** Returns the elements that have changed since the last call. */
  public Set<Element> takeNews() {
    Set<Element> taken = news;
    news = new LinkedHashSet<>(2 * taken.size());
    return taken;
  }

  /** Returns the elements that have changed since {@link #takeNews()}. */
  public Set<Element> news() {
    return news;
  }

  /** Returns how far an element has moved, or null if its size has changed as well. */
  public @Nullable Vec translation(Element element) {
    Box home = inModel(element);
    Box box = boxes.getOrDefault(element, home);
    return box.width() == home.width() && box.height() == home.height()
        ? new Vec(box.x() - home.x(), box.y() - home.y())
        : null;
  }

  /** Returns how far a connector's bends go along: with its ends, if both move alike. */
  public Vec shift(Connector connector) {
    if (connector.getSource() == null || connector.getTarget() == null) {
      return Vec.ZERO;
    }
    Vec one = translation(connector.getSource());
    Vec other = translation(connector.getTarget());
    return one != null && other != null && one.distance(other) < Goals.NEAR ? one : Vec.ZERO;
  }

  /** Returns an element that has gone where no file could hold it. */
  public @Nullable Element outOfRange() {
    for (Map.Entry<Element, Box> entry : boxes.entrySet()) {
      if (!isInRange(entry.getValue())) {
        return entry.getKey();
      }
    }
    return null;
  }

  /** Returns whether a file could hold the box. */
  public static boolean isInRange(Box box) {
    double reach = Math.max(Math.abs(box.x()), Math.abs(box.y()));
    return Math.max(reach, Math.max(box.width(), box.height())) <= Limits.MAGNITUDE
        && Math.min(box.width(), box.height()) >= 0;
  }
}
