package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.dot.Attributes.Value;
import org.qoca.exchange.internal.dot.Graph.Edge;
import org.qoca.exchange.internal.dot.Graph.End;
import org.qoca.exchange.internal.dot.Graph.Node;
import org.qoca.exchange.internal.dot.Graph.Scope;
import org.qoca.exchange.internal.dot.Lexer.Kind;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.model.support.Progress;

/** Parses one graph by recursive descent. */
final class Parser {
  /** Two short lists of nodes can stand for any number of edges. */
  private static final int MOST_NODES_AND_EDGES = 1_000_000;

  private static final int MOST_ATTRIBUTE_NAMES = 1000;

  private record Identity(Node tail, Node head, String key) {}

  private final Lexer in;
  private final Progress progress;
  private final boolean strict;
  private final Graph graph;
  private final Map<Identity, Edge> identified = new HashMap<>();
  private final Set<String> attributeNames = new HashSet<>();
  private long size;

  /** Reads the head of the graph. The size is that of the graphs before it in the file. */
  Parser(Lexer in, long size, Progress progress) throws FormatException {
    this.in = in;
    this.size = size;
    this.progress = progress;
    strict = in.accept("strict");
    boolean directed = in.accept("digraph");
    if (!directed && !in.accept("graph")) {
      throw in.expected("'graph' or 'digraph'");
    }
    graph = new Graph(in.isId() ? id(in).text() : "", directed);
  }

  Graph parse() throws FormatException {
    body(graph.root, 0);
    return graph;
  }

  private void body(Scope scope, int depth) throws FormatException {
    if (depth > Limits.NESTING) {
      throw in.fault("nested deeper than the limit of " + Limits.NESTING + " levels");
    }
    in.expect("{");
    while (!in.accept("}")) {
      progress.report("Reading", in.fraction());
      if (!in.accept(";")) {
        statement(scope, depth);
      }
    }
  }

  private void statement(Scope scope, int depth) throws FormatException {
    if (in.accept("graph")) {
      scope.attributes.putAll(defaults());
    } else if (in.accept("node")) {
      scope.nodeDefaults = Attributes.merged(scope.nodeDefaults, defaults());
    } else if (in.accept("edge")) {
      scope.edgeDefaults = Attributes.merged(scope.edgeDefaults, defaults());
    } else if (in.isId()) {
      String name = id(in).text();
      if (in.accept("=")) {
        scope.attributes.putAll(Map.of(attributeName(name), id(in)));
      } else {
        List<End> ends = nodeList(name, scope);
        if (!edges(ends, scope, depth)) {
          Map<String, Value> values = attributeLists();
          ends.forEach(end -> end.node().attributes.putAll(values));
        }
      }
    } else if (in.is("{") || in.is("subgraph")) {
      Scope subgraph = subgraph(scope, depth);
      if (!isAtEdge() || !edges(ends(subgraph), scope, depth)) {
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
  private boolean edges(List<End> first, Scope scope, int depth) throws FormatException {
    List<List<End>> chain = new ArrayList<>(List.of(first));
    while (isAtEdge()) {
      if (in.is("->") != graph.directed) {
        throw in.fault(
            graph.directed
                ? "an edge of a digraph is written '->', not '--'"
                : "an edge of an undirected graph is written '--', not '->'");
      }
      in.advance();
      if (!in.isId() && !in.is("{") && !in.is("subgraph")) {
        throw in.expected("a node or a subgraph");
      }
      List<End> next = in.isId() ? nodeList(id(in).text(), scope) : ends(subgraph(scope, depth));
      grow((long) chain.get(chain.size() - 1).size() * next.size());
      chain.add(next);
    }
    if (chain.size() == 1) {
      return false;
    }
    Map<String, Value> values = attributeLists();
    for (int i = 1; i < chain.size(); i++) {
      for (End tail : chain.get(i - 1)) {
        for (End head : chain.get(i)) {
          edge(tail, head, values.get("key"), scope).attributes().putAll(values);
        }
      }
    }
    return true;
  }

  /** A strict graph has one edge between two nodes, and any graph has one for each key. */
  private Edge edge(End tail, End head, @Nullable Value key, Scope scope) {
    Edge edge = new Edge(tail, head, new Attributes(scope.edgeDefaults));
    if (strict || key != null) {
      boolean swap = !graph.directed && tail.node().name.compareTo(head.node().name) > 0;
      String name = strict || key == null ? "" : key.text();
      Identity identity =
          new Identity((swap ? head : tail).node(), (swap ? tail : head).node(), name);
      Edge known = identified.putIfAbsent(identity, edge);
      if (known != null) {
        return known;
      }
    }
    graph.edges.add(edge);
    return edge;
  }

  private Scope subgraph(Scope parent, int depth) throws FormatException {
    String name = in.accept("subgraph") && in.isId() ? id(in).text() : "";
    Scope scope = parent.childrenByName.get(name);
    if (scope == null) {
      scope = new Scope(name, parent);
      parent.children.add(scope);
      if (!name.isEmpty()) {
        parent.childrenByName.put(name, scope);
      }
    }
    // Old files name a subgraph again without a body.
    if (name.isEmpty() || in.is("{")) {
      body(scope, depth + 1);
    }
    return scope;
  }

  private static List<End> ends(Scope subgraph) {
    return subgraph.nodes.stream().map(node -> new End(node, "")).toList();
  }

  private List<End> nodeList(String firstName, Scope scope) throws FormatException {
    List<End> ends = new ArrayList<>(1);
    ends.add(end(firstName, scope));
    while (in.accept(",")) {
      ends.add(end(id(in).text(), scope));
    }
    return ends;
  }

  private End end(String name, Scope scope) throws FormatException {
    Node node = graph.nodes.get(name);
    if (node == null) {
      grow(1);
      node = new Node(name, new Attributes(scope.nodeDefaults));
      graph.nodes.put(name, node);
    }
    Scope holder = scope;
    while (holder != null && holder.nodes.add(node)) {
      holder = holder.parent;
    }
    String port = in.accept(":") ? id(in).text() : "";
    return new End(node, in.accept(":") ? port + ":" + id(in).text() : port);
  }

  private Map<String, Value> defaults() throws FormatException {
    if (!in.is("[")) {
      throw in.expected("'['");
    }
    return attributeLists();
  }

  private Map<String, Value> attributeLists() throws FormatException {
    Map<String, Value> values = new HashMap<>(4);
    while (in.accept("[")) {
      while (!in.accept("]")) {
        if (!in.isId()) {
          throw in.expected("an attribute or ']'");
        }
        String name = attributeName(id(in).text());
        values.put(name, in.accept("=") ? id(in) : new Value("true", false));
        if (!in.accept(",")) {
          in.accept(";");
        }
      }
    }
    return values;
  }

  private String attributeName(String name) throws FormatException {
    if (attributeNames.add(name) && attributeNames.size() > MOST_ATTRIBUTE_NAMES) {
      throw in.fault("more than the limit of " + MOST_ATTRIBUTE_NAMES + " names of attributes");
    }
    return name;
  }

  private void grow(long count) throws FormatException {
    size += count;
    if (size > MOST_NODES_AND_EDGES) {
      throw in.fault("more than the limit of " + MOST_NODES_AND_EDGES + " nodes and edges");
    }
  }

  /** An identifier, or quoted strings joined by plus signs. */
  private static Value id(Lexer in) throws FormatException {
    if (!in.isId()) {
      throw in.expected("a name or a value");
    }
    Kind kind = in.kind();
    StringBuilder text = new StringBuilder(in.text());
    in.advance();
    while (kind != Kind.WORD && in.accept("+")) {
      if (in.kind() != Kind.QUOTED && in.kind() != Kind.HTML) {
        throw in.expected("a quoted string");
      }
      text.append(in.text());
      in.advance();
    }
    return new Value(text.toString(), kind == Kind.HTML);
  }
}
