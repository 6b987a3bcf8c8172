package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.dot.DotAttributes.AttributeValue;
import org.qoca.exchange.internal.dot.DotGraph.DotEdge;
import org.qoca.exchange.internal.dot.DotGraph.DotNode;
import org.qoca.exchange.internal.dot.DotGraph.NodeReference;
import org.qoca.exchange.internal.dot.DotGraph.Subgraph;
import org.qoca.exchange.internal.dot.DotLexer.DotTokenKind;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.model.support.Progress;

/** Parses one graph by recursive descent. */
final class DotParser {
  /**
   * Bounds memory: an edge statement between two subgraphs makes an edge for every pair of nodes.
   */
  private static final int MAX_NODES_AND_EDGES = 1_000_000;

  /** Bounds the cost of copying the defaults, which happens at each attribute statement. */
  private static final int MAX_ATTRIBUTE_NAMES = 1000;

  private record EdgeKey(DotNode tail, DotNode head, String key) {}

  private final DotLexer in;
  private final Progress progress;
  private final boolean strict;
  private final DotGraph graph;
  private final Map<EdgeKey, DotEdge> edgesByKey = new HashMap<>();
  private final Set<String> attributeNames = new HashSet<>();
  private long size;

  /**
   * Reads the header of a graph.
   *
   * @param size the number of nodes and edges in the file's earlier graphs, which share the limit
   */
  DotParser(DotLexer in, long size, Progress progress) throws FormatException {
    this.in = in;
    this.size = size;
    this.progress = progress;
    strict = in.accept("strict");
    boolean directed = in.accept("digraph");
    if (!directed && !in.accept("graph")) {
      throw in.expected("'graph' or 'digraph'");
    }
    graph = new DotGraph(in.isId() ? id(in).text() : "", directed);
  }

  DotGraph parse() throws FormatException {
    body(graph.root, 0);
    return graph;
  }

  private void body(Subgraph owner, int depth) throws FormatException {
    if (depth > Limits.NESTING) {
      throw in.error("nested deeper than the limit of " + Limits.NESTING + " levels");
    }
    in.expect("{");
    while (!in.accept("}")) {
      progress.report("Reading", in.fractionRead());
      if (!in.accept(";")) {
        statement(owner, depth);
      }
    }
  }

  private void statement(Subgraph owner, int depth) throws FormatException {
    if (in.accept("graph")) {
      owner.attributes.putAll(defaults());
    } else if (in.accept("node")) {
      owner.nodeDefaults = DotAttributes.merged(owner.nodeDefaults, defaults());
    } else if (in.accept("edge")) {
      owner.edgeDefaults = DotAttributes.merged(owner.edgeDefaults, defaults());
    } else if (in.isId()) {
      String name = id(in).text();
      if (in.accept("=")) {
        owner.attributes.putAll(Map.of(attributeName(name), id(in)));
      } else {
        List<NodeReference> ends = nodeList(name, owner);
        if (!edgeStatement(ends, owner, depth)) {
          Map<String, AttributeValue> values = attributeLists();
          ends.forEach(end -> end.node().attributes.putAll(values));
        }
      }
    } else if (in.is("{") || in.is("subgraph")) {
      Subgraph subgraph = subgraph(owner, depth);
      if (!isAtEdge() || !edgeStatement(ends(subgraph), owner, depth)) {
        attributeLists();
      }
    } else {
      throw in.expected("a statement or '}'");
    }
  }

  private boolean isAtEdge() {
    return in.is("->") || in.is("--");
  }

  /** Reads the rest of an edge statement, if one follows. */
  private boolean edgeStatement(List<NodeReference> first, Subgraph owner, int depth)
      throws FormatException {
    List<List<NodeReference>> chain = new ArrayList<>(List.of(first));
    while (isAtEdge()) {
      if (in.is("->") != graph.directed) {
        throw in.error(
            graph.directed
                ? "an edge of a digraph is written '->', not '--'"
                : "an edge of an undirected graph is written '--', not '->'");
      }
      in.advance();
      if (!in.isId() && !in.is("{") && !in.is("subgraph")) {
        throw in.expected("a node or a subgraph");
      }
      List<NodeReference> next =
          in.isId() ? nodeList(id(in).text(), owner) : ends(subgraph(owner, depth));
      countElements((long) chain.get(chain.size() - 1).size() * next.size());
      chain.add(next);
    }
    if (chain.size() == 1) {
      return false;
    }
    Map<String, AttributeValue> values = attributeLists();
    for (int i = 1; i < chain.size(); i++) {
      for (NodeReference tail : chain.get(i - 1)) {
        for (NodeReference head : chain.get(i)) {
          edge(tail, head, values.get("key"), owner).attributes().putAll(values);
        }
      }
    }
    return true;
  }

  /**
   * A strict graph has at most one edge between two nodes, and any graph at most one for each key.
   */
  private DotEdge edge(
      NodeReference tail, NodeReference head, @Nullable AttributeValue key, Subgraph owner) {
    DotEdge edge = new DotEdge(tail, head, new DotAttributes(owner.edgeDefaults));
    if (strict || key != null) {
      boolean swap = !graph.directed && tail.node().name.compareTo(head.node().name) > 0;
      String name = strict || key == null ? "" : key.text();
      EdgeKey edgeKey = new EdgeKey((swap ? head : tail).node(), (swap ? tail : head).node(), name);
      DotEdge known = edgesByKey.putIfAbsent(edgeKey, edge);
      if (known != null) {
        return known;
      }
    }
    graph.edges.add(edge);
    return edge;
  }

  private Subgraph subgraph(Subgraph parent, int depth) throws FormatException {
    String name = in.accept("subgraph") && in.isId() ? id(in).text() : "";
    Subgraph owner = parent.childrenByName.get(name);
    if (owner == null) {
      owner = new Subgraph(name, parent);
      parent.children.add(owner);
      if (!name.isEmpty()) {
        parent.childrenByName.put(name, owner);
      }
    }
    // Old files name a subgraph again without a body.
    if (name.isEmpty() || in.is("{")) {
      body(owner, depth + 1);
    }
    return owner;
  }

  private static List<NodeReference> ends(Subgraph subgraph) {
    return subgraph.nodes.stream().map(node -> new NodeReference(node, "")).toList();
  }

  private List<NodeReference> nodeList(String firstName, Subgraph owner) throws FormatException {
    List<NodeReference> ends = new ArrayList<>(1);
    ends.add(nodeReference(firstName, owner));
    while (in.accept(",")) {
      ends.add(nodeReference(id(in).text(), owner));
    }
    return ends;
  }

  private NodeReference nodeReference(String name, Subgraph owner) throws FormatException {
    DotNode node = graph.nodes.get(name);
    if (node == null) {
      countElements(1);
      node = new DotNode(name, new DotAttributes(owner.nodeDefaults));
      graph.nodes.put(name, node);
    }
    Subgraph enclosing = owner;
    while (enclosing != null && enclosing.nodes.add(node)) {
      enclosing = enclosing.parent;
    }
    String port = in.accept(":") ? id(in).text() : "";
    return new NodeReference(node, in.accept(":") ? port + ":" + id(in).text() : port);
  }

  private Map<String, AttributeValue> defaults() throws FormatException {
    if (!in.is("[")) {
      throw in.expected("'['");
    }
    return attributeLists();
  }

  private Map<String, AttributeValue> attributeLists() throws FormatException {
    Map<String, AttributeValue> values = new HashMap<>(4);
    while (in.accept("[")) {
      while (!in.accept("]")) {
        if (!in.isId()) {
          throw in.expected("an attribute or ']'");
        }
        String name = attributeName(id(in).text());
        values.put(name, in.accept("=") ? id(in) : new AttributeValue("true", false));
        if (!in.accept(",")) {
          in.accept(";");
        }
      }
    }
    return values;
  }

  private String attributeName(String name) throws FormatException {
    if (attributeNames.add(name) && attributeNames.size() > MAX_ATTRIBUTE_NAMES) {
      throw in.error("more than the limit of " + MAX_ATTRIBUTE_NAMES + " names of attributes");
    }
    return name;
  }

  private void countElements(long count) throws FormatException {
    size += count;
    if (size > MAX_NODES_AND_EDGES) {
      throw in.error("more than the limit of " + MAX_NODES_AND_EDGES + " nodes and edges");
    }
  }

  /** An identifier, or quoted strings joined by plus signs. */
  private static AttributeValue id(DotLexer in) throws FormatException {
    if (!in.isId()) {
      throw in.expected("a name or a value");
    }
    DotTokenKind kind = in.kind();
    StringBuilder text = new StringBuilder(in.text());
    in.advance();
    while (kind != DotTokenKind.WORD && in.accept("+")) {
      if (in.kind() != DotTokenKind.QUOTED && in.kind() != DotTokenKind.HTML) {
        throw in.expected("a quoted string");
      }
      text.append(in.text());
      in.advance();
    }
    return new AttributeValue(text.toString(), kind == DotTokenKind.HTML);
  }
}
