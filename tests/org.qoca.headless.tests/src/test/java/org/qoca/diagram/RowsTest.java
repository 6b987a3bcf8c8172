package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.DragStyle.DROP;
import static org.qoca.diagram.DragStyle.LIFT;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.lefts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Align;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Evenly spaced shapes take in, reorder and give up members. */
class RowsTest {
  private final PageFixture s = new PageFixture();
  private final Shape[] row = s.line(0, 70, 140, 210);
  private final Shape a = row[0];
  private final Shape b = row[1];
  private final Shape c = row[2];
  private final Shape d = row[3];

  private void space(String command) {
    s.ask("align-top", row);
    s.ask(command, row);
  }

  @ParameterizedTest
  @ValueSource(strings = {"distribute-x", "gap-x"})
  void aShapeDroppedBetweenTwoJoinsAndOnePulledOutLeavesTheRowAsItWas(String command) {
    space(command);
    Shape newcomer = s.box(300, 200, 60, 30);
    s.gesture(DROP, newcomer, -205, -203);
    assertEquals(List.of(0.0, 70.0, 140.0, 230.0, 300.0), lefts(a, b, newcomer, c, d));
    assertEquals(0, newcomer.getY());
    s.drag(a, 0, 50);
    assertEquals(50, newcomer.getY());

    s.gesture(LIFT, newcomer, 0, 200);
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(row));
    assertEquals(List.of(), s.live.relationsOf(newcomer));
    assertEquals(2, s.live.relationsOf(c).size());
  }

  @Test
  void theRowMakesRoomBeforeTheDropAndClosesAgainWhenThePointerLeaves() {
    space("distribute-x");
    Shape newcomer = s.box(105, 200);
    String before = s.text();
    Drag drag = s.live.beginMove(List.of(newcomer), DROP, null);
    drag.moveBy(0, -198);
    assertEquals(new Box(140, 0, 40, 20), drag.slot());
    assertEquals(new Box(105, 2, 40, 20), s.live.box(newcomer));
    assertEquals(210, s.live.box(c).x());
    assertEquals(before, s.text());
    drag.moveBy(0, -100);
    assertNull(drag.slot());
    assertEquals(140, s.live.box(c).x());
  }

  @Test
  void aCaptionAndAShapeThatCarriesARowOfItsOwnDoNotJoin() {
    space("distribute-x");
    Shape text = s.shape(ShapeKind.TEXT, 105, 100, 40, 20);
    s.gesture(DROP, text, 0, -100);
    Shape aligned = s.box(35, 200);
    s.ask("align-top", aligned, s.box(400, 200));
    s.gesture(DROP, aligned, 0, -200);
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(row));
  }

  @Test
  void aGripReordersAndWhatIsAlignedGoesAlong() {
    space("distribute-x");
    Shape caption = s.box(0, 100);
    s.ask("align-left", a, caption);
    s.gesture(LIFT, a, 140, 5);
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(b, c, a, d));
    assertAt(caption, 140, 100);
    assertEquals("Distribute: B, C, A, D", s.summaries().get(1));
    assertTrue(s.gesture(LIFT, a, 12, 3).isEmpty());
  }

  @Test
  void aMinimumGapOverTheSameShapesFollowsTheirOrder() {
    space("distribute-x");
    s.ask("minimum-gap-x", row);
    s.gesture(LIFT, a, 70, 0);
    assertEquals(
        List.of("Distribute: B, A, C, D", "Gap ≥ 20: B, A, C, D"), s.summaries().subList(1, 3));
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(b, a, c, d));
  }

  @Test
  void inAGridTheCellsChangePlacesAndTheOtherRowsStay() {
    space("distribute-x");
    Shape[] below = Stream.of(row).map(each -> s.box(each.getX(), 100)).toArray(Shape[]::new);
    s.ask("distribute-x", below);
    IntStream.range(0, 4).forEach(i -> s.ask("align-left", row[i], below[i]));
    s.gesture(LIFT, a, 70, 0);
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(b, a, c, d));
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0), lefts(below));
    s.drag(below[0], -30, 0);
    assertEquals(-30, b.getX());
  }

  @Test
  void breakingFreeAndDeletingLeaveTheRestEvenlySpaced() {
    s.ask("distribute-x", a, b, c, d, s.line(280)[0]);
    Drag drag = s.live.beginMove(List.of(b), DROP, null);
    drag.setFree(true);
    drag.moveBy(0, 100);
    assertEquals(List.of("Let go of “Distribute: A, B, C, D, E”."), drag.commit().notes());
    assertEquals(List.of(0.0, 70.0, 140.0), lefts(a, c, d));
    s.guarded(tx -> Edits.delete(tx, List.of(c)));
    assertEquals(List.of(0.0, 70.0, 140.0), lefts(a, d, s.named("E")));
    assertEquals(List.of("Distribute: A, D, E"), s.summaries());
  }

  @Test
  void betweenPinnedEndsTheRestShareTheRoom() {
    space("distribute-x");
    s.ask("pin", a, d);
    s.guarded(tx -> Edits.delete(tx, List.of(b)));
    assertEquals(List.of(0.0, 105.0, 210.0), lefts(a, c, d));
  }

  @Test
  void aDuplicateTakesThePlaceAfterItsOriginal() {
    space("gap-x");
    Shape copy = (Shape) s.make(tx -> CopyPaste.duplicate(tx, List.of(b), new Vec(20, 20))).get(0);
    assertEquals(List.of(0.0, 70.0, 140.0, 210.0, 280.0), lefts(a, b, copy, c, d));
    assertEquals(0, copy.getY());
  }

  @Test
  void draggingAnEndClosesTheGapsAndThenPushesTheRow() {
    s.drag(b, 0, 100);
    s.ask("distribute-x", row);
    s.gesture(DROP, d, -300, 0);
    assertEquals(List.of(-240.0, -190.0, -140.0, -90.0), lefts(row));
  }

  @Test
  void aRelationMadeAgainReplacesTheOldOne() {
    s.ask("distribute-x", row);
    s.ask("distribute-x", b, c, d);
    s.ask("align-top", a, b);
    s.ask("align-center-y", a, b, c);
    s.ask("same-width", row);
    s.ask("same-width", a, b);
    assertEquals(
        List.of("Distribute: B, C, D", "Align middle: A, B, C", "Same width: A, B"), s.summaries());
    s.ask("gap-x", row);
    assertEquals(
        List.of("Align middle: A, B, C", "Same width: A, B", "Gap 30: A, B, C, D"), s.summaries());
  }

  @Test
  void distributingWithANewcomerSpreadsAllFive() {
    PageFixture file = PageFixture.open("row-with-newcomer");
    file.ask("distribute-x", file.page.getShapes().toArray(Shape[]::new)).orThrow();
    assertEquals(
        List.of(59.0, 224.0, 554.0, 719.0, 389.0),
        lefts(file.page.getShapes().toArray(Shape[]::new)));
    assertEquals(
        List.of("Align middle: A, B, C, D, New", "Distribute: A, B, New, C, D"), file.summaries());
  }

  @Test
  void aLongerLabelKeepsTheStartAndTheGap() {
    space("distribute-x");
    s.guarded(
        tx -> {
          c.setSizing(Sizing.GROW);
          c.setLabel("Unbreakable");
        });
    assertTrue(c.getWidth() > 60);
    assertEquals(List.of(0.0, 70.0, 140.0, 170 + c.getWidth()), lefts(row));
  }

  @Test
  void draggingAnInnerMemberMovesTheWholeRow() {
    space("distribute-x");
    s.gesture(DROP, b, 250, 0);
    assertEquals(List.of(250.0, 320.0, 390.0, 460.0), lefts(row));
  }

  @Test
  void wideningAMemberKeepsTheGap() {
    space("distribute-x");
    s.resize(b, ResizeDirection.EAST, 100, 0);
    assertEquals(List.of(0.0, 70.0, 240.0, 310.0), lefts(row));
    s.resize(a, ResizeDirection.EAST, 10, 0);
    assertEquals(List.of(0.0, 80.0, 250.0, 320.0), lefts(row));
  }

  @Test
  void aRowWithAPinnedMemberOpensAwayFromIt() {
    space("distribute-x");
    s.ask("pin", d);
    Shape newcomer = s.box(105, 200);
    s.gesture(DROP, newcomer, 0, -200);
    assertEquals(List.of(-70.0, 0.0, 70.0, 140.0, 210.0), lefts(a, b, newcomer, c, d));
  }

  @Test
  void aConnectorThatSnappedStraightStaysSoWhenTheRowMakesRoom() {
    space("distribute-x");
    Shape connected = s.box(140, 100);
    Shape unconnected = s.box(210, 300);
    s.edit(tx -> Edits.addConnector(tx, c, connected));
    for (List<Element> pair :
        List.of(List.<Element>of(c, connected), List.<Element>of(d, unconnected))) {
      Align line = (Align) Relations.command("align-left").make(pair).get(0);
      line.setLight(true);
      s.add(line);
    }
    s.gesture(DROP, s.box(105, 200), 0, -200);
    assertEquals(List.of(210.0, 210.0, 280.0, 210.0), lefts(c, connected, d, unconnected));
  }

  @Test
  void stackingPartOfARowTakesItOutOfTheRow() {
    space("distribute-x");
    s.ask("stack-column", a, b, c).orThrow();
    assertEquals(
        List.of("Align top: A, D", "Stack in a column: container, A, B, C"), s.summaries());
    assertEquals(List.of(a.getX(), a.getX()), lefts(b, c));
  }

  @Test
  void copiesOfSeveralMembersLandBesideTheRow() {
    space("gap-x");
    List<Element> copies = s.make(tx -> CopyPaste.duplicate(tx, List.of(b, c), new Vec(20, 20)));
    assertAt((Shape) copies.get(0), 70, 40);
    assertAt((Shape) copies.get(1), 140, 40);
  }
}
