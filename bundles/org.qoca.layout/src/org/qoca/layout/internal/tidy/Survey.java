package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Bodies;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.layout.internal.core.Wires;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Relation;
import org.qoca.model.ShapeKind;

/** Which bodies are side by side or joined, as the draft now stands. Only these are compared. */
final class Survey {
  /** Two siblings, one after the other along an axis. */
  record Neighbours(Body first, Body second, boolean joined) {
    double gap(Axis along) {
      return Boxes.gap(first.box(), second.box(), along);
    }

    double difference(Measure measure) {
      return Math.abs(measure.of(first.box()) - measure.of(second.box()));
    }

    double smaller(Axis axis) {
      return Math.min(Boxes.size(first.box(), axis), Boxes.size(second.box(), axis));
    }

    boolean sameKind() {
      return first.shape().getKind() == second.shape().getKind();
    }
  }

  private final Bodies bodies;
  private final Map<Axis, List<Neighbours>> neighbours = new HashMap<>();

  Survey(Draft draft) {
    bodies = new Bodies(draft, Bodies.Purpose.TIDY);
    List<List<Body>> sets = bodies.siblings();
    for (Axis along : Axis.VALUES) {
      List<Neighbours> pairs = new ArrayList<>();
      for (Connector connector : draft.page().getConnectors()) {
        if (Wires.joinsTwo(connector)) {
          Body source = bodies.of(connector.getSource());
          Body target = bodies.of(connector.getTarget());
          if (source.isActive() && target.isActive() && source.parent() == target.parent()) {
            pairs.add(new Neighbours(source, target, true));
          }
        }
      }
      sets.forEach(set -> scan(set, along, pairs));
      pairs.removeIf(pair -> pair.first == pair.second || pair.gap(along) < -Tolerance.SAME);
      neighbours.put(along, pairs);
    }
  }

  /** Captions are scanned again on their own, so that none hides a shape from its neighbour. */
  private static void scan(List<Body> set, Axis along, List<Neighbours> pairs) {
    List<Body> all =
        set.stream()
            .filter(body -> body.shape().getKind() != ShapeKind.JOINT)
            .sorted(Comparator.comparingDouble(body -> Boxes.center(body.box(), along)))
            .toList();
    List<Body> solid = all.stream().filter(b -> b.shape().getKind() != ShapeKind.TEXT).toList();
    for (List<Body> row : solid.size() == all.size() ? List.of(all) : List.of(all, solid)) {
      for (ScanLine.Pair pair : ScanLine.neighbours(row.stream().map(Body::box).toList(), along)) {
        pairs.add(new Neighbours(row.get(pair.first()), row.get(pair.second()), false));
      }
    }
  }

  Bodies bodies() {
    return bodies;
  }

  List<Neighbours> neighbours(Axis along) {
    return neighbours.get(along);
  }

  /** Gives a new relation the shapes of these bodies as its members. */
  static <T extends Relation> T among(T relation, List<Body> members) {
    members.forEach(body -> relation.getMembers().add(body.shape()));
    return relation;
  }
}
