package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Places what depends on the route of an edge: its labels, its child shapes, and the ends of other
 * edges that are attached to it.
 */
final class EdgeChildren {
  /**
   * A stored point more pixels than this from its edge is stale, and the middle is used instead.
   */
  private static final double ON_ROUTE_TOLERANCE = 10;

  /**
   * The fraction of a route over which its direction is measured; small, to stay on one segment.
   */
  private static final double TANGENT_STEP = 1e-4;

  /** A stored point this many pixels from the fraction that the style gives agrees with it. */
  private static final double SAME_POINT_TOLERANCE = 0.1;

  private record DeferredEnd(MxCell edge, boolean start, @Nullable MxCell terminal) {}

  /** Where an end with no position goes, from the other end: far enough to be seen and dragged. */
  private static final Vec DANGLING_OFFSET = new Vec(40, 0);

  private final Page page;
  private final Map<MxCell, Graphic> graphics;
  private final List<DeferredEnd> ends = new ArrayList<>();
  private final Map<MxCell, Vec> shifts = new HashMap<>();
  private @Nullable Scene scene;

  EdgeChildren(Page page, Map<MxCell, Graphic> graphics) {
    this.page = page;
    this.graphics = graphics;
  }

  /** Queues an end that is on another edge, or that has neither a terminal nor a point. */
  void deferEnd(MxCell edge, boolean start, @Nullable MxCell terminal) {
    ends.add(new DeferredEnd(edge, start, terminal));
  }

  void place(List<MxCell> cells, Progress progress) {
    List<Vec> positions = ends.stream().map(this::place).toList();
    for (int i = 0; i < ends.size(); i++) {
      Connector connector = (Connector) graphics.get(ends.get(i).edge());
      if (ends.get(i).start()) {
        connector.setSourcePoint(ModelGeometry.point(positions.get(i)));
      } else {
        connector.setTargetPoint(ModelGeometry.point(positions.get(i)));
      }
    }
    scene = null;
    for (int i = 0; i < cells.size(); i++) {
      progress.report("Placing labels", (double) i / cells.size());
      place(cells.get(i));
    }
  }

  private void place(MxCell cell) {
    Graphic graphic = graphics.get(cell);
    Graphic parent = graphics.get(cell.parent);
    if (graphic instanceof Connector connector) {
      Vec offset = offset(cell, connector).plus(StyleReader.labelShift(cell.style, connector));
      connector.setLabelPosition(fraction(cell));
      connector.setLabelDx(NumberFormats.round(offset.x()));
      connector.setLabelDy(NumberFormats.round(offset.y()));
    } else if (graphic instanceof Caption caption && parent instanceof Connector connector) {
      Vec offset = offset(cell, connector).plus(StyleReader.labelShift(cell.style, caption));
      caption.setPosition(fraction(cell));
      caption.setDx(NumberFormats.round(offset.x()));
      caption.setDy(NumberFormats.round(offset.y()));
    } else if (graphic instanceof Shape shape) {
      if (parent instanceof Connector connector && cell.relative) {
        Vec corner = route(connector).at(fraction(cell)).plus(offset(cell, connector));
        shifts.put(cell, corner.minus(new Vec(shape.getX(), shape.getY())));
      } else if (shifts.containsKey(cell.parent)) {
        shifts.put(cell, shifts.get(cell.parent));
      }
      Vec shift = shifts.getOrDefault(cell, Vec.ZERO);
      ModelGeometry.setBox(shape, Box.of(shape).moved(shift.x(), shift.y()));
    }
  }

  /**
   * The connector that a terminal is, or is a label of; null if it is neither, or the edge's own.
   */
  @Nullable
  Connector host(MxCell edge, @Nullable MxCell terminal) {
    Graphic on = graphics.get(terminal);
    Object host = on instanceof Caption ? on.eContainer() : on;
    return host instanceof Connector connector && host != graphics.get(edge) ? connector : null;
  }

  /** Attaches the end if it is on a connector, and returns where it lies. */
  private Vec place(DeferredEnd end) {
    MxCell edge = end.edge();
    Connector connector = (Connector) graphics.get(edge);
    Box sourceBox = EdgeGeometry.endBox(connector.getSource(), connector.getSourcePoint());
    Box targetBox = EdgeGeometry.endBox(connector.getTarget(), connector.getTargetPoint());
    MxCell terminal = end.terminal();
    Connector host = host(edge, terminal);
    if (terminal != null && host != null) {
      Route route = route(host);
      double at = end.start() ? connector.getSourceFraction() : connector.getTargetFraction();
      boolean known = (end.start() ? edge.sourcePoint : edge.targetPoint) != null;
      Vec last = (end.start() ? sourceBox : targetBox).center();
      if (graphics.get(terminal) instanceof Caption) {
        at = fraction(terminal);
      } else if (known
          && route.distance(last) < ON_ROUTE_TOLERANCE
          && route.at(at).distance(last) > SAME_POINT_TOLERANCE) {
        at = route.fractionNearest(last);
      }
      if (end.start()) {
        connector.setSourceHost(host);
        connector.setSourceFraction(at);
      } else {
        connector.setTargetHost(host);
        connector.setTargetFraction(at);
      }
      return route.at(at);
    }
    return end.start()
        ? targetBox.at(0, 0.5).minus(DANGLING_OFFSET)
        : sourceBox.at(1, 0.5).plus(DANGLING_OFFSET);
  }

  private static double fraction(MxCell cell) {
    return cell.relative
        ? NumberFormats.round(NumberFormats.clamp((cell.box.x() + 1) / 2, 0, 1))
        : 0.5;
  }

  /** The offset from the route. The y of a relative geometry is a distance to its left. */
  private Vec offset(MxCell cell, Connector connector) {
    if (!cell.relative || cell.box.y() == 0) {
      return cell.offset;
    }
    // Only a direction is needed, which is not worth routing the whole page for.
    Route route = scene().routeAlone(connector).route();
    double at = fraction(cell);
    Vec along = route.at(Math.min(1, at + TANGENT_STEP)).minus(route.at(at - TANGENT_STEP)).unit();
    return cell.offset.minus(along.normal().times(cell.box.y()));
  }

  private Route route(Connector connector) {
    return scene().route(connector);
  }

  private Scene scene() {
    Scene routes = scene;
    if (routes == null) {
      routes = new Scene(page, Theme.LIGHT, GeometrySource.MODEL);
      scene = routes;
    }
    return routes;
  }
}
