package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.exchange.DiagramFiles;
import org.qoca.model.Anchor;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

class StressLayoutTest {
  private final LayoutFixture s = new LayoutFixture();

  /** On a grid of 7 px, no two boxes abut by chance as if they were cells of a table. */
  private List<Shape> scattered(int count, Random random) {
    return IntStream.range(0, count)
        .mapToObj(i -> s.box(7 * random.nextInt(128), 7 * random.nextInt(128), 40, 30))
        .peek(shape -> shape.setLabel("n"))
        .toList();
  }

  private static double distance(Shape one, Shape other) {
    return Box.of(one).center().distance(Box.of(other).center());
  }

  @Test
  void aCycleBecomesARegularPolygon() {
    List<Shape> ring = scattered(9, new Random(1));
    IntStream.range(0, 9).forEach(i -> s.link(ring.get(i), ring.get((i + 1) % 9)));
    s.layOut(LayoutStyle.STRESS);
    double side = distance(ring.get(0), ring.get(1));
    for (int i = 0; i < 9; i++) {
      for (int apart = 1; apart <= 4; apart++) {
        double chord = side * Math.sin(Math.PI * apart / 9) / Math.sin(Math.PI / 9);
        assertEquals(chord, distance(ring.get(i), ring.get((i + apart) % 9)), 0.01 * chord);
      }
    }
  }

  /** The larger lattice has more nodes than are given a term for every pair. */
  @ParameterizedTest
  @ValueSource(ints = {5, 24})
  void aLatticeComesOutUnfoldedAndSquareToThePage(int side) {
    List<Shape> nodes = scattered(side * side, new Random(side));
    for (int i = 0; i < nodes.size(); i++) {
      if (i % side > 0) {
        s.link(nodes.get(i - 1), nodes.get(i));
      }
      if (i >= side) {
        s.link(nodes.get(i - side), nodes.get(i));
      }
    }
    s.layOut(LayoutStyle.STRESS);
    Vec across = Box.of(nodes.get(side - 1)).center().minus(Box.of(nodes.get(0)).center()).unit();
    assertEquals(0, across.x() * across.y(), 0.02);
    for (int i = 1; i < nodes.size(); i++) {
      assertTrue(
          i % side == 0
              || Box.of(nodes.get(i))
                      .center()
                      .minus(Box.of(nodes.get(i - 1)).center())
                      .unit()
                      .dot(across)
                  > 0.9,
          "node " + i);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("qoca.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pinsAlignmentsContainersAndNonOverlapAllHold(int seed) {
    Random random = new Random(seed);
    List<Shape> nodes = scattered(8 + 5 * (seed % 8), random);
    for (int i = 1; i < nodes.size(); i++) {
      s.link(nodes.get(i), nodes.get(random.nextInt(i)));
    }
    s.link(nodes.get(5), nodes.get(6));
    nodes.subList(5, 7).forEach(node -> node.setX(node.getX() + 1300));
    Shape container =
        s.container(
            ShapeKind.CONTAINER, new Box(1250, -50, 1100, 1100), nodes.get(5), nodes.get(6));
    nodes.subList(1, 4).forEach(node -> node.setY(nodes.get(1).getY()));
    s.align(Anchor.TOP, nodes.get(1), nodes.get(2), nodes.get(3));
    s.pin(nodes.get(0));
    Box pinned = Box.of(nodes.get(0));

    s.layOut(LayoutStyle.STRESS);

    assertEquals(pinned, Box.of(nodes.get(0)));
    assertEquals(nodes.get(1).getY(), nodes.get(3).getY(), LayoutFixture.EPSILON);
    assertTrue(Box.of(container).contains(Box.of(nodes.get(5)).union(Box.of(nodes.get(6)))));
    assertTrue(container.getWidth() < 400, "the container was not fitted");
    s.assertNoOverlap();
  }

  @ParameterizedTest
  @ValueSource(strings = {"neato", "fdp", "circo"})
  void aGraphvizFileForAnUndirectedEngineIsLaidOutByStress(String engine) throws IOException {
    byte[] text =
        ("graph { layout=" + engine + "; a--b--c--d--e--f--a }").getBytes(StandardCharsets.UTF_8);
    List<Shape> ring =
        DiagramFiles.read(text, Path.of("ring.gv"), Progress.NONE)
            .document()
            .getPages()
            .get(0)
            .getShapes();
    for (int i = 0; i < 6; i++) {
      assertEquals(
          2,
          distance(ring.get(i), ring.get((i + 3) % 6))
              / distance(ring.get(i), ring.get((i + 1) % 6)),
          0.02);
    }
  }
}
