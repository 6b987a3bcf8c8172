package org.qoca.languages.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.End;
import org.qoca.diagram.LivePage;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Where connectors run, worked out from their surroundings alone. */
public final class Routes {
  /** How far a loop or a bow strays from the box round the ends. */
  private static final double SWING = 50;

  private static final int MOST_OBSTACLES = 60;

  private Routes() {}

  /** Returns the route as it is drawn, unless a crowd of shapes is in its way. */
  static Route of(LivePage live, Connector connector) {
    Shape source = connector.getSource();
    Shape target = connector.getTarget();
    Set<Shape> shapes = new LinkedHashSet<>();
    List<Connector> bundle = new ArrayList<>();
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
          bundle.add(other);
        }
      }
    } else {
      bundle.add(connector);
    }
    if (bundle.size() > 1) {
      // The order on the page decides which lane each of them gets.
      bundle.sort(Comparator.comparingInt(live.page().getConnectors()::indexOf));
    }
    if (connector.isAvoidShapes() && connector.getBendPoints().isEmpty()) {
      List<Shape> around = new ArrayList<>(live.shapesIn(reach(connector)));
      around.sort(Comparator.comparing(Shape::getId));
      shapes.addAll(around.size() <= MOST_OBSTACLES ? around : List.of());
    }
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    Page excerpt = QocaFactory.eINSTANCE.createPage();
    excerpt.getShapes().addAll(copier.copyAll(shapes));
    excerpt.getConnectors().addAll(copier.copyAll(bundle));
    copier.copyReferences();
    return new Scene(excerpt, Theme.LIGHT).route((Connector) copier.get(connector));
  }

  /** Returns the points that a connector is drawn through. */
  static List<Vec> skeleton(Connector connector) {
    List<Vec> points = new ArrayList<>();
    connector.getBendPoints().forEach(bend -> points.add(Vec.of(bend)));
    points.add(0, new Tip(connector, End.SOURCE).aim());
    points.add(new Tip(connector, End.TARGET).aim());
    return points;
  }

  /** Returns a box that the route lies in. */
  static Box reach(Connector connector) {
    Box box = Box.around(skeleton(connector));
    Shape source = connector.getSource();
    return (source != null && source == connector.getTarget() ? box.union(Box.of(source)) : box)
        .grown(SWING);
  }
}
