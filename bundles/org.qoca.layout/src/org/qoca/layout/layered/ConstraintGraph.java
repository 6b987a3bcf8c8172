package org.qoca.layout.layered;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.common.networksimplex.NEdge;
import org.eclipse.elk.alg.common.networksimplex.NGraph;
import org.eclipse.elk.alg.common.networksimplex.NNode;
import org.eclipse.elk.alg.common.networksimplex.NetworkSimplex;

/** An acyclic graph of separation constraints: each variable must exceed some others by a gap. */
final class ConstraintGraph {
  /** The second is at least the gap beyond the first, and each unit between costs the weight. */
  record SeparationArc(int from, int to, double gap, double weight) {}

  /** Bounds the time. Every iterate is feasible, so stopping early only leaves edges longer. */
  private static final int MAX_PIVOTS = 1500;

  private final List<List<SeparationArc>> outgoing = new ArrayList<>();
  private final List<List<SeparationArc>> incoming = new ArrayList<>();

  ConstraintGraph(int variables) {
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
    SeparationArc arc = new SeparationArc(from, to, gap, weight);
    outgoing.get(from).add(arc);
    incoming.get(to).add(arc);
  }

  List<SeparationArc> from(int variable) {
    return outgoing.get(variable);
  }

  List<SeparationArc> into(int variable) {
    return incoming.get(variable);
  }

  /** The variables in topological order. */
  int[] topologicalOrder() {
    int[] inDegrees = new int[size()];
    int[] order = new int[size()];
    int count = 0;
    for (int v = 0; v < size(); v++) {
      inDegrees[v] = into(v).size();
      if (inDegrees[v] == 0) {
        order[count++] = v;
      }
    }
    for (int i = 0; i < count; i++) {
      for (SeparationArc arc : from(order[i])) {
        if (--inDegrees[arc.to()] == 0) {
          order[count++] = arc.to();
        }
      }
    }
    if (count < size()) {
      throw new IllegalStateException("The separations form a cycle");
    }
    return order;
  }

  /** The lower bound that its predecessors put on the variable. */
  double lowerBound(int variable, double[] values) {
    double bound = Double.NEGATIVE_INFINITY;
    for (SeparationArc arc : into(variable)) {
      bound = Math.max(bound, values[arc.from()] + arc.gap());
    }
    return bound;
  }

  /** The upper bound that its successors put on the variable. */
  double upperBound(int variable, double[] values) {
    double bound = Double.POSITIVE_INFINITY;
    for (SeparationArc arc : from(variable)) {
      bound = Math.min(bound, values[arc.to()] - arc.gap());
    }
    return bound;
  }

  /** The values, raised just enough to keep all gaps. */
  double[] raised(double[] wanted) {
    double[] values = wanted.clone();
    for (int v : topologicalOrder()) {
      values[v] = Math.max(values[v], lowerBound(v, values));
    }
    return values;
  }

  /** The values, lowered just enough to keep all gaps. */
  double[] lowered(double[] wanted) {
    double[] values = wanted.clone();
    int[] order = topologicalOrder();
    for (int i = order.length - 1; i >= 0; i--) {
      values[order[i]] = Math.min(values[order[i]], upperBound(order[i], values));
    }
    return values;
  }

  /** Integer values of least cost, by ELK's network simplex, whose time is about quadratic. */
  double[] solveByNetworkSimplex() {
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
      for (SeparationArc arc : from(v)) {
        NEdge.of()
            .delta((int) Math.ceil(arc.gap()))
            .weight(arc.weight())
            .source(nodes.get(v))
            .target(nodes.get(arc.to()))
            .create();
      }
    }
    NetworkSimplex.forGraph(graph).withIterationLimit(MAX_PIVOTS).withBalancing(false).execute();
    // Raising changes nothing, unless gaps were so wide that ELK's integers overflowed.
    return raised(nodes.stream().mapToDouble(node -> node.layer).toArray());
  }
}
