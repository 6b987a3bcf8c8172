package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.Commands.ALIGN_CENTER;
import static org.qoca.diagram.Commands.ALIGN_LEFT;
import static org.qoca.diagram.Commands.ALIGN_TOP;
import static org.qoca.diagram.Commands.DISTRIBUTE_X;
import static org.qoca.diagram.Commands.GAP_X;
import static org.qoca.diagram.Commands.MIDPOINT;
import static org.qoca.diagram.Commands.MIN_GAP_X;
import static org.qoca.diagram.Commands.PIN;
import static org.qoca.diagram.Commands.SAME_WIDTH;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Point;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

class DragTest {
  @ParameterizedTest
  @EnumSource
  void aRowTranslatesAndTheModelWaitsForTheCommit(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 0);
    Shape c = s.box(120, 0);
    Shape stranger = s.box(0.1 + 0.2, 100);
    s.relate(ALIGN_TOP, a, b, c);
    s.relate(GAP_X, a, b, c);
    s.relate(SAME_WIDTH, a, b, c);
    String before = s.text();
    Set<Element> heard = new HashSet<>();
    s.live.addListener(
        new LivePage.Listener() {
          @Override
          public void moved(Collection<Element> elements) {
            heard.addAll(elements);
          }
        });

    Drag drag = s.live.beginMove(List.of(b));
    drag.moveBy(300, 70);
    assertEquals(Set.of(a, b, c), heard);
    assertEquals(420, s.live.box(c).x(), 0.01);
    assertEquals(before, s.text());
    assertEquals(List.of(), drag.blockingRelations());
    Change change = drag.commit();

    assertAt(a, 300, 70);
    assertAt(b, 360, 70);
    assertAt(c, 420, 70);
    assertAt(stranger, 0.1 + 0.2, 100);
    change.undo();
    assertEquals(before, s.text());
  }

  @ParameterizedTest
  @EnumSource
  void aShapeAlignedToAPinnedOneIsHeldBackAndSaysByWhat(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    Relation pin = s.relate(PIN, a);
    Relation align = s.relate(ALIGN_CENTER, a, b);
    s.relate(SAME_WIDTH, a, b);

    Drag drag = s.live.beginMove(List.of(b));
    drag.moveBy(100, 30);
    assertEquals(Set.of(pin, align), Set.copyOf(drag.blockingRelations()));
    drag.commit();

    assertAt(a, 0, 0);
    assertAt(b, 0, 80);
  }

  @ParameterizedTest
  @EnumSource
  void aMinimumGapPushesOnlyWhenItIsReachedAndLetsGoOnTheWayBack(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(100, 0);
    s.relate(MIN_GAP_X, a, b);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(30, 0);
    assertEquals(100, s.live.box(b).x());
    drag.moveBy(200, 0);
    assertEquals(260, s.live.box(b).x(), 0.01);
    drag.moveBy(0, 0);
    assertTrue(drag.commit().isEmpty());
  }

  @ParameterizedTest
  @EnumSource(names = {"ACTIVE_SET", "LININEQ"})
  void theMidpointCarriesBothEnds(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape left = s.box(0, 0);
    Shape middle = s.box(100, 0);
    Shape right = s.box(200, 0);
    s.relate(MIDPOINT, left, middle, right);
    s.drag(middle, 50, 10);
    assertAt(left, 50, 10);
    assertAt(right, 250, 10);
  }

  @ParameterizedTest
  @EnumSource
  void draggingOneEndLeavesTheOtherEndWhereItIs(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape[] row = s.make(tx -> many(tx, 3, 100, 0));
    Shape follower = s.box(100, 50);
    s.relate(ALIGN_LEFT, row[1], follower);
    for (RelationCommand command : List.of(MIDPOINT, DISTRIBUTE_X)) {
      Change added = s.edit(tx -> Relations.add(tx, command.make(List.of(row)).get(0)));
      Change moved = s.drag(row[2], 300, 0);
      assertAt(row[0], 0, 0);
      assertAt(follower, 250, 50);
      moved.undo();
      added.undo();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHundredDragsLeaveNoCreep(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape[] row = new Shape[6];
    Arrays.setAll(row, i -> s.box(60.1 * i, 0.7, 40.3, 20));
    s.relate(ALIGN_TOP, row);
    s.relate(GAP_X, row);
    s.relate(SAME_WIDTH, row);
    String before = s.text();
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      double dx = random.nextDouble(-500, 500);
      double dy = random.nextDouble(-500, 500);
      s.drag(row[i % 6], dx, dy);
      s.drag(row[(i + 2) % 6], -dx, -dy);
    }
    assertEquals(before, s.text());
  }

  @ParameterizedTest
  @CsvSource({"ACTIVE_SET, 5000", "LININEQ, 200", "CASSOWARY, 200"})
  void thePointerIsFollowedWithThousandsOfFollowers(SolverKind solver, int count) {
    PageFixture s = new PageFixture(solver);
    Shape[] column = s.make(tx -> many(tx, count, 0, 30));
    s.relate(ALIGN_LEFT, column);
    Drag drag = s.live.beginMove(List.of(column[7]));
    drag.moveBy(3000, 0);
    assertEquals(3000, drag.offset().x(), 0.5);
    drag.commit();
    assertAt(column[count - 1], 3000, 30 * (count - 1));
  }

  @Test
  void thePointerIsFollowedWhenFollowersHaveALongLever() {
    PageFixture s = new PageFixture();
    Shape[] row = s.make(tx -> many(tx, 1000, 60, 0));
    s.relate(GAP_X, row);
    s.relate(SAME_WIDTH, row);
    Drag drag = s.live.beginResize(List.of(row[0]), ResizeDirection.EAST);
    drag.moveBy(100, 0);
    assertEquals(100, drag.offset().x(), 0.5);
    drag.commit();
    assertBox(row[999], 999 * 160, 0, 140, 20);
  }

  private static Shape[] many(Transaction tx, int count, double dx, double dy) {
    return IntStream.range(0, count)
        .mapToObj(i -> Edits.addShape(tx, ShapeKind.RECTANGLE, new Box(i * dx, i * dy, 40, 20)))
        .toArray(Shape[]::new);
  }

  @ParameterizedTest
  @EnumSource
  void anEvenSpacingSpreadsFromAPinnedEnd(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape[] row = s.make(tx -> many(tx, 4, 100, 0));
    s.relate(DISTRIBUTE_X, row);
    s.relate(PIN, row[0]);
    s.drag(row[3], 30, 0);
    assertAt(row[1], 110, 0);
    assertAt(row[2], 220, 0);
  }

  @ParameterizedTest
  @EnumSource
  void aPreferenceHoldsExactlyUntilThePointerIsAgainstIt(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    s.prefer(ALIGN_LEFT, a, b);
    s.drag(a, 70, 0);
    assertAt(b, 70, 50);

    Relation pin = s.relate(PIN, b);
    s.drag(a, 200, 0);
    assertAt(a, 270, 0);
    assertAt(b, 70, 50);

    Shape c = s.box(500, 0);
    s.relate(MIN_GAP_X, a, c);
    s.drag(c, 10, 0);
    assertAt(a, 270, 0);

    s.edit(tx -> Edits.delete(tx, List.of(pin)));
    assertEquals(a.getX(), b.getX());
  }

  @ParameterizedTest
  @EnumSource
  void aSizeInAFormulaChangesOnlyWhenNothingElseCan(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    Shape c = s.box(0, 100);
    s.formula("b.left = a.right + 2 * c.width");
    assertAt(b, 120, 50);
    s.drag(b, 30, 0);
    assertAt(a, 30, 0);
    assertAt(c, 0, 100);

    s.relate(PIN, a);
    s.drag(b, 30, 0);
    assertAt(b, 180, 50);
    assertBox(c, 0, 100, 55, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aGuidelineCarriesItsShapesAndStretchesThoseTiedAtBothEnds(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Guideline left = s.make(tx -> Edits.addGuideline(tx, Axis.X, 10));
    Guideline right = s.make(tx -> Edits.addGuideline(tx, Axis.X, 50));
    s.relate(ALIGN_LEFT, a, left);
    s.relate(Commands.ALIGN_RIGHT, a, right);
    s.drag(left, 20, 99);
    assertAt(a, 30, 0);
    assertEquals(70, right.getPosition());

    s.relate(PIN, left);
    s.drag(right, 25, 0);
    assertBox(a, 30, 0, 65, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aContainerCarriesItsChildrenAndGrowsRoundThem(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape outer = s.shape(ShapeKind.CONTAINER, 0, 0, 200, 100);
    Shape one = s.box(20, 40);
    Shape two = s.box(100, 40);
    Shape partner = s.box(0, 300);
    s.relate(ALIGN_LEFT, outer, partner);

    s.drag(partner, 10, 0);
    assertBox(outer, 10, 0, 200, 100);
    assertAt(one, 30, 40);

    s.drag(outer, -10, 5);
    assertAt(two, 100, 45);

    s.drag(two, 200, -50);
    assertBox(outer, 0, -41, 350, 146);
    assertAt(one, 20, 45);
    assertAt(partner, 0, 300);
  }

  @Test
  void droppingIntoAContainerNestsAndBreakingFreeLeavesIt() {
    PageFixture s = new PageFixture();
    Shape outer = s.shape(ShapeKind.CONTAINER, 0, 0, 200, 100);
    Shape a = s.box(300, 50);
    s.drag(a, -130, 0);
    assertSame(outer, a.getParent());
    assertBox(outer, 0, 0, 220, 100);

    Drag drag = s.live.beginMove(List.of(a));
    drag.setFree(true);
    drag.moveBy(300, 0);
    drag.commit();
    assertNull(a.getParent());
    assertEquals(List.of(), s.page.getRelations());
    assertBox(outer, 0, 0, 220, 100);
  }

  @Test
  void breakingFreeLeavesTheOthersAlignedAndKeepsSizeRelations() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    Shape c = s.box(0, 100);
    Relation align = s.relate(ALIGN_LEFT, a, b, c);
    Relation same = s.relate(SAME_WIDTH, a, b);
    s.relate(PIN, b);
    String before = s.text();

    Drag drag = s.live.beginMove(List.of(b));
    drag.moveBy(80, 0);
    drag.setFree(true);
    drag.moveBy(90, 0);
    Change change = drag.commit();

    assertAt(a, 0, 0);
    assertAt(b, 90, 50);
    assertEquals(List.of(align, same), s.page.getRelations());
    assertEquals(List.of(a, c), align.getMembers());
    change.undo();
    assertEquals(before, s.text());
  }

  @Test
  void droppingOnASnapLineJoinsTheAlignmentThere() {
    PageFixture s = new PageFixture();
    Shape a = s.box(100, 0, 80, 20);
    Shape b = s.box(100, 50, 90, 20);
    Relation align = s.relate(ALIGN_LEFT, a, b);
    Shape c = s.box(0, 200);

    Drag drag = s.live.beginMove(List.of(c));
    drag.moveBy(97, 0, 5);
    assertEquals(List.of(new Snap(c, Anchor.LEFT, b, Anchor.LEFT, 100)), drag.snaps());
    drag.commit(SnapStrength.FIRM);
    assertEquals(List.of(align), s.page.getRelations());
    assertEquals(List.of(a, b, c), align.getMembers());

    drag = s.live.beginMove(List.of(c));
    drag.moveBy(3, 0, 5);
    assertEquals(List.of(), drag.snaps(), "followers offer no lines");
    assertEquals(3, drag.offset().x(), 0.01);
  }

  @Test
  void aGuidelineAttractsAnyEdgeAndTheGridTheOtherAxis() {
    PageFixture s = new PageFixture();
    s.page.setGrid(true);
    Shape a = s.box(0, 0);
    Guideline line = s.make(tx -> Edits.addGuideline(tx, Axis.X, 143));
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(101, 27, 5);
    drag.commit();
    assertAt(a, 103, 30);
    s.drag(line, 7, 0);
    assertAt(a, 110, 30);
  }

  @Test
  void bendsGoAlongWhenBothEndsDo() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 100);
    Point bend = Edits.point(new Vec(80, 50));
    s.edit(tx -> Edits.addConnector(tx, a, b).getBendPoints().add(bend));
    s.drag(a, 0, -10);
    assertEquals(new Vec(80, 50), Vec.of(bend));

    Drag drag = s.live.beginMove(List.of(a, b));
    drag.moveBy(5, 7);
    assertEquals(new Vec(85, 57), s.live.point(bend));
    drag.commit();
    assertEquals(new Vec(85, 57), Vec.of(bend));
  }

  @Test
  void cancellingOrChangingTheModelEndsADrag() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(5, 5);
    drag.cancel();
    assertEquals(Box.of(a), s.live.box(a));

    Drag second = s.live.beginMove(List.of(a));
    second.moveBy(5, 5);
    a.setLabel("changed");
    assertFalse(second.isOpen());
    assertEquals(Box.of(a), s.live.box(a));
    assertThrows(IllegalStateException.class, second::commit);
  }
}
