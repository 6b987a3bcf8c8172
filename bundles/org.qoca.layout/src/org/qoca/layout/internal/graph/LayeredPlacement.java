package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingEdge;
import org.qoca.layout.internal.graph.CompoundGraph.SiblingGraph;
import org.qoca.layout.layered.LayeredLayout;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Element;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

/**
 * Runs {@link LayeredLayout} on plain proxy shapes and connectors for the bodies and their edges.
 */
final class LayeredPlacement implements InitialPlacement {
  /** An edge that is drawn straight down the flow counts as so many, so that it stays straight. */
  private static final double STRAIGHT_WEIGHT = 8;

  /** Pixels by which the ends of such an edge may be out of line. */
  private static final double STRAIGHT_TOLERANCE = 2;

  private final WorkingCopy workingCopy;
  private final CompoundGraph graph;
  private final Direction direction;
  private final double gap;
  private final Map<RigidBody, Shape> nodes = new LinkedHashMap<>();
  private final Map<Connector, Connector> connectorOfEdge = new LinkedHashMap<>();

  LayeredPlacement(WorkingCopy workingCopy, CompoundGraph graph, Direction direction, double gap) {
    this.workingCopy = workingCopy;
    this.graph = graph;
    this.direction = direction;
    this.gap = gap;
  }

  @Override
  public Map<Connector, ConnectorGeometry> place(Progress progress) {
    Map<Shape, Shape> shapeOfNode = new HashMap<>();
    for (RigidBody body : graph.bodies().all()) {
      if (body.isActive()) {
        shapeOfNode.put(addNode(body), body.shape());
      }
    }
    graph.subgraphs().stream()
        .map(SiblingGraph::edges)
        .flatMap(List::stream)
        .map(SiblingEdge::connector)
        .forEach(this::addEdge);
    LayeredLayout layout =
        new LayeredLayout(nodes.values(), connectorOfEdge.keySet())
            .direction(direction)
            .spacing(gap, 2 * gap, GraphLayout.CONTAINER_PADDING)
            .minSizes(node -> LabelMetrics.neededSize(shapeOfNode.get(node)))
            .edgeOptions(
                edge ->
                    new LayeredLayout.EdgeOptions(
                        1,
                        isDrawnStraight(edge) ? STRAIGHT_WEIGHT : 1,
                        CompoundGraph.labelSize(connectorOfEdge.get(edge))));
    sameRanks().forEach(layout::sameRank);
    LayeredLayout.LayeredDrawing drawing = layout.layOut(progress);
    nodes.forEach(
        (body, node) -> {
          Box box = drawing.boxes().get(node);
          if (body.contents().isEmpty()) {
            body.moveBy(box.center().minus(Box.of(node).center()));
          } else {
            CompoundGraph.resize(body, box);
          }
        });
    Map<Connector, ConnectorGeometry> geometries = new HashMap<>();
    connectorOfEdge.forEach(
        (edge, connector) -> {
          List<Vec> bends = drawing.bends().getOrDefault(edge, List.of());
          // An orthogonal connector routes itself better than it would through slanting bends.
          boolean selfRouted = connector.getRouting() == Routing.ORTHOGONAL;
          geometries.put(
              connector, ConnectorGeometry.between(null, selfRouted ? List.of() : bends, null));
        });
    return geometries;
  }

  private Shape addNode(RigidBody body) {
    Shape node = graph.proxy(body);
    node.setParent(nodes.get(body.parent()));
    if (!body.contents().isEmpty()) {
      Shape shape = body.shape();
      boolean hasHeader = shape.getKind() == ShapeKind.CONTAINER && shape.getHeaderSize() > 0;
      double below = ContainmentConstraints.titleBand(shape, Measure.BOTTOM);
      node.setKind(ShapeKind.CONTAINER);
      node.setDirection(
          hasHeader ? shape.getDirection() : below > 0 ? Direction.WEST : Direction.EAST);
      node.setHeaderSize(
          hasHeader
              ? shape.getHeaderSize()
              : below + ContainmentConstraints.titleBand(shape, Measure.TOP));
    }
    nodes.put(body, node);
    return node;
  }

  private void addEdge(Connector connector) {
    Connector edge = QocaFactory.eINSTANCE.createConnector();
    edge.setSource(nodeOf(connector.getSource()));
    edge.setTarget(nodeOf(connector.getTarget()));
    connectorOfEdge.put(edge, connector);
  }

  private boolean isDrawnStraight(Connector edge) {
    FlowAxis flow = FlowAxis.of(direction);
    Vec step = Box.of(edge.getTarget()).center().minus(Box.of(edge.getSource()).center());
    return Math.abs(AxisGeometry.coordinate(step, flow.across())) <= STRAIGHT_TOLERANCE
        && flow.sign() * AxisGeometry.coordinate(step, flow.along()) > 0;
  }

  private Shape nodeOf(Shape shape) {
    return nodes.get(graph.bodies().of(shape));
  }

  /** Shapes that are aligned across the flow are best put in one rank from the start. */
  private List<List<Shape>> sameRanks() {
    List<List<Shape>> ranks = new ArrayList<>();
    for (Relation relation : workingCopy.page().getRelations()) {
      Axis along = FlowAxis.of(direction).along();
      if (relation.isEnabled()
          && Relations.sharedAnchor(relation)
              .filter(anchor -> anchor.axis() == along)
              .isPresent()) {
        List<Shape> rank = new ArrayList<>();
        for (Element member : relation.getMembers()) {
          if (member instanceof Shape shape && graph.bodies().of(shape).isActive()) {
            rank.add(nodeOf(shape));
          }
        }
        ranks.add(rank);
      }
    }
    return ranks;
  }
}
