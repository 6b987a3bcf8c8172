package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.PlacedShape;
import org.qoca.scene.internal.PlacedShape.Footprint;

/** How the shapes of a page have changed since it was last at rest. */
public final class ShapeChanges {
  /** Shifts that differ by fewer pixels are the same: in mid-drag the solver is only so exact. */
  private static final double SAME_SHIFT = 0.05;

  /** The footprints at rest. A shape that has been added or removed has none. */
  private final Map<PlacedShape, Optional<Footprint>> resting = new HashMap<>();

  private final BoxIndex<PlacedShape> vacated = new BoxIndex<>();
  private List<Box> recentAreas = new ArrayList<>();

  /** Notes a shape's new footprint. */
  public void changed(PlacedShape shape, Footprint before) {
    if (resting.putIfAbsent(shape, Optional.of(before)) == null) {
      vacated.put(shape, before.bounds());
    }
    Box now = shape.footprint().bounds();
    if (now.intersects(before.bounds())) {
      recentAreas.add(now.union(before.bounds()));
    } else {
      Collections.addAll(recentAreas, before.bounds(), now);
    }
  }

  /** Notes a shape that has been added or removed. */
  public void addedOrRemoved(PlacedShape shape) {
    if (resting.put(shape, Optional.empty()) == null) {
      vacated.put(shape, shape.footprint().bounds());
    }
    recentAreas.add(shape.footprint().bounds());
  }

  /** Notes a shape that has changed its place in the page's order, and so the colours over it. */
  public void restacked(PlacedShape shape) {
    recentAreas.add(shape.footprint().bounds());
  }

  /** Where something has changed since the last call. */
  List<Box> takeRecentAreas() {
    List<Box> areas = recentAreas;
    recentAreas = new ArrayList<>();
    return areas;
  }

  /** Whether any shape that is or was in the area has done something other than make this shift. */
  boolean disturb(Box area, Vec shift, BoxIndex<PlacedShape> shapes) {
    Predicate<PlacedShape> isCalm = shape -> hasShifted(shape, shift);
    return !resting.isEmpty() && !(shapes.visit(area, isCalm) && vacated.visit(area, isCalm));
  }

  static boolean isSame(Vec shift, Vec other) {
    return shift.distance(other) < SAME_SHIFT;
  }

  void comeToRest() {
    resting.clear();
    vacated.clear();
    recentAreas.clear();
  }

  private boolean hasShifted(PlacedShape shape, Vec shift) {
    Optional<Footprint> before = resting.get(shape);
    List<Obstacle> now = shape.footprint().obstacles();
    if (before == null) {
      return now.isEmpty() || isSame(shift, Vec.ZERO);
    }
    if (before.isEmpty() || before.get().obstacles().size() != now.size()) {
      return false;
    }
    for (int i = 0; i < now.size(); i++) {
      Box old = before.get().obstacles().get(i).box();
      Box box = now.get(i).box();
      if (!isSame(box.at(0, 0).minus(old.at(0, 0)), shift)
          || !isSame(box.at(1, 1).minus(old.at(1, 1)), shift)) {
        return false;
      }
    }
    return true;
  }
}
