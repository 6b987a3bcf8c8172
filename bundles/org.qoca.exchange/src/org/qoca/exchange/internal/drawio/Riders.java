package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Numbers;
import org.qoca.exchange.internal.Points;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Geometry;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Places what depends on the route of an edge: its labels, shapes on it, and ends on it. */
final class Riders {
  private record End(Cell edge, boolean start, @Nullable Cell terminal) {}

  private static final Vec STUB = new Vec(40, 0);

  private final Page page;
  private final Map<Cell, Graphic> graphics;
  private final List<End> ends = new ArrayList<>();
  private final Map<Cell, Vec> shifts = new HashMap<>();
  private @Nullable Scene scene;

  Riders(Page page, Map<Cell, Graphic> graphics) {
    this.page = page;
    this.graphics = graphics;
  }

  /** For an end that is on another edge, or on nothing and without a point. */
  void settleLater(Cell edge, boolean start, @Nullable Cell terminal) {
    ends.add(new End(edge, start, terminal));
  }

  void place(List<Cell> cells, Progress progress) {
    List<Vec> places = ends.stream().map(this::place).toList();
    for (int i = 0; i < ends.size(); i++) {
      Connector connector = (Connector) graphics.get(ends.get(i).edge());
      if (ends.get(i).start()) {
        connector.setSourcePoint(Points.of(places.get(i)));
      } else {
        connector.setTargetPoint(Points.of(places.get(i)));
      }
    }
    scene = null;
    for (int i = 0; i < cells.size(); i++) {
      progress.report("Placing labels", (double) i / cells.size());
      place(cells.get(i));
    }
  }

  private void place(Cell cell) {
    Graphic graphic = graphics.get(cell);
    Graphic above = graphics.get(cell.parent);
    if (graphic instanceof Connector connector) {
      Vec offset = offset(cell, connector).plus(StyleReader.labelShift(cell.style, connector));
      connector.setLabelPosition(fraction(cell));
      connector.setLabelDx(Numbers.tidy(offset.x()));
      connector.setLabelDy(Numbers.tidy(offset.y()));
    } else if (graphic instanceof Caption caption && above instanceof Connector connector) {
      Vec offset = offset(cell, connector).plus(StyleReader.labelShift(cell.style, caption));
      caption.setPosition(fraction(cell));
      caption.setDx(Numbers.tidy(offset.x()));
      caption.setDy(Numbers.tidy(offset.y()));
    } else if (graphic instanceof Shape shape) {
      if (above instanceof Connector connector && cell.relative) {
        Vec corner = route(connector).at(fraction(cell)).plus(offset(cell, connector));
        shifts.put(cell, corner.minus(new Vec(shape.getX(), shape.getY())));
      } else if (shifts.containsKey(cell.parent)) {
        shifts.put(cell, shifts.get(cell.parent));
      }
      Vec shift = shifts.getOrDefault(cell, Vec.ZERO);
      Points.place(shape, Box.of(shape).moved(shift.x(), shift.y()));
    }
  }

  private Vec place(End end) {
    Cell edge = end.edge();
    Connector connector = (Connector) graphics.get(edge);
    Box here = Waypoints.endBox(connector.getSource(), connector.getSourcePoint());
    Box there = Waypoints.endBox(connector.getTarget(), connector.getTargetPoint());
    Cell terminal = end.terminal();
    Graphic on = graphics.get(terminal);
    if (terminal != null && on instanceof Caption caption) {
      return route((Connector) caption.eContainer()).at(fraction(terminal));
    }
    if (on instanceof Connector other) {
      Route route = route(other);
      boolean known = (end.start() ? edge.sourcePoint : edge.targetPoint) != null;
      Vec last = (end.start() ? here : there).center();
      return route.at(known && route.distance(last) < 10 ? route.fractionNearest(last) : 0.5);
    }
    return end.start() ? there.at(0, 0.5).minus(STUB) : here.at(1, 0.5).plus(STUB);
  }

  private static double fraction(Cell cell) {
    return cell.relative ? Numbers.tidy(Numbers.clamp((cell.box.x() + 1) / 2, 0, 1)) : 0.5;
  }

  /** The y of a relative geometry is a distance to the left of the route. */
  private Vec offset(Cell cell, Connector connector) {
    if (!cell.relative || cell.box.y() == 0) {
      return cell.offset;
    }
    Route route = route(connector);
    double at = fraction(cell);
    Vec along = route.at(Math.min(1, at + 1e-4)).minus(route.at(at - 1e-4)).unit();
    return cell.offset.minus(along.normal().times(cell.box.y()));
  }

  private Route route(Connector connector) {
    Scene routes = scene;
    if (routes == null) {
      routes = new Scene(page, Theme.LIGHT, Geometry.MODEL);
      scene = routes;
    }
    return routes.route(connector);
  }
}
