package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.List;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/** How far things are from one another, as the eye judges it. */
final class Distances {
  /** An end that overshoots into a shape may miss its outline by so many tolerances. */
  private static final double OVERSHOOT = 3;

  private Distances() {}

  /** The gap between two things, which is zero if they touch or one lies in the other. */
  static double between(Survey survey, Thing one, Thing other) {
    if (isLine(survey, one) && !isLine(survey, other)) {
      return between(survey, other, one);
    }
    Box box = one instanceof Tip tip ? Box.centered(survey.place(tip), 0, 0) : survey.bounds(one);
    if (!isLine(survey, other)) {
      return gap(box, survey.bounds(other));
    }
    List<Vec> trace = survey.route((Connector) survey.graphics(other).get(0)).trace();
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

  private static boolean isLine(Survey survey, Thing thing) {
    List<Graphic> graphics = survey.graphics(thing);
    return graphics.size() == 1 && graphics.get(0) instanceof Connector;
  }

  private static double gap(Box a, Box b) {
    return Math.hypot(
        Math.max(0, Math.max(a.x() - b.right(), b.x() - a.right())),
        Math.max(0, Math.max(a.y() - b.bottom(), b.y() - a.bottom())));
  }

  /** By how much an end misses a thing. One that is attached to something else is not at it. */
  static double ofEnd(Survey survey, Tip tip, Thing thing) {
    List<Graphic> graphics = survey.graphics(thing);
    Shape attached = tip.shape();
    if (attached != null) {
      return graphics.contains(attached) ? 0 : Double.POSITIVE_INFINITY;
    }
    return graphics.stream()
        .filter(graphic -> graphic != tip.connector())
        .mapToDouble(graphic -> miss(survey, tip.aim(), graphic))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double miss(Survey survey, Vec point, Graphic graphic) {
    if (!(graphic instanceof Shape shape)) {
      return survey.route((Connector) graphic).distance(point);
    }
    Box box = survey.ink(shape);
    if (shape.getKind() == ShapeKind.LIFELINE) {
      return point.distance(point.nearestOn(box.at(0.5, 0), box.at(0.5, 1)));
    }
    double distance = Outlines.distance(shape, box, point);
    return Outlines.hits(shape, box, point, 0) ? distance / OVERSHOOT : distance;
  }
}
