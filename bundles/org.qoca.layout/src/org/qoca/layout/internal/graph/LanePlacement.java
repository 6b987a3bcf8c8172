package org.qoca.layout.internal.graph;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.ConnectorUpdater;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.layered.LayeredLayout;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/**
 * Lays out the contents of a pool. They are ranked as one graph that flows along the lanes, and
 * each keeps its lane. The lanes keep their order and get one length.
 */
final class LanePlacement {
  private final WorkingCopy workingCopy;
  private final Pool pool;
  private final double gap;
  private final Axis across;
  private final CompoundGraph graph;
  private final Map<RigidBody, Shape> nodes = new LinkedHashMap<>();
  private final Map<Connector, Connector> connectorOfEdge = new LinkedHashMap<>();

  LanePlacement(WorkingCopy workingCopy, Pool pool, List<Connector> edges, double gap) {
    this.workingCopy = workingCopy;
    this.pool = pool;
    this.gap = gap;
    across = AxisGeometry.perpendicular(pool.along());
    graph =
        new CompoundGraph(
            workingCopy,
            new BodyTree(workingCopy, BodyTree.GroupingMode.SEPARATE, pool.lanes()::contains));
    pool.lanes()
        .forEach(lane -> contentsOf(lane).forEach(body -> nodes.put(body, graph.proxy(body))));
    for (Connector connector : edges) {
      Shape source = nodeOf(connector.getSource());
      Shape target = nodeOf(connector.getTarget());
      if (source != null && target != null && source != target) {
        Connector edge = QocaFactory.eINSTANCE.createConnector();
        edge.setSource(source);
        edge.setTarget(target);
        connectorOfEdge.put(edge, connector);
      }
    }
  }

  private List<RigidBody> contentsOf(Shape lane) {
    return graph.bodies().of(lane).contents();
  }

  private @Nullable Shape nodeOf(Shape shape) {
    RigidBody body = graph.bodies().of(shape);
    while (body != null && !nodes.containsKey(body)) {
      body = body.parent();
    }
    return nodes.get(body);
  }

  /** The direction counts only if it is along the lanes. */
  void place(@Nullable Direction chosen, Progress progress) {
    if (connectorOfEdge.isEmpty()
        || pool.lanes().stream().anyMatch(lane -> graph.bodies().of(lane).shape() != lane)) {
      return;
    }
    ConnectorUpdater connectors =
        new ConnectorUpdater(workingCopy.page(), new GeometrySnapshot(workingCopy.page()));
    Map<Shape, Box> ranked =
        new LayeredLayout(nodes.values(), connectorOfEdge.keySet())
            .direction(direction(chosen))
            .spacing(gap, 1.5 * gap, 0)
            .edgeOptions(
                edge ->
                    new LayeredLayout.EdgeOptions(
                        1, 1, CompoundGraph.labelSize(connectorOfEdge.get(edge))))
            .layOut(progress)
            .boxes();
    Box former = pool.bounds();
    Axis along = pool.along();
    double origin = AxisGeometry.start(former, along);
    double lead = gap + band(Measure.start(along));
    double length =
        lead
            + ranked.values().stream()
                .mapToDouble(box -> AxisGeometry.end(box, along))
                .max()
                .orElseThrow()
            + gap
            + band(Measure.end(along));
    double next = AxisGeometry.start(former, across);
    for (Shape lane : pool.lanes()) {
      double thickness = fill(lane, ranked, origin + lead, next);
      CompoundGraph.resize(
          graph.bodies().of(lane),
          AxisGeometry.with(
              AxisGeometry.with(former, along, origin, length), across, next, thickness));
      next += thickness;
    }
    Box now = pool.bounds();
    pool.border()
        .ifPresent(
            border -> {
              AxisGeometry.setBox(
                  border,
                  new Box(
                      border.getX(),
                      border.getY(),
                      border.getWidth() + now.width() - former.width(),
                      border.getHeight() + now.height() - former.height()));
              workingCopy.keepRigid(List.of(border));
            });
    workingCopy.page().getConnectors().forEach(connectors::update);
    connectorOfEdge.values().forEach(ConnectorGeometry.between(null, List.of(), null)::applyTo);
  }

  private Direction direction(@Nullable Direction chosen) {
    List<Direction> ways =
        pool.along() == Axis.X
            ? List.of(Direction.EAST, Direction.WEST)
            : List.of(Direction.SOUTH, Direction.NORTH);
    if (chosen != null && ways.contains(chosen)) {
      return chosen;
    }
    if (chosen != null) {
      workingCopy.note(
          "In " + Descriptions.ofSeveral(pool.lanes()) + " the flow runs along the lanes.");
    }
    return ways.get(
        DrawnFlow.agreement(DrawnFlow.edgesOf(List.copyOf(connectorOfEdge.values())), ways.get(0))
                < 0
            ? 1
            : 0);
  }

  private double band(Measure edge) {
    return pool.lanes().stream()
        .mapToDouble(lane -> ContainmentConstraints.titleBand(lane, edge))
        .max()
        .orElseThrow();
  }

  /** Centres the bodies of each rank in the lane, and returns how thick the lane has to be. */
  private double fill(Shape lane, Map<Shape, Box> ranked, double start, double side) {
    Function<RigidBody, Box> box = body -> ranked.get(nodes.get(body));
    Collection<List<RigidBody>> ranks =
        contentsOf(lane).stream()
            .sorted(
                Comparator.comparingDouble(body -> AxisGeometry.center(box.apply(body), across)))
            .collect(
                Collectors.groupingBy(
                    body -> Math.round(AxisGeometry.center(box.apply(body), pool.along()))))
            .values();
    ToDoubleFunction<List<RigidBody>> breadth =
        rank ->
            rank.stream()
                    .mapToDouble(body -> AxisGeometry.size(box.apply(body), across) + gap)
                    .sum()
                - gap;
    double before = ContainmentConstraints.titleBand(lane, Measure.start(across));
    double bands = before + ContainmentConstraints.titleBand(lane, Measure.end(across));
    double needed = ranks.stream().mapToDouble(breadth).max().orElse(0) + 2 * gap + bands;
    double thickness =
        Math.max(
            needed,
            Math.min(
                Measure.size(across).inModel(lane),
                AxisGeometry.coordinate(LabelMetrics.textSize(lane), Axis.X) + gap));
    for (List<RigidBody> rank : ranks) {
      double at = side + before + (thickness - bands - breadth.applyAsDouble(rank)) / 2;
      for (RigidBody body : rank) {
        double size = AxisGeometry.size(box.apply(body), across);
        Vec center =
            AxisGeometry.vec(
                pool.along(),
                start + AxisGeometry.center(box.apply(body), pool.along()),
                at + size / 2);
        body.moveBy(center.minus(body.box().center()));
        at += size + gap;
      }
    }
    return thickness;
  }
}
