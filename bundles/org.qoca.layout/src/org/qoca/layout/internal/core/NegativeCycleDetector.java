package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.qoca.solver.Comparison;
import org.qoca.solver.Constraint;
import org.qoca.solver.Term;
import org.qoca.solver.Variable;

/**
 * Finds conflicts among difference constraints, which bound one variable or the difference of two.
 * They conflict exactly when their constraint graph has a negative cycle. Most layout constraints
 * are of this kind, and a rough drawing has hundreds that conflict, each of which would cost the
 * solver a search. Other constraints pass unexamined, so only the solver's answer is final.
 *
 * <p>Each node keeps a potential that satisfies all arcs so far. Arcs are stored as lower bounds,
 * so a new arc raises potentials, and it closes a conflicting cycle if that raises its own tail.
 */
final class NegativeCycleDetector {

  /** Keeps rounding error round a cycle of equalities from counting as a conflict. */
  private static final double TOLERANCE = AxisGeometry.EPSILON / 100;

  private static final class PotentialNode {
    private final List<DifferenceArc> arcs = new ArrayList<>();
    private double potential;
  }

  /** The potential of the head is at least the length above that of the arc's tail. */
  private record DifferenceArc(PotentialNode head, double length) {}

  private record Relaxation(PotentialNode node, double potential, double increase) {}

  private final PotentialNode zero = new PotentialNode();
  private final Map<Variable, PotentialNode> nodes = new HashMap<>();
  private final List<PotentialNode> tails = new ArrayList<>();

  /** Adds all of the constraints, or none if they certainly conflict with those added before. */
  boolean tryAdd(List<Constraint> constraints) {
    tails.clear();
    if (constraints.stream().allMatch(this::tryAdd)) {
      return true;
    }
    tails.forEach(tail -> tail.arcs.remove(tail.arcs.size() - 1));
    return false;
  }

  private boolean tryAdd(Constraint constraint) {
    List<Term> terms = constraint.terms();
    if (terms.isEmpty()
        || terms.size() > 2
        || terms.size() == 2 && terms.get(0).coefficient() != -terms.get(1).coefficient()) {
      return true;
    }
    double factor = terms.get(0).coefficient();
    PotentialNode first = node(terms.get(0));
    PotentialNode second = terms.size() == 2 ? node(terms.get(1)) : zero;
    PotentialNode high = factor > 0 ? first : second;
    PotentialNode low = factor > 0 ? second : first;
    double difference = constraint.rhs() / Math.abs(factor);
    return (constraint.comparison() == Comparison.AT_MOST || addArc(low, high, difference))
        && (constraint.comparison() == Comparison.AT_LEAST || addArc(high, low, -difference));
  }

  private PotentialNode node(Term term) {
    return nodes.computeIfAbsent(term.variable(), key -> new PotentialNode());
  }

  /**
   * Adds an arc unless it conflicts. As in Dijkstra's algorithm, the largest increase goes first,
   * so that each node is raised once.
   */
  private boolean addArc(PotentialNode tail, PotentialNode head, double length) {
    Map<PotentialNode, Double> raised = new HashMap<>();
    PriorityQueue<Relaxation> queue =
        new PriorityQueue<>(Comparator.comparingDouble(next -> -next.increase));
    relax(queue, head, tail.potential + length);
    while (!queue.isEmpty()) {
      Relaxation next = queue.remove();
      if (next.node == tail) {
        return false;
      }
      if (raised.putIfAbsent(next.node, next.potential) == null) {
        next.node.arcs.forEach(arc -> relax(queue, arc.head, next.potential + arc.length));
      }
    }
    raised.forEach((node, value) -> node.potential = value);
    tail.arcs.add(new DifferenceArc(head, length));
    tails.add(tail);
    return true;
  }

  private static void relax(PriorityQueue<Relaxation> queue, PotentialNode node, double value) {
    if (value > node.potential + TOLERANCE) {
      queue.add(new Relaxation(node, value, value - node.potential));
    }
  }
}
