package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Relation;
import org.qoca.model.ShapeKind;

/**
 * Which sibling bodies are side by side or connected, as the page now stands. Tidy compares only
 * these.
 */
final class NeighbourGraph {
  /** Two siblings, one after the other along an axis. */
  record NeighbourPair(RigidBody first, RigidBody second, boolean connected) {
    double gap(Axis along) {
      return AxisGeometry.gap(first.box(), second.box(), along);
    }

    double difference(Measure measure) {
      return Math.abs(measure.of(first.box()) - measure.of(second.box()));
    }

    double smaller(Axis axis) {
      return Math.min(AxisGeometry.size(first.box(), axis), AxisGeometry.size(second.box(), axis));
    }

    boolean sameKind() {
      return first.shape().getKind() == second.shape().getKind();
    }
  }

  private final BodyTree bodies;
  private final Map<Axis, List<NeighbourPair>> neighbours = new HashMap<>();

  NeighbourGraph(WorkingCopy workingCopy) {
    bodies = new BodyTree(workingCopy, BodyTree.GroupingMode.TIDY);
    List<List<RigidBody>> sets = bodies.siblings();
    for (Axis along : Axis.VALUES) {
      List<NeighbourPair> pairs = new ArrayList<>();
      for (Connector connector : workingCopy.page().getConnectors()) {
        if (DrawingStructure.joinsTwoShapes(connector)) {
          RigidBody source = bodies.of(connector.getSource());
          RigidBody target = bodies.of(connector.getTarget());
          if (source.isActive() && target.isActive() && source.parent() == target.parent()) {
            pairs.add(new NeighbourPair(source, target, true));
          }
        }
      }
      sets.forEach(set -> scan(set, along, pairs));
      pairs.removeIf(pair -> pair.first == pair.second || pair.gap(along) < -TidyTolerances.EQUAL);
      neighbours.put(along, pairs);
    }
  }

  /** Scans again without the texts, so that a text does not hide a shape from its neighbour. */
  private static void scan(List<RigidBody> set, Axis along, List<NeighbourPair> pairs) {
    List<RigidBody> all =
        set.stream()
            .filter(body -> body.shape().getKind() != ShapeKind.JOINT)
            .sorted(Comparator.comparingDouble(body -> AxisGeometry.center(body.box(), along)))
            .toList();
    List<RigidBody> withoutTexts =
        all.stream().filter(b -> b.shape().getKind() != ShapeKind.TEXT).toList();
    for (List<RigidBody> row :
        withoutTexts.size() == all.size() ? List.of(all) : List.of(all, withoutTexts)) {
      for (ScanLine.IndexPair pair :
          ScanLine.neighbours(row.stream().map(RigidBody::box).toList(), along)) {
        pairs.add(new NeighbourPair(row.get(pair.first()), row.get(pair.second()), false));
      }
    }
  }

  BodyTree bodies() {
    return bodies;
  }

  List<NeighbourPair> neighbours(Axis along) {
    return neighbours.get(along);
  }

  /** Gives a new relation the shapes of these bodies as its members. */
  static <T extends Relation> T withMembers(T relation, List<RigidBody> members) {
    members.forEach(body -> relation.getMembers().add(body.shape()));
    return relation;
  }
}
