package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.dot.Graph.Node;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The coordinates that a graph brings along, turned so that y grows downward. */
final class Positions {
  /** With less room than this for each node, the numbers cannot be points. */
  private static final double LEAST_PITCH = 15;

  private static final double STRAIGHT_ENOUGH = 2;

  /** The centres of the nodes that have a pos. */
  final Map<Node, Vec> centers = new LinkedHashMap<>();

  private final double scale;
  private final double top;

  Positions(Graph graph) {
    for (Node node : graph.nodes.values()) {
      double[] numbers = numbers(node.attributes.get("pos"));
      if (numbers.length >= 2) {
        centers.put(node, new Vec(numbers[0], numbers[1]));
      }
    }
    Box all = centers.isEmpty() ? Box.EMPTY : Box.around(new ArrayList<>(centers.values()));
    double[] bounds = numbers(graph.root.attributes.get("bb"));
    // What Graphviz writes is in points, and what people write for neato is in inches.
    boolean inches =
        bounds.length < 4
            && Math.max(all.width(), all.height()) < LEAST_PITCH * Math.sqrt(centers.size());
    double unit = graph.root.attributes.number("inputscale", 0, 0, 1e6);
    scale = unit > 0 ? NodeShapes.POINTS_PER_INCH / unit : inches ? NodeShapes.POINTS_PER_INCH : 1;
    top = bounds.length < 4 ? all.bottom() : Math.max(bounds[1], bounds[3]);
    centers.replaceAll((node, center) -> toPage(center.x(), center.y()));
  }

  @Nullable
  Vec point(String text) {
    double[] numbers = numbers(text);
    return numbers.length < 2 ? null : toPage(numbers[0], numbers[1]);
  }

  @Nullable
  Box box(String text) {
    double[] n = numbers(text);
    return n.length < 4 ? null : Box.spanning(toPage(n[0], n[1]), toPage(n[2], n[3]));
  }

  /** The control points of a spline, without those that add nothing to its course. */
  List<Vec> bends(String spline) {
    List<Vec> points = new ArrayList<>();
    for (String word : spline.split(";", 2)[0].strip().split("\\s+")) {
      Vec point = point(word);
      if (point != null) {
        points.add(point);
      }
    }
    List<Vec> bends = new ArrayList<>();
    for (int i = 1; i < points.size() - 1; i++) {
      Vec before = bends.isEmpty() ? points.get(0) : bends.get(bends.size() - 1);
      Vec here = points.get(i);
      if (here.nearestOn(before, points.get(i + 1)).distance(here) > STRAIGHT_ENOUGH) {
        bends.add(here);
      }
    }
    return bends;
  }

  private Vec toPage(double x, double y) {
    return new Vec(x * scale, (top - y) * scale);
  }

  /** Empty unless all between the commas are numbers. */
  private static double[] numbers(String text) {
    double[] numbers =
        Arrays.stream(text.split(","))
            .mapToDouble(part -> Numbers.leading(part, Double.NaN))
            .toArray();
    return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
  }
}
