package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.FlattenedOutline;
import org.qoca.scene.internal.OutlineSpec;
import org.qoca.scene.internal.route.RouteRequest.RouteMethod;

/**
 * A route and a label's place, in the form in which the model keeps them. Everything is relative to
 * the source's anchor, so it still fits when both ends have moved alike.
 *
 * @param requestKey a hash of what was asked for
 * @param contactKey a hash of the obstacles that the route touches; 0 if it touches none
 * @param points empty if the request alone gives the route
 */
record StoredRoute(
    int requestKey, int contactKey, double radius, List<Vec> points, @Nullable LabelPlace label) {
  /** Points are stored in hundredths of a pixel. */
  private static final double POINT_STEPS = 100;

  /** Keys see sixteenths of a pixel. */
  private static final double KEY_STEPS = 16;

  /** Keeps round numbers, which are the usual ones, far from where a key's rounding changes. */
  private static final double KEY_OFFSET = 0.37;

  /** In pixels: how far a fixed end can be from a stored point and still have the same key. */
  private static final double KEY_TOLERANCE = 2 / KEY_STEPS;

  /** Pixels by which a stored end may be moved onto its outline. More means it never was on it. */
  private static final double MAX_CLIP = 1;

  /** Stands for {@link RoundedPolyline#SMOOTH} in the text. */
  private static final int SMOOTH = -1;

  private static final int HEX = 16;

  static StoredRoute of(Surroundings surroundings) {
    RoutedConnector routed = surroundings.subject();
    RouteRequest request = routed.request();
    Vec origin = request.source().anchor();
    RoundedPolyline polyline = routed.polyline();
    boolean given =
        routed.method() == RouteMethod.GIVEN
            || routed.method() == RouteMethod.STRAIGHT
                && polyline.equals(RoundedPolyline.given(request));
    List<Vec> points =
        given
            ? List.of()
            : polyline.points().stream().map(at -> rounded(at.minus(origin))).toList();
    return new StoredRoute(
        requestKey(request),
        contactKey(polyline, surroundings),
        given ? 0 : polyline.radius(),
        points,
        routed.labelPlace());
  }

  /** Null if the text is absent or damaged, so that the route is worked out afresh. */
  static @Nullable StoredRoute parse(@Nullable String text) {
    String[] parts = text == null ? new String[0] : text.split(";", -1);
    if (parts.length != 4) {
      return null;
    }
    try {
      double[] line = numbers(parts[2]);
      double[] label = numbers(parts[3]);
      if (line.length > 0 && (line.length < 5 || line.length % 2 == 0)
          || label.length != 0 && label.length != 2) {
        return null;
      }
      List<Vec> points = new ArrayList<>();
      for (int i = 1; i < line.length; i += 2) {
        points.add(new Vec(line[i], line[i + 1]));
      }
      return new StoredRoute(
          Integer.parseUnsignedInt(parts[0], HEX),
          Integer.parseUnsignedInt(parts[1], HEX),
          line.length == 0 ? 0 : line[0] == SMOOTH ? RoundedPolyline.SMOOTH : line[0],
          points,
          label.length == 0 ? null : new LabelPlace(label[0], (int) Math.signum(label[1])));
    } catch (NumberFormatException damaged) {
      return null;
    }
  }

  /** What {@link #parse} reads; null if there is nothing that could not be worked out again. */
  @Nullable
  String text() {
    LabelPlace place = label;
    if (points.isEmpty() && place == null && contactKey == 0) {
      return null;
    }
    StringJoiner line = new StringJoiner(" ");
    if (!points.isEmpty()) {
      line.add(Decimals.exact(radius == RoundedPolyline.SMOOTH ? SMOOTH : radius));
      points.forEach(point -> line.add(Decimals.exact(point.x())).add(Decimals.exact(point.y())));
    }
    return String.join(
        ";",
        Integer.toHexString(requestKey),
        Integer.toHexString(contactKey),
        line.toString(),
        place == null ? "" : Decimals.exact(place.fraction()) + " " + place.side());
  }

  /** The route on the page; null if the request has changed, or a shape has come into its way. */
  @Nullable
  RoundedPolyline fittedTo(Surroundings surroundings) {
    RouteRequest request = surroundings.request();
    if (requestKey != requestKey(request)) {
      return null;
    }
    RoundedPolyline polyline = placed(request);
    return contactKey == contactKey(polyline, surroundings) ? polyline : null;
  }

  /** The route on the page, with its ends exactly on their outlines again after rounding. */
  RoundedPolyline placed(RouteRequest request) {
    if (points.isEmpty()) {
      return RoundedPolyline.given(request);
    }
    Vec origin = request.source().anchor();
    Vec target = request.target().anchor();
    List<Vec> path = new ArrayList<>(points.size());
    for (Vec point : points) {
      Vec at = origin.plus(point);
      path.add(
          request.target().fixed()
              ? new Vec(
                  snapped(at.x(), target.x(), point.x()), snapped(at.y(), target.y(), point.y()))
              : at);
    }
    List<Vec> clipped = Polylines.clipped(path, request.source(), request.target());
    for (int end : new int[] {0, path.size() - 1}) {
      if (clipped.get(end).distance(path.get(end)) < MAX_CLIP) {
        path.set(end, clipped.get(end));
      }
    }
    return new RoundedPolyline(path, radius);
  }

  /** A coordinate that is level with the source's anchor stays so. */
  private static double snapped(double coordinate, double target, double fromSource) {
    return fromSource != 0 && Math.abs(coordinate - target) < KEY_TOLERANCE ? target : coordinate;
  }

  private static double[] numbers(String text) {
    double[] numbers =
        text.isEmpty()
            ? new double[0]
            : Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    // A point can be twice as far from the source as any shape is from the origin, and then some.
    if (!Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= 4 * Limits.MAGNITUDE)) {
      throw new NumberFormatException(text);
    }
    return numbers;
  }

  private static Vec rounded(Vec point) {
    return new Vec(
        Math.rint(point.x() * POINT_STEPS) / POINT_STEPS + 0.0,
        Math.rint(point.y() * POINT_STEPS) / POINT_STEPS + 0.0);
  }

  private static int requestKey(RouteRequest request) {
    Vec origin = request.source().anchor();
    ParallelPosition parallel = request.parallelPosition();
    int key = hash(0, request.routing().getValue(), request.cornerRadius());
    key = hash(key, request.automatic() ? 1 : 0, request.selfLoop() ? 1 : 0);
    key = hash(key, parallel.offset(), parallel.count());
    key = hash(key, parallel.labelRoom().x(), parallel.labelRoom().y());
    key = hash(key, request.labelRoom().x(), request.labelRoom().y());
    for (RouteEnd end : List.of(request.source(), request.target())) {
      key = hash(key, end.anchor().x() - origin.x(), end.anchor().y() - origin.y());
      key = hash(key, end.bounds(), origin);
      FlattenedOutline outline = end.outline();
      if (outline != null) {
        OutlineSpec spec = outline.spec();
        key = hash(key, spec.kind().getValue(), spec.direction().getValue());
        key = hash(key, spec.rotation(), spec.cornerRadius());
        key = hash(key, spec.headerSize(), end.fixed() ? 1 : 0);
      }
    }
    for (Vec bend : request.bends()) {
      key = hash(key, bend.x() - origin.x(), bend.y() - origin.y());
    }
    return key;
  }

  private static int contactKey(RoundedPolyline polyline, Surroundings surroundings) {
    if (surroundings.subject().method() == RouteMethod.GIVEN) {
      return 0;
    }
    Vec origin = surroundings.request().source().anchor();
    int key = 0;
    for (Obstacle obstacle : surroundings.blocking(polyline.coarse(), StraightRouter.CLEARANCE)) {
      key += hash(1, obstacle.box(), origin);
    }
    return key;
  }

  private static int hash(int key, Box box, Vec origin) {
    return hash(hash(key, box.x() - origin.x(), box.y() - origin.y()), box.width(), box.height());
  }

  /** Multiplicative hashing, which gives the same key in every JVM. */
  private static int hash(int key, double first, double second) {
    long mixed = key;
    for (double value : new double[] {first, second}) {
      mixed = (mixed + (long) Math.floor(value * KEY_STEPS + KEY_OFFSET) + 1) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> Integer.SIZE;
    }
    return (int) mixed;
  }
}
