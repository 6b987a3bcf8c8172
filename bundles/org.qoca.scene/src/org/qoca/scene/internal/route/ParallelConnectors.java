package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** Finds parallel connectors, which would otherwise be drawn on top of each other. */
final class ParallelConnectors {
  private record EndPair(Shape source, Shape target, boolean orthogonal) {}

  private final Map<Connector, ParallelPosition> positions = new HashMap<>();

  /** Numbers the visible connectors that join the same shapes with no port or bend point. */
  void assign(List<Connector> connectors, GeometrySource geometry) {
    Map<EndPair, List<Connector>> groups = new HashMap<>();
    for (Connector connector : connectors) {
      Shape source = connector.getSource();
      Shape target = connector.getTarget();
      if (source != null && target != null && isRoutedFreely(connector, geometry)) {
        boolean orthogonal = connector.getRouting() == Routing.ORTHOGONAL;
        EndPair reversed = new EndPair(target, source, orthogonal);
        EndPair ends =
            groups.containsKey(reversed) ? reversed : new EndPair(source, target, orthogonal);
        groups.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(connector);
      }
    }
    positions.clear();
    groups.forEach(
        (ends, group) -> {
          Vec room =
              group.stream()
                  .map(ConnectorLabel::roomFor)
                  .reduce(
                      Vec.ZERO, (a, b) -> new Vec(Math.max(a.x(), b.x()), Math.max(a.y(), b.y())));
          for (int i = 0; group.size() > 1 && i < group.size(); i++) {
            positions.put(
                group.get(i),
                new ParallelPosition(
                    i, group.size(), group.get(i).getSource() != ends.source(), room));
          }
        });
  }

  ParallelPosition of(Connector connector) {
    return positions.getOrDefault(connector, ParallelPosition.ONLY);
  }

  private static boolean isRoutedFreely(Connector connector, GeometrySource geometry) {
    return !connector.isHidden()
        && (connector.getBendPoints().isEmpty()
            || RouteRequests.hasOutgrownDrawing(connector, geometry))
        && connector.getSourcePort() == null
        && connector.getTargetPort() == null;
  }
}
