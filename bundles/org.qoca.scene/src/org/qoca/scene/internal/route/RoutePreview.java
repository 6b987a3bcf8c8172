package org.qoca.scene.internal.route;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.model.Connector;

/** Routes a connector that is not on the page among those that are, and changes none of them. */
record RoutePreview(RouteTable table, RouteRequests requests) {
  RoutedConnector of(Connector connector) {
    RoutedConnector preview = new RoutedConnector(connector, requests.of(connector));
    preview.readLabels();
    for (RoutedConnector original : table.all()) {
      if (preview.standsFor(original) && asksTheSame(connector, original.connector())) {
        preview.setRequest(original.request());
        preview.setPolyline(original.polyline());
        preview.setLabelPlace(original.labelPlace());
        return preview;
      }
    }
    RouteUpdate.routeAlone(table.surroundings(preview));
    return preview;
  }

  /** Whether a copy differs from its original in nothing that bears on the route. */
  private static boolean asksTheSame(Connector copy, Connector original) {
    return copy.getSource() == original.getSource()
        && copy.getTarget() == original.getTarget()
        && copy.getSourceHost() == original.getSourceHost()
        && copy.getTargetHost() == original.getTargetHost()
        && EcoreUtil.equals(copy.getSourcePoint(), original.getSourcePoint())
        && EcoreUtil.equals(copy.getTargetPoint(), original.getTargetPoint())
        && EcoreUtil.equals(copy.getSourcePort(), original.getSourcePort())
        && EcoreUtil.equals(copy.getTargetPort(), original.getTargetPort())
        && EcoreUtil.equals(copy.getBendPoints(), original.getBendPoints());
  }
}
