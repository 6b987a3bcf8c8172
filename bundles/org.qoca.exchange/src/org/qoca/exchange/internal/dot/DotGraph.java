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
import org.qoca.exchange.internal.dot.DotAttributes.AttributeValue;

/** The syntax tree of a DOT graph. */
final class DotGraph {
  /** A node, the same wherever its name is used. */
  static final class DotNode {
    final String name;
    final DotAttributes attributes;

    DotNode(String name, DotAttributes attributes) {
      this.name = name;
      this.attributes = attributes;
    }
  }

  /** A node in a statement, with the port that followed its name after a colon, if any. */
  record NodeReference(DotNode node, String port) {}

  record DotEdge(NodeReference tail, NodeReference head, DotAttributes attributes) {}

  /** The whole graph or a subgraph. */
  static final class Subgraph {
    final String name;
    final @Nullable Subgraph parent;
    final DotAttributes attributes;
    final List<Subgraph> children = new ArrayList<>(0);
    final Map<String, Subgraph> childrenByName = new HashMap<>(0);

    /** Includes the nodes of nested subgraphs. */
    final Set<DotNode> nodes = new LinkedHashSet<>();

    Map<String, AttributeValue> nodeDefaults = Map.of();
    Map<String, AttributeValue> edgeDefaults = Map.of();

    Subgraph(String name, @Nullable Subgraph parent) {
      this.name = name;
      this.parent = parent;
      attributes = new DotAttributes(parent == null ? Map.of() : parent.attributes.all());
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

  final Subgraph root;
  final boolean directed;
  final Map<String, DotNode> nodes = new LinkedHashMap<>();
  final List<DotEdge> edges = new ArrayList<>();

  DotGraph(String name, boolean directed) {
    root = new Subgraph(name, null);
    this.directed = directed;
  }
}
