package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.HarmDetector.Collision;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;

/**
 * One way to end a collision: one of the shapes goes before the other on an axis. "Not overlapping"
 * is not a linear condition, but each of these is.
 */
record Separation(Collision collision, TrackedShape first, TrackedShape second, Axis axis) {
  /** Returns the four ways: first those that held before, and among equals the shorter push. */
  static List<Separation> choices(Collision collision) {
    List<Separation> choices = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      choices.add(new Separation(collision, collision.one(), collision.other(), axis));
      choices.add(new Separation(collision, collision.other(), collision.one(), axis));
    }
    choices.sort(
        Comparator.comparing((Separation each) -> !each.heldBefore())
            .thenComparingDouble(each -> -Decimals.round(each.gap(each.first.now, each.second.now)))
            .thenComparingDouble(
                each -> each.first.before.box().x() + each.first.before.box().y()));
    return choices;
  }

  boolean heldBefore() {
    return gap(first.before, second.before) >= -Adjacency.CONTACT_TOLERANCE;
  }

  /** Returns the collision's clearance, or less if the shapes were nearer on this side. */
  double clearance() {
    return heldBefore()
        ? Math.max(0, Math.min(collision.clearance(), gap(first.before, second.before)))
        : collision.clearance();
  }

  Condition condition(double clearance) {
    double overhang =
        Elements.gap(first.now.box(), second.now.box(), axis) - gap(first.now, second.now);
    return Condition.between(
        first.shape,
        Measure.end(axis),
        second.shape,
        Measure.start(axis),
        Comparison.AT_LEAST,
        Decimals.denoise(clearance + overhang));
  }

  /** Whether the two are at least that far apart. */
  boolean leaves(double distance) {
    return gap(first.now, second.now) >= distance - Adjacency.CONTACT_TOLERANCE;
  }

  /** Whether the two have parted, have slid clear, or one is wholly past the other's own place. */
  boolean isObsolete() {
    Box one = first.now.covered(collision.whole());
    Box other = second.now.covered(collision.whole());
    double clearance = clearance();
    return Elements.gap(one, other, axis) > clearance + Condition.TOLERANCE
        || Adjacency.separation(one, other, Elements.other(axis)) >= collision.clearance()
        || Elements.gap(second.before.extent(), one, axis) >= clearance
        || Elements.gap(other, first.before.extent(), axis) >= clearance;
  }

  private double gap(Footprint ofFirst, Footprint ofSecond) {
    return Elements.gap(
        ofFirst.covered(collision.whole()), ofSecond.covered(collision.whole()), axis);
  }
}
