package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.common.networksimplex.NEdge;
import org.eclipse.elk.alg.common.networksimplex.NGraph;
import org.eclipse.elk.alg.common.networksimplex.NNode;
import org.eclipse.elk.alg.common.networksimplex.NetworkSimplex;

/** Variables that must each exceed others by a gap, with no cycle among them. */
final class Separations {
  /** The second is at least the gap beyond the first, and each unit between costs the weight. */
  record Arc(int from, int to, double gap, double weight) {}

  private static final int MOST_PIVOTS = 1500;

  private final List<List<Arc>> outgoing = new ArrayList<>();
  private final List<List<Arc>> incoming = new ArrayList<>();

  Separations(int variables) {
    for (int i = 0; i < variables; i++) {
      newVariable();
    }
  }

  int size() {
    return outgoing.size();
  }

  int newVariable() {
    outgoing.add(new ArrayList<>(2));
    incoming.add(new ArrayList<>(2));
    return size() - 1;
  }

  void add(int from, int to, double gap, double weight) {
    Arc arc = new Arc(from, to, gap, weight);
    outgoing.get(from).add(arc);
    incoming.get(to).add(arc);
  }

  List<Arc> from(int variable) {
    return outgoing.get(variable);
  }

  List<Arc> into(int variable) {
    return incoming.get(variable);
  }

  /** Every variable after all that it must exceed. */
  int[] order() {
    int[] waiting = new int[size()];
    int[] order = new int[size()];
    int count = 0;
    for (int v = 0; v < size(); v++) {
      waiting[v] = into(v).size();
      if (waiting[v] == 0) {
        order[count++] = v;
      }
    }
    for (int i = 0; i < count; i++) {
      for (Arc arc : from(order[i])) {
        if (--waiting[arc.to()] == 0) {
          order[count++] = arc.to();
        }
      }
    }
    if (count < size()) {
      throw new IllegalStateException("The separations form a cycle");
    }
    return order;
  }

  /** The least value that the others leave the variable. */
  double least(int variable, double[] values) {
    double least = Double.NEGATIVE_INFINITY;
    for (Arc arc : into(variable)) {
      least = Math.max(least, values[arc.from()] + arc.gap());
    }
    return least;
  }

  /** The greatest value that the others leave the variable. */
  double most(int variable, double[] values) {
    double most = Double.POSITIVE_INFINITY;
    for (Arc arc : from(variable)) {
      most = Math.min(most, values[arc.to()] - arc.gap());
    }
    return most;
  }

  /** The values, raised just enough to keep all gaps. */
  double[] raised(double[] wanted) {
    double[] values = wanted.clone();
    for (int v : order()) {
      values[v] = Math.max(values[v], least(v, values));
    }
    return values;
  }

  /** The values, lowered just enough to keep all gaps. */
  double[] lowered(double[] wanted) {
    double[] values = wanted.clone();
    int[] order = order();
    for (int i = order.length - 1; i >= 0; i--) {
      values[order[i]] = Math.min(values[order[i]], most(order[i], values));
    }
    return values;
  }

  /** Whole values of least cost, by ELK's network simplex, whose time is about quadratic. */
  double[] cheapest() {
    NGraph graph = new NGraph();
    NNode origin = NNode.of().create(graph);
    List<NNode> nodes = new ArrayList<>();
    for (int v = 0; v < size(); v++) {
      nodes.add(NNode.of().create(graph));
    }
    for (int v = 0; v < size(); v++) {
      if (into(v).isEmpty()) {
        NEdge.of().delta(0).weight(0).source(origin).target(nodes.get(v)).create();
      }
      for (Arc arc : from(v)) {
        NEdge.of()
            .delta((int) Math.ceil(arc.gap()))
            .weight(arc.weight())
            .source(nodes.get(v))
            .target(nodes.get(arc.to()))
            .create();
      }
    }
    NetworkSimplex.forGraph(graph).withIterationLimit(MOST_PIVOTS).withBalancing(false).execute();
    // Raising changes nothing, unless gaps were so wide that ELK's integers overflowed.
    return raised(nodes.stream().mapToDouble(node -> node.layer).toArray());
  }
}
