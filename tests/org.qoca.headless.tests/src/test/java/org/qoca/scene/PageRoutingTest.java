package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** What connectors do about each other, and about titles, borders and labels. */
class PageRoutingTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 8);

  private final Sketch sketch = new Sketch();

  @Test
  void seededPagesHaveNoSharedLinesAndHardlyASpoiltLabel() {
    int labels = 0;
    List<String> spoilt = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Sketch network = Sketch.network(30, new Random(seed), Routing.ORTHOGONAL);
      RouteFaults faults = new RouteFaults(network.page, network.scene());
      assertEquals(List.of(), faults.ofLines(), "seed " + seed);
      assertTrue(faults.bends() < 2 * network.page.getConnectors().size(), "seed " + seed);
      labels += network.page.getConnectors().size();
      spoilt.addAll(faults.ofLabels());
    }
    assertTrue(100 * spoilt.size() < labels, spoilt.toString());
  }

  @Test
  void connectorsInOneChannelAreOrderedAndEvenlySpread() {
    for (int i = 0; i < 4; i++) {
      Connector connector = link(sketch.box(0, 60 * i), sketch.box(240, 300 + 60 * i));
      connector.setSourcePort(Sketch.point(1, 0.5));
      connector.setTargetPort(Sketch.point(0, 0.5));
    }
    Scene scene = sketch.scene();
    assertEquals(
        List.of(178.0, 166.0, 154.0, 142.0),
        sketch.page.getConnectors().stream()
            .map(one -> scene.route(one).points().get(1).x())
            .toList());
    assertEquals(0, faults().crossings());
  }

  @Test
  void aNarrowChannelIsSharedOutEqually() {
    sketch.shape(ShapeKind.RECTANGLE, 200, -2000, 100, 2080, "");
    sketch.shape(ShapeKind.RECTANGLE, 200, 120, 100, 2000, "");
    for (int i = 0; i < 4; i++) {
      link(sketch.box(0, 200 + 60 * i), sketch.box(420, 200 + 60 * i));
    }
    assertEquals(List.of(), faults().all());
    Scene scene = sketch.scene();
    double[] tracks =
        sketch.page.getConnectors().stream()
            .mapToDouble(one -> scene.route(one).bounds().y())
            .sorted()
            .toArray();
    // Four lines cut the channel, which runs from 80 to 120, into five equal parts.
    assertArrayEquals(new double[] {88, 96, 104, 112}, tracks);
  }

  @Test
  void endsSpreadAlongASideAndRunStraightWhereShapesOverlap() {
    Shape bus = sketch.shape(ShapeKind.RECTANGLE, 0, 0, 500, 50, "");
    for (int x : new int[] {20, 200, 380}) {
      Connector connector = link(sketch.box(x, 150), bus);
      assertEquals(
          List.of(new Vec(x + 40, 150), new Vec(x + 40, 50)),
          sketch.scene().route(connector).points());
    }
    Shape hub = sketch.box(0, 600);
    for (int i = 0; i < 6; i++) {
      link(hub, sketch.box(320, 400 + 70 * i)).setLabel("port " + i);
    }
    assertEquals(List.of(), faults().all());
    assertEquals(0, faults().crossings());
  }

  @Test
  void aModestDetourAvoidsACrossing() {
    link(sketch.box(200, -60), sketch.box(200, 100));
    link(sketch.box(0, 20), sketch.box(400, 200));
    assertEquals(0, faults().crossings());
  }

  @ParameterizedTest
  @EnumSource(Routing.class)
  void aConnectorGoesRoundAnyNumberOfShapes(Routing routing) {
    for (int i = 0; i < 150; i++) {
      sketch.box(200, 40 * (i - 75));
      sketch.box(400 + 100 * i, 0);
    }
    sketch.connect(sketch.box(0, 0), sketch.box(15_500, 0), routing);
    assertEquals(List.of(), faults().all());
  }

  @ParameterizedTest
  @EnumSource(Routing.class)
  void aConnectorKeepsOffAContainersTitle(Routing routing) {
    Shape container = sketch.shape(ShapeKind.CONTAINER, -100, 120, 280, 200, "Payment back end");
    Connector connector = sketch.connect(sketch.box(0, 0), sketch.box(0, 220), routing);
    Scene scene = sketch.scene();
    assertFalse(Java2d.crosses(scene.route(connector).polyline(), scene.labelBox(container)));
  }

  @Test
  void aConnectorDoesNotRunAlongABorder() {
    sketch.shape(ShapeKind.CONTAINER, 100, 20, 300, 200, "");
    Connector connector = link(sketch.box(0, 0), sketch.box(420, 0));
    List<Vec> border = List.of(new Vec(100, 20), new Vec(400, 20));
    assertEquals(0, RouteFaults.together(sketch.scene().route(connector).points(), border));
  }

  @Test
  void aRightAngledConnectorGoesRoundAFreeText() {
    Shape text = sketch.shape(ShapeKind.TEXT, 150, -20, 120, 80, "one\ntwo\nthree\nfour");
    Connector connector = link(sketch.box(0, 0), sketch.box(400, 0));
    Scene scene = sketch.scene();
    assertFalse(Java2d.crosses(scene.route(connector).polyline(), scene.labelBox(text)));
  }

  @Test
  void aClassBoxIsGoneRoundAndTheCellsOfATableAreCrossed() {
    Shape box = sketch.shape(ShapeKind.CONTAINER, 160, -60, 160, 200, "Order");
    Connector round = link(sketch.box(0, 0), sketch.box(400, 0));
    for (int column = 0; column < 3; column++) {
      sketch.shape(ShapeKind.RECTANGLE, 200 * column, 600, 200, 100, "");
    }
    Connector across = link(sketch.box(60, 630), sketch.box(460, 630));
    Scene scene = sketch.scene();
    assertFalse(Java2d.crosses(scene.route(round).polyline(), Box.of(box)));
    assertEquals(2, scene.route(across).points().size());
  }

  @Test
  void flowsMergeAtTheCornerOfADiamond() {
    Shape decision = sketch.shape(ShapeKind.DIAMOND, -20, 140, 120, 80, "");
    Connector first = link(sketch.box(0, 0), decision);
    link(sketch.box(300, 160), decision).setTargetPort(Sketch.point(0.5, 0));
    assertEquals(new Vec(40, 140), sketch.scene().route(first).end());
  }

  @Test
  void aTrunkIsSharedOnlyByChoice() {
    Shape boss = sketch.box(200, 0);
    for (int x : new int[] {-40, 80, 200, 440}) {
      link(boss, sketch.box(x, 140));
    }
    assertEquals(List.of(), faults().all());
    sketch.page.getConnectors().forEach(connector -> connector.setTrunk(true));
    Scene scene = sketch.scene();
    for (Connector connector : sketch.page.getConnectors()) {
      double x = Box.of(connector.getTarget()).centerX();
      assertEquals(
          x == 240
              ? List.of(new Vec(240, 40), new Vec(240, 140))
              : List.of(new Vec(240, 40), new Vec(240, 90), new Vec(x, 90), new Vec(x, 140)),
          scene.route(connector).points());
    }
  }

  @ParameterizedTest
  @EnumSource(Routing.class)
  void labelsFindRoomOnParallelEdgesAndLoops(Routing routing) {
    Shape idle = sketch.shape(ShapeKind.ELLIPSE, 0, 0, 100, 60, "");
    Shape busy = sketch.shape(ShapeKind.ELLIPSE, 0, 220, 100, 60, "");
    for (String label : List.of("tick", "poll sensor", "heartbeat lost")) {
      sketch.connect(idle, idle, routing).setLabel(label);
    }
    sketch.connect(idle, busy, routing).setLabel("job arrives");
    sketch.connect(idle, busy, routing).setLabel("retry is due");
    sketch.connect(busy, idle, routing).setLabel("job finished");
    assertEquals(List.of(), faults().all());
    Scene scene = sketch.scene();
    for (Connector connector : sketch.page.getConnectors()) {
      Box near = scene.labelBox(connector).grown(8);
      assertTrue(Java2d.crosses(scene.route(connector).polyline(), near), connector.getLabel());
    }
  }

  @Test
  void aLabelPlacedByHandStaysAndAnyOtherMakesWay() {
    Connector across = sketch.connect(sketch.box(0, 0), sketch.box(400, 0), Routing.STRAIGHT);
    across.setLabel("label");
    assertEquals(new Vec(240, 20), sketch.scene().labelBox(across).center());
    sketch.connect(sketch.box(200, -100), sketch.box(200, 100), Routing.STRAIGHT);
    assertEquals(List.of(), faults().all());
    across.setLabelFixed(true);
    assertEquals(new Vec(240, 20), sketch.scene().labelBox(across).center());
  }

  @Test
  void ofTwoConnectorsThatJumpTheLevelOneHops() {
    Connector level = link(sketch.box(0, 0), sketch.box(400, 0));
    Connector plumb = link(sketch.box(200, -100), sketch.box(200, 100));
    assertEquals(0, lineBounds(level).height());
    plumb.setJumps(true);
    assertEquals(4.5, lineBounds(plumb).width());
    level.setJumps(true);
    assertEquals(0, lineBounds(plumb).width());
    assertEquals(15.5, lineBounds(level).y());
  }

  @Test
  void anEndOnAConnectorLiesAtItsFractionAndMeetsItSquarely() {
    Connector branch = link(sketch.box(300, 200), null);
    Connector host = link(sketch.box(0, 0), sketch.box(480, 0));
    branch.setTargetPoint(Sketch.point(0, 0));
    branch.setTargetHost(host);
    branch.setTargetFraction(0.25);
    Scene scene = sketch.scene();
    assertEquals(2, scene.route(host).points().size());
    assertEquals(
        List.of(new Vec(300, 220), new Vec(180, 220), new Vec(180, 20)),
        scene.route(branch).points());
  }

  private Box lineBounds(Connector connector) {
    return ((Mark.Path) sketch.scene().draw(connector).marks().get(0)).contour().bounds();
  }

  private Connector link(Shape source, Shape target) {
    return sketch.connect(source, target, Routing.ORTHOGONAL);
  }

  private RouteFaults faults() {
    return new RouteFaults(sketch.page, sketch.scene());
  }
}
