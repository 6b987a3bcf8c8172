package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Change;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.CopyPaste;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;

/** Routes through drags, edits, undo and saving, with a scene that follows as the editor's does. */
class LiveRoutingTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 4);

  /** Holds what was last drawn, and draws again only what the scene says has changed. */
  private static final class View implements LivePage.Listener {
    final LivePage live;
    final Scene scene;
    final Map<Connector, Drawing> shown = new HashMap<>();
    Set<Connector> redrawn = Set.of();

    View(Page page) {
      live = LivePage.of(page);
      scene = new Scene(page, Theme.LIGHT, live);
      draw(Set.copyOf(page.getConnectors()));
      live.addListener(this);
    }

    @Override
    public void moved(Collection<Element> elements) {
      draw(scene.moved(elements));
    }

    @Override
    public void finishing() {
      scene.storeRoutes();
    }

    @Override
    public void changed(Set<Element> elements) {
      Set<Connector> stale = new HashSet<>(scene.refresh());
      live.page().getConnectors().stream().filter(elements::contains).forEach(stale::add);
      draw(stale);
    }

    List<Drawing> picture() {
      return live.page().getConnectors().stream().map(shown::get).toList();
    }

    Change drag(List<Shape> shapes, double dx, double dy) {
      Drag drag = live.beginMove(shapes);
      for (int frame = 1; frame <= 10; frame++) {
        drag.moveBy(dx * frame / 10, dy * frame / 10);
      }
      return drag.commit();
    }

    private void draw(Set<Connector> connectors) {
      redrawn = connectors;
      connectors.forEach(connector -> shown.put(connector, scene.draw(connector)));
    }
  }

  private final Sketch sketch = new Sketch();

  @Test
  void theSavedFileShowsWhatTheEditorDoesAndUndoBringsBackEachPicture() throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Sketch network =
          Sketch.network(
              16, random, Routing.ORTHOGONAL, Routing.ORTHOGONAL, Routing.STRAIGHT, Routing.CURVED);
      View view = new View(network.page);
      byte[] original = DocumentFormat.toBytes(network.document);
      Deque<Change> changes = new ArrayDeque<>();
      Deque<List<Drawing>> pictures = new ArrayDeque<>();
      for (int step = 0; step < 30; step++) {
        pictures.push(view.picture());
        changes.push(edit(view, random));
        assertSamePicture(
            reopened(network.document), view.picture(), "seed " + seed + ", step " + step);
      }
      while (!changes.isEmpty()) {
        changes.pop().undo();
        assertSamePicture(
            pictures.pop(), view.picture(), "seed " + seed + ", undo " + changes.size());
      }
      assertArrayEquals(original, DocumentFormat.toBytes(network.document));
    }
  }

  @Test
  void aCancelledDragLeavesNoMarkAndItsFramesAreWhatIsDrawn() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Sketch network = Sketch.network(20, random, Routing.ORTHOGONAL, Routing.STRAIGHT);
      network.page.getConnectors().forEach(connector -> connector.setJumps(true));
      View view = new View(network.page);
      List<Drawing> before = view.picture();
      Drag drag = view.live.beginMove(List.of(pick(network.page.getShapes(), random)));
      for (int frame = 1; frame < 30; frame++) {
        drag.moveBy(13 * frame, 7 * frame);
        assertSamePicture(
            network.page.getConnectors().stream().map(view.scene::draw).toList(),
            view.picture(),
            "frame " + frame);
      }
      drag.cancel();
      assertSamePicture(before, view.picture(), "seed " + seed);
    }
  }

  @Test
  void aTremblingPointerMakesNoRouteFlicker() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Sketch network = Sketch.network(20, random, Routing.ORTHOGONAL);
      View view = new View(network.page);
      Drag drag =
          view.live.beginMove(List.of(pick(network.page.getConnectors(), random).getSource()));
      for (int stop = 1; stop < 20; stop++) {
        drag.moveBy(17 * stop, 11 * stop);
        // Where one end comes to lie inside the other, the kind of route has to change.
        List<Connector> apart =
            network.page.getConnectors().stream()
                .filter(
                    one ->
                        !view.live.box(one.getSource()).intersects(view.live.box(one.getTarget())))
                .toList();
        List<List<String>> courses = new ArrayList<>();
        for (int frame = 0; frame < 10; frame++) {
          drag.moveBy(17 * stop + frame % 2, 11 * stop + frame % 2);
          courses.add(apart.stream().map(one -> course(view.scene.route(one))).toList());
        }
        for (int frame = 7; frame < 10; frame++) {
          assertEquals(courses.get(6), courses.get(frame), "seed " + seed + ", stop " + stop);
        }
      }
    }
  }

  @Test
  void aFrameAndItsDropLeaveDistantConnectorsAlone() {
    Sketch network = Sketch.network(200, new Random(1), Routing.ORTHOGONAL);
    View view = new View(network.page);
    Map<Connector, Drawing> before = new HashMap<>(view.shown);
    Shape shape = network.page.getConnectors().get(0).getSource();
    Box near = Box.of(shape).grown(900);
    Drag drag = view.live.beginMove(List.of(shape));
    drag.moveBy(30, 20);
    assertTrue(view.redrawn.containsAll(view.live.connectorsOf(shape)));
    assertTrue(view.redrawn.size() < 30, view.redrawn.size() + " redrawn");
    drag.commit();
    before.values().removeIf(drawing -> drawing.bounds().intersects(near));
    assertTrue(before.size() > 100);
    before.forEach((connector, drawing) -> assertEquals(drawing, view.shown.get(connector)));
  }

  @Test
  void movingEverythingChangesNoStoredRoute() {
    Sketch network = Sketch.network(30, new Random(2), Routing.ORTHOGONAL);
    network.scene().storeRoutes();
    List<String> stored =
        network.page.getConnectors().stream().map(Connector::getComputedRoute).toList();
    new View(network.page).drag(network.page.getShapes(), 333, -71);
    assertEquals(
        stored, network.page.getConnectors().stream().map(Connector::getComputedRoute).toList());
  }

  @Test
  void aConnectorStepsAsideForAShapeAndStraightensWhenItLeaves() {
    Connector connector = sketch.connect(sketch.box(0, 0), sketch.box(400, 0), Routing.ORTHOGONAL);
    List<Shape> intruder = List.of(sketch.shape(ShapeKind.RECTANGLE, 200, 200, 80, 100, ""));
    View view = new View(sketch.page);
    view.drag(intruder, 0, -230);
    assertEquals(List.of(), new RouteFaults(sketch.page, view.scene).all());
    view.drag(intruder, 0, 230);
    assertEquals(2, view.scene.route(connector).points().size());
  }

  @Test
  void aStoredRouteThatNoLongerFitsOrIsDamagedIsWorkedOutAgain() {
    Connector connector = sketch.connect(sketch.box(0, 0), sketch.box(400, 0), Routing.ORTHOGONAL);
    sketch.scene().storeRoutes();
    String stored = connector.getComputedRoute();
    Route straight = sketch.scene().route(connector);
    String keys = stored.substring(0, stored.indexOf(';', stored.indexOf(';') + 1) + 1);
    for (String damaged :
        List.of("", "x;y;z;", keys + "0 1;", keys + "0 NaN 0 1e99 0;", stored + "0.5")) {
      connector.setComputedRoute(damaged);
      assertEquals(straight, sketch.scene().route(connector), damaged);
    }
    connector.setComputedRoute(stored);
    sketch.shape(ShapeKind.RECTANGLE, 200, -30, 80, 100, "");
    assertEquals(List.of(), new RouteFaults(sketch.page, sketch.scene()).all());
    connector.getTarget().setY(300);
    assertEquals(
        0,
        Outlines.distance(
            connector.getTarget(),
            Box.of(connector.getTarget()),
            sketch.scene().route(connector).end()),
        1e-6);
  }

  @Test
  void anEndOnAConnectorFollowsItIsCopiedWithItAndOutlivesIt() throws IOException {
    Shape left = sketch.box(0, 0);
    Shape right = sketch.box(480, 0);
    Connector host = sketch.connect(left, right, Routing.STRAIGHT);
    Connector branch = sketch.connect(sketch.box(240, 200), null, Routing.STRAIGHT);
    branch.setTargetPoint(Sketch.point(280, 20));
    branch.setTargetHost(host);
    View view = new View(sketch.page);
    Drag drag = view.live.beginMove(List.of(left, right));
    drag.moveBy(0, -50);
    assertEquals(new Vec(280, -30), view.scene.route(branch).end());
    drag.commit();
    assertEquals(new Vec(280, -30), Vec.of(branch.getTargetPoint()));

    List<Connector> all = sketch.page.getConnectors();
    view.live
        .edit(
            "Copy",
            tx -> CopyPaste.duplicate(tx, List.copyOf(sketch.page.getShapes()), new Vec(0, 500)))
        .orThrow();
    assertSame(all.get(2), all.get(3).getTargetHost());
    view.live
        .edit("Copy", tx -> CopyPaste.duplicate(tx, List.of(branch), new Vec(900, 0)))
        .orThrow();
    assertNull(all.get(4).getTargetHost());

    Change deletion = view.live.edit("Delete", tx -> Edits.delete(tx, List.of(left))).orThrow();
    DocumentFormat.check(sketch.document);
    assertEquals(new Vec(280, -30), view.scene.route(branch).end());
    deletion.undo();
    assertSame(host, branch.getTargetHost());
    view.live.edit("Remove", tx -> all.remove(host)).orThrow();
    DocumentFormat.check(sketch.document);
  }

  private static Change edit(View view, Random random) {
    Page page = view.live.page();
    Shape shape = pick(page.getShapes(), random);
    Shape other = random.nextInt(4) == 0 ? shape : pick(page.getShapes(), random);
    Connector connector = pick(page.getConnectors(), random);
    int kind = random.nextInt(16);
    if (kind > 10) {
      return view.drag(
          List.of(shape, other), random.nextInt(301) - 150, random.nextInt(301) - 150.5);
    }
    return view.live
        .edit(
            "Edit",
            tx -> {
              switch (kind) {
                case 0 ->
                    Edits.addConnector(tx, shape, other).setRouting(Routing.get(random.nextInt(3)));
                case 1 -> Edits.delete(tx, List.of(connector));
                case 2 -> shape.setHidden(!shape.isHidden());
                case 3 -> connector.setLabel(connector.getLabel() + " more");
                case 4 -> shape.setKind(ShapeKind.get(random.nextInt(ShapeKind.VALUES.size())));
                case 5 -> view.live.connectorsOf(shape).forEach(one -> one.setTrunk(true));
                case 6 -> connector.getBendPoints().add(Edits.point(Box.of(other).at(1.5, 1.5)));
                case 7 -> CopyPaste.duplicate(tx, List.of(shape, other), new Vec(30, 90));
                case 8 -> connector.setSourcePort(Sketch.point(random.nextInt(2), 0.5));
                case 9 -> attachToConnector(tx, connector, pick(page.getConnectors(), random));
                default -> view.scene.reroute(view.live.connectorsOf(shape));
              }
            })
        .orThrow();
  }

  private static void attachToConnector(Transaction tx, Connector connector, Connector host) {
    if (host != connector && !ConnectorEnd.dependsOn(host, connector)) {
      Edits.reconnect(tx, connector, ConnectorEnd.TARGET, Vec.ZERO);
      ConnectorEnd.TARGET.setHost(connector, host, 0.4);
    }
  }

  private static void assertSamePicture(List<Drawing> expected, List<Drawing> actual, String when) {
    assertEquals(expected.size(), actual.size(), when);
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i), actual.get(i), when + ", connector " + i);
    }
  }

  private static List<Drawing> reopened(Document document) throws IOException {
    Page page = DocumentFormat.read(DocumentFormat.toBytes(document)).getPages().get(0);
    return page.getConnectors().stream().map(new Scene(page, Theme.LIGHT)::draw).toList();
  }

  /** The headings of a route's segments. */
  private static String course(Route route) {
    StringBuilder course = new StringBuilder();
    for (int i = 1; i < route.points().size(); i++) {
      Vec step = route.points().get(i).minus(route.points().get(i - 1));
      course.append(
          Math.abs(step.x()) > Math.abs(step.y())
              ? step.x() > 0 ? 'E' : 'W'
              : step.y() > 0 ? 'S' : 'N');
    }
    return course.toString();
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
