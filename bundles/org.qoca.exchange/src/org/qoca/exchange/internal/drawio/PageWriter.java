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
import org.qoca.exchange.internal.Numbers;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Turns a page into a sheet of cells. */
final class PageWriter {
  /** The setting that says that the paper follows the theme. */
  static final String THEMED = "qocaThemed";

  private static final Set<String> PLAIN_EDGE_STYLES =
      Set.of("", "orthogonalEdgeStyle", "segmentEdgeStyle");

  private final Page page;
  private final Restyler restyler;
  private final Map<String, Cell> cells = new HashMap<>();
  private final Map<Cell, Graphic> graphics = new HashMap<>();
  private final Map<String, Cell> layers = new LinkedHashMap<>();

  /** draw.io would hide an edge along with a hidden end. */
  private final Set<Graphic> shownEnds = new HashSet<>();

  private final Sheet sheet = new Sheet();

  PageWriter(Page page, StyleReader styles) {
    this.page = page;
    Rgba white = Theme.LIGHT.paper();
    restyler =
        new Restyler(styles, new StyleWriter(Rgba.parse(page.getBackground(), white).over(white)));
  }

  Sheet write(String cargo, Progress progress) {
    sheet.id = page.getId();
    sheet.name = page.getName();
    Map<String, String> kept = Kept.properties(page);
    writeSettings(kept);
    Cell root = restoreLayers(kept);
    page.getShapes().forEach(shape -> create(shape, Cell.Role.VERTEX));
    page.getConnectors().forEach(connector -> create(connector, Cell.Role.EDGE));
    nest();
    for (Connector connector : page.getConnectors()) {
      if (!connector.isHidden()) {
        shownEnds.addAll(Arrays.asList(connector.getSource(), connector.getTarget()));
      }
    }
    list(root);
    for (int i = 0; i < sheet.cells.size(); i++) {
      progress.report("Writing", (double) i / sheet.cells.size());
      Cell cell = sheet.cells.get(i);
      if (graphics.containsKey(cell)) {
        describe(graphics.get(cell), cell);
      }
    }
    for (Connector connector : page.getConnectors()) {
      writeEnds(connector, cells.get(connector.getId()));
    }
    if (!cargo.isEmpty()) {
      root.data.put(Cargo.ATTRIBUTE, cargo);
    }
    return sheet;
  }

  private void writeSettings(Map<String, String> kept) {
    Map<String, String> settings = sheet.settings;
    settings.putAll(Kept.attributes(kept, Kept.SETTING));
    settings.putIfAbsent("page", "0");
    settings.put("grid", page.isGrid() ? "1" : "0");
    settings.put("gridSize", Numbers.print(page.getGridSize()));
    String background = page.getBackground();
    if (background == null) {
      settings.remove("background");
      settings.put(THEMED, "1");
    } else if (!background.equals(DrawioReader.background(settings))) {
      settings.put("background", background);
    }
  }

  /** Returns the root, which holds at least one layer. */
  private Cell restoreLayers(Map<String, String> kept) {
    Map<String, Map<String, String>> stored = new LinkedHashMap<>();
    kept.forEach(
        (key, value) -> {
          int dot = key.indexOf('.', Kept.LAYER.length());
          if (key.startsWith(Kept.LAYER) && dot > 0) {
            stored
                .computeIfAbsent(key.substring(0, dot), absent -> new LinkedHashMap<>())
                .put(key.substring(dot + 1), value);
          }
        });
    List<Cell> plain = new ArrayList<>(stored.values().stream().map(Kept::restore).toList());
    while (plain.size() < 2) {
      plain.add(new Cell());
    }
    Ids ids = Ids.of(page);
    for (int i = 0; i < plain.size(); i++) {
      Cell cell = plain.get(i);
      String wanted = cell.id.isEmpty() ? Integer.toString(i) : cell.id;
      cell.id = ids.claim(wanted) ? wanted : ids.next(i == 0 ? "root" : "layer");
      if (i > 0) {
        layers.put(wanted, cell);
        plain.get(0).adopt(cell);
      }
    }
    return plain.get(0);
  }

  private Cell create(Graphic graphic, Cell.Role role) {
    Cell cell = Kept.restore(Kept.properties(graphic));
    cell.id = graphic.getId();
    cell.role = role;
    cells.put(cell.id, cell);
    graphics.put(cell, graphic);
    return cell;
  }

  /** A connector goes under the shape that it came before, or else over all in its parent. */
  private void nest() {
    Map<Cell, List<Cell>> under = new HashMap<>();
    List<Connector> onTop = new ArrayList<>();
    for (Connector connector : page.getConnectors()) {
      Cell edge = cells.get(connector.getId());
      Cell next = cells.get(connector.getBehind());
      if (graphics.get(next) instanceof Shape shape && parentOf(shape) == parentOf(connector)) {
        under.computeIfAbsent(next, absent -> new ArrayList<>()).add(edge);
      } else {
        onTop.add(connector);
      }
      connector.getCaptions().forEach(caption -> edge.adopt(create(caption, Cell.Role.VERTEX)));
    }
    for (Shape shape : page.getShapes()) {
      Cell cell = cells.get(shape.getId());
      Cell parent = parentOf(shape);
      under.getOrDefault(cell, List.of()).forEach(parent::adopt);
      parent.adopt(cell);
    }
    onTop.forEach(connector -> parentOf(connector).adopt(cells.get(connector.getId())));
    for (Cell layer : layers.values()) {
      if (layer.children.stream().anyMatch(child -> !graphics.get(child).isHidden())) {
        layer.flags.remove("visible");
      }
    }
  }

  private Cell parentOf(Graphic graphic) {
    if (graphic instanceof Shape shape && shape.getParent() != null) {
      return cells.get(shape.getParent().getId());
    }
    String kept = graphic.getProperties().get(Kept.PARENT);
    if (graphic instanceof Connector && graphics.get(cells.get(kept)) instanceof Shape) {
      return cells.get(kept);
    }
    return layers.getOrDefault(kept, layers.values().iterator().next());
  }

  private void list(Cell cell) {
    sheet.cells.add(cell);
    cell.children.forEach(this::list);
  }

  private void describe(Graphic graphic, Cell cell) {
    Vec origin = origin(cell);
    if (graphic instanceof Shape shape) {
      cell.box = Box.of(shape).moved(-origin.x(), -origin.y());
    }
    boolean transparent = graphic.isHidden() && shownEnds.contains(graphic);
    restyler.apply(graphic, cell, transparent);
    if (!graphic.isHidden() || transparent) {
      cell.flags.remove("visible");
    } else if (!isHiddenAnyway(graphic, cell)) {
      cell.flags.put("visible", "0");
    }
    if (graphic instanceof Connector line) {
      placeLabel(
          cell, line, line.getLabelPosition(), new Vec(line.getLabelDx(), line.getLabelDy()));
    } else if (graphic instanceof Caption caption) {
      placeLabel(cell, caption, caption.getPosition(), new Vec(caption.getDx(), caption.getDy()));
      cell.flags.putIfAbsent("connectable", "0");
    }
  }

  private boolean isHiddenAnyway(Graphic graphic, Cell cell) {
    for (Cell above = cell.parent; above != null; above = above.parent) {
      if (above.isInvisible() || above.isCollapsed()) {
        return true;
      }
    }
    return graphic instanceof Connector connector
        && (isHidden(connector.getSource())
            || isHidden(connector.getTarget())
            || connector.getProperties().containsKey(Kept.SOURCE));
  }

  private boolean isHidden(@Nullable Shape shape) {
    return shape != null && shape.isHidden() && !shownEnds.contains(shape);
  }

  private Vec origin(Cell cell) {
    return graphics.get(cell.parent) instanceof Shape parent
        ? new Vec(parent.getX(), parent.getY())
        : Vec.ZERO;
  }

  private static void placeLabel(Cell cell, Graphic label, double position, Vec offset) {
    cell.relative = true;
    cell.box = new Box(2 * position - 1, 0, 0, 0);
    cell.offset = offset.minus(StyleReader.labelShift(cell.style, label));
  }

  private void writeEnds(Connector connector, Cell cell) {
    Vec origin = origin(cell);
    cell.sourceId = terminal(connector.getSource(), connector.getProperties().get(Kept.SOURCE));
    cell.targetId = terminal(connector.getTarget(), connector.getProperties().get(Kept.TARGET));
    if (connector.getSource() == null) {
      cell.sourcePoint = Vec.of(connector.getSourcePoint()).minus(origin);
    }
    if (connector.getTarget() == null) {
      cell.targetPoint = Vec.of(connector.getTargetPoint()).minus(origin);
    }
    List<Vec> bends = connector.getBendPoints().stream().map(Vec::of).toList();
    boolean special = !PLAIN_EDGE_STYLES.contains(Waypoints.edgeStyle(cell.style));
    if (special && !Waypoints.bends(cell.style, bends, connector).equals(bends)) {
      cell.style.put("edgeStyle", "orthogonalEdgeStyle");
    }
    bends.forEach(bend -> cell.points.add(bend.minus(origin)));
    writePort(connector, cell, true, connector.getSource(), connector.getSourcePort());
    writePort(connector, cell, false, connector.getTarget(), connector.getTargetPort());
  }

  /** An end goes back on the edge, or the folded-away shape, that it was read as being on. */
  private String terminal(@Nullable Shape shape, @Nullable String keptId) {
    Graphic kept = graphics.get(cells.get(keptId));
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
      Connector connector, Cell cell, boolean start, @Nullable Shape shape, @Nullable Point port) {
    if (shape != null) {
      Cell terminal = cells.get(shape.getId());
      Vec wanted = port == null ? null : Vec.of(port);
      if (!Objects.equals(wanted, Waypoints.port(cell, start, connector, terminal))) {
        Waypoints.putPort(cell.style, start ? "exit" : "entry", wanted, terminal.style);
      }
    }
  }
}
