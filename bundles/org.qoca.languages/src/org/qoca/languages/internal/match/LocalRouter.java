package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Routes single connectors from their surroundings alone, at a cost independent of the page's size.
 */
public final class LocalRouter {
  /** How many pixels a loop or a curve is taken to stray from the box round its stored points. */
  private static final double ROUTE_MARGIN = 50;

  /** With more shapes near, none is avoided: each would have to be copied for the route. */
  private static final int MAX_OBSTACLES = 60;

  private LocalRouter() {}

  /**
   * Returns the route as it is drawn, unless there are too many shapes near it to take into
   * account.
   */
  static Route route(LivePage live, Connector connector) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    Set<Shape> shapes = new LinkedHashSet<>();
    List<Connector> parallels = new ArrayList<>();
    if (source != null) {
      shapes.add(source);
    }
    if (target != null) {
      shapes.add(target);
    }
    if (source != null && target != null) {
      for (Connector other : live.connectorsOf(source)) {
        if (other.getSource() == source && other.getTarget() == target
            || other.getSource() == target && other.getTarget() == source) {
          parallels.add(other);
        }
      }
    } else {
      parallels.add(connector);
    }
    if (parallels.size() > 1) {
      // The order on the page decides the position of each among parallel connectors.
      parallels.sort(Comparator.comparingInt(live.page().getConnectors()::indexOf));
    }
    if (connector.isAvoidShapes() && connector.getBendPoints().isEmpty()) {
      List<Shape> around = new ArrayList<>(live.shapesIn(searchBounds(connector)));
      around.sort(Comparator.comparing(Shape::getId));
      shapes.addAll(around.size() <= MAX_OBSTACLES ? around : List.of());
    }
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    Page excerpt = QocaFactory.eINSTANCE.createPage();
    excerpt.getShapes().addAll(copier.copyAll(shapes));
    excerpt.getConnectors().addAll(copier.copyAll(parallels));
    copier.copyReferences();
    return new Scene(excerpt, Theme.LIGHT).route((Connector) copier.get(connector));
  }

  /** Returns the ends and the bend points. */
  static List<Vec> storedPoints(Connector connector) {
    List<Vec> points = new ArrayList<>();
    connector.getBendPoints().forEach(bend -> points.add(Vec.of(bend)));
    points.add(0, new EndReferent(connector, ConnectorEnd.SOURCE).aimPoint());
    points.add(new EndReferent(connector, ConnectorEnd.TARGET).aimPoint());
    return points;
  }

  /** Returns a box that the route lies in. */
  static Box searchBounds(Connector connector) {
    Box box = Box.around(storedPoints(connector));
    Shape source = connector.getSource();
    return (source != null && source == connector.getTarget() ? box.union(Box.of(source)) : box)
        .grown(ROUTE_MARGIN);
  }
}
