package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Turns the cells of one diagram into the shapes and connectors of a page. */
final class PageReader {
  private final CellTree tree;
  private final Page page;
  private final StyleReader styles;
  private final ImportReport report;
  private final Map<MxCell, Graphic> graphics = new HashMap<>();
  private final Set<MxCell> hidden = new HashSet<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Connector> connectors = new ArrayList<>();
  private final List<MxCell> layers = new ArrayList<>();

  /** The connectors read since the last shape; they lie behind the next shape. */
  private final List<Connector> behindNextShape = new ArrayList<>();

  private final Map<MxCell, Map<String, String>> computed = new HashMap<>();
  private final EdgeChildren edgeChildren;

  PageReader(CellTree tree, Page page, StyleReader styles, ImportReport report) {
    this.tree = tree;
    this.page = page;
    this.styles = styles;
    this.report = report;
    edgeChildren = new EdgeChildren(page, graphics);
  }

  void read(Progress progress) {
    List<MxCell> cells = tree.backToFront();
    for (int i = 0; i < cells.size(); i++) {
      progress.report("Importing", (double) i / cells.size());
      add(cells.get(i));
    }
    for (int i = 0; i < layers.size(); i++) {
      PassThroughAttributes.storeLayer(layers.get(i), i, page);
    }
    for (MxCell cell : cells) {
      if (graphics.get(cell) instanceof Connector connector) {
        connect(cell, connector);
        ComputedGeometry.read(computed.get(cell), cell, connector);
      }
    }
    ModelLists.addAllUnique(page.getShapes(), shapes);
    ModelLists.addAllUnique(page.getConnectors(), connectors);
    edgeChildren.place(cells, progress);
  }

  private void add(MxCell cell) {
    MxCell parent = cell.parent;
    if (cell.isInvisible() || parent != null && (hidden.contains(parent) || parent.isCollapsed())) {
      hidden.add(cell);
    }
    Graphic ancestor = graphics.get(parent);
    Graphic graphic;
    if (cell.type == MxCell.CellType.EDGE) {
      Connector connector = QocaFactory.eINSTANCE.createConnector();
      connectors.add(connector);
      behindNextShape.add(connector);
      computed.put(cell, ComputedGeometry.strip(cell));
      graphic = connector;
    } else if (cell.type == MxCell.CellType.PLAIN
        && ancestor == null
        && cell.box.equals(Box.EMPTY)) {
      layers.add(cell);
      return;
    } else if (ancestor instanceof Connector connector && isCaption(cell)) {
      Caption caption = QocaFactory.eINSTANCE.createCaption();
      connector.getCaptions().add(caption);
      graphic = caption;
    } else {
      graphic = shape(cell, ancestor);
    }
    graphic.setId(cell.id);
    graphic.setHidden(hidden.contains(cell));
    Map<String, String> overrides = cell.style.remove(key -> key.startsWith(StyleOverrides.PREFIX));
    styles.apply(cell, graphic);
    PassThroughAttributes.store(cell, graphic.getLabel(), graphic);
    if (!StyleOverrides.apply(overrides, graphic)) {
      report.add(ImportReport.Simplification.DAMAGED, "style of " + cell.id);
    }
    boolean inFirstLayer = layers.size() < 2 || layers.get(1) == parent;
    if (parent != null && (ancestor == null ? !inFirstLayer : graphic instanceof Connector)) {
      graphic.getProperties().put(PassThroughAttributes.PARENT, parent.id);
    }
    graphics.put(cell, graphic);
  }

  /** Whether a child of an edge is only a label, with no outline to show. */
  private static boolean isCaption(MxCell cell) {
    boolean sizeless = cell.box.width() == 0 || cell.box.height() == 0;
    return cell.children.isEmpty() && sizeless;
  }

  private Shape shape(MxCell cell, @Nullable Graphic ancestor) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    Box box = cell.box;
    if (ancestor instanceof Shape parent) {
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
    ModelGeometry.setBox(shape, box);
    shapes.add(shape);
    behindNextShape.forEach(connector -> connector.setBehind(cell.id));
    behindNextShape.clear();
    return shape;
  }

  private void connect(MxCell cell, Connector connector) {
    Vec origin =
        graphics.get(cell.parent) instanceof Shape parent
            ? new Vec(parent.getX(), parent.getY())
            : Vec.ZERO;
    MxCell source = visibleTerminal(cell.sourceId);
    MxCell target = visibleTerminal(cell.targetId);
    if (graphics.get(source) instanceof Shape shape) {
      connector.setSource(shape);
    } else {
      connector.setSourcePoint(ModelGeometry.point(origin.plus(terminalPoint(cell, true, source))));
    }
    if (graphics.get(target) instanceof Shape shape) {
      connector.setTarget(shape);
    } else {
      connector.setTargetPoint(
          ModelGeometry.point(origin.plus(terminalPoint(cell, false, target))));
    }
    storeTerminalId(connector, PassThroughAttributes.SOURCE, cell.sourceId, connector.getSource());
    storeTerminalId(connector, PassThroughAttributes.TARGET, cell.targetId, connector.getTarget());
    boolean insideCollapsed =
        source == target && source != null && !source.id.equals(cell.sourceId);
    if (insideCollapsed || hidden.contains(source) || hidden.contains(target)) {
      connector.setHidden(true);
    }
    Vec exit = EdgeGeometry.port(cell, true, connector, source);
    Vec entry = EdgeGeometry.port(cell, false, connector, target);
    connector.setSourcePort(exit == null ? null : ModelGeometry.point(exit));
    connector.setTargetPort(entry == null ? null : ModelGeometry.point(entry));
    List<Vec> hints = cell.points.stream().map(origin::plus).toList();
    List<Vec> bends = EdgeGeometry.bends(cell.style, hints, connector);
    if (LifelineEdges.isMessage(connector)) {
      bends = LifelineEdges.attach(connector, hints);
    }
    ModelLists.addAllUnique(
        connector.getBendPoints(), bends.stream().map(ModelGeometry::point).toList());
  }

  /** The cell with this id or, if it is inside a collapsed container, that container. */
  private @Nullable MxCell visibleTerminal(String id) {
    MxCell visible = tree.find(id);
    for (MxCell ancestor = visible; ancestor != null; ancestor = ancestor.parent) {
      if (ancestor.isCollapsed() && ancestor.type == MxCell.CellType.VERTEX) {
        visible = ancestor;
      }
    }
    return visible;
  }

  private Vec terminalPoint(MxCell edge, boolean start, @Nullable MxCell terminal) {
    Vec point = start ? edge.sourcePoint : edge.targetPoint;
    if (!(start ? edge.sourceId : edge.targetId).isEmpty()
        && edgeChildren.host(edge, terminal) == null) {
      report.add(ImportReport.Simplification.LOOSE_END);
    }
    if (point == null || terminal != null) {
      edgeChildren.deferEnd(edge, start, terminal);
    }
    return point == null ? Vec.ZERO : point;
  }

  private void storeTerminalId(Connector connector, String key, String id, @Nullable Shape shape) {
    if (tree.find(id) != null
        && !(graphics.get(tree.find(id)) instanceof Connector)
        && (shape == null || !shape.getId().equals(id))) {
      connector.getProperties().put(key, id);
    }
  }
}
