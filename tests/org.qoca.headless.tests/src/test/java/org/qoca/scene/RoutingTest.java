package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Point;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;

class RoutingTest {
  private final Sketch sketch = new Sketch();
  private final Random random = new Random(7);

  @Test
  void endsLieOnTheOutlineOfEveryKind() {
    for (ShapeKind kind :
        ShapeKind.VALUES.stream().filter(kind -> kind != ShapeKind.JOINT).toList()) {
      for (int i = 0; i < 48; i++) {
        Sketch pair = new Sketch();
        Shape a = pair.shape(kind, 0, 0, 40 + random.nextInt(80), 40 + random.nextInt(80), "");
        Vec away = new Vec(300, 0).rotated(random.nextInt(360), Vec.ZERO);
        Shape b = i % 8 == 7 ? a : pair.shape(kind, away.x(), away.y(), 90, 50, "");
        a.setDirection(Direction.get(random.nextInt(4)));
        b.setRotation(random.nextBoolean() ? 0 : random.nextInt(360));
        Routing routing = Routing.get(i % 3);
        pair.connect(a, b, routing);
        pair.connect(b, a, routing);
        pair.connect(a, b, routing, -170, 190 + i);
        pair.connect(a, b, routing).setSourcePort(Sketch.point(1, 0.25));
        Scene scene = pair.scene();
        for (Connector connector : pair.page.getConnectors()) {
          Route route = scene.route(connector);
          assertEquals(0, distance(connector.getSource(), route.start()), 1e-5, kind + " " + route);
          assertEquals(0, distance(connector.getTarget(), route.end()), 1e-5, kind + " " + route);
        }
      }
    }
  }

  @Test
  void anEndOnAnEllipseSatisfiesItsEquation() {
    Shape ellipse = sketch.shape(ShapeKind.ELLIPSE, -100, -40, 200, 80, "");
    Vec end = route(sketch.connect(sketch.box(300, 170), ellipse, Routing.STRAIGHT)).end();
    assertEquals(1, Math.hypot(end.x() / 100, end.y() / 40), 0.002);
    assertEquals(190.0 / 340, end.y() / end.x(), 1e-9);
  }

  @Test
  void routesMissTheShapesInTheirWay() {
    for (int seed = 0; seed < 30; seed++) {
      Sketch grid = jitteredGrid(new Random(seed));
      Scene scene = grid.scene();
      for (Connector connector : grid.page.getConnectors()) {
        Route route = scene.route(connector);
        for (Shape shape : grid.page.getShapes()) {
          boolean end = shape == connector.getSource() || shape == connector.getTarget();
          assertFalse(
              Java2d.crosses(route.polyline(), Box.of(shape).grown(end ? -1 : 0)),
              seed + " " + connector.getRouting() + " " + route.points());
        }
        if (connector.getRouting() == Routing.ORTHOGONAL) {
          assertRightAngled(route);
        }
      }
    }
  }

  @Test
  void aMoveLeavesDistantConnectorsAlone() {
    Shape dragged = sketch.box(0, 0);
    Connector near = sketch.connect(dragged, sketch.box(200, 0), Routing.STRAIGHT);
    sketch.connect(sketch.box(0, 500), sketch.box(200, 500), Routing.STRAIGHT);
    Scene scene = sketch.scene();
    scene.drawPage(Progress.NONE);
    dragged.setY(30);
    assertEquals(Set.of(near), scene.moved(List.of(dragged)));
    assertEquals(Set.of(), scene.refresh());
  }

  @Test
  void containersLabelsAndAncestorsAreNoObstacles() {
    Shape source = sketch.box(0, 0);
    source.setParent(sketch.box(100, 0));
    sketch.shape(ShapeKind.CONTAINER, 200, -20, 80, 80, "");
    sketch.shape(ShapeKind.TEXT, 300, 0, 80, 40, "words");
    sketch.box(400, 0).setHidden(true);
    assertEquals(
        points(80, 20, 500, 20),
        route(sketch.connect(source, sketch.box(500, 0), Routing.STRAIGHT)).points());
  }

  @Test
  void parallelConnectorsAndLoopsAreFannedApart() {
    for (Routing routing : Routing.VALUES) {
      Sketch pair = new Sketch();
      Shape a = pair.box(0, 0);
      Shape b = pair.box(250, 0);
      List<Connector> all =
          List.of(
              pair.connect(a, b, routing),
              pair.connect(b, a, routing),
              pair.connect(a, b, routing),
              pair.connect(a, a, routing),
              pair.connect(a, a, routing));
      Scene scene = pair.scene();
      for (Connector one : all) {
        for (Connector other : all) {
          assertTrue(
              one == other || scene.route(one).distance(scene.route(other).at(0.5)) > 8,
              routing.toString());
        }
      }
    }
  }

  @Test
  void rightAngledRoutesTakeTheUsualCourses() {
    Shape a = sketch.box(0, 0);
    assertEquals(
        points(80, 20, 340, 20, 340, 200),
        route(sketch.connect(a, sketch.box(300, 200), Routing.ORTHOGONAL)).points());
    assertEquals(
        points(65, 40, 65, 200),
        route(sketch.connect(a, sketch.box(50, 200), Routing.ORTHOGONAL)).points());
    Connector stepped = sketch.connect(a, sketch.box(50, 200), Routing.ORTHOGONAL);
    stepped.setAvoidShapes(false);
    assertEquals(points(40, 40, 40, 120, 90, 120, 90, 200), route(stepped).points());
    Connector literal = sketch.connect(a, sketch.box(100, -70), Routing.ORTHOGONAL);
    literal.setAvoidShapes(false);
    assertEquals(points(80, 20, 140, 20, 140, -30), route(literal).points());
    assertEquals(
        points(0, 35, -200, 35),
        route(sketch.connect(a, sketch.box(-280, 10), Routing.ORTHOGONAL, -100, 35)).points());
  }

  @Test
  void rightAngledRoutesKeepToTheirBendPointsAndPorts() {
    Shape a = sketch.box(0, 0);
    Shape b = sketch.box(-300, -200);
    assertEquals(
        points(0, 30, -100, 30, -100, -170, -220, -170),
        route(sketch.connect(a, b, Routing.ORTHOGONAL, -100, 30, -100, -170)).points());
    Connector ported = sketch.connect(a, b, Routing.ORTHOGONAL);
    ported.setSourcePort(Sketch.point(1, 0.5));
    ported.setTargetPort(Sketch.point(1, 0.5));
    assertEquals(points(80, 20, 100, 20, 100, -180, -220, -180), route(ported).points());
  }

  @Test
  void rightAngledRoutesPassThroughTheirBendPoints() {
    Shape a = sketch.box(-200, 0);
    Shape b = sketch.box(600, 300);
    for (int i = 0; i < 200; i++) {
      double[] bends = random.ints(2 + 2 * (i % 4), 0, 12).mapToDouble(n -> n * 30 + 5).toArray();
      Route route = route(sketch.connect(a, b, Routing.ORTHOGONAL, bends));
      assertRightAngled(route);
      points(bends).forEach(bend -> assertEquals(0, route.distance(bend), 1e-6));
    }
  }

  @Test
  void looseEndsAndBendPointsFollowTheGeometry() {
    Connector connector = sketch.connect(null, null, Routing.STRAIGHT, 50, 80);
    connector.setSourcePoint(Sketch.point(0, 0));
    connector.setTargetPoint(Sketch.point(100, 0));
    GeometrySource lowered =
        new GeometrySource() {
          @Override
          public Box box(Shape shape) {
            return Box.of(shape);
          }

          @Override
          public Vec point(Point point) {
            return new Vec(point.getX(), point.getY() + 7);
          }
        };
    assertEquals(
        points(0, 7, 50, 87, 100, 7),
        new Scene(sketch.page, Theme.LIGHT, lowered).route(connector).points());
  }

  @Test
  void everyArrowheadDiffersAndStopsAtTheOutline() {
    Connector connector = sketch.connect(sketch.box(0, 0), sketch.box(200, 0), Routing.STRAIGHT);
    Set<Drawing> drawings = new HashSet<>();
    for (Arrow arrow : Arrow.VALUES) {
      connector.setTargetArrow(arrow);
      Drawing drawing = sketch.scene().draw(connector);
      assertTrue(drawings.add(drawing));
      assertEquals(
          200, drawing.bounds().right(), arrow == Arrow.NONE ? 0.75 : 1e-9, arrow.toString());
    }
  }

  @Test
  void crowdedAndEmptyShapesStillGiveFiniteMarks() {
    for (int i = 0; i < 150; i++) {
      Sketch crowded = new Sketch();
      for (int n = 0; n < 4; n++) {
        crowded.shape(
            ShapeKind.get(random.nextInt(ShapeKind.VALUES.size())),
            20 * random.nextInt(4),
            20 * random.nextInt(4),
            40 * random.nextInt(3),
            40 * random.nextInt(3),
            "a b");
      }
      for (int n = 0; n < 12; n++) {
        Connector connector =
            crowded.connect(
                crowded.page.getShapes().get(random.nextInt(4)),
                crowded.page.getShapes().get(random.nextInt(4)),
                Routing.get(n % 3),
                random.ints(2 * random.nextInt(3), 0, 3).mapToDouble(k -> 40 * k).toArray());
        connector.setLabel("x");
        connector.setSourcePort(
            random.nextBoolean() ? null : Sketch.point(random.nextInt(3) / 2.0, 0));
        connector.setTargetPort(
            random.nextBoolean() ? null : Sketch.point(0, random.nextInt(3) / 2.0));
      }
      Box bounds = crowded.scene().drawPage(Progress.NONE).bounds();
      assertTrue(new Box(-500, -500, 1200, 1200).contains(bounds), bounds.toString());
    }
  }

  /** Boxes on a jittered grid, with connectors of every routing between random pairs. */
  private static Sketch jitteredGrid(Random random) {
    Sketch grid = new Sketch();
    for (int i = 0; i < 25; i++) {
      grid.box(i % 5 * 170 + random.nextInt(45), i / 5 * 130 + random.nextInt(45));
    }
    for (int i = 0; i < 24; i++) {
      grid.connect(
          grid.page.getShapes().get(i),
          grid.page.getShapes().get(random.nextInt(25)),
          Routing.get(i % 3));
    }
    return grid;
  }

  private static void assertRightAngled(Route route) {
    for (int i = 1; i < route.points().size(); i++) {
      Vec step = route.points().get(i).minus(route.points().get(i - 1));
      assertEquals(
          0, Math.min(Math.abs(step.x()), Math.abs(step.y())), 1e-6, route.points().toString());
    }
  }

  private Route route(Connector connector) {
    return sketch.scene().route(connector);
  }

  private static double distance(Shape shape, Vec point) {
    return Java2d.distance(Outlines.of(shape, Box.of(shape)), point);
  }

  private static List<Vec> points(double... xy) {
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Vec(xy[i], xy[i + 1]));
    }
    return points;
  }
}
