package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.layout.LayoutFixture.EPSILON;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.diagram.Change;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.model.Anchor;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

class GraphLayoutTest {
  /** Shape i hangs from an earlier one. */
  private static LayoutFixture tree(Random random, int count) {
    LayoutFixture board = new LayoutFixture();
    board.anyBox(random, 500);
    for (int i = 1; i < count; i++) {
      board.link(board.page.getShapes().get(random.nextInt(i)), board.anyBox(random, 500));
    }
    return board;
  }

  private static List<Shape> children(LayoutFixture board, Shape parent, Measure order) {
    return board.page.getConnectors().stream()
        .filter(link -> link.getSource() == parent)
        .map(Connector::getTarget)
        .sorted(Comparator.comparingDouble(child -> order.of(Box.of(child))))
        .toList();
  }

  private static void assertTidyTree(LayoutFixture board, Direction direction) {
    boolean upright = direction == Direction.SOUTH || direction == Direction.NORTH;
    Measure side = upright ? Measure.CENTER_X : Measure.CENTER_Y;
    Measure depth = upright ? Measure.CENTER_Y : Measure.CENTER_X;
    double sign = direction == Direction.SOUTH || direction == Direction.EAST ? 1 : -1;
    board.assertNoOverlap();
    List<Shape> level = board.page.getShapes().subList(0, 1);
    while (!level.isEmpty()) {
      List<Shape> next = new ArrayList<>();
      for (Shape parent : level) {
        Box box = Box.of(parent);
        assertEquals(depth.of(Box.of(level.get(0))), depth.of(box), EPSILON);
        List<Shape> children = children(board, parent, side);
        if (!children.isEmpty()) {
          Box first = Box.of(children.get(0));
          Box last = Box.of(children.get(children.size() - 1));
          assertEquals((side.of(first) + side.of(last)) / 2, side.of(box), EPSILON);
          assertTrue(sign * (depth.of(first) - depth.of(box)) > 0);
        }
        next.addAll(children);
      }
      for (int i = 1; i < next.size(); i++) {
        assertTrue(side.of(Box.of(next.get(i - 1))) < side.of(Box.of(next.get(i))), "links cross");
      }
      level = next;
    }
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void treesAreCentredLevelAndInOrder(Direction direction) {
    Measure side = direction.getValue() % 2 == 1 ? Measure.CENTER_X : Measure.CENTER_Y;
    LayoutOptions options = LayoutOptions.of(LayoutStyle.TREE).withDirection(direction);
    for (int seed = 0; seed < 10; seed++) {
      LayoutFixture board = tree(new Random(seed), 2 + 5 * seed);
      Supplier<List<List<Shape>>> order =
          () -> board.page.getShapes().stream().map(shape -> children(board, shape, side)).toList();
      List<List<Shape>> before = order.get();
      board.layOut(options);
      assertTidyTree(board, direction);
      assertEquals(before, order.get());
      assertTrue(board.layOut(options).isEmpty(), "seed " + seed);
    }
  }

  @Test
  void aTreeHangsFromItsPinAndBendsToAFormula() {
    for (int seed = 0; seed < 10; seed++) {
      LayoutFixture board = tree(new Random(seed), 20);
      List<Shape> shapes = board.page.getShapes();
      board.pin(shapes.get(7));
      shapes.get(1).setY(shapes.get(0).getY() + 300);
      board
          .relate(LayoutFixture.FACTORY.createFormula(), shapes.get(1), shapes.get(0))
          .setText("s1.top = s0.top + 300");
      board.layOut(LayoutStyle.TREE);
      assertTidyTree(board, Direction.SOUTH);
    }
  }

  @Test
  void arrowsMayPointToTheParent() {
    LayoutFixture board = new LayoutFixture();
    Shape base = board.box(0, 0, 80, 40);
    List<Shape> heirs = List.of(board.box(0, 0, 80, 40), board.box(5, 0, 80, 40));
    heirs.forEach(heir -> board.link(heir, base));
    board.layOut(LayoutStyle.TREE);
    heirs.forEach(heir -> assertTrue(heir.getY() > Box.of(base).bottom()));
  }

  @Test
  void aMindMapOfPlainLinesHangsFromItsHub() {
    LayoutFixture board = new LayoutFixture();
    Shape hub = board.box(200, 200, 60, 40);
    board.link(hub, board.box(0, 0, 60, 40));
    board.link(hub, board.box(400, 50, 60, 40));
    board.link(board.box(400, 400, 60, 40), hub);
    board.link(board.box(0, 400, 60, 40), hub);
    board.page.getConnectors().forEach(link -> link.setTargetArrow(Arrow.NONE));
    board.layOut(LayoutStyle.TREE);
    board.boxes().subList(1, 5).forEach(box -> assertTrue(box.y() > Box.of(hub).bottom()));
  }

  @ParameterizedTest
  @EnumSource(LayoutStyle.class)
  void aBackdropKeepsWhatIsDrawnOnIt(LayoutStyle style) {
    LayoutFixture board = new LayoutFixture();
    Shape backdrop = board.box(0, 0, 400, 100);
    Shape first = board.box(20, 30, 60, 40);
    Shape second = board.box(300, 30, 60, 40);
    Shape outside = board.box(370, 80, 60, 40);
    board.link(first, second);
    board.link(second, outside);
    board.layOut(style);
    assertTrue(Box.of(backdrop).contains(Box.of(first).union(Box.of(second))));
    assertFalse(LayoutFixture.overlap(Box.of(backdrop), Box.of(outside)));
  }

  @Test
  void aChainMayBeTenThousandDeep() {
    LayoutFixture board = new LayoutFixture();
    Shape last = board.box(0, 0, 40, 20);
    for (int i = 1; i < 10_000; i++) {
      last = board.link(last, board.box(0, 0, 40, 20)).getTarget();
    }
    assertEquals(
        List.of("Lines and labels were not checked, since the page has more than 2000 connectors."),
        board.layOut(LayoutStyle.TREE).notes());
    assertEquals(new Box(0, 9_999 * 68, 40, 20), Box.of(last));
  }

  @ParameterizedTest
  @EnumSource(names = {"TREE", "LAYERED"})
  void anyGraphComesOutClearUnderItsRelations(LayoutStyle style) throws IOException {
    for (int seed = 0; seed < Integer.getInteger("qoca.seeds", 10); seed++) {
      Random random = new Random(seed);
      LayoutFixture board = new LayoutFixture();
      List<Shape> nodes = IntStream.range(0, 18).mapToObj(i -> board.anyBox(random, 400)).toList();
      for (int i = 0; i < 3 * seed % 25; i++) {
        board.link(nodes.get(random.nextInt(18)), nodes.get(random.nextInt(18)), 5, 5);
      }
      Shape[] inside = nodes.subList(0, 4).toArray(Shape[]::new);
      board.link(inside[0], inside[1]);
      Stream.of(inside).forEach(shape -> shape.setY(shape.getY() + 600));
      Shape container = board.container(ShapeKind.CONTAINER, new Box(-20, 550, 600, 600), inside);

      if (seed % 2 == 0) {
        board.relate(
            LayoutFixture.FACTORY.createContain(), container, inside[0], inside[1], inside[2]);
        board.pin(nodes.get(random.nextInt(8)));
        nodes.get(9).setX(900);
        board.pin(nodes.get(9));
        nodes.get(11).setY(nodes.get(10).getY());
        board.align(Anchor.TOP, nodes.get(10), nodes.get(11)).setPreferred(seed % 4 == 0);
      }
      String before = board.saved();
      Change change = board.layOut(style);
      board.assertNoOverlap();
      assertTrue(board.page.getRelations().stream().allMatch(Relations::holds), "seed " + seed);
      change.undo();
      assertEquals(before, board.saved());
    }
  }

  @Test
  void layeredArrowsRunDownAndStaleBendsGo() {
    Random random = new Random(3);
    LayoutFixture board = tree(random, 20);
    List<Shape> shapes = board.page.getShapes();
    for (int i = 0; i < 8; i++) {
      board.link(shapes.get(random.nextInt(10)), shapes.get(10 + random.nextInt(10)), -900, -900);
    }
    board.pin(shapes.get(4));
    board.layOut(LayoutStyle.LAYERED);
    board.assertNoOverlap();
    for (Connector link : board.page.getConnectors()) {
      double from = Box.of(link.getSource()).bottom();
      double to = link.getTarget().getY();
      assertTrue(from < to);
      link.getBendPoints().forEach(bend -> assertTrue(from <= bend.getY() && bend.getY() <= to));
    }
  }

  @ParameterizedTest
  @EnumSource(LayoutStyle.class)
  void aCaptionRidesOnItsShapeAndTheRestOfThePageStays(LayoutStyle style) {
    LayoutFixture board = new LayoutFixture();
    Shape blank = board.box(0, 0, 100, 60);
    blank.setLabel("");
    Shape caption = board.box(20, 20, 60, 20);
    caption.setKind(ShapeKind.TEXT);
    Shape other = board.box(70, 30, 100, 60);
    board.link(other, blank);
    Shape unselected = board.box(900, 900, 50, 50);
    board.link(blank, unselected);
    board.layOut(style, blank, other);
    assertFalse(LayoutFixture.overlap(Box.of(blank), Box.of(other)));
    assertEquals(0, Box.of(blank).center().distance(Box.of(caption).center()), EPSILON);
    assertEquals(new Box(900, 900, 50, 50), Box.of(unselected));
  }

  @ParameterizedTest
  @EnumSource(LayoutStyle.class)
  void anEmptyPageIsLeftAlone(LayoutStyle style) {
    assertTrue(new LayoutFixture().layOut(style).isEmpty());
  }
}
