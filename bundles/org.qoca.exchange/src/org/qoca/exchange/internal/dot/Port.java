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
 * Where an edge meets a node: at a field or cell, at a compass point of that, or at one of the
 * whole node.
 *
 * @param compass zero if the side is left open
 */
record Port(Figure figure, String field, Vec compass) {
  private static final double STUB = 16;

  /** A cell this near the edge of its node is at the edge, but for borders and spacing. */
  private static final double RIM = 14;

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

  /** Null if the text names nothing on the figure. */
  static @Nullable Port parse(String text, Figure figure) {
    if (figure.hasPort(text)) {
      return new Port(figure, text, Vec.ZERO);
    }
    int colon = text.lastIndexOf(':');
    String field = text.substring(0, Math.max(0, colon));
    Vec compass = COMPASS.getOrDefault(text.substring(colon + 1), Vec.ZERO);
    return figure.hasPort(field) || compass.length() > 0 ? new Port(figure, field, compass) : null;
  }

  /** The side to use on the way to a point: an outer side of the field, facing it if one does. */
  Vec side(Vec toward, Vec flow) {
    if (compass.length() > 0) {
      return compass;
    }
    Box node = Box.of(figure.shape);
    Box part = figure.port(field);
    List<Vec> outer =
        SIDES.stream()
            .filter(side -> at(node, side).minus(at(part, side)).dot(side) < RIM)
            .toList();
    return (outer.isEmpty() ? SIDES : outer)
        .stream()
            .max(
                Comparator.comparingDouble(
                    side ->
                        toward.minus(at(part, side)).unit().dot(side)
                            + 0.6 * Math.abs(side.dot(flow))))
            .orElseThrow();
  }

  /** The point on that side, on the page. */
  Vec point(Vec side) {
    Box node = Box.of(figure.shape);
    Vec corner = at(figure.port(field), side);
    boolean slanted = side.x() != 0 && side.y() != 0 && !figure.hasPort(field);
    return slanted ? Outlines.boundary(figure.shape, node, corner) : corner;
  }

  /** The point on that side, as fractions of the node's box. */
  Vec fractions(Vec side) {
    Box node = Box.of(figure.shape);
    Vec point = point(side);
    return new Vec((point.x() - node.x()) / node.width(), (point.y() - node.y()) / node.height());
  }

  /** The bends, from the port outward, that keep the edge from turning back through its node. */
  List<Vec> detour(Vec side, Vec toward) {
    Vec start = point(side);
    Vec out = side.unit();
    Vec way = toward.minus(start);
    List<Vec> bends = new ArrayList<>();
    if (way.unit().dot(out) > 0.45) {
      return bends;
    }
    Vec stub = start.plus(out.times(STUB));
    bends.add(stub);
    if (way.dot(out) < 0 && (side.x() == 0 || side.y() == 0)) {
      Box around = Box.of(figure.shape).grown(STUB * 0.75);
      Vec aside = out.normal().times(way.dot(out.normal()) < 0 ? -1 : 1);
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
