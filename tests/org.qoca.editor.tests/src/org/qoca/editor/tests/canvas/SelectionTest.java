package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.model.Anchor;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

class SelectionTest extends GestureCase {
  private final Shape a = sample.shape("a", 40, 80, 80, 40);
  private final Shape b = sample.shape("b", 240, 80, 80, 40);

  @Test
  void aMarqueeTakesWhatLiesWhollyWithinAndAllOfThatMoves() {
    sample.connector("c", a, b);
    sample.shape("cut", 300, 150, 100, 40);
    open();
    user.press(20, 20).dragTo(350, 170).release();
    assertEquals(List.of("a", "b", "c"), user.selectedIds());
    checkDrag(
        () -> user.press(70, 100).dragTo(80, 270),
        () -> {
          assertBox("b", 250, 250, 80, 40);
          assertBox("cut", 300, 150, 100, 40);
        });
  }

  @Test
  void shiftClickAddsAndTakesAwayInOrder() {
    open();
    user.click(260, 100).holding(SWT.SHIFT).click(60, 100);
    assertEquals(List.of("b", "a"), user.selectedIds());
    user.click(260, 100);
    assertEquals(List.of("a"), user.selectedIds());
    user.holding(0).key(SWT.ESC);
    assertEquals(List.of(), user.selectedIds());
    user.press(260, 100, 3).release();
    assertEquals(List.of("b"), user.selectedIds());
  }

  @Test
  void theFirstClickTakesTheGroupAndTheSecondItsMember() {
    Shape group = sample.shape("group", 40, 80, 280, 40);
    group.setKind(ShapeKind.GROUP);
    a.setParent(group);
    b.setParent(group);
    open();
    assertEquals(List.of("group"), user.click(70, 100).selectedIds());
    assertEquals(List.of("a"), user.click(70, 100).selectedIds());
  }

  @Test
  void aShapeCanBePickedThroughAnUnfilledOne() {
    sample.shape("frame", 10, 10, 400, 200).setFill("none");
    open();
    assertEquals(List.of("a"), user.click(70, 100).selectedIds());
    assertEquals(List.of("frame"), user.click(200, 170).selectedIds());
  }

  @Test
  void everyRelationOfTheSelectionHasABadgeOfItsOwnThatCanBePicked() {
    sample.align("top", Anchor.TOP, a, b);
    sample.relate("same", FACTORY.createSameSize(), a, b).setPreferred(true);
    sample.relate("off", FACTORY.createConcentric(), a, b).setEnabled(false);
    sample.relate("gap", FACTORY.createGap(), a, b).setDistance(120);
    sample.relate("ratio", FACTORY.createAspectRatio(), a).setRatio(2);
    sample.relate("formula", FACTORY.createFormula(), a, b).setText("a.height = b.height");
    open();
    assertEquals(List.of(), user.viewer().overlay().badges());
    user.click(70, 100);
    for (Relation relation : user.page().getRelations()) {
      Vec at = badge(relation.getId());
      assertEquals(List.of(relation.getId()), user.click(at.x(), at.y()).selectedIds());
    }
  }

  @Test
  void aPickedRelationIsDeletedByTheDeleteCommand() throws Exception {
    sample.align("top", Anchor.TOP, a, b);
    open();
    user.click(70, 100);
    user.click(badge("top").x(), badge("top").y());
    user.editor()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.eclipse.ui.edit.delete", null);
    assertEquals(List.of(), user.viewer().overlay().badges());
    user.press(70, 100).dragTo(70, 200).release();
    assertBox("b", 240, 80, 80, 40);
  }

  @Test
  void theWheelZoomsAboutThePointer() {
    open();
    user.moveTo(300, 100).holding(SWT.MOD1).wheel(6);
    assertTrue(user.canvas().zoom() > 1.3);
    assertEquals(
        0, user.viewer().camera().toScreen(new Vec(300, 100)).distance(new Vec(300, 100)), 1e-6);
  }

  @Test
  void spaceAndTheMiddleButtonPan() {
    open();
    user.press(70, 100, 2).dragTo(170, 130).release();
    assertEquals(new Vec(-100, -30), user.viewer().camera().origin());
    user.keyDown(SWT.SPACE).press(70, 100).dragTo(80, 150).release();
    assertEquals(new Vec(-110, -80), user.viewer().camera().origin());
    assertFalse(user.editor().isDirty());
  }

  @Test
  void fitAndRevealBringShapesIntoView() {
    sample.shape("far", -5000, 3000, 80, 40);
    open();
    user.canvas().reveal(List.of(user.element("far")));
    assertTrue(user.canvas().visibleArea().contains(user.box("far")));
    assertEquals(1, user.canvas().zoom());
    user.canvas().zoomToFit();
    assertTrue(user.canvas().visibleArea().contains(user.box("far").union(user.box("b"))));
  }

  @Test
  void aDragPastTheEdgeScrolls() {
    open();
    user.press(70, 100).dragTo(-30, 200);
    Driver.await(() -> user.viewer().camera().origin().x() < -100);
    user.release();
    assertEquals(user.viewer().camera().origin().x() - 60, user.box("a").x(), 0.01);
  }
}
