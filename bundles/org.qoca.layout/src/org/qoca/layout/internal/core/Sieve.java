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
 * Finds conflicts among constraints that bound one variable or the difference of two, by pushing
 * values up along them until a push comes back round. Most wishes are of this kind, and a rough
 * drawing has hundreds that conflict, each of which would cost the solver a search. Any other
 * constraint passes unexamined, so only the solver's word is final.
 */
final class Sieve {
  private static final double SLACK = Boxes.EXACT / 100;

  private static final class Node {
    private final List<Arc> arcs = new ArrayList<>();
    private double value;
  }

  /** The head is at least the length above the node that the arc leaves. */
  private record Arc(Node head, double length) {}

  private record Push(Node node, double value, double rise) {}

  private final Node zero = new Node();
  private final Map<Variable, Node> nodes = new HashMap<>();
  private final List<Node> tails = new ArrayList<>();

  /** Takes all of the constraints, or none if they certainly conflict with those taken. */
  boolean admit(List<Constraint> constraints) {
    tails.clear();
    if (constraints.stream().allMatch(this::admit)) {
      return true;
    }
    tails.forEach(tail -> tail.arcs.remove(tail.arcs.size() - 1));
    return false;
  }

  private boolean admit(Constraint constraint) {
    List<Term> terms = constraint.terms();
    if (terms.isEmpty()
        || terms.size() > 2
        || terms.size() == 2 && terms.get(0).coefficient() != -terms.get(1).coefficient()) {
      return true;
    }
    double factor = terms.get(0).coefficient();
    Node first = node(terms.get(0));
    Node second = terms.size() == 2 ? node(terms.get(1)) : zero;
    Node high = factor > 0 ? first : second;
    Node low = factor > 0 ? second : first;
    double difference = constraint.rhs() / Math.abs(factor);
    return (constraint.comparison() == Comparison.AT_MOST || link(low, high, difference))
        && (constraint.comparison() == Comparison.AT_LEAST || link(high, low, -difference));
  }

  private Node node(Term term) {
    return nodes.computeIfAbsent(term.variable(), key -> new Node());
  }

  /** The largest rise goes first, so that each node rises once. */
  private boolean link(Node tail, Node head, double length) {
    Map<Node, Double> raised = new HashMap<>();
    PriorityQueue<Push> pushes =
        new PriorityQueue<>(Comparator.comparingDouble(push -> -push.rise));
    offer(pushes, head, tail.value + length);
    while (!pushes.isEmpty()) {
      Push push = pushes.remove();
      if (push.node == tail) {
        return false;
      }
      if (raised.putIfAbsent(push.node, push.value) == null) {
        push.node.arcs.forEach(arc -> offer(pushes, arc.head, push.value + arc.length));
      }
    }
    raised.forEach((node, value) -> node.value = value);
    tail.arcs.add(new Arc(head, length));
    tails.add(tail);
    return true;
  }

  private static void offer(PriorityQueue<Push> pushes, Node node, double value) {
    if (value > node.value + SLACK) {
      pushes.add(new Push(node, value, value - node.value));
    }
  }
}
