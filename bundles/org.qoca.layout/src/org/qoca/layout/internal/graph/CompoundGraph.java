package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.ContainmentConstraints;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The active bodies as a compound graph, whose nodes may contain graphs of their own. */
final class CompoundGraph {
  /** A connector, lifted to the two sibling bodies that its ends lie in. */
  record SiblingEdge(Connector connector, RigidBody from, RigidBody to) {}

  /** Bodies that are laid out together: the contents of a container, or else the outermost. */
  record SiblingGraph(
      @Nullable RigidBody container, List<RigidBody> bodies, List<SiblingEdge> edges) {}

  private final BodyTree bodies;
  private final Scene scene;
  private boolean hasInnerEdges;
  private final List<SiblingGraph> subgraphs = new ArrayList<>();
  private final Map<RigidBody, SiblingGraph> subgraphOf = new HashMap<>();

  CompoundGraph(WorkingCopy workingCopy, BodyTree bodies) {
    this.bodies = bodies;
    scene = new Scene(workingCopy.page(), Theme.LIGHT, GeometrySource.MODEL);
    for (int i = bodies.all().size() - 1; i >= 0; i--) {
      RigidBody body = bodies.all().get(i);
      if (body.isActive() && !body.contents().isEmpty()) {
        addSubgraph(body, body.contents());
      }
    }
    addSubgraph(null, bodies.outermost());
    workingCopy.page().getConnectors().stream()
        .filter(DrawingStructure::joinsTwoShapes)
        .forEach(this::addEdge);
  }

  private void addSubgraph(@Nullable RigidBody container, List<RigidBody> members) {
    SiblingGraph subgraph = new SiblingGraph(container, members, new ArrayList<>());
    subgraphs.add(subgraph);
    members.forEach(member -> subgraphOf.put(member, subgraph));
  }

  private void addEdge(Connector connector) {
    for (RigidBody from = bodies.of(connector.getSource()); from != null; from = from.parent()) {
      SiblingGraph subgraph = subgraphOf.get(from);
      for (RigidBody to = bodies.of(connector.getTarget()); to != null; to = to.parent()) {
        if (subgraph != null && subgraphOf.get(to) == subgraph) {
          if (from != to) {
            subgraph.edges.add(new SiblingEdge(connector, from, to));
          } else {
            hasInnerEdges = true;
          }
          return;
        }
      }
    }
  }

  /** Whether there are edges, and each lies within one rigid body. */
  boolean hasOnlyInnerEdges() {
    return hasInnerEdges && subgraphs.stream().allMatch(each -> each.edges.isEmpty());
  }

  /**
   * Whether the connector is drawn so that it meets the shape at one of the sides across an axis.
   */
  boolean entersAlong(Connector connector, RigidBody body, Axis axis) {
    List<Vec> points = scene.routeAlone(connector).route().points();
    int end = bodies.of(connector.getSource()) == body ? 1 : points.size() - 1;
    Box last = Box.spanning(points.get(end - 1), points.get(end));
    return AxisGeometry.size(last, axis)
        > AxisGeometry.size(last, AxisGeometry.perpendicular(axis));
  }

  BodyTree bodies() {
    return bodies;
  }

  /** The contents of a container come before the container's own graph; the outermost is last. */
  List<SiblingGraph> subgraphs() {
    return subgraphs;
  }

  SiblingGraph outermost() {
    return subgraphs.get(subgraphs.size() - 1);
  }

  /** The connected components of a graph of siblings. */
  static List<List<RigidBody>> components(SiblingGraph subgraph) {
    UnionFind<RigidBody> components = new UnionFind<>();
    subgraph.bodies.forEach(components::find);
    subgraph.edges.forEach(edge -> components.union(edge.from, edge.to));
    return components.sets();
  }

  /** The bounds of the body, and of labels that lie outside its shapes. */
  Box footprint(RigidBody body) {
    Box box = body.bounds();
    for (Shape shape : body.shapes()) {
      if (shape.getLabelPlacement() != LabelPlacement.INSIDE
          && !shape.getLabel().isBlank()
          && !shape.isHidden()) {
        box = box.union(scene.labelBox(shape));
      }
    }
    return box;
  }

  Box footprint(List<RigidBody> group) {
    return group.stream().map(this::footprint).reduce(Box::union).orElse(Box.EMPTY);
  }

  /** A plain shape that takes the room of the body. */
  Shape proxy(RigidBody body) {
    Shape node = QocaFactory.eINSTANCE.createShape();
    Box footprint = footprint(body);
    Vec center = body.box().center();
    // Centred on the main shape, so that the shapes of a rank line up whatever is attached to them.
    double width = Math.max(center.x() - footprint.x(), footprint.right() - center.x());
    double height = Math.max(center.y() - footprint.y(), footprint.bottom() - center.y());
    AxisGeometry.setBox(node, Box.centered(center, 2 * width, 2 * height));
    return node;
  }

  /** The room that the connector's label takes. */
  static Vec labelSize(Connector connector) {
    return connector.getLabel().isBlank() ? Vec.ZERO : LabelMetrics.textSize(connector);
  }

  /** Sizes a container round its contents, with room for its title. */
  void enclose(RigidBody container, double padding) {
    Shape shape = container.shape();
    Box box = footprint(container.contents()).grown(padding);
    for (Axis axis : Axis.VALUES) {
      double before = ContainmentConstraints.titleBand(shape, Measure.start(axis));
      double after = ContainmentConstraints.titleBand(shape, Measure.end(axis));
      double size = AxisGeometry.size(box, axis) + before + after;
      double shortfall =
          Math.max(0, AxisGeometry.coordinate(LabelMetrics.neededSize(shape), axis) - size);
      box =
          AxisGeometry.with(
              box, axis, AxisGeometry.start(box, axis) - before - shortfall / 2, size + shortfall);
    }
    resize(container, box);
  }

  /** Gives a container a new box. Attached shapes keep their offset from its nearest edges. */
  static void resize(RigidBody container, Box box) {
    Box old = Box.of(container.shape());
    for (Shape shape : container.shapes()) {
      Vec center = Box.of(shape).center();
      double across = nearestAnchor((center.x() - old.x()) / old.width());
      double down = nearestAnchor((center.y() - old.y()) / old.height());
      Vec shift = box.at(across, down).minus(old.at(across, down));
      AxisGeometry.setBox(shape, Box.of(shape).moved(shift.x(), shift.y()));
    }
    AxisGeometry.setBox(container.shape(), box);
  }

  private static double nearestAnchor(double fraction) {
    return fraction > 0.6 ? 1 : fraction > 0.4 ? 0.5 : 0;
  }
}
