package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.PageFixture.assertAt;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Part;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

class EditsTest {
  private final PageFixture s = new PageFixture();
  private final Shape a = s.box(0, 0);
  private final Shape b = s.box(60, 0);
  private final Shape c = s.box(120, 0);

  private String order() {
    return s.page.getShapes().stream().map(Shape::getId).collect(Collectors.joining());
  }

  private Recognition recognition(Element part) {
    Recognition recognition = QocaFactory.eINSTANCE.createRecognition();
    recognition.setLanguage("test");
    recognition.setRule("rule");
    Part role = QocaFactory.eINSTANCE.createPart();
    role.setRole("part");
    role.setElement(part);
    recognition.getParts().add(role);
    s.edit(tx -> tx.page().getRecognitions().add(recognition));
    return recognition;
  }

  @Test
  void deletingTakesDependantsAlongAndARowClosesUp() {
    Relation align = s.relate(Commands.ALIGN_TOP, a, b, c);
    Relation gap = s.relate(Commands.GAP_X, a, b, c);
    Relation pin = s.relate(Commands.PIN, a);
    s.relate(Commands.SAME_WIDTH, a, b);
    Connector connector = s.make(tx -> Edits.addConnector(tx, a, b));
    Recognition outer = recognition(recognition(connector));
    Relation derived = s.relate(Commands.SAME_HEIGHT, a, c);
    s.edit(tx -> derived.setOrigin(outer));
    String before = s.text();

    Change change = s.edit(tx -> Edits.delete(tx, List.of(b)));

    assertEquals(Set.of(align, gap, pin), Set.copyOf(s.page.getRelations()));
    assertEquals(List.of(), s.page.getConnectors());
    assertEquals(List.of(), s.page.getRecognitions());
    assertAt(c, 60, 0);
    assertNull(s.live.element("b"));
    change.undo();
    assertEquals(before, s.text());
    assertEquals(List.of(connector), s.live.connectorsOf(a));
  }

  @Test
  void aRecognisedRelationYieldsToTheUserWithoutTheEditRunningTwice() {
    Relation recognised = s.relate(Commands.ALIGN_TOP, a, b);
    Recognition origin = recognition(a);
    s.edit(tx -> recognised.setOrigin(origin));
    Drag drag = s.live.beginMove(List.of(c));
    drag.moveBy(5, 5);
    Change change =
        s.edit(
            tx -> {
              drag.commit();
              Relations.add(tx, Commands.GAP_Y.make(List.of(a, b)).get(0));
            });
    assertFalse(recognised.isEnabled());
    assertAt(b, 60, 40);
    assertAt(c, 125, 5);
    change.undo();
    assertTrue(recognised.isEnabled());
  }

  @Test
  void makingARelationAgainReplacesIt() {
    s.relate(Commands.ALIGN_TOP, a, b);
    Relation other = s.relate(Commands.ALIGN_BOTTOM, a, b);
    Relation again = s.prefer(Commands.ALIGN_TOP, b, a);
    assertEquals(List.of(other, again), s.page.getRelations());
  }

  @Test
  void aRowThatCannotCloseUpLosesItsGap() {
    s.relate(Commands.GAP_X, a, b, c);
    List<Relation> pins = List.of(s.relate(Commands.PIN, a), s.relate(Commands.PIN, c));
    s.edit(tx -> Edits.delete(tx, List.of(b)));
    assertEquals(pins, s.page.getRelations());
  }

  @Test
  void aCopyHasTheRelationsInsideTheSelectionUnderNewIds() throws FormatException {
    s.relate(Commands.ALIGN_TOP, a, b, c);
    s.relate(Commands.SAME_WIDTH, a, c);
    s.relate(Commands.PIN, a);
    s.formula("b.left = a.right + 20");
    s.formula("b.top >= 0");
    s.edit(tx -> Edits.addConnector(tx, a, b));
    Connector outward = s.make(tx -> Edits.addConnector(tx, b, c));
    byte[] content = CopyPaste.copy(s.live, List.of(a, b, outward));

    PageFixture other = new PageFixture();
    other.box(0, 0);
    Document read = DocumentFormat.read(content);
    other.edit(tx -> CopyPaste.paste(tx, read, new Vec(5, -100)));

    assertAt(other.page.getShapes().get(2), 65, -100);
    assertEquals(
        List.of(
            "r1 (rectangle b and rectangle c are aligned by top edge)",
            "r2 (rectangle b is pinned at (5, -100))",
            "r3 (c.left = b.right + 20)",
            "r4 (c.top >= 0 - 100)"),
        other.page.getRelations().stream().map(Descriptions::withId).toList());
    Connector loose = other.page.getConnectors().get(1);
    assertNull(loose.getTarget());
    assertEquals(new Vec(125, -90), Vec.of(loose.getTargetPoint()));
  }

  @Test
  void aGroupMovesAsOneAndGoesWithItsLastMember() {
    String before = s.text();
    Shape group = s.make(tx -> Nesting.group(tx, List.of(b, c)));
    assertEquals("adbc", order());
    Change move = s.drag(group, 5, 5);
    assertAt(c, 125, 5);
    move.undo();
    Change deletion = s.edit(tx -> Edits.delete(tx, List.of(b, c)));
    assertEquals("a", order());
    deletion.undo();
    s.edit(tx -> Nesting.ungroup(tx, List.of(group)));
    assertEquals(before, s.text());
  }

  @Test
  void aGroupShrinksAndThenGoesAsItsMembersBreakFree() {
    Shape group = s.make(tx -> Nesting.group(tx, List.of(a, b)));
    for (Shape member : List.of(a, b)) {
      assertEquals(Box.of(member).union(Box.of(b)), Box.of(group));
      Drag drag = s.live.beginMove(List.of(member));
      drag.setFree(true);
      drag.moveBy(0, 5);
      drag.commit();
    }
    assertEquals("abc", order());
    assertEquals(List.of(), s.page.getRelations());
  }

  @Test
  void zOrderStepsPastWhatOverlapsAndKeepsChildrenInFront() {
    Shape d = s.box(10, 10);
    s.edit(tx -> ZOrder.FORWARD.apply(tx, List.of(a)));
    assertEquals("bcda", order());
    s.edit(tx -> ZOrder.BACKWARD.apply(tx, List.of(a)));
    assertEquals("bcad", order());
    s.edit(tx -> Nesting.reparent(tx, List.of(b), d));
    assertEquals("cadb", order());
    s.edit(tx -> ZOrder.TO_BACK.apply(tx, List.of(b)));
    assertEquals("cadb", order());
    s.edit(tx -> ZOrder.TO_BACK.apply(tx, List.of(d)));
    assertEquals("dbca", order());
    s.edit(tx -> ZOrder.TO_FRONT.apply(tx, List.of(d, c)));
    assertEquals("adbc", order());
  }

  @Test
  void reconnectingUpdatesTheIndex() {
    Connector connector = s.make(tx -> Edits.addConnector(tx, a, b));
    s.edit(tx -> Edits.reconnect(tx, connector, ConnectorEnd.TARGET, new Vec(7, 8)));
    assertEquals(List.of(), s.live.connectorsOf(b));
    s.edit(tx -> Edits.reconnect(tx, connector, ConnectorEnd.TARGET, a));
    assertEquals(List.of(connector), s.live.connectorsOf(a));
    assertNull(connector.getTargetPoint());
  }

  @Test
  void pagesComeAndGoUndoably() {
    String before = s.text();
    LiveDocument live = s.live.document();
    List<Change> changes =
        List.of(
            Pages.add(live, 0),
            Pages.duplicate(live, s.page),
            Pages.rename(live, s.page, "Mine"),
            Pages.move(live, s.page, 0),
            Pages.remove(live, s.page));
    assertEquals(
        List.of("Page 2", "Page 1 copy 1"),
        s.document.getPages().stream().map(Page::getName).toList());
    for (int i = changes.size() - 1; i >= 0; i--) {
      changes.get(i).undo();
    }
    assertEquals(before, s.text());
    assertThrows(IllegalArgumentException.class, () -> Pages.remove(live, s.page));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          align-center-y | “C”, “A” and “B” are aligned by middle
          distribute-x   | “A”, “B” and “C” are evenly spaced horizontally
          gap-x          | “A”, “B” and “C” are 20 apart horizontally
          minimum-gap-y  | “C”, “A” and “B” are at least 20 apart vertically
          same-height    | “C”, “A” and “B” have the same height
          concentric     | “C”, “A” and “B” have the same centre
          midpoint       | “B” is midway between “C” and “A”
          aspect-ratio   | “C” is 2 times as wide as high
          pin            | “C” is pinned at (120, 0)
          contain        | “C” contains “A” and “B”
          fit-text       | “C” is large enough for its text
          """)
  void eachKindIsMadeFromASelectionAndToldInPlainWords(String id, String words) {
    RelationCommand command = Relations.command(id);
    List.of(a, b, c).forEach(shape -> shape.setLabel(shape.getId().toUpperCase(Locale.ROOT)));
    Relation relation = s.relate(command, c, a, b);
    assertEquals(words, Descriptions.of(relation));
    assertTrue(RelationOracle.violation(relation) < 1e-9);
    assertFalse(command.accepts(List.of()));
  }
}
