package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.BendFollower;
import org.qoca.diagram.DrawingStructure;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/** Updates the bend points and loose ends of connectors after shapes have moved. */
public final class ConnectorUpdater {
  /** A shape this many pixels wide and high may be only the background of a loose end. */
  private static final double MIN_BACKDROP_SIZE = 200;

  /** A loose end within this many pixels of a shape was meant to be on it. */
  private static final double ATTACH_TOLERANCE = 6;

  /**
   * Bends are dropped once the ends have moved this many pixels relative to each other: the old
   * route no longer fits.
   */
  private static final double MAX_RELATIVE_SHIFT = 60;

  /**
   * The movement of one end.
   *
   * @param at where it was
   * @param range the box along which it can slide
   * @param shift how far it has moved; null for a loose end that is on no shape
   */
  private record EndMovement(Vec at, Box range, @Nullable Vec shift) {}

  private final GeometrySnapshot before;
  private final BoxIndex<Shape> index = new BoxIndex<>();

  public ConnectorUpdater(Page page, GeometrySnapshot before) {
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

  /** Where a connector aims at a shape that has this box. */
  public static Vec aimPoint(Shape shape, Box box, @Nullable Vec port) {
    return port == null
        ? box.center()
        : box.at(port.x(), port.y()).rotated(shape.getRotation(), box.center());
  }

  /** Moves the connector's stored points, so that it keeps its shape as far as it can. */
  public void update(Connector connector) {
    ConnectorGeometry geometry = ConnectorGeometry.of(connector);
    boolean slides = connector.getRouting() == Routing.ORTHOGONAL;
    EndMovement source = movement(connector.getSource(), geometry.source(), slides);
    EndMovement target = movement(connector.getTarget(), geometry.target(), slides);
    Vec ofSource = source.shift;
    Vec ofTarget = target.shift;
    Vec either =
        ofSource != null
            ? ofSource
            : ofTarget != null ? ofTarget : shiftOfEnclosingShape(source.at, target.at);
    Vec first = ofSource == null ? either : ofSource;
    Vec last = ofTarget == null ? either : ofTarget;
    List<Vec> bends = new ArrayList<>();
    if (first.distance(last) < MAX_RELATIVE_SHIFT
        || connector.getSource() == connector.getTarget()) {
      List<Vec> shifts =
          new BendFollower(source.range, first, target.range, last).shiftsByRun(geometry.bends());
      for (int i = 0; i < shifts.size(); i++) {
        bends.add(moved(geometry.bends().get(i), shifts.get(i)));
      }
    }
    new ConnectorGeometry(
            moved(geometry.source(), first),
            bends,
            moved(geometry.target(), last),
            geometry.avoidShapes() || bends.size() < geometry.bends().size(),
            geometry.labelPosition(),
            geometry.labelOffset(),
            geometry.labelFixed(),
            geometry.drawnSpan())
        .applyTo(connector);
  }

  private EndMovement movement(
      @Nullable Shape shape, ConnectorGeometry.EndGeometry end, boolean slides) {
    if (shape != null) {
      Box old = before.box(shape);
      Vec at = aimPoint(shape, old, end.port());
      Box range = slides && end.port() == null ? old : Box.spanning(at, at);
      return new EndMovement(at, range, aimPoint(shape, Box.of(shape), end.port()).minus(at));
    }
    Vec point = end.point();
    Vec at = point == null ? Vec.ZERO : point;
    Box spot = Box.spanning(at, at);
    Shape touched = smallest(spot.grown(ATTACH_TOLERANCE), near -> isOn(near, at));
    return new EndMovement(at, spot, touched == null ? null : shiftOf(touched, at));
  }

  /**
   * Whether a point is anywhere on a small shape, or on the border of one that may be a backdrop.
   */
  private boolean isOn(Shape shape, Vec point) {
    Box box = before.box(shape).rotated(shape.getRotation());
    return shape.getKind() != ShapeKind.TEXT
        && (!DrawingStructure.looksLikeFrame(shape)
                && Math.min(box.width(), box.height()) < MIN_BACKDROP_SIZE
            || !box.grown(-ATTACH_TOLERANCE).contains(point));
  }

  private Vec shiftOfEnclosingShape(Vec from, Vec to) {
    Box span = Box.spanning(from, to);
    Shape frame = smallest(span, shape -> before.box(shape).contains(span));
    return frame == null ? Vec.ZERO : shiftOf(frame, span.center());
  }

  private @Nullable Shape smallest(Box area, Predicate<Shape> test) {
    Comparator<Shape> bySize =
        Comparator.comparingDouble(shape -> AxisGeometry.area(before.box(shape)));
    List<Shape> found =
        index.query(area).stream().filter(test).sorted(bySize.thenComparing(Shape::getId)).toList();
    return found.isEmpty() ? null : found.get(0);
  }

  private Vec shiftOf(Shape shape, Vec point) {
    Box old = before.box(shape);
    double fractionX = old.width() == 0 ? 0 : (point.x() - old.x()) / old.width();
    double fractionY = old.height() == 0 ? 0 : (point.y() - old.y()) / old.height();
    return Box.of(shape).at(fractionX, fractionY).minus(old.at(fractionX, fractionY));
  }

  private static ConnectorGeometry.EndGeometry moved(ConnectorGeometry.EndGeometry end, Vec shift) {
    Vec point = end.point();
    return point == null ? end : new ConnectorGeometry.EndGeometry(moved(point, shift), end.port());
  }

  private static Vec moved(Vec point, Vec shift) {
    return new Vec(
        AxisGeometry.denoise(point.x() + shift.x(), point.x()),
        AxisGeometry.denoise(point.y() + shift.y(), point.y()));
  }
}
