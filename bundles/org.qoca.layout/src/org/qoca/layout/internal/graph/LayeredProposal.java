package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Enclosures;
import org.qoca.layout.internal.graph.Network.Link;
import org.qoca.layout.internal.graph.Network.Tier;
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
import org.qoca.scene.Geometry;
import org.qoca.scene.Labels;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Asks {@link LayeredLayout} where to put plain stand-ins for the bodies and their links. */
final class LayeredProposal implements Proposal {
  private final Draft draft;
  private final Network network;
  private final Direction direction;
  private final double gap;
  private final Map<Body, Shape> nodes = new LinkedHashMap<>();
  private final Map<Connector, Connector> connectorOfEdge = new LinkedHashMap<>();
  private final Map<Connector, Vec> labels = new HashMap<>();

  LayeredProposal(Draft draft, Network network, Direction direction, double gap) {
    this.draft = draft;
    this.network = network;
    this.direction = direction;
    this.gap = gap;
  }

  @Override
  public Map<Connector, Course> place(Progress progress) {
    Map<Shape, Shape> shapeOfNode = new HashMap<>();
    for (Body body : network.bodies().all()) {
      if (body.isActive()) {
        shapeOfNode.put(addNode(body), body.shape());
      }
    }
    network.tiers().stream()
        .map(Tier::links)
        .flatMap(List::stream)
        .map(Link::connector)
        .forEach(this::addEdge);
    LayeredLayout layout =
        new LayeredLayout(nodes.values(), connectorOfEdge.keySet())
            .direction(direction)
            .spacing(gap, 2 * gap, GraphLayout.PADDING)
            .leastSizes(node -> Labels.neededSize(shapeOfNode.get(node)))
            .wishes(
                edge -> new LayeredLayout.Wish(1, 1, Network.labelSize(connectorOfEdge.get(edge))));
    sameRanks().forEach(layout::sameRank);
    LayeredLayout.Proposal proposal = layout.propose(progress);
    nodes.forEach(
        (body, node) -> {
          Box box = proposal.boxes().get(node);
          if (body.contents().isEmpty()) {
            body.moveBy(box.center().minus(Box.of(node).center()));
          } else {
            Network.resize(body, box);
          }
        });
    Map<Connector, Course> courses = new HashMap<>();
    connectorOfEdge.forEach(
        (edge, connector) -> {
          List<Vec> bends = proposal.bends().getOrDefault(edge, List.of());
          // A right-angled connector finds a better way by itself than through slanting bends.
          boolean free = connector.getRouting() == Routing.ORTHOGONAL;
          courses.put(connector, Course.between(null, free ? List.of() : bends, null));
          if (!free && proposal.labels().containsKey(edge)) {
            labels.put(connector, proposal.labels().get(edge));
          }
        });
    return courses;
  }

  private Shape addNode(Body body) {
    Shape node = QocaFactory.eINSTANCE.createShape();
    Box footprint = network.footprint(body);
    Vec center = body.box().center();
    // Centred on the shape, so that the shapes of a rank line up whatever rides on them.
    double width = Math.max(center.x() - footprint.x(), footprint.right() - center.x());
    double height = Math.max(center.y() - footprint.y(), footprint.bottom() - center.y());
    Boxes.set(node, Box.centered(center, 2 * width, 2 * height));
    node.setParent(nodes.get(body.parent()));
    if (!body.contents().isEmpty()) {
      Shape shape = body.shape();
      boolean headed = shape.getKind() == ShapeKind.CONTAINER && shape.getHeaderSize() > 0;
      double below = Enclosures.titleBand(shape, Measure.BOTTOM);
      node.setKind(ShapeKind.CONTAINER);
      node.setDirection(
          headed ? shape.getDirection() : below > 0 ? Direction.WEST : Direction.EAST);
      node.setHeaderSize(
          headed ? shape.getHeaderSize() : below + Enclosures.titleBand(shape, Measure.TOP));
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

  private Shape nodeOf(Shape shape) {
    return nodes.get(network.bodies().of(shape));
  }

  /** Shapes that are aligned across the flow are best put in one rank from the start. */
  private List<List<Shape>> sameRanks() {
    List<List<Shape>> ranks = new ArrayList<>();
    for (Relation relation : draft.page().getRelations()) {
      Axis along = Heading.of(direction).along();
      if (relation.isEnabled()
          && Relations.sharedAnchor(relation)
              .filter(anchor -> anchor.axis() == along)
              .isPresent()) {
        List<Shape> rank = new ArrayList<>();
        for (Element member : relation.getMembers()) {
          if (member instanceof Shape shape && network.bodies().of(shape).isActive()) {
            rank.add(nodeOf(shape));
          }
        }
        ranks.add(rank);
      }
    }
    return ranks;
  }

  @Override
  public void finish() {
    Scene scene = new Scene(draft.page(), Theme.LIGHT, Geometry.MODEL);
    labels.forEach(
        (connector, center) -> {
          Route route = scene.route(connector);
          connector.setLabelPosition(route.fractionNearest(center));
          Vec offset = center.minus(scene.labelBox(connector).center());
          connector.setLabelDx(Math.rint(offset.x()));
          connector.setLabelDy(Math.rint(offset.y()));
        });
  }
}
