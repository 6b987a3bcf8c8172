package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.layout.internal.stress.StressFunction;
import org.qoca.layout.internal.stress.StressFunction.WeightedEdge;
import org.qoca.layout.internal.stress.StressMinimiser;
import org.qoca.layout.internal.stress.StressMinimiser.Embedding;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;

/**
 * Places each connected component so that distances in the drawing match those in the graph, and
 * packs the components in rows. To the graph round it, a container is one node.
 */
final class StressPlacement implements InitialPlacement {
  /** A drawing is enlarged up to this much to part its shapes, since that adds no stress. */
  private static final double MAX_ENLARGEMENT = 1.8;

  /** Components are packed into about the proportions of a screen. */
  private static final double ASPECT_RATIO = 1.6;

  private record DrawnComponent(List<RigidBody> bodies, StressFunction stress, double scale) {}

  private final CompoundGraph graph;
  private final double gap;
  private final List<DrawnComponent> components = new ArrayList<>();

  StressPlacement(CompoundGraph graph, double gap) {
    this.graph = graph;
    this.gap = gap;
  }

  @Override
  public Map<Connector, ConnectorGeometry> place(Progress progress) {
    Map<Connector, ConnectorGeometry> geometries = new HashMap<>();
    for (SiblingGraph siblings : graph.subgraphs()) {
      List<List<RigidBody>> groups = new ArrayList<>(CompoundGraph.components(siblings));
      Map<RigidBody, List<SiblingEdge>> leaving =
          siblings.edges().stream().collect(Collectors.groupingBy(SiblingEdge::from));
      for (List<RigidBody> group : groups) {
        if (group.size() > 1) {
          draw(
              group,
              group.stream()
                  .flatMap(body -> leaving.getOrDefault(body, List.of()).stream())
                  .toList(),
              progress);
        }
      }
      pack(groups);
      siblings
          .edges()
          .forEach(
              edge ->
                  geometries.put(
                      edge.connector(), ConnectorGeometry.between(null, List.of(), null)));
      RigidBody container = siblings.container();
      if (container != null) {
        graph.enclose(container, GraphLayout.CONTAINER_PADDING);
      }
      siblings.bodies().stream()
          .filter(body -> !body.contents().isEmpty())
          .forEach(body -> Axis.VALUES.forEach(axis -> faceNeighbours(body, siblings, axis)));
    }
    return geometries;
  }

  /** Takes one step of majorisation from where the bodies are now. */
  void majorise() {
    for (DrawnComponent component : components) {
      List<Vec> centers =
          component.bodies.stream()
              .map(body -> graph.footprint(body).center().times(1 / component.scale))
              .toList();
      Embedding drawing =
          new Embedding(
              centers.stream().mapToDouble(Vec::x).toArray(),
              centers.stream().mapToDouble(Vec::y).toArray());
      component.stress.majorise(drawing.x(), drawing.y());
      moveTo(component.bodies, drawing, component.scale);
    }
  }

  private void draw(List<RigidBody> bodies, List<SiblingEdge> edges, Progress progress) {
    Map<RigidBody, Integer> numbers = new HashMap<>();
    bodies.forEach(body -> numbers.put(body, numbers.size()));
    // Plain shapes all count as being of their mean size, so that edges come out equally long.
    double meanRadius =
        bodies.stream()
            .filter(body -> body.contents().isEmpty())
            .mapToDouble(this::radius)
            .average()
            .orElse(0);
    ToDoubleFunction<RigidBody> reach =
        body -> body.contents().isEmpty() ? meanRadius : radius(body);
    double room =
        Math.max(1, gap)
            + edges.stream()
                .mapToDouble(edge -> CompoundGraph.labelSize(edge.connector()).x())
                .average()
                .orElseThrow();
    Runnable cancellation = () -> progress.report(GraphLayout.STAGE, 0);
    List<WeightedEdge> lengths =
        edges.stream()
            .map(
                edge ->
                    new WeightedEdge(
                        numbers.get(edge.from()),
                        numbers.get(edge.to()),
                        reach.applyAsDouble(edge.from()) + room + reach.applyAsDouble(edge.to())))
            .toList();
    StressFunction stress = new StressFunction(bodies.size(), lengths, cancellation);
    Embedding drawing = StressMinimiser.minimise(stress, cancellation);
    squareUp(drawing, lengths);
    moveTo(bodies, drawing, 1);
    double scale = enlargement(bodies);
    moveTo(bodies, drawing, scale);
    components.add(new DrawnComponent(bodies, stress, scale));
  }

  /** Turns a drawing whose edges mostly meet at right angles, so that they run across and down. */
  private static void squareUp(Embedding drawing, List<WeightedEdge> edges) {
    Vec sum = Vec.ZERO;
    for (WeightedEdge edge : edges) {
      double angle =
          Math.atan2(
              drawing.y()[edge.to()] - drawing.y()[edge.from()],
              drawing.x()[edge.to()] - drawing.x()[edge.from()]);
      // Directions that are a right angle apart become one when their angles are taken four times.
      sum = sum.plus(new Vec(Math.cos(4 * angle), Math.sin(4 * angle)));
    }
    if (sum.length() > edges.size() / 2.0) {
      drawing.rotate(-Math.toDegrees(Math.atan2(sum.y(), sum.x())) / 4);
    }
  }

  private double radius(RigidBody body) {
    Box box = graph.footprint(body);
    return Math.hypot(box.width(), box.height()) / 2;
  }

  private void moveTo(List<RigidBody> bodies, Embedding drawing, double scale) {
    for (int i = 0; i < bodies.size(); i++) {
      bodies
          .get(i)
          .moveBy(
              new Vec(drawing.x()[i], drawing.y()[i])
                  .times(scale)
                  .minus(graph.footprint(bodies.get(i)).center()));
    }
  }

  private double enlargement(List<RigidBody> bodies) {
    BoxIndex<Box> seen = new BoxIndex<>();
    double scale = 1;
    for (RigidBody body : bodies) {
      Box box = graph.footprint(body).grown(gap / 4);
      for (Box other : seen.query(box)) {
        Vec apart = box.center().minus(other.center());
        scale =
            Math.max(
                scale,
                Math.min(
                    (box.width() + other.width()) / 2 / Math.abs(apart.x()),
                    (box.height() + other.height()) / 2 / Math.abs(apart.y())));
      }
      seen.put(box, box);
    }
    return scale < MAX_ENLARGEMENT ? scale : MAX_ENLARGEMENT;
  }

  /** Next-fit shelf packing, the tallest first. */
  private void pack(List<List<RigidBody>> groups) {
    groups.sort(Comparator.comparingDouble(group -> -graph.footprint(group).height()));
    List<Box> boxes = groups.stream().map(group -> graph.footprint(group).grown(gap / 2)).toList();
    double width =
        Math.max(
            boxes.stream().mapToDouble(Box::width).max().orElse(0),
            Math.sqrt(
                ASPECT_RATIO
                    * boxes.stream().mapToDouble(box -> box.width() * box.height()).sum()));
    Vec next = Vec.ZERO;
    double bottom = 0;
    for (int i = 0; i < groups.size(); i++) {
      Box box = boxes.get(i);
      next = next.x() > 0 && next.x() + box.width() > width ? new Vec(0, bottom) : next;
      Vec shift = next.minus(box.at(0, 0));
      groups.get(i).forEach(body -> body.moveBy(shift));
      bottom = Math.max(bottom, next.y() + box.height());
      next = next.plus(new Vec(box.width(), 0));
    }
  }

  /** Mirrors the contents of a container, if that shortens the connectors that leave it. */
  private void faceNeighbours(RigidBody container, SiblingGraph siblings, Axis axis) {
    double middle = AxisGeometry.center(graph.footprint(container.contents()), axis);
    double agreement = 0;
    for (SiblingEdge edge : siblings.edges()) {
      if (edge.from() == container || edge.to() == container) {
        double source = AxisGeometry.center(Box.of(edge.connector().getSource()), axis) - middle;
        double target = AxisGeometry.center(Box.of(edge.connector().getTarget()), axis) - middle;
        agreement += source * target;
      }
    }
    for (RigidBody inner : agreement < 0 ? container.contents() : List.<RigidBody>of()) {
      inner.moveBy(
          AxisGeometry.vec(
              axis, 2 * (middle - AxisGeometry.center(graph.footprint(inner), axis)), 0));
    }
  }
}
