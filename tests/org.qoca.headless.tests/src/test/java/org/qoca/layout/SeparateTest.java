package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.layout.LayoutFixture.EPSILON;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Measure;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.solver.Linear;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

class SeparateTest {
  private static final LayoutOptions TOUCHING = LayoutOptions.of(LayoutStyle.SEPARATE).withGap(0);

  private static LayoutFixture scatter(int seed, int count, int side) {
    Random random = new Random(seed);
    LayoutFixture board = new LayoutFixture();
    IntStream.range(0, count).forEach(i -> board.anyBox(random, side));
    return board;
  }

  private static Box bounds(LayoutFixture board) {
    return board.boxes().stream().reduce(Box::union).orElseThrow();
  }

  @Test
  void partsRandomBoxesKeepingOrderAndSizes() {
    for (int seed = 0; seed < Integer.getInteger("qoca.seeds", 9); seed++) {
      LayoutFixture board = scatter(seed, 2 + 11 * seed % 130, seed % 3 == 0 ? 12 : 600);
      List<Box> before = board.boxes();
      board.layOut(LayoutStyle.SEPARATE);
      board.assertNoOverlap();
      LayoutFixture.assertOrderKept(before, board.boxes());
      for (int i = 0; i < before.size(); i++) {
        assertEquals(before.get(i).width(), board.boxes().get(i).width());
        assertEquals(before.get(i).height(), board.boxes().get(i).height());
      }
      assertTrue(board.layOut(LayoutStyle.SEPARATE).isEmpty(), "seed " + seed);
    }
  }

  @Test
  void anOverlapOfLessThanAPixelIsRemovedToo() {
    LayoutFixture board = new LayoutFixture();
    board.box(0, 0, 100, 60);
    board.box(99.7, 20, 80, 60);
    board.layOut(TOUCHING);
    board.assertNoOverlap();
  }

  @Test
  void boxesThatAbutByChanceInAHeapAreNoTable() {
    LayoutFixture board = new LayoutFixture();
    board.box(0, 0, 60, 40);
    board.box(59.5, 0.5, 60, 40);
    board.box(30, 20, 60, 40);
    board.layOut(LayoutStyle.SEPARATE);
    board.assertNoOverlap();
  }

  @Test
  void aPairPartsTheShortWayAndNothingElseMoves() {
    LayoutFixture board = new LayoutFixture();
    board.box(0, 0, 100, 60);
    board.box(80, 10, 100, 60);
    board.box(400, 300, 100, 60);
    board.box(500, 300, 100, 60);
    board.layOut(LayoutStyle.SEPARATE);
    assertEquals(List.of(-14.0, 94.0, 400.0, 500.0), board.boxes().stream().map(Box::x).toList());
    assertEquals(List.of(0.0, 10.0, 300.0, 300.0), board.boxes().stream().map(Box::y).toList());
  }

  @Test
  void movesAboutAsLittleAsTheBestOfAllWaysToPart() {
    double moved = 0;
    double least = 0;
    for (int seed = 0; seed < 25; seed++) {
      LayoutFixture board = scatter(seed, 4, 90);
      List<Box> before = board.boxes();
      board.layOut(TOUCHING);
      for (int i = 0; i < before.size(); i++) {
        moved += Math.pow(before.get(i).center().distance(board.boxes().get(i).center()), 2);
      }
      least +=
          IntStream.range(0, 1 << 6)
              .mapToDouble(ways -> cost(before, Axis.X, ways) + cost(before, Axis.Y, ~ways))
              .min()
              .orElseThrow();
    }
    assertTrue(moved >= least - EPSILON && moved <= 1.05 * least, moved + " against " + least);
  }

  /** The least squared movement that keeps the order and parts the pairs whose bits are set. */
  private static double cost(List<Box> boxes, Axis axis, int parted) {
    Solver solver = Solvers.linIneq();
    Measure size = Measure.size(axis);
    List<Variable> centers =
        boxes.stream().map(box -> Variable.sedentary("c", Measure.center(axis).of(box))).toList();
    int bit = 0;
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        double sign = Math.signum(centers.get(i).desired() - centers.get(j).desired());
        Linear distance = centers.get(i).minus(centers.get(j)).times(sign == 0 ? 1 : sign);
        if ((parted >> bit++ & 1) == 1) {
          solver.add(distance.atLeast((size.of(boxes.get(i)) + size.of(boxes.get(j))) / 2));
        } else if (sign != 0) {
          solver.add(distance.atLeast(0));
        }
      }
    }
    solver.solve();
    return centers.stream().mapToDouble(c -> Math.pow(c.value() - c.desired(), 2)).sum();
  }

  @Test
  void aStackOfCopiesBecomesABlock() {
    LayoutFixture board = new LayoutFixture();
    IntStream.range(0, 100).forEach(i -> board.box(0, 0, 40, 40));
    board.layOut(TOUCHING);
    board.assertNoOverlap();
    assertEquals(new Box(-180, -180, 400, 400), bounds(board));
  }

  @Test
  void packingShrinksTheAreaAndKeepsTheOrder() {
    for (int seed = 0; seed < 3; seed++) {
      LayoutFixture board = scatter(seed, 25, 2000);
      List<Box> before = board.boxes();
      Box loose = bounds(board);
      board.layOut(LayoutOptions.of(LayoutStyle.SEPARATE).withMinimumArea(true));
      board.assertNoOverlap();
      LayoutFixture.assertOrderKept(before, board.boxes());
      Box packed = bounds(board);
      assertTrue(packed.width() * packed.height() < loose.width() * loose.height() / 6);
    }
  }

  @Test
  void honoursPinsAndAlignments() {
    for (int seed = 0; seed < Integer.getInteger("qoca.seeds", 8); seed++) {
      LayoutFixture board = scatter(seed, 14, 300);
      List<Shape> shapes = board.page.getShapes();
      shapes.get(1).setX(shapes.get(0).getX() + 150);
      board.pin(shapes.get(0));
      board.pin(shapes.get(1));
      shapes.subList(3, 6).forEach(shape -> shape.setY(shapes.get(2).getY()));
      board.align(Anchor.TOP, shapes.subList(2, 6).toArray(Shape[]::new));
      board.layOut(LayoutOptions.of(LayoutStyle.SEPARATE).withMinimumArea(seed % 3 == 0));
      board.assertNoOverlap();
    }
  }

  @Test
  void aLargeCrowdPartsRoundItsPinsAndAlignments() {
    for (int pins = 0; pins < 4; pins++) {
      LayoutFixture board = scatter(pins, 90, 1200);
      List<Shape> shapes = board.page.getShapes();
      shapes.subList(0, pins).forEach(board::pin);
      if (pins == 3) {
        shapes.get(11).setY(shapes.get(10).getY());
        board.align(Anchor.TOP, shapes.get(10), shapes.get(11));
      }
      List<Box> before = board.boxes();
      board.layOut(LayoutStyle.SEPARATE);
      board.assertNoOverlap();
      assertEquals(before.subList(0, pins), board.boxes().subList(0, pins));
      if (pins < 2) {
        LayoutFixture.assertOrderKept(before, board.boxes());
      }
    }
  }

  @Test
  void aContainerGrowsRoundALargeCrowd() {
    LayoutFixture board = scatter(5, 150, 500);
    Shape[] crowd = board.page.getShapes().toArray(Shape[]::new);
    board.container(ShapeKind.CONTAINER, new Box(-20, -50, 700, 700), crowd);
    board.box(700, 0, 50, 50);
    board.layOut(LayoutStyle.SEPARATE);
    board.assertNoOverlap();
  }

  @Test
  void aLargeCrowdOfLonePairsMovesNoMoreThanItMust() {
    LayoutFixture board = new LayoutFixture();
    for (int i = 0; i < 100; i++) {
      board.box(300 * i, 0, 100, 60);
      board.box(300 * i + 80, 0, 100, 60);
    }
    board.layOut(TOUCHING);
    for (int i = 0; i < 200; i++) {
      assertEquals(new Box(i / 2 * 300 + i % 2 * 100 - 10, 0, 100, 60), board.boxes().get(i));
    }
  }

  @Test
  void saysWhatTheRelationsKeepOverlapping() {
    LayoutFixture board = new LayoutFixture();
    board.pin(board.box(0, 0, 80, 40));
    board.pin(board.box(30, 10, 80, 40));
    assertEquals(
        "No shape moved; relations keep 1 pair of shapes overlapping",
        Layouts.layOut(board.page, List.of(), TOUCHING, Progress.NONE).summary());
  }

  @Test
  void containersGrowRoundTheirChildrenAndCarryThem() {
    LayoutFixture board = new LayoutFixture();
    Shape a = board.box(10, 40, 80, 50);
    Shape b = board.box(50, 42, 80, 50);
    Shape container = board.container(ShapeKind.CONTAINER, new Box(0, 0, 140, 102), a, b);
    Shape c = board.box(130, 40, 60, 30);
    Shape d = board.box(140, 50, 60, 30);
    board.container(ShapeKind.GROUP, new Box(130, 40, 70, 40), c, d);
    board.layOut(LayoutStyle.SEPARATE);
    assertTrue(container.getWidth() > 140);
    assertEquals(
        new Vec(10, 10), Box.of(d).center().minus(Box.of(c).center()), "a group is one thing");
    assertTrue(Box.of(c.getParent()).grown(EPSILON).contains(Box.of(c)));
    board.page.getShapes().remove(d);
    board.assertNoOverlap();
  }

  @Test
  void aCancelledLayoutLeavesThePageAlone() throws IOException {
    LayoutFixture board = scatter(1, 30, 100);
    String before = board.saved();
    Progress cancel =
        (stage, fraction) -> {
          if (fraction > 0) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> Layouts.layOut(board.page, List.of(), TOUCHING, cancel));
    assertEquals(before, board.saved());
  }
}
