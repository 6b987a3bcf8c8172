package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.graph.Network.Link;
import org.qoca.layout.internal.graph.Network.Tier;
import org.qoca.model.Arrow;

/**
 * Reads any graph as rooted trees. Links that would close a cycle, or give a second parent, are
 * left out. Children keep the order that they are drawn in.
 */
final class Forest {
  /** The branches of one connected part, each after its parent. It may have several roots. */
  record Grove(List<Branch> branches) {
    List<Branch> roots() {
      return branches.stream().filter(branch -> branch.level == 0).toList();
    }
  }

  private final Heading heading;
  private final Map<Body, List<Link>> leaving = new HashMap<>();
  private final Map<Body, List<Link>> entering = new HashMap<>();
  private final Set<Body> reached = new HashSet<>();

  private Forest(Tier tier, Heading heading) {
    this.heading = heading;
    for (Body body : tier.bodies()) {
      leaving.put(body, new ArrayList<>());
      entering.put(body, new ArrayList<>());
    }
    for (Link link : tier.links()) {
      boolean backward = hasHead(link.connector().getSourceArrow()) && !pointsForward(link);
      leaving.get(backward ? link.to() : link.from()).add(link);
      entering.get(backward ? link.from() : link.to()).add(link);
    }
  }

  static List<Grove> of(Tier tier, Heading heading) {
    return Network.parts(tier).stream().map(new Forest(tier, heading)::grove).toList();
  }

  /** A diamond or a circle marks the whole, not a direction. */
  private static boolean hasHead(Arrow arrow) {
    return arrow == Arrow.TRIANGLE || arrow == Arrow.OPEN || arrow == Arrow.STEALTH;
  }

  private static boolean pointsForward(Link link) {
    return link.connector().getTargetArrow() != Arrow.NONE;
  }

  private Grove grove(List<Body> part) {
    List<Body> fromTop = part.stream().sorted(Comparator.comparingDouble(heading::depth)).toList();
    List<Body> sources = part.stream().filter(body -> entering.get(body).isEmpty()).toList();
    List<Body> sinks = part.stream().filter(body -> leaving.get(body).isEmpty()).toList();
    List<Link> links = part.stream().map(leaving::get).flatMap(List::stream).toList();
    List<Branch> branches = new ArrayList<>();
    if (sources.size() > 1 && links.stream().noneMatch(Forest::isDirected)) {
      // Plain lines may have been drawn from either end, so the drawing says which is the root.
      grow(branches, List.of(drawnRoot(part)), List.of(leaving, entering));
    } else if (sources.size() > 1 && sinks.size() == 1 && links.size() == part.size() - 1) {
      // Every arrow points to a parent, as in a class hierarchy.
      grow(branches, sinks, List.of(entering));
    } else {
      grow(branches, sources, List.of(leaving));
    }
    for (Body body : fromTop) {
      if (!reached.contains(body)) {
        grow(branches, List.of(body), List.of(leaving, entering));
      }
    }
    return new Grove(branches);
  }

  /** The one body with no neighbour above it; or else, as in a mind map, the busiest. */
  private Body drawnRoot(List<Body> part) {
    List<Body> peaks = part.stream().filter(this::isPeak).toList();
    return peaks.size() == 1
        ? peaks.get(0)
        : Collections.max(part, Comparator.comparingInt(body -> leaving.get(body).size()));
  }

  private boolean isPeak(Body body) {
    return Stream.concat(leaving.get(body).stream(), entering.get(body).stream())
        .flatMap(link -> Stream.of(link.from(), link.to()))
        .allMatch(end -> heading.depth(end) >= heading.depth(body));
  }

  private static boolean isDirected(Link link) {
    return pointsForward(link) || link.connector().getSourceArrow() != Arrow.NONE;
  }

  /** Breadth first, along the first kind of link as far as it leads before trying the next. */
  private void grow(List<Branch> branches, List<Body> roots, List<Map<Body, List<Link>>> kinds) {
    int first = branches.size();
    reached.addAll(roots);
    roots.stream()
        .sorted(Comparator.comparingDouble(heading::side))
        .forEach(root -> branches.add(new Branch(root, 0, null)));
    for (int used = 1; used <= kinds.size(); used++) {
      for (int i = first; i < branches.size(); i++) {
        Branch parent = branches.get(i);
        for (Map<Body, List<Link>> kind : kinds.subList(0, used)) {
          kind.get(parent.body).forEach(link -> adopt(parent, link, branches));
        }
        parent.children.sort(Comparator.comparingDouble(child -> heading.side(child.body)));
      }
    }
  }

  private void adopt(Branch parent, Link link, List<Branch> branches) {
    Body other = link.from() == parent.body ? link.to() : link.from();
    if (reached.add(other)) {
      Branch child = new Branch(other, parent.level + 1, link);
      parent.children.add(child);
      branches.add(child);
    }
  }
}
