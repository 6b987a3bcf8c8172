package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.Commands.ALIGN_LEFT;
import static org.qoca.diagram.Commands.PIN;
import static org.qoca.diagram.PageFixture.assertAt;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.solver.SolverException;

/** A solver that gives up, or is cancelled, loses nothing and leaves the page usable. */
class UnsolvedTest {
  private PageFixture s;
  private Shape a;
  private Shape b;
  private Shape c;
  private String before;

  private void draw(SolverKind solver) {
    s = new PageFixture(solver);
    a = s.box(0, 0);
    b = s.box(0, 50);
    c = s.box(70, 100);
    s.relate(ALIGN_LEFT, a, b);
    before = s.text();
  }

  private static void runOutOfTime() {
    System.setProperty(TimeLimit.PROPERTY, "1e-9");
  }

  @AfterEach
  void restoreTheLimit() {
    System.clearProperty(TimeLimit.PROPERTY);
  }

  private void assertTimesOutHarmlessly(Executable work) {
    UnsolvedException failure = assertThrows(UnsolvedException.class, work);
    assertTrue(failure.timedOut());
    assertEquals("the solver ran out of time", failure.getMessage());
    restoreTheLimit();
    assertUnharmed();
  }

  private void assertUnharmed() {
    assertEquals(before, s.text());
    s.page.getShapes().forEach(shape -> assertEquals(Box.of(shape), s.live.box(shape)));
    s.relate(ALIGN_LEFT, a, c);
    s.drag(b, 30, 0);
    assertAt(a, 30, 0);
    assertAt(c, 30, 100);
  }

  @ParameterizedTest
  @EnumSource
  void anEditIsRolledBackWholeEvenFromANestedOne(SolverKind solver) {
    draw(solver);
    assertTimesOutHarmlessly(
        () ->
            s.edit(
                tx -> {
                  a.setX(5);
                  tx.solve();
                  runOutOfTime();
                  s.relate(ALIGN_LEFT, a, c);
                }));
  }

  @ParameterizedTest
  @EnumSource
  void aDragDoesNotBegin(SolverKind solver) {
    draw(solver);
    runOutOfTime();
    assertTimesOutHarmlessly(() -> s.live.beginMove(List.of(a)));
  }

  @ParameterizedTest
  @EnumSource
  void aDragEndsInTheFrameThatFailsAndItsShapesAreDrawnBack(SolverKind solver) {
    draw(solver);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(10, 0);
    Set<Element> redrawn = new HashSet<>();
    s.live.addListener(
        new LivePage.Listener() {
          @Override
          public void moved(Collection<Element> elements) {
            redrawn.addAll(elements);
          }
        });
    runOutOfTime();
    assertThrows(UnsolvedException.class, () -> drag.moveBy(20, 0));
    assertFalse(drag.isOpen());
    assertEquals(Set.of(a, b), redrawn);
    assertEquals(List.of(), drag.blockingRelations());
    restoreTheLimit();
    assertUnharmed();
  }

  @Test
  void aDropWhoseFollowUpFailsIsNotMade() {
    draw(SolverKind.ACTIVE_SET);
    Consumer<Transaction> followUp = tx -> b.setX(500);
    s.live.document().addFollowUp(followUp);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(10, 0);
    runOutOfTime();
    assertTimesOutHarmlessly(
        () -> {
          try {
            drag.commit();
          } finally {
            s.live.document().removeFollowUp(followUp);
          }
        });
  }

  @Test
  void aPageOpensThoughItsConflictsCannotBeFound() throws FormatException {
    draw(SolverKind.ACTIVE_SET);
    s.relate(PIN, a);
    s.relate(PIN, c);
    s.page.getRelations().addAll(ALIGN_LEFT.make(List.of(a, c)));
    Page page = DocumentFormat.read(DocumentFormat.toBytes(s.document)).getPages().get(0);
    runOutOfTime();
    assertEquals(List.of(), LivePage.of(page).openingConflicts());
    assertTrue(page.getRelations().stream().allMatch(Relation::isEnabled));
    assertThrows(UnsolvedException.class, () -> Relations.faults(page));
  }

  @Test
  void anAnswerThatCannotBeVouchedForIsToldFromATimeOut() {
    UnsolvedException failure = new UnsolvedException(new SolverException("no convergence"));
    assertFalse(failure.timedOut());
    assertEquals("the solver could not find a reliable answer", failure.getMessage());
  }

  @ParameterizedTest
  @EnumSource
  void cancellingReachesIntoASolveAndEndsWithTheEdit(SolverKind solver) {
    draw(solver);
    boolean[] cancelled = {false};
    Progress progress =
        (stage, fraction) -> {
          if (cancelled[0]) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            s.edit(
                tx -> {
                  tx.report(progress, "Working", 0);
                  cancelled[0] = true;
                  a.setX(5);
                }));
    assertUnharmed();
  }
}
