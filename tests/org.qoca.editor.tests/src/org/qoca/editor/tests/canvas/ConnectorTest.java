package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.diagram.Edits;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Mark;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

class ConnectorTest extends GestureCase {
  private final Shape a = sample.shape("a", 40, 80, 80, 40);
  private final Shape b = sample.shape("b", 320, 80, 80, 40);

  @Test
  void theToolJoinsTwoShapes() {
    open();
    checkDrag(
        () -> user.tool("Straight connector").press(70, 100).dragTo(350, 100),
        () ->
            assertTrue(
                user.viewer().feedback().marks().stream()
                    .anyMatch(mark -> mark.bounds().contains(new Vec(200, 100)))),
        () -> assertRoute(newest().getId(), 120, 100, 320, 100));
    assertSame(user.shape("b"), newest().getTarget());
  }

  @Test
  void theToolAlsoWorksByTwoClicksAndLeavesLooseEnds() {
    open();
    checkEdit(
        () -> user.tool("Straight connector").click(100, 200).click(300, 250),
        () -> assertRoute(newest().getId(), 100, 200, 300, 250));
    String id = newest().getId();
    user.press(150, 212).dragTo(170, 242).release();
    assertRoute(id, 120, 230, 320, 280);
  }

  @Test
  void theArrowBesideAShapeStartsAConnectorOnItsSide() {
    open();
    checkDrag(
        () -> user.moveTo(80, 100).moveTo(80, 130).press(80, 142).dragTo(350, 100),
        () -> assertFalse(user.viewer().feedback().marks().isEmpty()),
        () -> {
          assertEquals(new Vec(80, 120), user.route(newest().getId()).get(0));
          assertSame(user.shape("b"), newest().getTarget());
        });
  }

  @Test
  void aClickOnTheArrowAddsTheNextShapeInLine() {
    open();
    checkEdit(
        () -> user.moveTo(80, 100).click(80, 142),
        () -> assertBox(newest().getTarget().getId(), 40, 180, 80, 40));
    // The two are lightly aligned, so dragging the line moves both.
    user.select("a");
    Vec lock = badge(user.page().getRelations().get(0).getId());
    user.press(lock.x(), lock.y()).dragTo(lock.x() + 50, lock.y()).release();
    assertBox(newest().getTarget().getId(), 90, 180, 80, 40);
  }

  @ParameterizedTest
  @EnumSource(Routing.class)
  void comingBackToTheShapeMakesALoopOnThatSide(Routing routing) {
    a.setKind(ShapeKind.ELLIPSE);
    sample.connector("last", b, b).setRouting(routing);
    open();
    checkEdit(
        () -> user.moveTo(80, 100).press(142, 100).dragTo(90, 100).release(),
        () -> {
          assertSame(user.shape("a"), newest().getSource());
          assertSame(user.shape("a"), newest().getTarget());
          Box loop = user.figure(newest().getId()).drawing().bounds();
          assertTrue(loop.x() > 100 && loop.right() > 130, loop.toString());
          Vec start = user.route(newest().getId()).get(0);
          assertEquals(0, Outlines.distance(user.shape("a"), user.box("a"), start), 0.5);
        });
  }

  @Test
  void anEndAttachesToAnotherConnectorAndFollowsIt() {
    sample.connector("host", a, b);
    sample.shape("c", 120, 240, 80, 40);
    open();
    checkEdit(
        () -> user.tool("Straight connector").press(150, 255).dragTo(170, 101).release(),
        () -> {
          assertSame(user.connector("host"), newest().getTargetHost());
          assertEquals(new Vec(170, 100), user.route(newest().getId()).get(1));
        });
    String id = newest().getId();
    user.select("a", "b").press(70, 100).dragTo(70, 60);
    assertEquals(new Vec(170, 60), user.route(id).get(1));
    user.release().select(id).press(170, 60).dragTo(60, 300).release();
    assertEquals(null, user.connector(id).getTargetHost());
  }

  @Test
  void aConnectorStepsAsideWhileAShapeIsDraggedOverIt() {
    sample.connector("c", a, b).setRouting(Routing.ORTHOGONAL);
    sample.shape("big", 180, 230, 80, 100);
    open();
    checkDrag(
        () -> user.press(220, 280).dragTo(220, 105), () -> assertEquals(4, user.route("c").size()));
  }

  @Test
  void aLabelDraggedToTheMiddleStaysThere() {
    Connector connector = sample.connector("c", a, b);
    connector.setLabel("label");
    connector.setLabelDy(40);
    sample.connector(
        "across", sample.shape("up", 180, 10, 80, 30), sample.shape("down", 180, 240, 80, 40));
    open();
    user.select("c");
    checkEdit(
        () -> user.press(230, 140).dragTo(230, 100).release(),
        () ->
            assertEquals(
                new Vec(220, 100),
                user.viewer().pageFigure().scene().labelBox(user.connector("c")).center()));
  }

  @Test
  void aBadgeKeepsOffALabel() {
    sample.align("row", Anchor.CENTER_Y, a, b);
    open();
    user.select("a");
    Vec place = badge("row");
    user.edit(
        "Label",
        tx -> {
          Connector connector = Edits.addConnector(tx, user.shape("a"), user.shape("b"));
          connector.setLabel("in the way");
          connector.setLabelDx(place.x() - 220);
          connector.setLabelDy(place.y() - 100);
        });
    user.select("a");
    Box label = user.viewer().pageFigure().scene().labelBox(newest());
    assertTrue(label.contains(place));
    assertFalse(label.grown(8).contains(badge("row")));
  }

  @Test
  void anEndGoesToAnotherShape() {
    sample.connector("c", a, b);
    sample.shape("d", 40, 240, 80, 40);
    open();
    checkDrag(
        () -> user.click(180, 100).press(320, 100).dragTo(70, 260),
        () -> assertRoute("c", 80, 120, 80, 240));
  }

  @Test
  void anEndGoesToAPortOrComesLoose() {
    sample.connector("c", a, b).setAvoidShapes(false);
    open();
    user.click(180, 100).press(320, 100).dragTo(362, 118).release();
    assertEquals(new Vec(360, 120), user.route("c").get(1));
    user.undo();
    checkDrag(
        () -> user.press(320, 100).dragTo(250, 100), () -> assertRoute("c", 120, 100, 250, 100));
    assertNull(user.connector("c").getTarget());
  }

  @Test
  void aBendIsPulledOutMovedAndRemoved() {
    sample.connector("c", a, b);
    open();
    checkDrag(
        () -> user.press(220, 100).dragTo(220, 240),
        () -> assertRoute("c", 100, 120, 220, 240, 340, 120));
    user.select("c").press(220, 240).dragTo(200, 20).release();
    assertEquals(new Vec(200, 20), user.route("c").get(1));
    user.press(200, 20).dragTo(200, 103).release();
    assertRoute("c", 120, 100, 320, 100);
    user.undo().doubleClick(200, 20);
    assertRoute("c", 120, 100, 320, 100);
  }

  @Test
  void aStretchOfARightAngledConnectorShifts() {
    sample.connector("c", a, b).setRouting(Routing.ORTHOGONAL);
    open();
    checkDrag(
        () -> user.press(220, 100).dragTo(230, 200),
        () -> assertRoute("c", 80, 120, 80, 200, 360, 200, 360, 120));
    user.press(180, 200).dragTo(180, 102).release();
    assertRoute("c", 120, 100, 320, 100);
  }

  @Test
  void aLabelSlidesAlongAndOffItsConnector() {
    sample.connector("c", a, b).setLabel("yes");
    open();
    Box before = label();
    checkDrag(
        () -> user.press(220, 100).dragTo(170, 75),
        () -> assertNear(before.moved(-50, -25), label(), "the label"));
    assertRoute("c", 120, 100, 320, 100);
  }

  private Box label() {
    return user.figure("c").drawing().marks().stream()
        .filter(Mark.Text.class::isInstance)
        .findFirst()
        .orElseThrow()
        .bounds();
  }

  private Connector newest() {
    return user.page().getConnectors().get(user.page().getConnectors().size() - 1);
  }
}
