package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.palette.Palette;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Mark;
import org.qoca.scene.Vec;

class CreateTest extends GestureCase {
  @ParameterizedTest
  @CsvSource({
    "Rectangle,RECTANGLE",
    "Rounded box,ROUNDED_BOX",
    "Ellipse,ELLIPSE",
    "Diamond,DIAMOND",
    "Parallelogram,PARALLELOGRAM",
    "Container,CONTAINER"
  })
  void aClickAddsAShapeRoundThePointer(String tool, ShapeKind kind) {
    open();
    user.tool(tool).click(200, 150);
    assertEquals(kind, only().getKind());
    assertEquals(new Vec(200, 150), user.box(only().getId()).center());
    assertEquals(List.of(only()), user.canvas().selection());
    assertEquals("Select", user.canvas().palette().activeName());
  }

  @Test
  void aShapeAddedOnASnapLineStaysAligned() {
    sample.shape("a", 160, 20, 80, 40);
    open();
    checkEdit(
        () -> user.tool("Rectangle").click(204, 200),
        () -> assertBox(user.page().getShapes().get(1).getId(), 140, 170, 120, 60));
    // The alignment is light, so it is the line that moves both.
    user.select("a").press(200, 120).dragTo(250, 120).release();
    assertBox(user.page().getShapes().get(1).getId(), 190, 170, 120, 60);
  }

  @Test
  void aDragSetsTheSizeInAnyDirection() {
    open();
    checkDrag(
        () -> user.tool("Ellipse").press(250, 200).dragTo(100, 120),
        () ->
            assertNear(
                new Box(100, 120, 150, 80),
                ((Mark.Path) user.viewer().feedback().marks().get(0)).contour().bounds(),
                "the preview"),
        () -> assertBox(only().getId(), 100, 120, 150, 80));
  }

  @Test
  void aToolCanBeDraggedFromThePalette() {
    open();
    Palette palette = user.canvas().palette();
    Vec cell = palette.cellOf("Diamond").center();
    Event event = new Event();
    event.button = 1;
    event.x = (int) cell.x();
    event.y = (int) cell.y();
    palette.notifyListeners(SWT.MouseDown, event);
    var there = palette.getDisplay().map(user.viewer().canvas(), palette, 200, 150);
    event.x = there.x;
    event.y = there.y;
    palette.notifyListeners(SWT.MouseMove, event);
    palette.notifyListeners(SWT.MouseUp, event);
    assertBox(only().getId(), 140, 110, 120, 80);
  }

  @Test
  void aGuidelineIsAddedWhereTheButtonGoesUp() {
    open();
    checkDrag(
        () -> user.tool("Horizontal guideline").press(100, 100).dragTo(130, 170),
        () -> assertEquals(170, user.viewer().feedback().marks().get(0).bounds().centerY(), 0.5),
        () -> {
          assertEquals(Axis.Y, user.page().getGuidelines().get(0).getAxis());
          assertEquals(170, user.page().getGuidelines().get(0).getPosition());
        });
  }

  @Test
  void typingLabelsTheSelectionOnSeveralLines() {
    sample.shape("a", 40, 40, 120, 60).setLabel("old");
    open();
    checkEdit(
        () ->
            user.click(60, 60)
                .type("One")
                .holding(SWT.SHIFT)
                .key(SWT.CR)
                .holding(0)
                .type("two")
                .key(SWT.CR),
        () -> assertEquals(List.of("One", "two"), lines("a")));
  }

  @Test
  void escapeLeavesALabelAndAClickElsewhereKeepsIt() {
    sample.shape("a", 40, 40, 120, 60).setLabel("old");
    open();
    user.click(60, 60).key(SWT.F2);
    assertEquals("old", user.labelField().orElseThrow().getSelectionText());
    user.type("new").key(SWT.ESC);
    assertEquals(List.of("old"), lines("a"));
    assertFalse(user.editor().isDirty());
    user.doubleClick(60, 60).type("new").click(300, 300);
    assertEquals(List.of("new"), lines("a"));
  }

  @Test
  void aLabelThatIsStillBeingTypedIsUnsavedWork() {
    sample.shape("a", 40, 40, 120, 60).setLabel("old");
    open();
    user.click(60, 60).key(SWT.F2);
    assertFalse(user.editor().isDirty());
    user.type("new");
    assertTrue(user.editor().isDirty());
  }

  @Test
  void savingKeepsALabelThatIsStillBeingTyped() {
    sample.shape("a", 40, 40, 120, 60);
    open();
    user.click(60, 60).key(SWT.ARROW_DOWN).type("half").saveAndReopen();
    assertEquals(List.of("half"), lines("a"));
  }

  @Test
  void typedTextOutlastsAnotherEditButNotItsShape() {
    sample.shape("a", 40, 40, 120, 60);
    open();
    user.click(60, 60).type("bo");
    user.edit("Bold", tx -> user.shape("a").setBold(true));
    user.type("ld").key(SWT.CR);
    assertEquals(List.of("bold"), lines("a"));
    user.type("gone");
    user.edit("Delete", tx -> Edits.delete(tx, List.of(user.shape("a"))));
    assertFalse(user.canvas().isEditingLabel());
  }

  @Test
  void closingWhileTypingGivesTheKeysBackToTheWorkbench() {
    sample.shape("a", 40, 40, 120, 60);
    open();
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    user.click(60, 60).type("x");
    assertFalse(bindings.isKeyFilterEnabled());
    Driver.workbenchPage().closeAllEditors(false);
    assertTrue(bindings.isKeyFilterEnabled());
  }

  @Test
  void aDoubleClickOnThePaperWritesText() {
    open();
    user.doubleClick(200, 150).type("Note").key(SWT.CR);
    assertEquals(ShapeKind.TEXT, only().getKind());
    assertEquals(List.of("Note"), lines(only().getId()));
    user.key(SWT.F2).labelField().orElseThrow().setText("");
    user.key(SWT.CR);
    assertEquals(List.of(), user.page().getShapes());
  }

  @Test
  void aBoxGrowsToFitItsNewLabel() {
    sample.relate("fit", FACTORY.createFitText(), sample.shape("a", 200, 140, 40, 30));
    open();
    checkEdit(
        () -> user.doubleClick(220, 155).type("Incomprehensibilities").key(SWT.CR),
        () -> {
          assertTrue(user.box("a").width() > 100);
          assertTrue(user.box("a").grown(1).contains(user.figure("a").drawing().bounds()));
        });
  }

  private Shape only() {
    assertEquals(1, user.page().getShapes().size());
    return user.page().getShapes().get(0);
  }

  private List<String> lines(String id) {
    return user.figure(id).drawing().marks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(mark -> ((Mark.Text) mark).text())
        .toList();
  }
}
