package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.List;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/** The distances that {@code near} and {@code at} test. */
final class ReferentDistances {
  /**
   * An end inside a shape is plainly meant for it, so its distance from the outline is divided by
   * this.
   */
  private static final double INSIDE_DIVISOR = 3;

  private ReferentDistances() {}

  /** The gap between two referents, which is zero if they touch or one lies in the other. */
  static double between(AttributeEvaluator attributes, Referent one, Referent other) {
    if (isLine(attributes, one) && !isLine(attributes, other)) {
      return between(attributes, other, one);
    }
    Box box =
        one instanceof EndReferent end
            ? Box.centered(attributes.position(end), 0, 0)
            : attributes.bounds(one);
    if (!isLine(attributes, other)) {
      return gap(box, attributes.bounds(other));
    }
    List<Vec> trace = attributes.route((Connector) attributes.graphics(other).get(0)).polyline();
    List<Vec> probes = new ArrayList<>(box.corners());
    probes.add(box.center());
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < trace.size(); i++) {
      for (Vec probe : probes) {
        Vec nearest = probe.nearestOn(trace.get(i - 1), trace.get(i));
        least = Math.min(least, gap(box, Box.centered(nearest, 0, 0)));
      }
    }
    return least;
  }

  private static boolean isLine(AttributeEvaluator attributes, Referent referent) {
    List<Graphic> graphics = attributes.graphics(referent);
    return graphics.size() == 1 && graphics.get(0) instanceof Connector;
  }

  private static double gap(Box a, Box b) {
    return Math.hypot(
        Math.max(0, Math.max(a.x() - b.right(), b.x() - a.right())),
        Math.max(0, Math.max(a.y() - b.bottom(), b.y() - a.bottom())));
  }

  /** How far an end is from a referent; infinite if it is attached to something else. */
  static double ofEnd(AttributeEvaluator attributes, EndReferent end, Referent referent) {
    List<Graphic> graphics = attributes.graphics(referent);
    Shape attached = end.shape();
    if (attached != null) {
      return graphics.contains(attached) ? 0 : Double.POSITIVE_INFINITY;
    }
    return graphics.stream()
        .filter(graphic -> graphic != end.connector())
        .mapToDouble(graphic -> distanceTo(attributes, end.aimPoint(), graphic))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double distanceTo(AttributeEvaluator attributes, Vec point, Graphic graphic) {
    if (!(graphic instanceof Shape shape)) {
      return attributes.route((Connector) graphic).distance(point);
    }
    Box box = attributes.visibleBounds(shape);
    if (shape.getKind() == ShapeKind.LIFELINE) {
      return point.distance(point.nearestOn(box.at(0.5, 0), box.at(0.5, 1)));
    }
    double distance = Outlines.distance(shape, box, point);
    return Outlines.hits(shape, box, point, 0) ? distance / INSIDE_DIVISOR : distance;
  }
}
