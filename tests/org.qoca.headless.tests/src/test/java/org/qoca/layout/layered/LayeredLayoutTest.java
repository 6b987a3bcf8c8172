package org.qoca.layout.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qoca.layout.layered.LayeredLayout.LayeredDrawing;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

class LayeredLayoutTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 24);

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Connector> connectors = new ArrayList<>();

  @Test
  void shapesOverlapOnlyTheContainersThatHoldThem() {
    for (int seed = 0; seed < SEEDS; seed++) {
      checkRandomGraph(seed, 2 + seed % 24);
    }
  }

  @Test
  void soDoThoseOfAGraphTooLargeForElk() {
    assertTrue(checkRandomGraph(1, 1200).coarse());
  }

  @Test
  void edgesOfAGraphWithoutCyclesPointForwardAndMissOtherShapes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      clear();
      for (int i = 0; i < 16; i++) {
        add(ShapeKind.RECTANGLE, null, 30 + random.nextInt(90), 20 + random.nextInt(60));
        for (int k = 0; k < 2 && i > 0; k++) {
          connect(shapes.get(random.nextInt(i)), shapes.get(i));
        }
      }
      LayeredDrawing drawing = new LayeredLayout(shapes, connectors).layOut(Progress.NONE);
      for (Connector edge : connectors) {
        Box from = drawing.boxes().get(edge.getSource());
        Box to = drawing.boxes().get(edge.getTarget());
        assertTrue(from.bottom() < to.y(), "seed " + seed);
        List<Vec> line = new ArrayList<>(drawing.bends().get(edge));
        line.add(0, from.center());
        line.add(to.center());
        for (Box box : drawing.boxes().values()) {
          assertFalse(box != from && box != to && crosses(line, box.grown(-1)), "seed " + seed);
        }
      }
    }
  }

  @Test
  void aVeryLongChainRunsStraight() {
    for (int i = 0; i < 20_000; i++) {
      Shape next = add(ShapeKind.RECTANGLE, null, 40, 20);
      if (i > 0) {
        connect(shapes.get(i - 1), next);
      }
    }
    LayeredDrawing drawing =
        new LayeredLayout(shapes, connectors).spacing(10, 30, 0).layOut(Progress.NONE);
    assertEquals(new Box(0, 19_999 * 50, 40, 20), drawing.boxes().get(shapes.get(19_999)));
  }

  @Test
  void firstAndLastRanksAreKept() {
    for (int i = 0; i < 5; i++) {
      add(ShapeKind.RECTANGLE, null, 40, 20);
    }
    connect(shapes.get(0), shapes.get(1));
    connect(shapes.get(1), shapes.get(2));
    connect(shapes.get(2), shapes.get(3));
    Map<Shape, Box> boxes =
        new LayeredLayout(shapes, connectors)
            .firstRank(List.of(shapes.get(3)))
            .lastRank(List.of(shapes.get(4)))
            .layOut(Progress.NONE)
            .boxes();
    assertEquals(0, boxes.get(shapes.get(3)).y());
    assertEquals(boxes.get(shapes.get(2)).y(), boxes.get(shapes.get(4)).y());
  }

  private LayeredDrawing checkRandomGraph(int seed, int size) {
    Random random = new Random(seed);
    clear();
    List<Shape> containers = new ArrayList<>();
    List<Shape> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int pick = containers.size() - 1 - random.nextInt(4);
      Shape parent = pick < 0 || random.nextInt(3) == 0 ? null : containers.get(pick);
      if (random.nextInt(5) == 0) {
        parent = add(ShapeKind.CONTAINER, parent, 0, 0);
        containers.add(parent);
      }
      nodes.add(add(ShapeKind.ELLIPSE, parent, 10 + random.nextInt(90), 10 + random.nextInt(60)));
      connect(recent(shapes, random), recent(shapes, random));
      connect(recent(nodes, random), recent(nodes, random));
    }
    Direction direction = Direction.get(seed % 4);
    List<Shape> rank = List.of(recent(nodes, random), recent(nodes, random), nodes.get(size / 2));
    LayeredDrawing drawing =
        new LayeredLayout(shapes, connectors)
            .direction(direction)
            .sameRank(rank)
            .minSizes(container -> new Vec(150, 0))
            .edgeOptions(
                edge ->
                    new LayeredLayout.EdgeOptions(
                        random.nextInt(4) - 1, 1, new Vec(40, 15).times(seed % 3)))
            .layOut(Progress.NONE);
    Map<Shape, Box> boxes = drawing.boxes();
    Vec flow = seed % 2 == 0 ? new Vec(1, 0) : new Vec(0, 1);
    double line = boxes.get(rank.get(0)).center().dot(flow);
    rank.forEach(member -> assertEquals(line, boxes.get(member).center().dot(flow), 1e-6));
    assertEquals(connectors.size(), drawing.bends().size());
    for (Shape a : shapes) {
      Box box = boxes.get(a);
      if (a.getParent() != null) {
        Box room = boxes.get(a.getParent()).grown(-10);
        assertTrue(room.contains(box) && box.y() >= room.y() + 26, "seed " + seed);
      }
      for (Shape b : shapes) {
        assertFalse(
            a != b && a.getParent() == b.getParent() && box.intersects(boxes.get(b)),
            "seed " + seed);
      }
    }
    return drawing;
  }

  private static Shape recent(List<Shape> among, Random random) {
    return among.get(among.size() - 1 - random.nextInt(Math.min(among.size(), 8)));
  }

  private static boolean crosses(List<Vec> line, Box box) {
    for (int i = 1; i < line.size(); i++) {
      for (double t = 0; t < 1; t += 0.01) {
        if (box.contains(line.get(i - 1).towards(line.get(i), t))) {
          return true;
        }
      }
    }
    return false;
  }

  private void clear() {
    shapes.clear();
    connectors.clear();
  }

  private Shape add(ShapeKind kind, Shape parent, double width, double height) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    shape.setKind(kind);
    shape.setParent(parent);
    shape.setWidth(width);
    shape.setHeight(height);
    shapes.add(shape);
    return shape;
  }

  private void connect(Shape source, Shape target) {
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setSource(source);
    connector.setTarget(target);
    connectors.add(connector);
  }
}
