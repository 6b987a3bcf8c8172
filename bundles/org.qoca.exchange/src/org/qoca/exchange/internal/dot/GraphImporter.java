package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.exchange.internal.TextFlattener;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.exchange.internal.dot.DotAttributes.AttributeValue;
import org.qoca.exchange.internal.dot.DotGraph.DotEdge;
import org.qoca.exchange.internal.dot.DotGraph.DotNode;
import org.qoca.model.Arrow;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Turns one graph into a page. */
final class GraphImporter {
  /** Pixels between the graph and its label: about a line of text. */
  private static final double TITLE_GAP = 14;

  /** Pixels of an xlabel's padding that overlap its node, to bring the text close to it. */
  private static final double XLABEL_OVERLAP = 2;

  /** In pixels. Rounded bends keep closer to the laid-out route than one curve through them all. */
  private static final double BEND_RADIUS = 40;

  private final DotGraph graph;
  private final DotAttributes graphAttributes;
  private final ImportReport report;
  private final Progress progress;
  private final DotColorReader colors;
  private final DotStyleReader styles;
  private final DotLabelReader labels;
  private final Ids ids = new Ids(List.of());
  private final Page page = QocaFactory.eINSTANCE.createPage();
  private final Map<DotNode, ImportedNode> nodes = new LinkedHashMap<>();
  private final List<ImportedEdge> edges = new ArrayList<>();

  GraphImporter(DotGraph graph, ImportReport report, Progress progress) {
    this.graph = graph;
    this.report = report;
    this.progress = progress;
    graphAttributes = graph.root.attributes;
    colors = new DotColorReader(report);
    styles = new DotStyleReader(colors, !graphAttributes.get("bb").isEmpty());
    labels = new DotLabelReader(colors, report);
  }

  Page build() throws FormatException {
    graph.nodes.keySet().forEach(ids::claim);
    page.setBackground(colors.read(graphAttributes, "bgcolor"));
    ClusterImporter clusters = new ClusterImporter(graph.root, styles, labels, ids);
    importNodes(clusters);
    for (DotEdge edge : graph.edges) {
      progress.report("Importing", 0.5 + 0.5 * edges.size() / graph.edges.size());
      edges.add(importEdge(edge, clusters));
    }
    NodePlacer placer = new NodePlacer(graph, nodes, edges, clusters, report);
    ModelLists.addAllUnique(
        page.getRelations(), placer.arrange(new GivenPositions(graph), ids, progress));
    List<Shape> shapes = new ArrayList<>(clusters.subgraphs.keySet());
    for (Map.Entry<DotNode, ImportedNode> entry : nodes.entrySet()) {
      addExternalLabel(entry.getKey(), entry.getValue());
      shapes.add(entry.getValue().shape);
      shapes.addAll(entry.getValue().parts);
    }
    ModelLists.addAllUnique(page.getShapes(), shapes);
    ModelLists.addAllUnique(
        page.getConnectors(), edges.stream().map(imported -> imported.connector).toList());
    placeLabels();
    addTitle();
    if (page.getBackground() == null && colors.hasExplicitColors()) {
      // The file's colours were chosen for a white background.
      page.setBackground(Colors.WHITE);
    }
    return page;
  }

  private void importNodes(ClusterImporter clusters) throws FormatException {
    Direction direction = NodePlacer.direction(graph);
    NodeImporter shapes =
        new NodeImporter(
            styles, labels, direction == Direction.SOUTH || direction == Direction.NORTH);
    for (DotNode node : graph.nodes.values()) {
      progress.report("Importing", 0.5 * nodes.size() / graph.nodes.size());
      ImportedNode imported =
          new ImportedNode(node.name.isEmpty() ? ids.next("node") : node.name, ids);
      Shape owner = clusters.owner(node);
      imported.shape.setParent(owner);
      boolean onColor = page.getBackground() != null || clusters.isColored(owner);
      shapes.build(imported, node.attributes, escapeValues(node), onColor);
      nodes.put(node, imported);
    }
  }

  private Map<Character, String> escapeValues(DotNode node) {
    return Map.of('N', node.name, 'G', graph.root.name);
  }

  private ImportedEdge importEdge(DotEdge edge, ClusterImporter clusters) throws FormatException {
    DotAttributes attributes = edge.attributes();
    ImportedNode from = nodes.get(edge.tail().node());
    ImportedNode to = nodes.get(edge.head().node());
    ImportedEdge imported = new ImportedEdge(edge, from, to);
    Connector connector = imported.connector;
    String id = attributes.own("id");
    connector.setId(!id.isEmpty() && ids.claim(id) ? id : ids.next("e"));
    styles.apply(attributes, connector);
    connector.setFill(null);
    String splines = graphAttributes.lowerCase("splines");
    if (splines.equals("ortho")) {
      connector.setRouting(Routing.ORTHOGONAL);
    } else if (from == to) {
      connector.setRouting(Routing.CURVED);
    } else if (!List.of("polyline", "line", "false").contains(splines)) {
      connector.setCornerRadius(BEND_RADIUS);
    }
    String dir = attributes.lowerCase("dir");
    boolean forward = dir.isEmpty() ? graph.directed : dir.equals("forward") || dir.equals("both");
    boolean back = dir.equals("back") || dir.equals("both");
    connector.setTargetArrow(
        forward ? ArrowTypes.read(attributes.lowerCase("arrowhead"), report) : Arrow.NONE);
    connector.setSourceArrow(
        back ? ArrowTypes.read(attributes.lowerCase("arrowtail"), report) : Arrow.NONE);
    if (graphAttributes.flag("compound", false)) {
      imported.tailCluster =
          clusters.clippingCluster(attributes.get("ltail"), from.shape, to.shape);
      imported.headCluster =
          clusters.clippingCluster(attributes.get("lhead"), to.shape, from.shape);
    }
    addLabels(edge, connector);
    return imported;
  }

  private void addLabels(DotEdge edge, Connector connector) throws FormatException {
    DotAttributes attributes = edge.attributes();
    if (attributes.first("label", "xlabel", "taillabel", "headlabel").isEmpty()) {
      return;
    }
    String tail = edge.tail().node().name;
    String head = edge.head().node().name;
    String whole = tail + (graph.directed ? "->" : "--") + head;
    Map<Character, String> escapeValues =
        Map.of('T', tail, 'H', head, 'E', whole, 'G', graph.root.name);
    RunStyle font = RunStyle.of(connector);
    boolean plain = !attributes.get("label").isEmpty();
    labels.apply(attributes.value(plain ? "label" : "xlabel"), escapeValues, connector);
    for (String key : List.of("taillabel", "headlabel", "xlabel")) {
      if (!attributes.get(key).isEmpty() && (plain || !key.equals("xlabel"))) {
        Caption caption = QocaFactory.eINSTANCE.createCaption();
        caption.setId(ids.next(connector.getId() + ":"));
        caption.setPosition(key.equals("headlabel") ? 1 : 0);
        caption.setFill(Colors.NONE);
        String color = colors.read(attributes, "labelfontcolor");
        double size =
            attributes.number("labelfontsize", font.size(), 1, TextFlattener.MAX_FONT_SIZE);
        font.with(font.family(), size, color == null ? font.color() : color).applyTo(caption);
        labels.apply(attributes.value(key), escapeValues, caption);
        caption.setTextAlign(TextAlign.CENTER);
        connector.getCaptions().add(caption);
      }
    }
  }

  /** An xlabel goes at the top left corner, where Graphviz tries first. */
  private void addExternalLabel(DotNode node, ImportedNode imported) throws FormatException {
    if (!node.attributes.get("xlabel").isEmpty()) {
      Shape text = imported.addPart(ShapeKind.TEXT, "");
      labels.apply(node.attributes.value("xlabel"), escapeValues(node), text);
      Vec size = LabelMetrics.neededSize(text);
      Box box = Box.of(imported.shape);
      double x = Math.min(box.x() - size.x() / 2, box.centerX() - size.x());
      ModelGeometry.setBox(
          text, new Box(x, box.y() - size.y() + XLABEL_OVERLAP, size.x(), size.y()));
    }
  }

  private void placeLabels() {
    List<ImportedEdge> labelled = edges.stream().filter(ImportedEdge::hasFixedLabels).toList();
    if (!labelled.isEmpty()) {
      Scene scene = new Scene(page, Theme.LIGHT);
      for (int i = 0; i < labelled.size(); i++) {
        progress.report("Placing labels", (double) i / labelled.size());
        labelled.get(i).placeLabels(scene.route(labelled.get(i).connector));
      }
    }
  }

  private void addTitle() throws FormatException {
    AttributeValue label = graphAttributes.value("label");
    Shape title = QocaFactory.eINSTANCE.createShape();
    styles.apply(graphAttributes, title);
    labels.apply(label, Map.of('G', graph.root.name), title);
    if (title.getLabel().isEmpty()) {
      return;
    }
    title.setId(ids.claim("title") ? "title" : ids.next("title"));
    title.setKind(ShapeKind.TEXT);
    title.setWrap(false);
    title.setHidden(false);
    Box all = page.getShapes().stream().map(Box::of).reduce(Box::union).orElse(Box.EMPTY);
    Vec size = LabelMetrics.neededSize(title);
    String side = graphAttributes.lowerCase("labeljust");
    double fraction = side.startsWith("l") ? 0 : side.startsWith("r") ? 1 : 0.5;
    double y =
        graphAttributes.lowerCase("labelloc").startsWith("t")
            ? all.y() - size.y() - TITLE_GAP
            : all.bottom() + TITLE_GAP;
    ModelGeometry.setBox(
        title, new Box(all.x() + fraction * (all.width() - size.x()), y, size.x(), size.y()));
    page.getShapes().add(title);
  }
}
