package org.qoca.editor.internal.gestures;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Edits;
import org.qoca.diagram.End;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** Draws a new connector from a shape or a loose point. Coming back to the shape makes a loop. */
public final class ConnectGesture implements Gesture {
  private static final double SHORTEST = 10;

  /** How far the ends of a loop lie from the middle of its side, as a fraction of the side. */
  private static final double LOOP_SPREAD = 0.25;

  private final DiagramViewer viewer;
  private final Routing routing;
  private final Berth from;
  private final @Nullable Vec way;

  /** The way is that in which the connector should leave its shape, if that matters. */
  public ConnectGesture(DiagramViewer viewer, Routing routing, Berth from, @Nullable Vec way) {
    this.viewer = viewer;
    this.routing = routing;
    this.from = from;
    this.way = way;
  }

  /** A new connector runs like the last one on the page. */
  public static Routing usualRouting(Page page) {
    List<Connector> all = page.getConnectors();
    return all.isEmpty() ? Routing.ORTHOGONAL : all.get(all.size() - 1).getRouting();
  }

  @Override
  public void drag(Pointer pointer) {
    Berth to = Berth.under(viewer, pointer);
    Sketch sketch = to.sketch(viewer, new Sketch());
    viewer
        .feedback()
        .show(
            sketch.paths(viewer.sheet().scene().draw(connector(to)), viewer.camera(), 255).marks());
  }

  @Override
  public void drop(Pointer pointer) {
    Berth to = Berth.under(viewer, pointer);
    if (from.shape() == null
        && to.shape() == null
        && from.point().distance(to.point()) * viewer.camera().zoom() < SHORTEST) {
      return;
    }
    Connector connector = connector(to);
    viewer.create(
        "Add Connector",
        tx -> {
          tx.page().getConnectors().add(connector);
          return connector;
        });
  }

  /** The start is fixed to a port only if it would not take the wanted side by itself. */
  private Connector connector(Berth to) {
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setRouting(routing);
    from.take(connector, End.SOURCE);
    to.take(connector, End.TARGET);
    Vec wanted = way;
    Shape source = from.shape();
    if (wanted == null || source == null || source.getRotation() != 0) {
      return connector;
    }
    Vec side = wanted.plus(new Vec(1, 1)).times(0.5);
    if (source == to.shape() && to.port() == null) {
      Vec aside = wanted.normal().times(LOOP_SPREAD);
      connector.setSourcePort(Edits.point(side.minus(aside)));
      connector.setTargetPort(Edits.point(side.plus(aside)));
    } else if (routing == Routing.ORTHOGONAL) {
      List<Vec> points = viewer.sheet().scene().route(connector).points();
      if (points.size() > 1 && points.get(1).minus(points.get(0)).unit().dot(wanted) < 0.5) {
        connector.setSourcePort(Edits.point(side));
      }
    }
    return connector;
  }
}
