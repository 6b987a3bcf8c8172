package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.exchange.internal.dot.DotGraph.DotNode;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The coordinates given in a graph's attributes, converted to pixels with y growing downward. */
final class GivenPositions {
  /** Keeps a huge {@code inputscale} from making the scale zero. */
  private static final double MAX_INPUT_SCALE = 1e6;

  /** If nodes lie closer than this on average, the unit cannot be points: they would overlap. */
  private static final double MIN_PITCH_IN_POINTS = 15;

  /** In pixels. A control point this near the line between its neighbours is not worth a bend. */
  private static final double COLLINEAR_TOLERANCE = 2;

  /** The centres of the nodes that have a pos. */
  final Map<DotNode, Vec> centers = new LinkedHashMap<>();

  private final double scale;
  private final double top;

  GivenPositions(DotGraph graph) {
    for (DotNode node : graph.nodes.values()) {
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
            && Math.max(all.width(), all.height())
                < MIN_PITCH_IN_POINTS * Math.sqrt(centers.size());
    double unit = graph.root.attributes.number("inputscale", 0, 0, MAX_INPUT_SCALE);
    scale =
        unit > 0 ? NodeImporter.POINTS_PER_INCH / unit : inches ? NodeImporter.POINTS_PER_INCH : 1;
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

  /** The inner control points of a spline, without those that are nearly collinear. */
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
      if (here.nearestOn(before, points.get(i + 1)).distance(here) > COLLINEAR_TOLERANCE) {
        bends.add(here);
      }
    }
    return bends;
  }

  private Vec toPage(double x, double y) {
    return new Vec(x * scale, (top - y) * scale);
  }

  /** The comma-separated numbers; empty if any part is not a number. */
  private static double[] numbers(String text) {
    double[] numbers =
        Arrays.stream(text.split(","))
            .mapToDouble(part -> NumberFormats.parseLeading(part, Double.NaN))
            .toArray();
    return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
  }
}
