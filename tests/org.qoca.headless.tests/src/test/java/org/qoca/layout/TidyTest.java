package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.layout.LayoutFixture.EPSILON;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.Distribute;
import org.qoca.model.Offset;
import org.qoca.model.Relation;
import org.qoca.model.Routing;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Vec;

class TidyTest {
  private static double jitter(Random random, double most) {
    return (2 * random.nextDouble() - 1) * most;
  }

  private static <T extends Relation> long count(LayoutFixture board, Class<T> kind) {
    return board.page.getRelations().stream().filter(kind::isInstance).count();
  }

  @Test
  void recoversJitteredGrids() throws IOException {
    for (int seed = 0; seed < 16; seed++) {
      Random random = new Random(seed);
      LayoutFixture board = new LayoutFixture();
      int rows = 2 + random.nextInt(3);
      int columns = 3 + random.nextInt(3);
      DoubleUnaryOperator drawn = seed % 2 == 0 ? Math::rint : value -> value;
      for (int i = 0; i < rows * columns; i++) {
        board.box(
            drawn.applyAsDouble(160 * (i % columns) + jitter(random, 3)),
            drawn.applyAsDouble(110 * (i / columns) + jitter(random, 3)),
            drawn.applyAsDouble(100 + jitter(random, 3)),
            drawn.applyAsDouble(60 + jitter(random, 3)));
      }
      TidySafety.tidyAndCheck(board.page);

      List<Box> boxes = board.boxes();
      Box first = boxes.get(0);
      Vec pitch = boxes.get(columns + 1).center().minus(first.center());
      for (int i = 0; i < boxes.size(); i++) {
        Box expected = first.moved(pitch.x() * (i % columns), pitch.y() * (i / columns));
        for (Measure measure : Measure.values()) {
          assertEquals(measure.of(expected), measure.of(boxes.get(i)), 0.01, "seed " + seed);
        }
      }
      assertEquals(rows + columns, count(board, Align.class), "seed " + seed);
      assertEquals(2, count(board, SameSize.class), "seed " + seed);
      assertTrue(count(board, Distribute.class) <= 2, "seed " + seed);
    }
  }

  @Test
  void roundingInTheCoordinatesCostsNoEvenSpacing() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LayoutFixture board = new LayoutFixture();
      double left = 1000 * random.nextDouble();
      double pitch = 120 + random.nextDouble();
      double[] lefts = {
        left, left + pitch, left + 2 * pitch, left + 3 * pitch, left + 4 * pitch + 3
      };
      for (int i = 0; i < 3 * lefts.length; i++) {
        board.box(lefts[i % lefts.length], 100 * (i / lefts.length), 80.1, 40);
      }
      board.tidy();
      List<Box> boxes = board.boxes();
      assertEquals(
          boxes.get(1).x() - boxes.get(0).x(),
          boxes.get(4).x() - boxes.get(3).x(),
          1e-6,
          "seed " + seed);
    }
  }

  @Test
  void movesRoughShapesToTheirMean() {
    LayoutFixture board = new LayoutFixture();
    List<Shape> row =
        List.of(board.box(0, 97, 80, 40), board.box(120, 104, 80, 40), board.box(300, 99, 80, 40));
    board.tidy();
    row.forEach(shape -> assertEquals(100, shape.getY()));
    assertEquals(List.of(0.0, 120.0, 300.0), row.stream().map(Shape::getX).toList());
  }

  @Test
  void theOddOneOutComesToTheOthers() {
    LayoutFixture board = new LayoutFixture();
    board.box(0, 100, 80, 40);
    board.box(120, 100, 80, 40);
    Shape odd = board.box(300, 106, 84, 40);
    board.tidy();
    assertEquals(new Box(302, 100, 80, 40), Box.of(odd));
    assertEquals(new Box(0, 100, 80, 40), board.boxes().get(0));
  }

  @Test
  void twoShapesInLineStayHoweverManyComeToThem() {
    LayoutFixture board = new LayoutFixture();
    for (int i = 0; i < 40; i++) {
      board.box(120 * i, i < 2 ? 100 : 106 + 0.07 * i, 80, 40);
    }
    board.tidy();
    board.boxes().forEach(box -> assertEquals(100, box.y()));
  }

  @Test
  void findsTheEdgeThatShapesOfManyWidthsShare() {
    LayoutFixture board = new LayoutFixture();
    double[] lefts = {50, 53, 48, 51};
    double[] widths = {100, 220, 160, 130};
    for (int i = 0; i < lefts.length; i++) {
      board.box(lefts[i], 30 * i * (i + 2), widths[i], 40);
    }
    board.tidy();
    board.boxes().forEach(box -> assertEquals(50.5, box.x(), EPSILON));
    assertEquals(Anchor.LEFT, ((Align) board.page.getRelations().get(0)).getAnchor());
  }

  @Test
  void leavesNearMissesAlone() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LayoutFixture board = new LayoutFixture();
      double x = 0;
      for (int i = 0; i < 4; i++) {
        Shape shape = board.box(x, i * 11 + random.nextDouble(), 80 + 12 * i, 50 + 12 * i);
        x += shape.getWidth() + 40 + 21 * i;
        if (i > 0) {
          board.link(board.page.getShapes().get(i - 1), shape);
        }
      }
      assertTrue(board.tidy().isEmpty(), "seed " + seed);
    }
  }

  @Test
  void leavesAStaircaseAndAWideningSeriesAlone() {
    LayoutFixture board = new LayoutFixture();
    for (int i = 0; i < 6; i++) {
      board.box(120 * i, 6 * i, 80, 40);
      board.box(1000 + 120 * i + 4 * i * i, 500, 80, 40);
    }
    List<Box> before = board.boxes();
    board.tidy();
    assertEquals(before, board.boxes());
  }

  @Test
  void straightensPortsBendsAndLooseLines() throws IOException {
    LayoutFixture board = new LayoutFixture();
    Connector ported = board.link(board.box(0, 0, 80, 120), board.box(200, 13, 60, 40));
    ported.setSourcePort(LayoutFixture.point(1, 0.25));
    ported.setTargetPort(LayoutFixture.point(0, 0.5));
    board.link(board.box(0, 300, 80, 40), board.box(300, 304, 80, 40), 190, 320, 190, 324);
    Connector loose = board.link(null, null);
    loose.setSourcePoint(LayoutFixture.point(0, 500));
    loose.setTargetPoint(LayoutFixture.point(300, 504));
    TidySafety.tidyAndCheck(board.page);
    assertEquals(board.page.getConnectors(), TidySafety.straight(board.page));
    assertEquals(1, count(board, Offset.class));
  }

  @Test
  void bendsFollowTheShapesTheyLineUpWith() {
    LayoutFixture board = new LayoutFixture();
    Shape moved = board.box(0, 6, 80, 40);
    board.pin(board.box(150, 0, 80, 40));
    Connector elbow = board.link(moved, board.box(-200, 200, 50, 90), -175, 26);
    board.tidy();
    assertEquals(0, moved.getY());
    assertEquals(new Vec(-175, 20), Vec.of(elbow.getBendPoints().get(0)));
  }

  @Test
  void anElbowFromTheTopIsNotFlattenedAlongTheEdge() {
    LayoutFixture board = new LayoutFixture();
    Connector elbow = board.link(board.box(200, 28, 90, 70), board.box(0, 0, 60, 40));
    elbow.setRouting(Routing.ORTHOGONAL);
    elbow.setSourcePort(LayoutFixture.point(0.5, 0));
    elbow.setTargetPort(LayoutFixture.point(1, 0.5));
    assertTrue(board.tidy().isEmpty());
  }

  @Test
  void noLabelIsSqueezed() throws IOException {
    LayoutFixture board = new LayoutFixture();
    Shape full = board.box(0, 0, 0, 40);
    full.setLabel("Incomprehensibilities");
    full.setWidth(LabelMetrics.neededSize(full).x());
    double needed = full.getWidth();
    Shape other = board.box(0, 100, needed - 8, 40);
    TidySafety.tidyAndCheck(board.page);
    assertEquals(needed, full.getWidth(), EPSILON);
    assertEquals(needed, other.getWidth(), EPSILON);
  }

  @Test
  void givesWayToPinsAndRelations() {
    LayoutFixture board = new LayoutFixture();
    Shape a = board.box(0, 0, 80, 40);
    Shape b = board.box(150, 4, 80, 40);
    board.relate(LayoutFixture.FACTORY.createFormula(), a, b).setText("s1.top = s0.top + 4");
    board.pin(board.box(0, 200, 50, 70));
    board.pin(board.box(400, 203, 50, 70));
    assertTrue(board.tidy().isEmpty());
  }

  @Test
  void touchesOnlyTheSelectionAndUndoesInOneStep() throws IOException {
    LayoutFixture board = new LayoutFixture();
    Shape a = board.box(0, 0, 80, 40);
    Shape b = board.box(150, 4, 80, 40);
    Shape outside = board.box(300, 7, 80, 40);
    String before = board.saved();
    Change change = board.tidy(a, b);
    assertEquals(List.of(2.0, 2.0, 7.0), Stream.of(a, b, outside).map(Shape::getY).toList());
    change.undo();
    assertEquals(before, board.saved());
  }

  @Test
  void whatIsKeptHoldsInADrag() {
    LayoutFixture board = new LayoutFixture();
    Shape a = board.box(0, 0, 80, 40);
    Shape b = board.box(150, 4, 80, 40);
    Shape unrelated = board.box(700, 300, 30, 90);
    board.tidy();
    Drag drag = LivePage.of(board.page).beginMove(List.of(a));
    drag.moveBy(-30, 50);
    drag.commit();
    assertEquals(a.getY(), b.getY(), EPSILON);
    assertEquals(150, b.getX());
    assertEquals(300, unrelated.getY());
  }

  @Test
  void isSafeOnRandomDrawings() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("qoca.seeds", 10); seed++) {
      try {
        TidySafety.tidyAndCheck(clutter(new Random(seed)).page);
      } catch (AssertionError fault) {
        throw new AssertionError("seed " + seed, fault);
      }
    }
  }

  /** A rough grid with gaps in it, stray shapes, a container, and connectors of all kinds. */
  private static LayoutFixture clutter(Random random) {
    LayoutFixture board = new LayoutFixture();
    for (int i = 0; i < 24; i++) {
      Shape shape =
          random.nextInt(5) == 0
              ? board.anyBox(random, 600)
              : board.box(
                  i % 6 * 105 + random.nextInt(9),
                  i / 6 * 80 + random.nextInt(9),
                  80 + random.nextInt(4) * 3,
                  44 + random.nextInt(3) * 4);
      shape.setKind(ShapeKind.get(random.nextInt(3) * random.nextInt(3)));
      shape.setLabel("some words ".repeat(random.nextInt(3)));
    }
    List<Shape> shapes = List.copyOf(board.page.getShapes());
    for (int i = 0; i < 12; i++) {
      int from = random.nextInt(18);
      Connector link = board.link(shapes.get(from), shapes.get(from + 1 + 5 * random.nextInt(2)));
      link.setRouting(Routing.get(random.nextInt(2)));
    }
    board.container(ShapeKind.CONTAINER, new Box(-10, -40, 215, 185));
    board.pin(shapes.get(random.nextInt(24)));
    return board;
  }
}
