package org.qoca.exchange.internal.drawio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Turns a page into the cells of a diagram. */
final class PageWriter {
  /** The setting that says that the background follows the theme. */
  static final String THEMED = "qocaThemed";

  private static final Set<String> PLAIN_EDGE_STYLES =
      Set.of("", "orthogonalEdgeStyle", "segmentEdgeStyle");

  private final Page page;
  private final Scene scene;
  private final StyleUpdater styleUpdater;
  private final Map<String, MxCell> cells = new HashMap<>();
  private final Map<MxCell, Graphic> graphics = new HashMap<>();
  private final Map<String, MxCell> layers = new LinkedHashMap<>();

  /**
   * Shapes with a visible connector. draw.io hides an edge along with a hidden terminal, so these
   * are made transparent instead of hidden.
   */
  private final Set<Graphic> visibleTerminals = new HashSet<>();

  private final MxDiagram diagram = new MxDiagram();

  PageWriter(Page page, StyleReader styles) {
    this.page = page;
    scene = new Scene(page, Theme.LIGHT);
    Rgba white = Theme.LIGHT.background();
    styleUpdater =
        new StyleUpdater(
            styles, new StyleWriter(Rgba.parse(page.getBackground(), white).over(white)));
  }

  MxDiagram write(String relations, Progress progress) {
    diagram.id = page.getId();
    diagram.name = page.getName();
    Map<String, String> kept = PassThroughAttributes.properties(page);
    writeSettings(kept);
    MxCell root = restoreLayers(kept);
    page.getShapes().forEach(shape -> create(shape, MxCell.CellType.VERTEX));
    page.getConnectors().forEach(connector -> create(connector, MxCell.CellType.EDGE));
    buildTree();
    for (Connector connector : page.getConnectors()) {
      if (!connector.isHidden()) {
        visibleTerminals.addAll(Arrays.asList(connector.getSource(), connector.getTarget()));
      }
    }
    addInOrder(root);
    for (int i = 0; i < diagram.cells.size(); i++) {
      progress.report("Writing", (double) i / diagram.cells.size());
      MxCell cell = diagram.cells.get(i);
      if (graphics.containsKey(cell)) {
        writeCell(graphics.get(cell), cell);
      }
    }
    for (Connector connector : page.getConnectors()) {
      writeEnds(connector, cells.get(connector.getId()));
    }
    if (!relations.isEmpty()) {
      root.userObject.put(EmbeddedRelations.ATTRIBUTE, relations);
    }
    return diagram;
  }

  private void writeSettings(Map<String, String> kept) {
    Map<String, String> settings = diagram.settings;
    settings.putAll(PassThroughAttributes.attributes(kept, PassThroughAttributes.SETTING));
    settings.putIfAbsent("page", "0");
    settings.put("grid", page.isGrid() ? "1" : "0");
    settings.put("gridSize", NumberFormats.format(page.getGridSize()));
    String background = page.getBackground();
    if (background == null) {
      settings.remove("background");
      settings.put(THEMED, "1");
    } else if (!background.equals(DrawioReader.background(settings))) {
      settings.put("background", background);
    }
  }

  /** Returns the root, which holds at least one layer. */
  private MxCell restoreLayers(Map<String, String> kept) {
    Map<String, Map<String, String>> stored = new LinkedHashMap<>();
    kept.forEach(
        (key, value) -> {
          int dot = key.indexOf('.', PassThroughAttributes.LAYER.length());
          if (key.startsWith(PassThroughAttributes.LAYER) && dot > 0) {
            stored
                .computeIfAbsent(key.substring(0, dot), absent -> new LinkedHashMap<>())
                .put(key.substring(dot + 1), value);
          }
        });
    List<MxCell> plain =
        new ArrayList<>(stored.values().stream().map(PassThroughAttributes::restore).toList());
    while (plain.size() < 2) {
      plain.add(new MxCell());
    }
    Ids ids = Ids.of(page);
    for (int i = 0; i < plain.size(); i++) {
      MxCell cell = plain.get(i);
      String wanted = cell.id.isEmpty() ? Integer.toString(i) : cell.id;
      cell.id = ids.claim(wanted) ? wanted : ids.next(i == 0 ? "root" : "layer");
      if (i > 0) {
        layers.put(wanted, cell);
        plain.get(0).addChild(cell);
      }
    }
    return plain.get(0);
  }

  private MxCell create(Graphic graphic, MxCell.CellType type) {
    MxCell cell = PassThroughAttributes.restore(PassThroughAttributes.properties(graphic));
    cell.id = graphic.getId();
    cell.type = type;
    cells.put(cell.id, cell);
    graphics.put(cell, graphic);
    return cell;
  }

  /**
   * Builds the cell tree. A connector comes just before the shape that it lies behind, or else last
   * in its parent.
   */
  private void buildTree() {
    Map<MxCell, List<MxCell>> under = new HashMap<>();
    List<Connector> onTop = new ArrayList<>();
    for (Connector connector : page.getConnectors()) {
      MxCell edge = cells.get(connector.getId());
      MxCell next = cells.get(connector.getBehind());
      if (graphics.get(next) instanceof Shape shape && parentOf(shape) == parentOf(connector)) {
        under.computeIfAbsent(next, absent -> new ArrayList<>()).add(edge);
      } else {
        onTop.add(connector);
      }
      connector
          .getCaptions()
          .forEach(caption -> edge.addChild(create(caption, MxCell.CellType.VERTEX)));
    }
    for (Shape shape : page.getShapes()) {
      MxCell cell = cells.get(shape.getId());
      MxCell parent = parentOf(shape);
      under.getOrDefault(cell, List.of()).forEach(parent::addChild);
      parent.addChild(cell);
    }
    onTop.forEach(connector -> parentOf(connector).addChild(cells.get(connector.getId())));
    for (MxCell layer : layers.values()) {
      if (layer.children.stream().anyMatch(child -> !graphics.get(child).isHidden())) {
        layer.attributes.remove("visible");
      }
    }
  }

  private MxCell parentOf(Graphic graphic) {
    if (graphic instanceof Shape shape && shape.getParent() != null) {
      return cells.get(shape.getParent().getId());
    }
    String kept = graphic.getProperties().get(PassThroughAttributes.PARENT);
    if (graphic instanceof Connector && graphics.get(cells.get(kept)) instanceof Shape) {
      return cells.get(kept);
    }
    return layers.getOrDefault(kept, layers.values().iterator().next());
  }

  private void addInOrder(MxCell cell) {
    diagram.cells.add(cell);
    cell.children.forEach(this::addInOrder);
  }

  private void writeCell(Graphic graphic, MxCell cell) {
    Vec origin = origin(cell);
    if (graphic instanceof Shape shape) {
      cell.box = Box.of(shape).moved(-origin.x(), -origin.y());
    }
    boolean transparent = graphic.isHidden() && visibleTerminals.contains(graphic);
    styleUpdater.apply(graphic, cell, transparent);
    if (!graphic.isHidden() || transparent) {
      cell.attributes.remove("visible");
    } else if (!isHiddenIndirectly(graphic, cell)) {
      cell.attributes.put("visible", "0");
    }
    if (graphic instanceof Connector line) {
      placeLabel(
          cell, line, line.getLabelPosition(), new Vec(line.getLabelDx(), line.getLabelDy()));
    } else if (graphic instanceof Caption caption) {
      placeLabel(cell, caption, caption.getPosition(), new Vec(caption.getDx(), caption.getDy()));
      cell.attributes.putIfAbsent("connectable", "0");
    }
  }

  private boolean isHiddenIndirectly(Graphic graphic, MxCell cell) {
    for (MxCell ancestor = cell.parent; ancestor != null; ancestor = ancestor.parent) {
      if (ancestor.isInvisible() || ancestor.isCollapsed()) {
        return true;
      }
    }
    return graphic instanceof Connector connector
        && (isHidden(connector.getSource())
            || isHidden(connector.getTarget())
            || connector.getProperties().containsKey(PassThroughAttributes.SOURCE));
  }

  private boolean isHidden(@Nullable Shape shape) {
    return shape != null && shape.isHidden() && !visibleTerminals.contains(shape);
  }

  private Vec origin(MxCell cell) {
    return graphics.get(cell.parent) instanceof Shape parent
        ? new Vec(parent.getX(), parent.getY())
        : Vec.ZERO;
  }

  private static void placeLabel(MxCell cell, Graphic label, double position, Vec offset) {
    cell.relative = true;
    cell.box = new Box(2 * position - 1, 0, 0, 0);
    cell.offset = offset.minus(StyleReader.labelShift(cell.style, label));
  }

  private void writeEnds(Connector connector, MxCell cell) {
    Vec origin = origin(cell);
    cell.sourceId =
        terminalId(
            connector.getSource(),
            connector.getSourceHost(),
            connector.getProperties().get(PassThroughAttributes.SOURCE));
    cell.targetId =
        terminalId(
            connector.getTarget(),
            connector.getTargetHost(),
            connector.getProperties().get(PassThroughAttributes.TARGET));
    if (connector.getSource() == null) {
      cell.sourcePoint = Vec.of(connector.getSourcePoint()).minus(origin);
    }
    if (connector.getTarget() == null) {
      cell.targetPoint = Vec.of(connector.getTargetPoint()).minus(origin);
    }
    List<Vec> bends =
        Rerouting.hasOutgrownDrawing(connector)
            ? List.of()
            : connector.getBendPoints().stream().map(Vec::of).toList();
    boolean routed = ComputedGeometry.isRouted(connector);
    boolean special = !PLAIN_EDGE_STYLES.contains(EdgeGeometry.edgeStyle(cell.style));
    if (special && (routed || !EdgeGeometry.bends(cell.style, bends, connector).equals(bends))) {
      cell.style.put("edgeStyle", "orthogonalEdgeStyle");
    }
    bends.forEach(bend -> cell.points.add(bend.minus(origin)));
    writePort(connector, cell, true, connector.getSource(), connector.getSourcePort());
    writePort(connector, cell, false, connector.getTarget(), connector.getTargetPort());
    writeHostedEnds(connector, cell);
    ComputedGeometry.writeSpan(connector, cell);
    if (routed && bends.isEmpty()) {
      ComputedGeometry.writeRoute(
          connector, scene.route(connector), cell, origin, shape -> cells.get(shape.getId()).style);
    }
    if (routed) {
      ComputedGeometry.writeLabel(connector, scene, cell);
    }
  }

  private void writeHostedEnds(Connector connector, MxCell cell) {
    Connector start = connector.getSourceHost();
    if (start != null && start.getId().equals(cell.sourceId)) {
      ComputedGeometry.writeHostedEnd(
          cell, "exit", scene.route(start), scene.route(connector).start());
    }
    Connector end = connector.getTargetHost();
    if (end != null && end.getId().equals(cell.targetId)) {
      ComputedGeometry.writeHostedEnd(
          cell, "entry", scene.route(end), scene.route(connector).end());
    }
  }

  /**
   * The id of an end's terminal. An end that was read as on an edge, or on a shape in a collapsed
   * container, goes back there.
   */
  private String terminalId(
      @Nullable Shape shape, @Nullable Connector host, @Nullable String keptId) {
    Graphic kept = graphics.get(cells.get(keptId));
    if (host != null) {
      return kept instanceof Caption && kept.eContainer() == host ? kept.getId() : host.getId();
    }
    if (shape == null) {
      return kept == null || kept instanceof Shape ? "" : kept.getId();
    }
    for (Shape inner = kept instanceof Shape s ? s : null;
        inner != null;
        inner = inner.getParent()) {
      if (inner == shape) {
        return Objects.toString(keptId);
      }
    }
    return shape.getId();
  }

  private void writePort(
      Connector connector,
      MxCell cell,
      boolean start,
      @Nullable Shape shape,
      @Nullable Point port) {
    if (shape != null) {
      MxCell terminal = cells.get(shape.getId());
      Vec wanted = port == null ? null : Vec.of(port);
      if (!Objects.equals(wanted, EdgeGeometry.port(cell, start, connector, terminal))) {
        EdgeGeometry.putPort(cell.style, start ? "exit" : "entry", wanted, terminal.style);
      }
    }
  }
}
