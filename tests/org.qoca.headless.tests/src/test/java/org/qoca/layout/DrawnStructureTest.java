package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.layout.LayoutFixture.EPSILON;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.diagram.Change;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Arrangements keep what a drawing says, although no relation or group records it. */
class DrawnStructureTest {
  private final LayoutFixture board = new LayoutFixture();

  private static Vec offset(Shape one, Shape other) {
    return Box.of(other).center().minus(Box.of(one).center());
  }

  @ParameterizedTest
  @EnumSource(LayoutStyle.class)
  void aCardKeepsItsPhotoAndItsCaption(LayoutStyle style) {
    Shape card = board.box(0, 0, 160, 80);
    Shape photo = board.box(8, 8, 40, 40);
    photo.setLabel("");
    photo.setKind(ShapeKind.ELLIPSE);
    Shape caption = board.box(-22, 31, 20, 18);
    caption.setKind(ShapeKind.TEXT);
    Shape other = board.box(120, 40, 160, 80);
    board.link(other, card);
    List<Vec> before = List.of(offset(card, photo), offset(card, caption));
    board.layOut(style);
    assertFalse(LayoutFixture.overlap(Box.of(card), Box.of(other)));
    assertEquals(0, before.get(0).distance(offset(card, photo)), EPSILON);
    assertEquals(0, before.get(1).distance(offset(card, caption)), EPSILON);
  }

  @Test
  void lanesKeepTheirOrderTheirContentsAndOneLength() {
    List<Shape> steps = new ArrayList<>();
    int[] laneOf = {0, 1, 2, 1, 0};
    for (int i = 0; i < laneOf.length; i++) {
      steps.add(board.box(50 + 95 * i, 100 * laneOf[i] + 30 + 3 * i, 90, 40));
    }
    IntStream.range(1, steps.size())
        .forEach(i -> board.link(steps.get(i - 1), steps.get(i)).setRouting(Routing.ORTHOGONAL));
    List<Shape> lanes =
        IntStream.range(0, 3)
            .mapToObj(i -> board.container(ShapeKind.CONTAINER, new Box(0, 100 * i, 620, 100)))
            .toList();
    board.layOut(LayoutStyle.LAYERED);
    for (int i = 1; i < lanes.size(); i++) {
      assertEquals(Box.of(lanes.get(i - 1)).bottom(), lanes.get(i).getY(), EPSILON);
      assertEquals(lanes.get(0).getX(), lanes.get(i).getX(), EPSILON);
      assertEquals(lanes.get(0).getWidth(), lanes.get(i).getWidth(), EPSILON);
    }
    for (int i = 0; i < steps.size(); i++) {
      assertTrue(Box.of(lanes.get(laneOf[i])).contains(Box.of(steps.get(i))), "step " + i);
    }
    assertEquals(0, offset(steps.get(0), steps.get(4)).y(), EPSILON);
  }

  @ParameterizedTest
  @EnumSource(names = {"TREE", "LAYERED"})
  void aDrawingThatFlowsLeftStillDoes(LayoutStyle style) {
    Shape root = board.box(600, 100, 60, 40);
    Shape upper = board.link(root, board.box(400, 70, 60, 40)).getTarget();
    Shape lower = board.link(root, board.box(330, 160, 60, 40)).getTarget();
    board.layOut(style);
    assertEquals(upper.getX(), lower.getX(), EPSILON);
    assertTrue(Box.of(upper).right() < root.getX());
  }

  @Test
  void aContainerCanFlowItsOwnWay() {
    Shape first = board.box(20, 40, 60, 40);
    Shape second = board.link(first, board.box(20, 140, 60, 40)).getTarget();
    Shape container = board.container(ShapeKind.CONTAINER, new Box(0, 0, 100, 200), first, second);
    Shape last = board.link(second, board.box(20, 300, 60, 40)).getTarget();
    board.layOut(
        LayoutOptions.of(LayoutStyle.LAYERED)
            .withContainerDirections(Map.of(container.getId(), Direction.EAST)));
    assertEquals(first.getY(), second.getY(), EPSILON);
    assertTrue(Box.of(first).right() < second.getX());
    assertTrue(Box.of(container).bottom() < last.getY());
    board.assertNoOverlap();
  }

  @Test
  void aHangingListIsNotSpreadIntoARow() {
    Shape head = board.box(0, 0, 120, 40);
    List<Shape> items =
        IntStream.range(1, 4).mapToObj(i -> board.box(50 + 7 * i, 70 * i, 100, 40)).toList();
    for (Shape item : items) {
      Connector line = board.link(head, item);
      line.setRouting(Routing.ORTHOGONAL);
      line.setSourcePort(LayoutFixture.point(0.2, 1));
      line.setTargetPort(LayoutFixture.point(0, 0.5));
    }
    board.layOut(LayoutStyle.TREE);
    for (int i = 1; i < items.size(); i++) {
      assertEquals(items.get(0).getX(), items.get(i).getX(), EPSILON);
      assertTrue(Box.of(items.get(i - 1)).bottom() < items.get(i).getY());
    }
  }

  @Test
  void aSequenceDiagramIsLeftAsItIsAndTheReasonIsGiven() {
    Shape one = board.container(ShapeKind.LIFELINE, new Box(0, 0, 100, 300));
    board.link(one, board.container(ShapeKind.LIFELINE, new Box(200, 0, 100, 300)));
    Change change = board.layOut(LayoutStyle.LAYERED);
    assertTrue(change.isEmpty());
    assertEquals(
        List.of("Left “b” and “a” as drawn, since the order of messages carries their meaning."),
        change.notes());
  }

  @Test
  void whatTidyInferredGivesWayAndTheUsersOwnRelationIsNamed() {
    Shape root = board.box(0, 0, 80, 40);
    Shape child = board.link(root, board.box(150, 4, 80, 40)).getTarget();
    LayoutOptions down = LayoutOptions.of(LayoutStyle.TREE).withDirection(Direction.SOUTH);
    board.tidy();
    assertEquals(root.getY(), child.getY(), EPSILON);
    Change layout = board.layOut(down);
    assertTrue(Box.of(root).bottom() < child.getY());
    assertEquals(List.of(), board.page.getRelations());
    assertEquals(List.of("1 of the relations that Tidy had added gave way."), layout.notes());

    child.setX(root.getX() + 150);
    child.setY(root.getY());
    board.align(Anchor.TOP, root, child);
    assertEquals(
        List.of("The layout gave way to these relations: “a” and “b” are aligned by top edge."),
        board.layOut(down).notes());
  }
}
