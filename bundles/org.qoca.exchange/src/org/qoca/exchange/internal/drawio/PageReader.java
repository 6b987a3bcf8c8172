package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Points;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Turns the cells of one sheet into the shapes and connectors of a page. */
final class PageReader {
  private final CellTree tree;
  private final Page page;
  private final StyleReader styles;
  private final Notes notes;
  private final Map<Cell, Graphic> graphics = new HashMap<>();
  private final Set<Cell> hidden = new HashSet<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Connector> connectors = new ArrayList<>();
  private final List<Cell> layers = new ArrayList<>();

  /** The connectors since the last shape; they lie behind the next. */
  private final List<Connector> uncovered = new ArrayList<>();

  private final Riders riders;

  PageReader(CellTree tree, Page page, StyleReader styles, Notes notes) {
    this.tree = tree;
    this.page = page;
    this.styles = styles;
    this.notes = notes;
    riders = new Riders(page, graphics);
  }

  void read(Progress progress) {
    List<Cell> cells = tree.backToFront();
    for (int i = 0; i < cells.size(); i++) {
      progress.report("Importing", (double) i / cells.size());
      add(cells.get(i));
    }
    for (int i = 0; i < layers.size(); i++) {
      Kept.storeLayer(layers.get(i), i, page);
    }
    for (Cell cell : cells) {
      if (graphics.get(cell) instanceof Connector connector) {
        connect(cell, connector);
      }
    }
    Points.addAll(page.getShapes(), shapes);
    Points.addAll(page.getConnectors(), connectors);
    riders.place(cells, progress);
  }

  private void add(Cell cell) {
    Cell parent = cell.parent;
    if (cell.isInvisible() || parent != null && (hidden.contains(parent) || parent.isCollapsed())) {
      hidden.add(cell);
    }
    Graphic above = graphics.get(parent);
    Graphic graphic;
    if (cell.role == Cell.Role.EDGE) {
      Connector connector = QocaFactory.eINSTANCE.createConnector();
      connectors.add(connector);
      uncovered.add(connector);
      graphic = connector;
    } else if (cell.role == Cell.Role.PLAIN && above == null && cell.box.equals(Box.EMPTY)) {
      layers.add(cell);
      return;
    } else if (above instanceof Connector connector && isCaption(cell)) {
      Caption caption = QocaFactory.eINSTANCE.createCaption();
      connector.getCaptions().add(caption);
      graphic = caption;
    } else {
      graphic = shape(cell, above);
    }
    graphic.setId(cell.id);
    graphic.setHidden(hidden.contains(cell));
    Map<String, String> corrections = cell.style.remove(key -> key.startsWith(Corrections.PREFIX));
    styles.apply(cell, graphic);
    Kept.store(cell, graphic.getLabel(), graphic);
    if (!Corrections.apply(corrections, graphic)) {
      notes.add(Notes.Kind.DAMAGED, "style of " + cell.id);
    }
    boolean inFirstLayer = layers.size() < 2 || layers.get(1) == parent;
    if (parent != null && (above == null ? !inFirstLayer : graphic instanceof Connector)) {
      graphic.getProperties().put(Kept.PARENT, parent.id);
    }
    graphics.put(cell, graphic);
  }

  /** A child of an edge that has no outline to show. */
  private static boolean isCaption(Cell cell) {
    boolean sizeless = cell.box.width() == 0 || cell.box.height() == 0;
    return cell.children.isEmpty() && sizeless;
  }

  private Shape shape(Cell cell, @Nullable Graphic above) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    Box box = cell.box;
    if (above instanceof Shape parent) {
      shape.setParent(parent);
      Box outer = Box.of(parent);
      if (cell.relative) {
        Vec corner = outer.at(box.x(), box.y()).plus(cell.offset);
        Vec center = corner.plus(new Vec(box.width() / 2, box.height() / 2));
        box =
            Box.centered(
                center.rotated(parent.getRotation(), outer.center()), box.width(), box.height());
      } else {
        box = box.moved(outer.x(), outer.y());
      }
    }
    Points.place(shape, box);
    shapes.add(shape);
    uncovered.forEach(connector -> connector.setBehind(cell.id));
    uncovered.clear();
    return shape;
  }

  private void connect(Cell cell, Connector connector) {
    Vec origin =
        graphics.get(cell.parent) instanceof Shape parent
            ? new Vec(parent.getX(), parent.getY())
            : Vec.ZERO;
    Cell source = shown(cell.sourceId);
    Cell target = shown(cell.targetId);
    if (graphics.get(source) instanceof Shape shape) {
      connector.setSource(shape);
    } else {
      connector.setSourcePoint(Points.of(origin.plus(loose(cell, true, source))));
    }
    if (graphics.get(target) instanceof Shape shape) {
      connector.setTarget(shape);
    } else {
      connector.setTargetPoint(Points.of(origin.plus(loose(cell, false, target))));
    }
    keepEnd(connector, Kept.SOURCE, cell.sourceId, connector.getSource());
    keepEnd(connector, Kept.TARGET, cell.targetId, connector.getTarget());
    boolean foldedAway = source == target && source != null && !source.id.equals(cell.sourceId);
    if (foldedAway || hidden.contains(source) || hidden.contains(target)) {
      connector.setHidden(true);
    }
    Vec exit = Waypoints.port(cell, true, connector, source);
    Vec entry = Waypoints.port(cell, false, connector, target);
    connector.setSourcePort(exit == null ? null : Points.of(exit));
    connector.setTargetPort(entry == null ? null : Points.of(entry));
    List<Vec> hints = cell.points.stream().map(origin::plus).toList();
    List<Vec> bends = Waypoints.bends(cell.style, hints, connector);
    if (Messages.isMessage(connector)) {
      bends = Messages.attach(connector, hints);
    }
    Points.addAll(connector.getBendPoints(), bends.stream().map(Points::of).toList());
  }

  /** The cell with this id or, if it is folded away, the container that is shown for it. */
  private @Nullable Cell shown(String id) {
    Cell shown = tree.find(id);
    for (Cell above = shown; above != null; above = above.parent) {
      if (above.isCollapsed() && above.role == Cell.Role.VERTEX) {
        shown = above;
      }
    }
    return shown;
  }

  private Vec loose(Cell edge, boolean start, @Nullable Cell terminal) {
    Vec point = start ? edge.sourcePoint : edge.targetPoint;
    if (!(start ? edge.sourceId : edge.targetId).isEmpty()) {
      notes.add(Notes.Kind.LOOSE_END);
    }
    if (point == null || terminal != null) {
      riders.settleLater(edge, start, terminal);
    }
    return point == null ? Vec.ZERO : point;
  }

  private void keepEnd(Connector connector, String key, String id, @Nullable Shape shape) {
    if (tree.find(id) != null && (shape == null || !shape.getId().equals(id))) {
      connector.getProperties().put(key, id);
    }
  }
}
