package org.qoca.layout.internal.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stress of a drawing of a connected graph: the sum, over pairs of nodes, of the squared
 * relative error between their distance in the drawing and in the graph. A large graph counts only
 * its edges and the pairs with a pivot, which stands for the nodes near it (Ortmann, Klimenta and
 * Brandes).
 */
public final class StressFunction {
  /** An undirected edge between two node numbers. */
  public record WeightedEdge(int from, int to, double length) {}

  /** Up to this many nodes every pair counts, which takes quadratic time and memory. */
  private static final int MAX_DENSE_NODES = 500;

  /** More pivots give a better drawing of a large graph, in proportionally more time. */
  private static final int PIVOTS = 100;

  /** For each node: its partners, and the distance and weight of each of those terms. */
  final int[][] partners;

  final double[][] distances;
  final double[][] weights;

  private record Reached(int node, double distance) {}

  /** The graph must be connected, and its lengths positive. */
  public StressFunction(int nodes, List<WeightedEdge> edges, Runnable cancellation) {
    List<List<WeightedEdge>> adjacent =
        Stream.<List<WeightedEdge>>generate(ArrayList::new).limit(nodes).toList();
    for (WeightedEdge edge : edges) {
      adjacent.get(edge.from).add(edge);
      adjacent.get(edge.to).add(new WeightedEdge(edge.to, edge.from, edge.length));
    }
    boolean dense = nodes <= MAX_DENSE_NODES;
    int[] pivots = new int[dense ? nodes : PIVOTS];
    double[][] fromPivot = new double[pivots.length][];
    int[] nearest = new int[nodes];
    for (int p = 0; p < pivots.length; p++) {
      cancellation.run();
      pivots[p] = dense || p == 0 ? p : farthest(fromPivot, nearest);
      fromPivot[p] = shortestPaths(adjacent, pivots[p]);
      for (int node = 0; node < nodes; node++) {
        nearest[node] = fromPivot[p][node] < fromPivot[nearest[node]][node] ? p : nearest[node];
      }
    }
    double[][] regions = regions(fromPivot, nearest);
    partners = new int[nodes][];
    distances = new double[nodes][];
    weights = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      List<WeightedEdge> own = dense ? List.of() : adjacent.get(node);
      int count = pivots.length + own.size();
      partners[node] = Arrays.copyOf(pivots, count);
      distances[node] = new double[count];
      weights[node] = new double[count];
      for (int term = 0; term < count; term++) {
        boolean isPivot = term < pivots.length;
        double distance = isPivot ? fromPivot[term][node] : own.get(term - pivots.length).length;
        partners[node][term] = isPivot ? pivots[term] : own.get(term - pivots.length).to;
        distances[node][term] = distance;
        weights[node][term] =
            distance == 0
                ? 0
                : (isPivot ? countUpTo(regions[term], distance / 2) : 1) / (distance * distance);
      }
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return partners.length;
  }

  /** Returns the stress of the drawing. */
  double of(double[] x, double[] y) {
    double sum = 0;
    for (int node = 0; node < size(); node++) {
      for (int term = 0; term < partners[node].length; term++) {
        double error = distance(x, y, node, partners[node][term]) - distances[node][term];
        sum += weights[node][term] * error * error;
      }
    }
    return sum;
  }

  /** Moves each node in turn to the minimum of the quadratic that majorises its terms. */
  public void majorise(double[] x, double[] y) {
    for (int node = 0; node < size(); node++) {
      double sumX = 0;
      double sumY = 0;
      double total = 0;
      for (int term = 0; term < partners[node].length; term++) {
        int other = partners[node][term];
        double apart = distance(x, y, node, other);
        double stretch = apart == 0 ? 0 : distances[node][term] / apart;
        sumX += weights[node][term] * (x[other] + stretch * (x[node] - x[other]));
        sumY += weights[node][term] * (y[other] + stretch * (y[node] - y[other]));
        total += weights[node][term];
      }
      if (total > 0) {
        x[node] = sumX / total;
        y[node] = sumY / total;
      }
    }
  }

  static double distance(double[] x, double[] y, int one, int other) {
    double dx = x[one] - x[other];
    double dy = y[one] - y[other];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static int farthest(double[][] fromPivot, int[] nearest) {
    int farthest = 0;
    for (int node = 1; node < nearest.length; node++) {
      farthest =
          fromPivot[nearest[node]][node] > fromPivot[nearest[farthest]][farthest] ? node : farthest;
    }
    return farthest;
  }

  /** Returns for each pivot the sorted distances of the nodes that are nearest to it. */
  private static double[][] regions(double[][] fromPivot, int[] nearest) {
    return IntStream.range(0, fromPivot.length)
        .mapToObj(
            p ->
                IntStream.range(0, nearest.length)
                    .filter(node -> nearest[node] == p)
                    .mapToDouble(node -> fromPivot[p][node])
                    .sorted()
                    .toArray())
        .toArray(double[][]::new);
  }

  private static int countUpTo(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Dijkstra's algorithm. */
  private static double[] shortestPaths(List<List<WeightedEdge>> adjacent, int source) {
    double[] best = new double[adjacent.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    best[source] = 0;
    PriorityQueue<Reached> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    waiting.add(new Reached(source, 0));
    while (!waiting.isEmpty()) {
      Reached at = waiting.remove();
      for (WeightedEdge edge :
          at.distance > best[at.node] ? List.<WeightedEdge>of() : adjacent.get(at.node)) {
        if (at.distance + edge.length < best[edge.to]) {
          best[edge.to] = at.distance + edge.length;
          waiting.add(new Reached(edge.to, best[edge.to]));
        }
      }
    }
    return best;
  }
}
