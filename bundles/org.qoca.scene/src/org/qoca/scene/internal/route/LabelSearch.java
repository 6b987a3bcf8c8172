package org.qoca.scene.internal.route;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.PlacedShape;

/** Tries places along a connector for its label, nearest to the middle first. */
final class LabelSearch {
  /** From this cost on, a label is struck or covered. */
  static final double CONFLICT = 400;

  /** On a shape or a fixed label, or with another line through it. */
  private static final double COVERED_COST = 1000;

  /** On a label that can still move away. */
  private static final double DISPLACING_COST = CONFLICT;

  /** On the connector's own arrowhead, or beside the line and across another part of it. */
  private static final double OWN_LINE_COST = 250;

  /** Across a border, or across the corner points of another connector's curve. */
  private static final double BORDER_COST = 120;

  /** At a sharp corner of its own line, which it hides or seems to have slid off. */
  private static final double CORNER_COST = 45;

  /** For each other line or label that is near enough to be taken for its own. */
  private static final double AMBIGUITY_COST = 14;

  /** Beside the line and not on it, where it is plainest whose label it is. */
  private static final double BESIDE_COST = 20;

  /** At an end of the route and not the middle. It grows evenly between them. */
  private static final double OFF_MIDDLE_COST = 40;

  /** Taken off the place that it has, so that it stays until another is clearly better. */
  private static final double HYSTERESIS = 30;

  /** Pixels that other things keep from the letters. */
  private static final double CLEARANCE = 2;

  /** Pixels within which another line or label makes it ambiguous. */
  private static final double NEAR = 8;

  /** Pixels of line that look best between a label and a corner. */
  private static final double CORNER_DISTANCE = 28;

  /** Pixels of each end that stay in view: an arrowhead and a little of the line. */
  private static final double END_LENGTH = 12;

  /** Pixels between the places tried. Smaller finds narrower gaps, and takes longer. */
  private static final double STEP = 6;

  /** Places tried to each side of the middle, at most. */
  private static final int MAX_STEPS = 40;

  /** Fractions are thousandths, as they are stored. */
  private static final double FRACTION_STEPS = 1000;

  private final Surroundings surroundings;
  private final RoutedConnector subject;
  private final WorkBudget budget;
  private final Route route;
  private final Vec size;
  private final double length;

  LabelSearch(Surroundings surroundings, WorkBudget budget) {
    this.budget = budget;
    this.surroundings = surroundings;
    subject = surroundings.subject();
    route = subject.route();
    size = subject.labelSize();
    length = route.length();
  }

  LabelPlace best(@Nullable LabelPlace incumbent) {
    LabelPlace best = incumbent == null ? subject.defaultLabelPlace() : incumbent;
    double least = cost(best) - (incumbent == null ? 0 : HYSTERESIS);
    int steps = (int) Math.max(1, Math.min(MAX_STEPS, length / 2 / STEP));
    for (int step = 0;
        step < steps && !budget.isSpent() && OFF_MIDDLE_COST * step / steps < least;
        step++) {
      for (int way = step == 0 ? 1 : -1; way <= 1; way += 2) {
        double fraction =
            Math.rint((0.5 + 0.5 * way * step / steps) * FRACTION_STEPS) / FRACTION_STEPS;
        for (int side : new int[] {0, -1, 1}) {
          LabelPlace place = new LabelPlace(fraction, side);
          double cost = preference(place) < least ? cost(place) : least;
          if (cost < least) {
            least = cost;
            best = place;
          }
        }
      }
    }
    return best;
  }

  boolean hasRoom() {
    return cost(best(null)) < CONFLICT;
  }

  double cost(LabelPlace place) {
    Box box = place.box(route, size);
    return preference(place) + ownCost(place, box) + shapeCost(box) + connectorCost(box);
  }

  private double preference(LabelPlace place) {
    boolean loop = subject.request().selfLoop();
    return 2 * OFF_MIDDLE_COST * Math.abs(place.fraction() - 0.5)
        + (place.side() == 0 ? loop ? BORDER_COST : 0 : BESIDE_COST);
  }

  private double ownCost(LabelPlace place, Box box) {
    double cost = 0;
    Box padded = box.grown(END_LENGTH);
    if (place.side() != 0) {
      cost += Polylines.enters(route.polyline(), box.grown(1)) ? OWN_LINE_COST : 0;
      padded = box.grown(CLEARANCE);
    }
    if (subject.method() == RouteRequest.RouteMethod.ORTHOGONAL
        || subject.polyline().radius() == 0 && !subject.request().selfLoop()) {
      List<Vec> corners = route.points().subList(1, route.points().size() - 1);
      cost += corners.stream().anyMatch(box.grown(NEAR)::contains) ? CORNER_COST : 0;
      cost += corners.stream().anyMatch(box.grown(CORNER_DISTANCE)::contains) ? AMBIGUITY_COST : 0;
    }
    cost += padded.contains(route.start()) || padded.contains(route.end()) ? OWN_LINE_COST : 0;
    for (Box caption : subject.fixedLabelBoxes()) {
      cost += overlapCost(box, caption, COVERED_COST);
    }
    return cost;
  }

  private double shapeCost(Box box) {
    double cost = 0;
    RouteRequest request = subject.request();
    Box padded = box.grown(2 * CLEARANCE);
    for (PlacedShape shape : surroundings.shapes().query(padded)) {
      budget.spendOnItems(1);
      for (Obstacle obstacle : shape.footprint().obstacles()) {
        Box other = obstacle.box();
        boolean frame =
            !obstacle.isSolid()
                || obstacle.kind() == Obstacle.ObstacleKind.BODY
                    && (isFrameOf(obstacle, request.source())
                        || isFrameOf(obstacle, request.target()));
        if (!frame) {
          cost += overlapCost(box, other, COVERED_COST);
        } else if (other.intersects(padded) && !other.contains(padded)) {
          cost += BORDER_COST;
        }
      }
    }
    return cost;
  }

  private static boolean isFrameOf(Obstacle obstacle, RouteEnd end) {
    return obstacle.shape() != end.shape() && obstacle.box().contains(end.bounds());
  }

  private double connectorCost(Box box) {
    double cost = 0;
    Box near = box.grown(NEAR);
    Box clear = box.grown(CLEARANCE);
    for (RoutedConnector other : surroundings.routes().query(near)) {
      budget.spendOnItems(1);
      if (subject.standsFor(other)) {
        continue;
      }
      if (Polylines.enters(other.course(), near)) {
        cost += Polylines.enters(other.course(), clear) ? COVERED_COST : AMBIGUITY_COST;
      }
      if (other.course() != other.route().points()
          && Polylines.enters(other.route().points(), box)) {
        cost += BORDER_COST;
      }
      for (Box fixed : other.fixedLabelBoxes()) {
        cost += overlapCost(box, fixed, COVERED_COST);
      }
      Box free = other.freeLabelBox();
      cost += free == null ? 0 : overlapCost(box, free, DISPLACING_COST);
      cost += free != null && free.intersects(near) ? AMBIGUITY_COST : 0;
    }
    return cost;
  }

  /** Rises with the part of the label that is covered, so that the least bad place can be told. */
  private static double overlapCost(Box label, Box other, double base) {
    Box clear = label.grown(CLEARANCE);
    double width = Math.min(clear.right(), other.right()) - Math.max(clear.x(), other.x());
    double height = Math.min(clear.bottom(), other.bottom()) - Math.max(clear.y(), other.y());
    return width <= 0 || height <= 0
        ? 0
        : Math.rint(base * (1 + width * height / (clear.width() * clear.height())));
  }
}
