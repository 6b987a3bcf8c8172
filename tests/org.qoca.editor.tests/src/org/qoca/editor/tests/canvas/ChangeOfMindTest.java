package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Descriptions;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.model.Anchor;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Rows, stacks, containers and light alignments, through the real tools. */
class ChangeOfMindTest extends GestureCase {
  private final Shape a = sample.shape("a", 60, 60, 80, 40);
  private final Shape b = sample.shape("b", 180, 60, 80, 40);
  private final Shape c = sample.shape("c", 300, 60, 80, 40);

  private void makeRow() {
    sample.align("line", Anchor.CENTER_Y, a, b, c);
    sample.relate("even", FACTORY.createDistribute(), a, b, c);
  }

  private Shape container(String id, double y, Shape... children) {
    Shape container = sample.shape(id, 40, y, 360, 110);
    container.setKind(ShapeKind.CONTAINER);
    sample.page().getShapes().move(0, container);
    Stream.of(children).forEach(child -> child.setParent(container));
    if (children.length > 0) {
      sample
          .relate("in" + id, FACTORY.createContain(), container)
          .getMembers()
          .addAll(List.of(children));
    }
    return container;
  }

  private void assertLefts(String ids, double... lefts) {
    assertEquals(
        Arrays.stream(lefts).boxed().toList(),
        Stream.of(ids.split("")).map(id -> user.box(id).x()).toList());
  }

  private Vec handle(Predicate<OverlayHandle> which) {
    return user.viewer()
        .camera()
        .toPage(
            user.viewer().overlay().handles().stream()
                .filter(which)
                .findFirst()
                .orElseThrow()
                .at());
  }

  private Driver pressGrip(String id) {
    Box onScreen = user.viewer().camera().toScreen(user.box(id)).grown(1);
    Vec grip =
        handle(
            each ->
                String.valueOf(each.toolTip()).contains("reorder") && onScreen.contains(each.at()));
    return user.press(grip.x(), grip.y());
  }

  @Test
  void aShapeDroppedBetweenTwoMembersJoinsTheRow() {
    makeRow();
    sample.shape("n", 240, 200, 80, 40);
    open();
    checkDrag(
        () -> user.press(280, 220).dragTo(282, 84),
        () -> {
          assertLefts("abnc", 60, 180, 242, 420);
          assertTrue(paints(user.viewer().feedback(), user.viewer().accents().relation()));
        },
        () -> {
          assertLefts("abc", 60, 180, 420);
          assertBox("n", 300, 60, 80, 40);
        });
  }

  @Test
  void aShapeAddedBetweenTwoMembersJoinsTheRow() {
    makeRow();
    open();
    checkEdit(() -> user.tool("Rectangle").click(160, 80), () -> assertLefts("abc", 60, 340, 460));
  }

  @Test
  void everyMemberHasAGripThatReordersIt() {
    makeRow();
    open();
    checkDrag(
        () -> {
          user.select("b");
          pressGrip("a").dragTo(320, 62);
        },
        () -> assertLefts("bc", 60, 180),
        () -> assertLefts("bca", 60, 180, 300));
  }

  @Test
  void theGripOfAShapeUnderThePointerPullsItOutAndTheRestCloseUp() {
    makeRow();
    Shape d = sample.shape("d", 420, 60, 80, 40);
    sample.page().getRelations().forEach(relation -> relation.getMembers().add(d));
    open();
    checkDrag(
        () -> {
          user.moveTo(220, 80);
          pressGrip("b").holding(SWT.MOD1).dragTo(198, 260).holding(0);
        },
        () -> {
          assertLefts("acd", 60, 180, 300);
          assertEquals(260, user.box("b").y(), 1);
        });
  }

  @Test
  void spaceBreaksFreeInTheMiddleOfADrag() {
    makeRow();
    open();
    checkDrag(
        () -> {
          user.press(100, 80).dragTo(100, 200);
          assertBox("c", 300, 180, 80, 40);
          user.key(SWT.SPACE);
        },
        () -> {
          assertBox("a", 60, 180, 80, 40);
          assertBox("c", 300, 60, 80, 40);
        });
  }

  @Test
  void aShapeGoesIntoTheContainerThatThePointerEntersAndTheOldOneSpringsBack() {
    makeRow();
    container("top", 10, a, b, c);
    container("low", 170);
    open();
    checkDrag(
        () -> {
          user.press(340, 80).dragTo(340, 145);
          assertTrue(user.box("low").y() > 170, "pushed");
          user.dragTo(330, 240);
        },
        () -> {
          assertBox("top", 40, 10, 360, 110);
          assertBox("low", 40, 170, 360, 110);
          assertBox("c", 290, 220, 80, 40);
          assertBox("b", 180, 60, 80, 40);
        });
    assertSame(user.shape("low"), user.shape("c").getParent());
  }

  @Test
  void aContainerDrawnRoundShapesTakesThemIn() {
    open();
    checkEdit(
        () -> user.tool("Container").press(40, 10).dragTo(280, 130).release(),
        () -> {
          Shape container = user.page().getShapes().get(1);
          assertEquals(
              Arrays.asList(container, container, null),
              Stream.of("a", "b", "c").map(id -> user.shape(id).getParent()).toList());
          assertBox("b", 180, 60, 80, 40);
        });
  }

  @Test
  void nothingOfADropStaysOnScreenAndTheNextDragWorks() {
    container("low", 170);
    open();
    user.press(340, 80).dragTo(330, 240).release();
    assertEquals(List.of(), user.viewer().feedback().marks());
    user.press(330, 240).dragTo(560, 240).release();
    assertNull(user.shape("c").getParent());
    assertBox("low", 40, 170, 360, 110);
  }

  @Test
  void aMemberOfAStackIsReorderedByAPlainDrag() {
    Shape box = container("box", 24);
    box.setX(50);
    box.setWidth(340);
    box.setHeight(86);
    Stream.of(a, b, c).forEach(child -> child.setParent(box));
    sample.relate("stack", FACTORY.createStack(), box, a, b, c).setGap(40);
    open();
    checkDrag(
        () -> user.press(340, 80).dragTo(110, 85),
        () -> assertLefts("ab", 180, 300),
        () -> assertLefts("cab", 60, 180, 300));
    user.select("c").key(SWT.ARROW_RIGHT);
    assertLefts("acb", 60, 180, 300);
    user.select("box");
    assertEquals(
        List.of(),
        user.viewer().overlay().handles().stream().filter(each -> each.toolTip() == null).toList(),
        "resize handles");
  }

  @Test
  void aLightAlignmentLetsAMemberGoUntilAClickMakesItFirm() {
    sample.align("line", Anchor.CENTER_Y, a, b, c).setLight(true);
    open();
    user.select("a");
    assertTrue(paints(user.viewer().overlay().figure(), user.viewer().accents().snap()));
    checkDrag(
        () -> user.press(340, 80).dragTo(350, 200),
        () -> {
          assertBox("c", 310, 180, 80, 40);
          assertBox("a", 60, 60, 80, 40);
        });
    user.select("a");
    user.click(badge("line").x(), badge("line").y()).press(220, 80).dragTo(220, 130).release();
    assertBox("a", 60, 110, 80, 40);
    assertBox("c", 310, 180, 80, 40);
  }

  @Test
  void theChainThatFollowedLightsUpAndACutPutsBackWhatLiesBeyond() {
    sample.align("first", Anchor.TOP, a, b);
    sample.align("second", Anchor.BOTTOM, b, c);
    open();
    user.press(100, 80).dragTo(100, 180);
    assertTrue(paints(user.viewer().overlay().figure(), user.viewer().accents().link()));
    assertEquals(2, user.viewer().overlay().badges().size());
    user.release();
    for (String id : List.of("second", "first")) {
      Vec cross =
          handle(
              each -> String.valueOf(each.toolTip()).endsWith(Descriptions.of(user.element(id))));
      user.click(cross.x(), cross.y());
      assertBox("a", 60, 160, 80, 40);
      assertBox("b", 180, id.equals("second") ? 160 : 60, 80, 40);
      assertBox("c", 300, 60, 80, 40);
    }
    user.undo();
    assertEquals(2, user.page().getRelations().size());
    assertFalse(user.editor().commandStack().canUndo());
  }

  @Test
  void aNewShapeGrowsForItsLabelAndPushesItsNeighbour() {
    open();
    user.tool("Rectangle").click(100, 220).tool("Rectangle").click(240, 220);
    Shape grown = user.page().getShapes().get(3);
    Shape neighbour = user.page().getShapes().get(4);
    user.select(grown.getId()).type("W".repeat(20)).key(SWT.CR);
    assertTrue(Box.of(grown).contains(user.viewer().pageFigure().scene().labelBox(grown)));
    assertEquals(Box.of(grown).right() + 10, neighbour.getX(), 0.01);
  }

  @Test
  void aNewTextHugsItsLetters() {
    open();
    user.doubleClick(200, 250).type("A title of several words").key(SWT.CR);
    Shape text = user.page().getShapes().get(3);
    assertEquals(
        user.viewer().pageFigure().scene().labelBox(text).width() + 10, text.getWidth(), 1);
    assertTrue(text.getHeight() < 30);
  }
}
