package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.Commands.ALIGN_CENTER;
import static org.qoca.diagram.Commands.ALIGN_LEFT;
import static org.qoca.diagram.Commands.ALIGN_TOP;
import static org.qoca.diagram.Commands.PIN;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Comparison;
import org.qoca.model.Element;
import org.qoca.model.Gap;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;

class TransactionTest {
  private static Relation make(RelationCommand command, Element... members) {
    return command.make(List.of(members)).get(0);
  }

  @ParameterizedTest
  @EnumSource
  void aConflictIsMinimalLeavesNoTraceAndAnyMemberCanBeDropped(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(100, 50);
    Shape c = s.box(100, 100);
    List<Relation> opponents =
        List.of(s.relate(PIN, a), s.relate(PIN, c), s.relate(ALIGN_LEFT, b, c));
    s.relate(Commands.MIN_GAP_Y, a, b);
    String before = s.text();
    Relation align = make(ALIGN_CENTER, a, b);

    Conflict conflict =
        assertInstanceOf(Conflict.class, s.live.edit("Align", tx -> Relations.add(tx, align)));

    assertSame(align, conflict.relations().get(0));
    assertEquals(Set.copyOf(opponents), Set.copyOf(conflict.relations().subList(1, 4)));
    assertEquals(4, conflict.relations().size());
    assertEquals(before, s.text());
    for (Relation opponent : opponents) {
      Change change = s.edit(tx -> Relations.addInsteadOf(tx, align, List.of(opponent)));
      assertEquals(a.getX(), b.getX());
      change.undo();
      assertEquals(before, s.text());
    }
  }

  @ParameterizedTest
  @EnumSource
  void noShapeIsSquashedToAvoidAConflict(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(40, 50);
    Relation touching = s.relate(Commands.GAP_X, a, b);
    Relation align = make(ALIGN_LEFT, a, b);
    assertEquals(
        new Conflict(List.of(align, touching)),
        s.live.edit("Align", tx -> Relations.add(tx, align)));
  }

  @ParameterizedTest
  @EnumSource
  void theOthersMatchTheFirstOfTheSelection(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(10, 0, 100, 20);
    Shape b = s.box(33, 50);
    Shape c = s.box(200, 100);
    s.relate(ALIGN_LEFT, a, b);
    assertAt(b, 10, 50);
    s.relate(Commands.ALIGN_RIGHT, a, b);
    s.relate(Commands.SAME_WIDTH, a, c);
    assertBox(a, 10, 0, 100, 20);
    assertBox(b, 10, 50, 100, 20);
    assertBox(c, 200, 100, 100, 20);
  }

  @ParameterizedTest
  @EnumSource
  void typedGeometryIsKeptAsFarAsRelationsAllow(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 0);
    s.relate(Commands.GAP_X, a, b);
    s.relate(Commands.SAME_WIDTH, a, b);
    s.edit(tx -> a.setX(12.5));
    assertAt(b, 72.5, 0);
    s.edit(tx -> a.setWidth(100));
    assertBox(a, 12.5, 0, 100, 20);
    assertBox(b, 132.5, 0, 100, 20);
    s.relate(PIN, b);
    assertTrue(s.edit(tx -> a.setX(500)).isEmpty());
    assertBox(a, 12.5, 0, 100, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aBoxGrowsRoundItsTextAndItsContainerRoundIt(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape outer = s.shape(ShapeKind.CONTAINER, 0, 0, 100, 100);
    Shape a = s.box(30, 40, 40, 40);
    s.relate(Commands.FIT_TEXT, a);
    s.edit(tx -> a.setLabel("A label that is much too long"));
    double width = Math.ceil(LabelMetrics.neededSize(a).x());
    assertBox(a, 50 - width / 2, 40, width, 40);
    assertBox(outer, 40 - width / 2, 0, width + 20, 100);
  }

  @ParameterizedTest
  @EnumSource(names = {"ACTIVE_SET", "LININEQ"})
  void codeGoesOnAfterARefusalAndAllMoveTheLeastTogether(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(100, 3);
    Shape c = s.box(200, 9);
    s.edit(
        tx -> {
          assertEquals(Optional.empty(), tx.tryAdd(make(ALIGN_TOP, a, b)));
          assertTrue(tx.tryAdd(make(Commands.MIN_GAP_Y, a, b)).isPresent());
          assertEquals(Optional.empty(), tx.tryAdd(make(ALIGN_TOP, b, c)));
          assertAt(a, 0, 0);
        });
    assertEquals(2, s.page.getRelations().size());
    assertAt(a, 0, 4);
    assertAt(c, 200, 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"ACTIVE_SET", "LININEQ"})
  void preferencesGiveWayToRequirementsAndTradeByWeight(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape left = s.box(0, 0);
    Shape right = s.box(100, 50);
    Shape torn = s.box(25, 100);
    s.relate(PIN, left);
    s.relate(PIN, right);
    Relation strong = s.prefer(ALIGN_LEFT, torn, left);
    assertAt(torn, 0, 100);
    s.edit(
        tx -> {
          strong.setWeight(3);
          Relation weak = make(ALIGN_LEFT, right, torn);
          weak.setPreferred(true);
          tx.page().getRelations().add(weak);
        });
    assertEquals(25, torn.getX(), 0.001);
    s.formula("c.left = 70");
    assertAt(torn, 70, 100);
  }

  @Test
  void aNestedEditAndAFollowUpArePartOfOneStep() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(50, 50);
    s.relate(PIN, a);
    s.relate(PIN, b);
    String before = s.text();
    s.live.document().addFollowUp(tx -> b.setLabel("saw " + tx.touched().size()));
    Change change =
        s.edit(
            tx -> {
              a.setLabel("kept");
              Result inner =
                  s.live.edit(
                      "Inner",
                      nested -> {
                        a.setFill("#ff0000");
                        Relations.add(nested, make(ALIGN_LEFT, a, b));
                      });
              assertInstanceOf(Conflict.class, inner);
            });
    assertEquals(List.of("kept", "saw 1"), List.of(a.getLabel(), b.getLabel()));
    assertNull(a.getFill());
    change.undo();
    assertEquals(before, s.text());
  }

  @Test
  void anExceptionOrAnImpossibleNumberLeavesTheModelAsItWas() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    s.relate(ALIGN_LEFT, a, s.box(0, 50));
    String before = s.text();
    List<Consumer<Transaction>> faults =
        List.of(
            tx -> a.setX(Double.NaN),
            tx -> a.setWidth(-1),
            tx -> a.setParent(a),
            tx -> {
              tx.page().getShapes().clear();
              throw new IllegalArgumentException("mine");
            });
    for (Consumer<Transaction> fault : faults) {
      assertThrows(IllegalArgumentException.class, () -> s.edit(fault));
      assertEquals(before, s.text());
    }
  }

  @Test
  void theSolverFollowsChangesMadeOutsideAnyEditAndCanBeSwapped() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 0);
    Gap gap = (Gap) s.relate(Commands.GAP_X, a, b);
    s.drag(a, 10, 0);
    gap.setDistance(100);
    s.live.document().edit("Solver", () -> s.document.setSolver(SolverKind.CASSOWARY));
    assertAt(b, 70, 0);
    s.drag(a, 10, 0);
    assertAt(b, 160, 0);
  }

  @Test
  void openingMovesNothingAndSwitchesOffOnlyWhatConflicts() throws FormatException {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(100, 50);
    Shape c = s.box(200, 100);
    s.relate(PIN, a);
    s.relate(PIN, b);
    s.page.getRelations().addAll(List.of(make(ALIGN_LEFT, a, b), make(ALIGN_LEFT, a, c)));

    Page page = DocumentFormat.read(DocumentFormat.toBytes(s.document)).getPages().get(0);
    List<Conflict> conflicts = LivePage.of(page).openingConflicts();

    assertEquals(1, conflicts.size());
    assertEquals(3, conflicts.get(0).relations().size());
    assertEquals(
        List.of(true, true, false, true),
        page.getRelations().stream().map(Relation::isEnabled).toList());
    assertEquals(List.of(0.0, 100.0, 200.0), page.getShapes().stream().map(Shape::getX).toList());
  }

  @ParameterizedTest
  @EnumSource
  void relationsThatHoldOnlyToTheWrittenDecimalsDoNotConflict(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0, 33.333, 20);
    Shape b = s.box(33.333, 0, 33.333, 20);
    Shape c = s.box(66.667, 0, 33.333, 20);
    Shape whole = s.box(0, 50, 100, 20);
    Gap gap = (Gap) make(Commands.GAP_X, a, b, c);
    s.page
        .getRelations()
        .addAll(List.of(gap, make(ALIGN_LEFT, a, whole), make(Commands.ALIGN_RIGHT, c, whole)));
    s.drag(whole, 10, 0);
    assertBox(c, 76.667, 0, 33.333, 20);
    assertBox(whole, 10, 50, 100, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aCycleOfEquationsSurvivesSizesThatDifferByRounding(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0, 30.3, 20);
    Shape b = s.box(0, 50, Math.nextUp(30.3), 20);
    Shape c = s.box(0, 100, 30.3 + 1e-8, 20);
    s.relate(ALIGN_LEFT, a, b, c);
    s.relate(Commands.ALIGN_RIGHT, a, b, c);
    s.drag(b, 10, 0);
    assertBox(a, 10, 0, 30.3, 20);
    assertBox(b, 10, 50, Math.nextUp(30.3), 20);
    assertBox(c, 10, 100, 30.3 + 1e-8, 20);
  }

  @Test
  void listenersHearOnceOfAllThatAnEditOrItsUndoChanged() {
    PageFixture s = new PageFixture();
    Shape a = s.box(0, 0);
    Shape b = s.box(50, 50);
    List<Set<Element>> heard = new ArrayList<>();
    s.live.addListener(
        new LivePage.Listener() {
          @Override
          public void changed(Set<Element> elements) {
            heard.add(elements);
          }
        });
    Relation align = make(ALIGN_LEFT, a, b);
    s.edit(tx -> Relations.add(tx, align)).undo();
    assertEquals(List.of(Set.of(align, b), Set.of(align, b)), heard);
  }

  @ParameterizedTest
  @EnumSource
  void aPlacementHonoursRelationsCarriesChildrenAndLeavesNothingBehind(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape outer = s.shape(ShapeKind.CONTAINER, 0, 0, 200, 100);
    Shape child = s.box(50, 50);
    Shape pinned = s.box(600, 0);
    s.relate(PIN, pinned);
    Condition before =
        Condition.between(outer, Measure.RIGHT, pinned, Measure.LEFT, Comparison.AT_LEAST, 10);
    s.edit(
        tx -> {
          TrialPlacement placement = new TrialPlacement(s.page);
          placement.propose(outer, 500, 300);
          placement.propose(pinned, 0, 0);
          assertTrue(placement.require(before));
          assertFalse(placement.require(Condition.of(outer, Measure.LEFT, Comparison.EQUAL, 999)));
          placement.solve();
          assertEquals(new Box(440, 350, 40, 20), placement.box(child));
          assertAt(child, 50, 50);
          placement.writeTo(tx);
        });
    assertBox(outer, 390, 300, 200, 100);
    assertAt(pinned, 600, 0);
    s.drag(outer, 500, 0);
    assertAt(child, 940, 350);
  }
}
