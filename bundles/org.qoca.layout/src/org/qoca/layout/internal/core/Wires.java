package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.BendFollower;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/** Brings bend points and loose ends along after shapes have moved. */
public final class Wires {
  /** A loose end this near to a shape was meant to be on it. */
  private static final double TOUCH = 6;

  /** Bends are of no use once the ends have moved this far against each other. */
  private static final double STALE = 60;

  /** Where an end was, the box that it could glide along, and how far it has gone. */
  private record Tip(Vec at, Box range, @Nullable Vec shift) {}

  private final Snapshot before;
  private final BoxIndex<Shape> index = new BoxIndex<>();

  public Wires(Page page, Snapshot before) {
    this.before = before;
    if (page.getConnectors().stream()
        .anyMatch(c -> c.getSource() == null || c.getTarget() == null)) {
      for (Shape shape : page.getShapes()) {
        if (!shape.isHidden()) {
          index.put(shape, before.box(shape).rotated(shape.getRotation()));
        }
      }
    }
  }

  /** Whether the connector is drawn, between two different shapes. */
  public static boolean joinsTwo(Connector connector) {
    return !connector.isHidden()
        && connector.getSource() != null
        && connector.getTarget() != null
        && connector.getSource() != connector.getTarget();
  }

  /** Where a connector aims at a shape that has this box. */
  public static Vec aim(Shape shape, Box box, @Nullable Vec port) {
    return port == null
        ? box.center()
        : box.at(port.x(), port.y()).rotated(shape.getRotation(), box.center());
  }

  /** Moves what the connector stores, so that it keeps its look as far as it can. */
  public void follow(Connector connector) {
    Course course = Course.of(connector);
    boolean glides = connector.getRouting() == Routing.ORTHOGONAL;
    Tip source = tip(connector.getSource(), course.source(), glides);
    Tip target = tip(connector.getTarget(), course.target(), glides);
    Vec ofSource = source.shift;
    Vec ofTarget = target.shift;
    Vec either =
        ofSource != null ? ofSource : ofTarget != null ? ofTarget : ofFrame(source.at, target.at);
    Vec first = ofSource == null ? either : ofSource;
    Vec last = ofTarget == null ? either : ofTarget;
    List<Vec> bends = new ArrayList<>();
    if (first.distance(last) < STALE || connector.getSource() == connector.getTarget()) {
      List<Vec> shifts =
          new BendFollower(source.range, first, target.range, last).shiftsByRun(course.bends());
      for (int i = 0; i < shifts.size(); i++) {
        bends.add(moved(course.bends().get(i), shifts.get(i)));
      }
    }
    new Course(
            moved(course.source(), first),
            bends,
            moved(course.target(), last),
            course.avoids() || bends.size() < course.bends().size(),
            course.labelAt(),
            course.labelOffset())
        .applyTo(connector);
  }

  private Tip tip(@Nullable Shape shape, Course.End end, boolean glides) {
    if (shape != null) {
      Box old = before.box(shape);
      Vec at = aim(shape, old, end.port());
      Box range = glides && end.port() == null ? old : Box.spanning(at, at);
      return new Tip(at, range, aim(shape, Box.of(shape), end.port()).minus(at));
    }
    Vec point = end.point();
    Vec at = point == null ? Vec.ZERO : point;
    Box spot = Box.spanning(at, at);
    Shape touched = smallest(spot.grown(TOUCH), near -> isOn(near, at));
    return new Tip(at, spot, touched == null ? null : shiftOf(touched, at));
  }

  /** Anywhere on a small shape, or on the border of one that may be a backdrop. */
  private boolean isOn(Shape shape, Vec point) {
    Box box = before.box(shape).rotated(shape.getRotation());
    return shape.getKind() != ShapeKind.TEXT
        && (!Holders.looksLikeFrame(shape) && Math.min(box.width(), box.height()) < 200
            || !box.grown(-TOUCH).contains(point));
  }

  private Vec ofFrame(Vec from, Vec to) {
    Box span = Box.spanning(from, to);
    Shape frame = smallest(span, shape -> before.box(shape).contains(span));
    return frame == null ? Vec.ZERO : shiftOf(frame, span.center());
  }

  private @Nullable Shape smallest(Box area, Predicate<Shape> test) {
    Comparator<Shape> bySize = Comparator.comparingDouble(shape -> Boxes.area(before.box(shape)));
    List<Shape> found =
        index.query(area).stream().filter(test).sorted(bySize.thenComparing(Shape::getId)).toList();
    return found.isEmpty() ? null : found.get(0);
  }

  private Vec shiftOf(Shape shape, Vec point) {
    Box old = before.box(shape);
    double across = old.width() == 0 ? 0 : (point.x() - old.x()) / old.width();
    double down = old.height() == 0 ? 0 : (point.y() - old.y()) / old.height();
    return Box.of(shape).at(across, down).minus(old.at(across, down));
  }

  private static Course.End moved(Course.End end, Vec shift) {
    Vec point = end.point();
    return point == null ? end : new Course.End(moved(point, shift), end.port());
  }

  private static Vec moved(Vec point, Vec shift) {
    return new Vec(
        Boxes.clean(point.x() + shift.x(), point.x()),
        Boxes.clean(point.y() + shift.y(), point.y()));
  }
}
