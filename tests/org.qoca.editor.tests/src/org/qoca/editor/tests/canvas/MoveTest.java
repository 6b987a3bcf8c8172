package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Pin;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

class MoveTest extends GestureCase {
  private final Shape a = sample.shape("a", 40, 40, 80, 40);
  private final Shape b = sample.shape("b", 240, 40, 80, 40);

  @Test
  void aShapeTakesItsFollowersAndConnectorsAlongAndNothingElse() {
    sample.align("top", Anchor.TOP, a, b);
    sample.connector("c", a, b);
    sample.shape("other", 400, 300, 50, 50);
    open();
    checkDrag(
        () -> user.press(60, 60).dragTo(77, 163),
        () -> {
          assertBox("a", 57, 143, 80, 40);
          assertBox("b", 240, 143, 80, 40);
          assertBox("other", 400, 300, 50, 50);
          assertRoute("c", 137, 163, 240, 163);
        });
  }

  @Test
  void aMidpointCarriesBothEnds() {
    sample.relate("mid", FACTORY.createMidpoint(), sample.shape("m", 160, 40, 40, 40), a, b);
    open();
    checkDrag(
        () -> user.press(180, 60).dragTo(210, 160),
        () -> {
          assertBox("m", 190, 140, 40, 40);
          assertBox("a", 70, 140, 80, 40);
          assertBox("b", 270, 140, 80, 40);
        });
  }

  @Test
  void droppingOnASnapLineKeepsTheAlignment() {
    b.setY(200);
    open();
    checkDrag(
        () -> user.press(60, 60).dragTo(90, 217),
        () -> {
          assertBox("a", 70, 200, 80, 40);
          assertTrue(paints(user.viewer().feedback(), user.viewer().accents().snap()));
        },
        () -> assertBox("a", 70, 200, 80, 40));
    // The alignment is light, so it is the line that moves both.
    user.select("a").press(190, 220).dragTo(190, 290).release();
    assertBox("a", 70, 270, 80, 40);
  }

  @Test
  void altBreaksFreeEvenWhenPressedMidway() {
    sample.align("top", Anchor.TOP, a, b);
    open();
    checkDrag(
        () -> user.holding(0).press(60, 60).dragTo(60, 160).keyDown(SWT.ALT).holding(SWT.ALT),
        () -> {
          assertBox("a", 40, 140, 80, 40);
          assertBox("b", 240, 40, 80, 40);
        });
    assertEquals(List.of(), user.page().getRelations());
  }

  @Test
  void whatHoldsADragBackIsLitUp() {
    sample.align("top", Anchor.TOP, a, b);
    Pin pin = sample.relate("pin", FACTORY.createPin(), b);
    pin.setX(240);
    pin.setY(40);
    open();
    user.press(60, 60).dragTo(90, 160);
    assertBox("a", 70, 40, 80, 40);
    badge("pin");
    assertTrue(paints(user.viewer().overlay().figure(), user.viewer().accents().conflict()));
    user.release();
    assertFalse(paints(user.viewer().overlay().figure(), user.viewer().accents().conflict()));
  }

  @Test
  void aGuidelineCarriesTheShapesOnIt() {
    sample.align("on", Anchor.LEFT, sample.guideline("g", Axis.X, 40), a);
    open();
    checkDrag(
        () -> user.press(40, 300).dragTo(95, 320),
        () -> {
          assertBox("a", 95, 40, 80, 40);
          assertTrue(
              user.viewer().overlay().figure().marks().stream()
                  .anyMatch(
                      mark ->
                          mark.bounds().height() > 300
                              && Math.abs(mark.bounds().centerX() - 95) < 1));
        });
  }

  @Test
  void theBadgeOfAnAlignmentDragsItLikeAGuideline() {
    b.setX(40);
    b.setY(200);
    sample.align("left", Anchor.LEFT, a, b);
    open();
    checkDrag(
        () -> {
          user.select("a");
          Vec at = badge("left");
          user.press(at.x(), at.y()).dragTo(at.x() + 70, at.y() + 30);
        },
        () -> {
          assertBox("a", 110, 40, 80, 40);
          assertBox("b", 110, 200, 80, 40);
        });
  }

  @Test
  void aShapeDroppedInAContainerGoesWithItUntilItBreaksFree() {
    sample.shape("box", 200, 150, 260, 180).setKind(ShapeKind.CONTAINER);
    open();
    checkDrag(() -> user.press(60, 60).dragTo(283, 263), () -> assertBox("a", 263, 243, 80, 40));
    assertSame(user.shape("box"), user.shape("a").getParent());
    user.holding(SWT.MOD1).press(300, 160).dragTo(320, 170).release();
    assertBox("a", 283, 253, 80, 40);
    user.holding(0).click(20, 400).holding(SWT.ALT).press(300, 270).dragTo(60, 270).release();
    assertNull(user.shape("a").getParent());
    assertBox("box", 220, 160, 260, 180);
  }

  @Test
  void aContainerGrowsRoundItsChild() {
    Shape box = sample.shape("box", 20, 0, 160, 120);
    box.setKind(ShapeKind.CONTAINER);
    sample.page().getShapes().move(0, box);
    a.setParent(box);
    sample.relate("in", FACTORY.createContain(), box, a);
    open();
    checkDrag(
        () -> user.press(60, 60).dragTo(75, 160),
        () -> {
          assertBox("a", 55, 140, 80, 40);
          assertEquals(190, user.box("box").bottom(), 0.01);
        });
  }

  @Test
  void withoutOverlapAShapePushesAnother() {
    sample.page().setNoOverlap(true);
    open();
    checkDrag(
        () -> user.press(60, 60).dragTo(170, 60).dragTo(230, 60),
        () -> {
          assertBox("a", 210, 40, 80, 40);
          assertTrue(user.box("b").x() >= 290 - 0.01, user.box("b").toString());
        });
  }

  @Test
  void aResizeKeepsTheOppositeCornerAndTheSameWidth() {
    sample.relate("same", FACTORY.createSameSize(), a, b).setAxis(Axis.X);
    open();
    checkDrag(
        () -> user.click(60, 60).press(120, 80).dragTo(150, 130),
        () -> {
          assertBox("a", 40, 40, 110, 90);
          assertEquals(110, user.box("b").width(), 0.01);
        });
  }

  @Test
  void shiftKeepsTheProportionsOfAResize() {
    open();
    checkDrag(
        () -> user.holding(0).click(60, 60).press(120, 80).holding(SWT.SHIFT).dragTo(170, 80),
        () -> assertBox("a", 40, 40, 120, 60));
  }

  @Test
  void theGridAttracts() {
    sample.page().setGrid(true);
    open();
    checkDrag(() -> user.press(60, 60).dragTo(83, 178), () -> assertBox("a", 60, 160, 80, 40));
  }

  @Test
  void arrowKeysNudge() {
    sample.align("top", Anchor.TOP, a, b);
    open();
    checkEdit(
        () -> user.click(60, 60).holding(SWT.SHIFT).key(SWT.ARROW_DOWN),
        () -> assertBox("b", 240, 50, 80, 40));
    user.click(60, 60).key(SWT.ARROW_LEFT);
    assertBox("a", 39, 50, 80, 40);
  }

  @Test
  void aDragWorksZoomedInAndAtNegativeCoordinates() {
    a.setX(-500);
    a.setY(-300);
    open();
    Camera camera = user.viewer().camera();
    user.viewer().setCamera(new Camera(new Vec(-550, -350), 2, camera.width(), camera.height()));
    checkDrag(
        () -> user.press(-480, -280).dragTo(-490.5, -260),
        () -> assertBox("a", -510.5, -280, 80, 40));
  }

  @Test
  void aDragSurvivesAMoveThatIsReportedWithoutItsButton() {
    open();
    user.press(60, 60);
    Event early = new Event();
    early.x = 100;
    early.y = 200;
    user.viewer().canvas().notifyListeners(SWT.MouseMove, early);
    early.button = 1;
    user.viewer().canvas().notifyListeners(SWT.MouseUp, early);
    assertBox("a", 80, 180, 80, 40);
  }

  @Test
  void anUndoDuringADragEndsTheDrag() {
    open();
    user.press(60, 60).dragTo(60, 160).release().press(60, 160).dragTo(100, 260).undo();
    user.dragTo(120, 280).release();
    assertBox("a", 40, 40, 80, 40);
    assertFalse(user.editor().commandStack().canUndo());
  }
}
