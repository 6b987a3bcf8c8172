package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.DragStyle.DROP;
import static org.qoca.diagram.PageFixture.assertAt;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.model.Align;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;

/** What snapping leaves holds through changes of size, and gives way to everything else. */
class LightAlignmentsTest {
  private final PageFixture s = new PageFixture();
  private final Shape[] line = s.line(0, 100, 200);
  private final Shape a = line[0];
  private final Shape b = line[1];
  private final Shape c = line[2];

  private void snap(Shape shape, SnapStrength strength) {
    Drag drag = s.live.beginMove(List.of(shape), DROP, null);
    drag.moveBy(0, 2, 5);
    drag.commit(strength);
  }

  private Align snapAll() {
    snap(b, SnapStrength.LIGHT);
    snap(c, SnapStrength.LIGHT);
    assertEquals(1, s.page.getRelations().size());
    return (Align) s.page.getRelations().get(0);
  }

  @Test
  void aMemberDraggedAwayLeavesAndMovesNothingElse() {
    Align align = snapAll();
    Map<Shape, Box> before = s.boxes();
    s.gesture(DROP, b, 20, 0);
    assertEquals(3, align.getMembers().size());
    s.gesture(DROP, b, 0, 50);
    assertEquals(List.of("B"), s.movedSince(before));
    assertEquals(Set.of(a, c), Set.copyOf(align.getMembers()));
    s.guarded(tx -> Edits.set(tx, List.of(a), Literals.SHAPE__Y, 80.0));
    assertAt(c, 200, 0);
    assertEquals(List.of(), s.page.getRelations());
  }

  @Test
  void itHoldsThroughResizingAndGrowingText() {
    snapAll();
    s.resize(a, ResizeDirection.SOUTH, 0, 40);
    assertAt(c, 200, 20);
    s.guarded(
        tx -> {
          b.setSizing(Sizing.GROW);
          b.setLabel("1\n2\n3\n4");
        });
    assertTrue(b.getHeight() > 50);
    assertEquals(30, Box.of(b).centerY());
    assertEquals(3, s.page.getRelations().get(0).getMembers().size());
  }

  @Test
  void itGivesWaySilentlyToWhatIsAskedFor() {
    snapAll();
    Shape other = s.box(400, 300);
    assertEquals(List.of(), s.ask("align-top", other, c).orThrow().notes());
    assertAt(c, 200, 300);
    assertAt(a, 0, 0);
    assertEquals(List.of(), Relations.faults(s.page));
  }

  @Test
  void itsGuidelineMovesItAllAndOnceFirmSoDoesAMember() {
    Align align = snapAll();
    s.gesture(DROP, s.make(tx -> Relations.addGuideline(tx, align)), 0, 30);
    assertAt(c, 200, 30);
    s.guarded(tx -> align.setLight(false));
    s.gesture(DROP, a, 0, 30);
    assertAt(c, 200, 60);
  }

  @Test
  void thePreferenceChoosesWhatIsLeft() {
    snap(b, SnapStrength.NONE);
    assertEquals(List.of(), s.page.getRelations());
    snap(b, SnapStrength.FIRM);
    assertEquals(Level.REQUIRED, Level.of(s.page.getRelations().get(0)));
  }

  @Test
  void shapesOfDifferentContainersAreAlignedOnlyIfConnected() {
    s.shape(ShapeKind.CONTAINER, 400, -60, 200, 200);
    Shape inside = s.box(450, 0);
    snap(inside, SnapStrength.LIGHT);
    assertAt(inside, 450, 0);
    assertEquals(1, s.live.relationsOf(inside).size());
    s.edit(tx -> Edits.addConnector(tx, c, inside));
    snap(inside, SnapStrength.LIGHT);
    assertEquals(2, s.live.relationsOf(inside).size());
  }
}
