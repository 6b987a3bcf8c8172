package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.Commands.ALIGN_LEFT;
import static org.qoca.diagram.Commands.ALIGN_TOP;
import static org.qoca.diagram.Commands.PIN;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.scene.Box;

/** A level wins outright, in every frame, and conflicts are minimal at any size. */
class LevelsTest {
  private static Relation make(RelationCommand command, Element... members) {
    return command.make(List.of(members)).get(0);
  }

  @ParameterizedTest
  @EnumSource
  void thePointerIsMetExactlyAgainstTheHeaviestPreferences(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    for (int i = 1; i <= 20; i++) {
      Shape post = s.box(0, 30 * i);
      s.relate(PIN, post);
      Relation pull = s.prefer(ALIGN_LEFT, a, post);
      s.edit(tx -> pull.setWeight(1000));
    }
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(5000.5, 0);
    assertEquals(new Box(5000.5, 0, 40, 20), s.live.box(a));
    assertEquals(List.of(), drag.blockingRelations());
  }

  @ParameterizedTest
  @EnumSource
  void theLightestPreferenceBeatsAnyNumberOfStaysEvenWhileAnotherIsViolated(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape[] column = IntStream.range(1, 100).mapToObj(i -> s.box(0, 30 * i)).toArray(Shape[]::new);
    s.relate(ALIGN_LEFT, column);
    Relation light = s.prefer(ALIGN_LEFT, a, column[0]);
    s.edit(tx -> light.setWeight(0.001));
    s.prefer(PIN, a);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(300, 0);
    assertEquals(300, s.live.box(column[98]).x());
  }

  @ParameterizedTest
  @EnumSource
  void aNamedSizeGivesWayToAPreferenceAndComesBackWithThePointer(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    Shape c = s.box(0, 100);
    s.formula("b.left = a.right + 2 * c.width");
    s.prefer(PIN, a);
    Drag drag = s.live.beginMove(List.of(b));
    drag.moveBy(30, 0);
    assertEquals(Box.of(a), s.live.box(a));
    assertEquals(55, s.live.box(c).width());
    drag.moveBy(0, 10);
    drag.commit();
    assertAt(c, 0, 100);
  }

  @ParameterizedTest
  @EnumSource
  void whatBlocksADragIsKeptUpToDate(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape left = s.box(0, 0);
    Shape middle = s.box(100, 0);
    Shape right = s.box(200, 0);
    Set<Relation> onLeft = Set.of(s.relate(PIN, left), s.relate(Commands.MIN_GAP_X, left, middle));
    Set<Relation> onRight =
        Set.of(s.relate(PIN, right), s.relate(Commands.MIN_GAP_X, middle, right));
    Drag drag = s.live.beginMove(List.of(middle));
    for (double dx : new double[] {90, 95, -90, 10, 300}) {
      drag.moveBy(dx, dx);
      assertEquals(
          dx == 10 ? Set.of() : dx > 0 ? onRight : onLeft, Set.copyOf(drag.blockingRelations()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChildThatCannotFollowAResizeDoesNotStopTheOthers(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape pinned = s.box(50, 30);
    Shape b = s.box(160, 60);
    Shape group = s.make(tx -> Nesting.group(tx, List.of(a, pinned, b)));
    s.relate(PIN, pinned);
    s.resize(group, ResizeDirection.EAST, 200, 0);
    assertEquals(50, pinned.getX());
    assertBox(a, 0, 0, 80, 20);
    assertBox(b, 320, 60, 80, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aProposedRelationYieldsToAPreferenceHoweverFarAway(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    Shape c = s.box(90, 100);
    Set<Relation> opponents =
        Set.of(s.prefer(PIN, a), s.relate(ALIGN_LEFT, a, b), s.relate(PIN, c));
    Relation proposed = make(ALIGN_LEFT, b, c);
    s.edit(
        tx -> {
          List<Relation> conflict = tx.tryAdd(proposed).orElseThrow().relations();
          assertEquals(proposed, conflict.get(0));
          assertEquals(opponents, Set.copyOf(conflict.subList(1, conflict.size())));
          assertTrue(tx.tryAdd(make(ALIGN_TOP, b, c)).isEmpty());
        });
    assertAt(a, 0, 0);
    assertAt(b, 0, 100);
  }

  /**
   * The solver's first conflict may run through the shortcut, though the wide alignment, which it
   * needs for the other link, says the same.
   */
  @ParameterizedTest
  @CsvSource({"ACTIVE_SET, 3", "ACTIVE_SET, 1000", "LININEQ, 250", "CASSOWARY, 250"})
  void aConflictIsMinimalInRelationsAtAnySize(SolverKind solver, int links) {
    PageFixture s = new PageFixture(solver);
    List<Shape> chain = new ArrayList<>();
    List<Relation> needed = new ArrayList<>();
    Shape far = s.box(500, -100);
    s.edit(
        tx -> {
          for (int i = 0; i < links + 3; i++) {
            chain.add(Edits.addShape(tx, ShapeKind.RECTANGLE, new Box(0, 30 * i, 40, 20)));
          }
          Shape[] head = chain.subList(0, 3).toArray(Shape[]::new);
          tx.page().getRelations().add(make(ALIGN_LEFT, head[0], head[1]));
          needed.addAll(
              List.of(
                  make(PIN, head[0]), make(PIN, far), make(ALIGN_LEFT, head[1], head[2], head[0])));
          for (int i = 3; i < chain.size(); i++) {
            needed.add(make(ALIGN_LEFT, chain.get(i - 1), chain.get(i)));
          }
          tx.page().getRelations().addAll(needed);
        });
    Relation last = make(ALIGN_LEFT, chain.get(links + 2), far);
    needed.add(last);
    Conflict conflict =
        assertInstanceOf(Conflict.class, s.live.edit("Align", tx -> Relations.add(tx, last)));
    assertEquals(last, conflict.relations().get(0));
    assertEquals(Set.copyOf(needed), Set.copyOf(conflict.relations()));
  }
}
