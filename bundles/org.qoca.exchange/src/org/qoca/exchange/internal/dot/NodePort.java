package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/**
 * Where an edge meets a node: at a field or cell, at a compass point of that, or at a compass point
 * of the whole node.
 *
 * @param compass the direction of the compass point; zero if none was given
 */
record NodePort(ImportedNode node, String field, Vec compass) {
  /** Added to the cosine that scores a side, so that edges tend to leave along the rank axis. */
  private static final double RANK_AXIS_BIAS = 0.6;

  /** An edge more than about 63 degrees off its port's direction would graze the node. */
  private static final double MIN_EXIT_COSINE = 0.45;

  /** Pixels that a detour runs straight out of its port: room for an arrowhead. */
  private static final double STUB = 16;

  /** A cell within this many pixels of its node's side lies on it, but for borders and spacing. */
  private static final double BORDER_TOLERANCE = 14;

  private static final List<Vec> SIDES =
      List.of(new Vec(0, 1), new Vec(0, -1), new Vec(1, 0), new Vec(-1, 0));
  private static final Map<String, Vec> COMPASS =
      Map.of(
          "n", new Vec(0, -1),
          "ne", new Vec(1, -1),
          "e", new Vec(1, 0),
          "se", new Vec(1, 1),
          "s", new Vec(0, 1),
          "sw", new Vec(-1, 1),
          "w", new Vec(-1, 0),
          "nw", new Vec(-1, -1));

  /** Null if the text names neither a field of the node nor a compass point. */
  static @Nullable NodePort parse(String text, ImportedNode owner) {
    if (owner.hasPort(text)) {
      return new NodePort(owner, text, Vec.ZERO);
    }
    int colon = text.lastIndexOf(':');
    String field = text.substring(0, Math.max(0, colon));
    Vec compass = COMPASS.getOrDefault(text.substring(colon + 1), Vec.ZERO);
    return owner.hasPort(field) || compass.length() > 0
        ? new NodePort(owner, field, compass)
        : null;
  }

  /** The side to leave by for a point: an outer side of the field, facing the point if one does. */
  Vec side(Vec toward, Vec rankAxis) {
    if (compass.length() > 0) {
      return compass;
    }
    Box nodeBox = Box.of(node.shape);
    Box part = node.portBox(field);
    List<Vec> outer =
        SIDES.stream()
            .filter(side -> at(nodeBox, side).minus(at(part, side)).dot(side) < BORDER_TOLERANCE)
            .toList();
    return (outer.isEmpty() ? SIDES : outer)
        .stream()
            .max(
                Comparator.comparingDouble(
                    side ->
                        toward.minus(at(part, side)).unit().dot(side)
                            + RANK_AXIS_BIAS * Math.abs(side.dot(rankAxis))))
            .orElseThrow();
  }

  /** The point on that side, on the page. */
  Vec point(Vec side) {
    Box nodeBox = Box.of(node.shape);
    Vec corner = at(node.portBox(field), side);
    boolean slanted = side.x() != 0 && side.y() != 0 && !node.hasPort(field);
    return slanted ? Outlines.boundary(node.shape, nodeBox, corner) : corner;
  }

  /** The point on that side, as fractions of the node's box. */
  Vec fractions(Vec side) {
    Box nodeBox = Box.of(node.shape);
    Vec point = point(side);
    return new Vec(
        (point.x() - nodeBox.x()) / nodeBox.width(), (point.y() - nodeBox.y()) / nodeBox.height());
  }

  /** The bends, from the port outward, that keep the edge from turning back through its node. */
  List<Vec> detour(Vec side, Vec toward) {
    Vec start = point(side);
    Vec out = side.unit();
    Vec heading = toward.minus(start);
    List<Vec> bends = new ArrayList<>();
    if (heading.unit().dot(out) > MIN_EXIT_COSINE) {
      return bends;
    }
    Vec stub = start.plus(out.times(STUB));
    bends.add(stub);
    if (heading.dot(out) < 0 && (side.x() == 0 || side.y() == 0)) {
      Box around = Box.of(node.shape).grown(STUB * 0.75);
      Vec aside = out.normal().times(heading.dot(out.normal()) < 0 ? -1 : 1);
      Vec corner = stub.plus(aside.times(at(around, aside).minus(stub).dot(aside)));
      bends.add(corner);
      if (toward.minus(corner).dot(aside) < 0) {
        bends.add(corner.minus(out.times(corner.minus(at(around, out.times(-1))).dot(out))));
      }
    }
    return bends;
  }

  private static Vec at(Box box, Vec side) {
    return box.at((side.x() + 1) / 2, (side.y() + 1) / 2);
  }
}
