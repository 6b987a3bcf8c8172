package org.qoca.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.internal.drag.SnapAlignments;
import org.qoca.diagram.internal.drag.SnapFinder;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/** Finds the lines that a shape can snap to, and keeps them as alignments. */
public final class Snaps {

  private Snaps() {}

  /** Returns the nearest line on each axis for a shape, which may be in no page yet. */
  public static List<Snap> near(LivePage live, Shape shape, double range) {
    Shape container = Reparenting.dropTarget(live, shape, Set.of());
    List<Snap> snaps = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      SnapFinder.nearest(
              live,
              shape,
              Box.of(shape),
              SnapFinder.anchors(axis, 0),
              range,
              other -> other != container)
          .ifPresent(snaps::add);
    }
    return snaps;
  }

  /** Returns how far a box has to go along the axis of a snap line to lie on it. */
  public static double shift(Snap snap, Box box) {
    return SnapFinder.shift(snap, box);
  }

  /** Keeps each line as an alignment, which joins those that its two members are in already. */
  public static void keep(Transaction tx, List<Snap> snaps, SnapStrength strength) {
    SnapAlignments.keep(tx, snaps, strength);
  }
}
