package org.qoca.layout.internal.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.DrawingStructure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Arrow;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Reads from how connectors are drawn what their file does not say, before a layout redraws them.
 */
public final class ConnectorReading {
  /** A loose end this many pixels from the box of a shape was meant to be attached to it. */
  private static final double ATTACH_TOLERANCE = 8;

  /** A segment that is out by no more pixels than this is level or plumb. */
  private static final double SLANT = 2;

  /** With this share of right-angled lines, the rest are taken to be meant so too. */
  private static final double RIGHT_ANGLED_SHARE = 0.85;

  /**
   * A larger graph has been generated, and routing its tangle would take longer than the layout.
   */
  private static final int MAX_CONNECTORS = 1000;

  private record DrawnSegment(Connector owner, Box box) {}

  private final WorkingCopy workingCopy;
  private final Map<Connector, List<Vec>> routes = new LinkedHashMap<>();

  private ConnectorReading(WorkingCopy workingCopy) {
    this.workingCopy = workingCopy;
    Scene scene = new Scene(workingCopy.page(), Theme.LIGHT);
    workingCopy.page().getConnectors().stream()
        .filter(each -> !each.isHidden() && !each.isAvoidShapes())
        .forEach(each -> routes.put(each, scene.routeAlone(each).route().points()));
  }

  /**
   * Attaches loose ends, keeps right angles, and has lines that join each other left as they are.
   */
  public static void prepare(WorkingCopy workingCopy) {
    if (workingCopy.page().getConnectors().size() <= MAX_CONNECTORS) {
      ConnectorReading reading = new ConnectorReading(workingCopy);
      reading.keepSequences();
      reading.attachLooseEnds();
      reading.keepJunctions();
      reading.keepRightAngles();
    }
  }

  private void keepSequences() {
    List<Connector> messages = workingCopy.structure().messages();
    routes.keySet().removeAll(messages);
    Set<Shape> parts = new LinkedHashSet<>();
    for (Connector message : messages) {
      endsOf(message).forEach(parts::add);
    }
    if (!messages.isEmpty()) {
      Box extent =
          workingCopy.page().getShapes().stream()
              .filter(each -> parts.contains(each) || Rerouting.isTimeline(each))
              .map(Box::of)
              .reduce(Box::union)
              .orElse(Box.EMPTY);
      leave(
          workingCopy.page().getShapes().stream()
              .filter(each -> AxisGeometry.gap(Box.of(each), extent, Axis.X) <= 0)
              .toList(),
          "the order of messages carries their meaning");
    }
  }

  private void attachLooseEnds() {
    int attached = 0;
    for (Connector connector : routes.keySet()) {
      List<Vec> route = routes.get(connector);
      Shape source = connector.getSource() != null ? connector.getSource() : shapeAt(route.get(0));
      Shape target =
          connector.getTarget() != null
              ? connector.getTarget()
              : shapeAt(route.get(route.size() - 1));
      if (endsOf(connector).count() < 2
          && source != null
          && target != null
          && source != target
          && connector.getSourceHost() == null
          && connector.getTargetHost() == null
          && workingCopy.isSelected(source)
          && workingCopy.isSelected(target)) {
        ConnectorEnd.SOURCE.attach(connector, source);
        ConnectorEnd.TARGET.attach(connector, target);
        attached++;
      }
    }
    if (attached > 0) {
      workingCopy.readStructure();
      workingCopy.note(
          "Attached the loose ends of "
              + attached
              + (attached == 1 ? " connector" : " connectors")
              + " to the shapes that they touched.");
    }
  }

  private @Nullable Shape shapeAt(Vec end) {
    DrawingStructure structure = workingCopy.structure();
    List<Shape> near =
        structure.drawnIn(Box.centered(end, 0, 0).grown(ATTACH_TOLERANCE)).stream()
            .filter(
                each ->
                    each.getKind() != ShapeKind.LINE
                        && !structure.body(each).grown(-ATTACH_TOLERANCE).contains(end))
            .filter(each -> each.getKind() != ShapeKind.TEXT || structure.holderOf(each) == null)
            .sorted(
                Comparator.comparing((Shape each) -> each.getKind() == ShapeKind.TEXT)
                    .thenComparingDouble(each -> AxisGeometry.area(structure.body(each))))
            .toList();
    return near.isEmpty() ? null : near.get(0);
  }

  /** Plain lines that meet at right angles are read as joined, which no layout would keep. */
  private void keepJunctions() {
    UnionFind<Object> graphs = new UnionFind<>();
    workingCopy
        .page()
        .getConnectors()
        .forEach(each -> endsOf(each).forEach(end -> graphs.union(each, end)));
    BoxIndex<DrawnSegment> segments = new BoxIndex<>();
    Set<Object> joined = new HashSet<>();
    routes.forEach(
        (connector, route) -> {
          if (!isRightAngled(route)) {
            return;
          }
          for (int i = 1; i < route.size(); i++) {
            Box box = Box.spanning(route.get(i - 1), route.get(i)).grown(SLANT);
            for (DrawnSegment other : segments.query(box)) {
              if (other.owner != connector
                  && (endsOn(connector, other)
                      || endsOn(other.owner, new DrawnSegment(connector, box))
                      || isPlain(connector)
                          && isPlain(other.owner)
                          && graphs.find(connector) != graphs.find(other.owner))) {
                Collections.addAll(joined, graphs.find(connector), graphs.find(other.owner));
              }
            }
            segments.put(new DrawnSegment(connector, box), box);
          }
        });
    leave(
        workingCopy.page().getShapes().stream()
            .filter(each -> joined.contains(graphs.find(each)))
            .toList(),
        "their lines join each other and not only shapes");
  }

  private boolean endsOn(Connector connector, DrawnSegment other) {
    List<Vec> route = routes.get(connector);
    return connector.getSource() == null && other.box.contains(route.get(0))
        || connector.getTarget() == null && other.box.contains(route.get(route.size() - 1));
  }

  private void leave(List<Shape> shapes, String reason) {
    if (shapes.stream().anyMatch(workingCopy::isSelected)) {
      workingCopy.keepRigid(shapes);
      workingCopy.noteLeft(Descriptions.ofSeveral(shapes), reason);
    }
  }

  /** A straight connector that its bends or its place made right-angled would otherwise slant. */
  private void keepRightAngles() {
    List<Connector> edges =
        routes.keySet().stream()
            .filter(DrawingStructure::joinsTwoShapes)
            .filter(
                each ->
                    endsOf(each)
                        .allMatch(end -> workingCopy.isSelected(end) && !workingCopy.isRigid(end)))
            .toList();
    List<Connector> square =
        edges.stream().filter(each -> isRightAngled(routes.get(each))).toList();
    if (square.size() >= RIGHT_ANGLED_SHARE * edges.size()
        && square.stream().anyMatch(each -> routes.get(each).size() > 2)) {
      edges.stream()
          .filter(each -> each.getRouting() == Routing.STRAIGHT)
          .forEach(each -> each.setRouting(Routing.ORTHOGONAL));
    }
  }

  private static boolean isRightAngled(List<Vec> route) {
    return IntStream.range(1, route.size())
        .mapToObj(i -> Box.spanning(route.get(i - 1), route.get(i)))
        .allMatch(box -> Math.min(box.width(), box.height()) <= SLANT);
  }

  private static boolean isPlain(Connector connector) {
    return connector.getSourceArrow() == Arrow.NONE && connector.getTargetArrow() == Arrow.NONE;
  }

  private static Stream<Shape> endsOf(Connector connector) {
    return Stream.of(connector.getSource(), connector.getTarget()).filter(Objects::nonNull);
  }
}
