package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Points;
import org.qoca.exchange.internal.RichText.Font;
import org.qoca.exchange.internal.dot.Attributes.Value;
import org.qoca.exchange.internal.dot.Graph.Edge;
import org.qoca.exchange.internal.dot.Graph.Node;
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
import org.qoca.scene.Labels;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Turns one graph into a page. */
final class PageBuilder {
  /** Rounded bends keep closer to the planned track than one curve through all of them. */
  private static final double BEND_RADIUS = 40;

  private final Graph graph;
  private final Attributes settings;
  private final Notes notes;
  private final Progress progress;
  private final Palette palette;
  private final Pens pens;
  private final Texts texts;
  private final Ids ids = new Ids(List.of());
  private final Page page = QocaFactory.eINSTANCE.createPage();
  private final Map<Node, Figure> figures = new LinkedHashMap<>();
  private final List<Wire> wires = new ArrayList<>();

  PageBuilder(Graph graph, Notes notes, Progress progress) {
    this.graph = graph;
    this.notes = notes;
    this.progress = progress;
    settings = graph.root.attributes;
    palette = new Palette(notes);
    pens = new Pens(palette, !settings.get("bb").isEmpty());
    texts = new Texts(palette, notes);
  }

  Page build() throws FormatException {
    graph.nodes.keySet().forEach(ids::claim);
    page.setBackground(palette.of(settings, "bgcolor"));
    Clusters clusters = new Clusters(graph.root, pens, texts, ids);
    addFigures(clusters);
    for (Edge edge : graph.edges) {
      progress.report("Importing", 0.5 + 0.5 * wires.size() / graph.edges.size());
      wires.add(wire(edge, clusters));
    }
    Arranger arranger = new Arranger(graph, figures, wires, clusters, notes);
    Points.addAll(page.getRelations(), arranger.arrange(new Positions(graph), ids, progress));
    List<Shape> shapes = new ArrayList<>(clusters.scopes.keySet());
    for (Map.Entry<Node, Figure> entry : figures.entrySet()) {
      addOuterLabel(entry.getKey(), entry.getValue());
      shapes.add(entry.getValue().shape);
      shapes.addAll(entry.getValue().parts);
    }
    Points.addAll(page.getShapes(), shapes);
    Points.addAll(page.getConnectors(), wires.stream().map(wire -> wire.connector).toList());
    placeLabels();
    addTitle();
    if (page.getBackground() == null && palette.isUsed()) {
      // The colours were chosen for white paper.
      page.setBackground(Colors.WHITE);
    }
    return page;
  }

  private void addFigures(Clusters clusters) throws FormatException {
    Direction direction = Arranger.direction(graph);
    NodeShapes shapes =
        new NodeShapes(pens, texts, direction == Direction.SOUTH || direction == Direction.NORTH);
    for (Node node : graph.nodes.values()) {
      progress.report("Importing", 0.5 * figures.size() / graph.nodes.size());
      Figure figure = new Figure(node.name.isEmpty() ? ids.next("node") : node.name, ids);
      Shape owner = clusters.owner(node);
      figure.shape.setParent(owner);
      boolean onColor = page.getBackground() != null || clusters.isColored(owner);
      shapes.build(figure, node.attributes, names(node), onColor);
      figures.put(node, figure);
    }
  }

  private Map<Character, String> names(Node node) {
    return Map.of('N', node.name, 'G', graph.root.name);
  }

  private Wire wire(Edge edge, Clusters clusters) throws FormatException {
    Attributes attributes = edge.attributes();
    Figure from = figures.get(edge.tail().node());
    Figure to = figures.get(edge.head().node());
    Wire wire = new Wire(edge, from, to);
    Connector connector = wire.connector;
    String id = attributes.own("id");
    connector.setId(!id.isEmpty() && ids.claim(id) ? id : ids.next("e"));
    pens.apply(attributes, connector);
    connector.setFill(Colors.NONE);
    String splines = settings.word("splines");
    if (splines.equals("ortho")) {
      connector.setRouting(Routing.ORTHOGONAL);
    } else if (from == to) {
      connector.setRouting(Routing.CURVED);
    } else if (!List.of("polyline", "line", "false").contains(splines)) {
      connector.setCornerRadius(BEND_RADIUS);
    }
    String dir = attributes.word("dir");
    boolean forward = dir.isEmpty() ? graph.directed : dir.equals("forward") || dir.equals("both");
    boolean back = dir.equals("back") || dir.equals("both");
    connector.setTargetArrow(
        forward ? Arrowheads.read(attributes.word("arrowhead"), notes) : Arrow.NONE);
    connector.setSourceArrow(
        back ? Arrowheads.read(attributes.word("arrowtail"), notes) : Arrow.NONE);
    if (settings.flag("compound", false)) {
      wire.tailCluster = clusters.between(attributes.get("ltail"), from.shape, to.shape);
      wire.headCluster = clusters.between(attributes.get("lhead"), to.shape, from.shape);
    }
    addLabels(edge, connector);
    return wire;
  }

  private void addLabels(Edge edge, Connector connector) throws FormatException {
    Attributes attributes = edge.attributes();
    if (attributes.first("label", "xlabel", "taillabel", "headlabel").isEmpty()) {
      return;
    }
    String tail = edge.tail().node().name;
    String head = edge.head().node().name;
    String whole = tail + (graph.directed ? "->" : "--") + head;
    Map<Character, String> names = Map.of('T', tail, 'H', head, 'E', whole, 'G', graph.root.name);
    Font font = Font.of(connector);
    boolean plain = !attributes.get("label").isEmpty();
    texts.apply(attributes.value(plain ? "label" : "xlabel"), names, connector);
    for (String key : List.of("taillabel", "headlabel", "xlabel")) {
      if (!attributes.get(key).isEmpty() && (plain || !key.equals("xlabel"))) {
        Caption caption = QocaFactory.eINSTANCE.createCaption();
        caption.setId(ids.next(connector.getId() + ":"));
        caption.setPosition(key.equals("headlabel") ? 1 : 0);
        caption.setFill(Colors.NONE);
        String color = palette.of(attributes, "labelfontcolor");
        double size = attributes.number("labelfontsize", font.size(), 1, 1000);
        font.with(font.family(), size, color == null ? font.color() : color).applyTo(caption);
        texts.apply(attributes.value(key), names, caption);
        caption.setTextAlign(TextAlign.CENTER);
        connector.getCaptions().add(caption);
      }
    }
  }

  /** An xlabel goes at the top left corner, where Graphviz tries first. */
  private void addOuterLabel(Node node, Figure figure) throws FormatException {
    if (!node.attributes.get("xlabel").isEmpty()) {
      Shape text = figure.addPart(ShapeKind.TEXT, "");
      texts.apply(node.attributes.value("xlabel"), names(node), text);
      Vec size = Labels.neededSize(text);
      Box box = Box.of(figure.shape);
      double x = Math.min(box.x() - size.x() / 2, box.centerX() - size.x());
      Points.place(text, new Box(x, box.y() - size.y() + 2, size.x(), size.y()));
    }
  }

  private void placeLabels() {
    List<Wire> labelled = wires.stream().filter(Wire::hasLabels).toList();
    if (!labelled.isEmpty()) {
      Scene scene = new Scene(page, Theme.LIGHT);
      for (int i = 0; i < labelled.size(); i++) {
        progress.report("Placing labels", (double) i / labelled.size());
        labelled.get(i).placeLabels(scene.route(labelled.get(i).connector));
      }
    }
  }

  private void addTitle() throws FormatException {
    Value label = settings.value("label");
    Shape title = QocaFactory.eINSTANCE.createShape();
    pens.apply(settings, title);
    texts.apply(label, Map.of('G', graph.root.name), title);
    if (title.getLabel().isEmpty()) {
      return;
    }
    title.setId(ids.claim("title") ? "title" : ids.next("title"));
    title.setKind(ShapeKind.TEXT);
    title.setWrap(false);
    title.setHidden(false);
    Box all = page.getShapes().stream().map(Box::of).reduce(Box::union).orElse(Box.EMPTY);
    Vec size = Labels.neededSize(title);
    String side = settings.word("labeljust");
    double share = side.startsWith("l") ? 0 : side.startsWith("r") ? 1 : 0.5;
    double y =
        settings.word("labelloc").startsWith("t") ? all.y() - size.y() - 14 : all.bottom() + 14;
    Points.place(title, new Box(all.x() + share * (all.width() - size.x()), y, size.x(), size.y()));
    page.getShapes().add(title);
  }
}
