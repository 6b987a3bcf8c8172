package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.internal.route.Lane;

/** Tells apart the connectors that would otherwise lie on top of each other. */
public final class Lanes {
  private record Ends(Shape source, Shape target, boolean orthogonal) {}

  private final Map<Connector, Lane> lanes = new HashMap<>();

  /** Numbers the visible connectors that join the same shapes with no port or bend point. */
  public void assign(List<Connector> connectors) {
    Map<Ends, List<Connector>> bundles = new HashMap<>();
    for (Connector connector : connectors) {
      Shape source = connector.getSource();
      Shape target = connector.getTarget();
      if (source != null && target != null && isFree(connector)) {
        boolean orthogonal = connector.getRouting() == Routing.ORTHOGONAL;
        Ends reversed = new Ends(target, source, orthogonal);
        Ends ends = bundles.containsKey(reversed) ? reversed : new Ends(source, target, orthogonal);
        bundles.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(connector);
      }
    }
    lanes.clear();
    bundles.forEach(
        (ends, bundle) -> {
          for (int i = 0; bundle.size() > 1 && i < bundle.size(); i++) {
            lanes.put(
                bundle.get(i),
                new Lane(i, bundle.size(), bundle.get(i).getSource() != ends.source()));
          }
        });
  }

  public Lane of(Connector connector) {
    return lanes.getOrDefault(connector, Lane.ONLY);
  }

  private static boolean isFree(Connector connector) {
    return !connector.isHidden()
        && connector.getBendPoints().isEmpty()
        && connector.getSourcePort() == null
        && connector.getTargetPort() == null;
  }
}
