package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.dot.Attributes.Value;

/** A graph as its DOT text describes it. */
final class Graph {
  /** A node, the same wherever its name is used. */
  static final class Node {
    final String name;
    final Attributes attributes;

    Node(String name, Attributes attributes) {
      this.name = name;
      this.attributes = attributes;
    }
  }

  /** A node with what followed its name after a colon, if anything. */
  record End(Node node, String port) {}

  record Edge(End tail, End head, Attributes attributes) {}

  /** The whole graph or a subgraph. */
  static final class Scope {
    final String name;
    final @Nullable Scope parent;
    final Attributes attributes;
    final List<Scope> children = new ArrayList<>(0);
    final Map<String, Scope> childrenByName = new HashMap<>(0);

    /** Those of the subgraphs too. */
    final Set<Node> nodes = new LinkedHashSet<>();

    Map<String, Value> nodeDefaults = Map.of();
    Map<String, Value> edgeDefaults = Map.of();

    Scope(String name, @Nullable Scope parent) {
      this.name = name;
      this.parent = parent;
      attributes = new Attributes(parent == null ? Map.of() : parent.attributes.all());
      if (parent != null) {
        nodeDefaults = parent.nodeDefaults;
        edgeDefaults = parent.edgeDefaults;
      }
    }

    boolean isCluster() {
      return parent != null
          && (name.toLowerCase(Locale.ROOT).startsWith("cluster")
              || attributes.flag("cluster", false));
    }
  }

  final Scope root;
  final boolean directed;
  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();

  Graph(String name, boolean directed) {
    root = new Scope(name, null);
    this.directed = directed;
  }
}
