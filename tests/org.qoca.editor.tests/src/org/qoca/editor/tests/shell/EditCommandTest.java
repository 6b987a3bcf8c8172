package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The Edit, Arrange and Page menus. */
@ExtendWith(CleanWorkbench.class)
class EditCommandTest {
  @TempDir Path folder;

  private Driver driver;
  private String original;

  @BeforeEach
  void open() {
    Sample sample = Ui.threeBoxes();
    List<Shape> shapes = sample.page().getShapes();
    sample.connector("ab", shapes.get(0), shapes.get(1));
    sample.connector("ac", shapes.get(0), shapes.get(2));
    driver = Driver.open(sample.document(), folder);
    original = Ui.text(driver.editor().document());
  }

  @AfterEach
  void undoingEverythingRestoresTheFile() {
    while (driver.editor().commandStack().canUndo()) {
      Ui.edit("undo");
    }
    assertEquals(original, Ui.text(driver.editor().document()));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void rerouteForgetsTheBendsOfTheSelectionOrElseOfAll() {
    driver.edit(
        "Bend",
        tx ->
            tx.page()
                .getConnectors()
                .forEach(each -> each.getBendPoints().add(Edits.point(new Vec(20, 300)))));
    driver.select("b");
    Ui.run("reroute");
    assertEquals(List.of(), driver.connector("ab").getBendPoints());
    assertEquals(1, driver.connector("ac").getBendPoints().size());
    driver.select();
    Ui.run("reroute");
    assertEquals(List.of(), driver.connector("ac").getBendPoints());
  }

  @Test
  void aKeyStraightAfterAnEditOrAClickIsNotDropped() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).withoutPause();
    driver.press(60, 60).dragTo(60, 160).release();
    Ui.executeAtOnce("org.eclipse.ui.edit.undo");
    assertEquals(40, driver.shape("a").getY());
    Ui.executeAtOnce("org.eclipse.ui.edit.redo");
    assertEquals(140, driver.shape("a").getY());
    Ui.executeAtOnce("org.eclipse.ui.edit.delete");
    assertEquals(2, driver.page().getShapes().size());
  }

  @Test
  void copiesCarryTheRelationsInsideThemAndNeverCoverEachOther() {
    driver.select("a", "b");
    Ui.run("align-top");
    Ui.edit("copy");
    Ui.edit("paste");
    Ui.edit("paste");
    Ui.run("duplicate");
    assertEquals(4, driver.page().getRelations().size());
    assertEquals(9, driver.page().getShapes().stream().map(Box::of).distinct().count());
    assertEquals(5, driver.page().getConnectors().size());
  }

  @Test
  void aCutIsPastedInPlaceOnAnotherPage() {
    driver.select("c");
    Ui.edit("cut");
    assertEquals(List.of("a", "b"), shapeIds());
    Ui.run("page-add");
    Ui.edit("paste");
    assertEquals(110, driver.page().getShapes().get(0).getWidth());
  }

  @Test
  void plainTextIsPastedAsAText() {
    var clipboard = new org.eclipse.swt.dnd.Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {"x < y\r\nz"}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    Ui.edit("paste");
    assertEquals("x < y\nz", driver.page().getShapes().get(3).getLabel());
  }

  @Test
  void selectAllAndDeleteEmptyThePage() {
    Ui.edit("selectAll");
    assertEquals(5, driver.selectedIds().size());
    Ui.edit("delete");
    assertEquals(List.of(), driver.page().eContents());
  }

  @Test
  void orderAndGroups() {
    driver.select("a");
    Ui.run("front");
    assertEquals(List.of("b", "c", "a"), shapeIds());
    Ui.run("back");
    assertEquals(List.of("a", "b", "c"), shapeIds());
    driver.select("a", "b");
    Ui.run("group");
    assertEquals(List.of(driver.shape("a").getParent()), driver.canvas().selection());
    Ui.run("ungroup");
    assertEquals(Set.of("a", "b"), Set.copyOf(driver.selectedIds()));
    assertNull(driver.shape("a").getParent());
  }

  @Test
  void thePlainLayoutsKeepTheDirectionOfTheDrawing() {
    Ui.run("layout-tree-right");
    for (String style : List.of("layout-layered", "layout-tree")) {
      Ui.run(style);
      assertTrue(driver.box("a").right() < driver.box("b").x(), style);
      assertEquals(driver.box("b").centerX(), driver.box("c").centerX(), 30, style);
    }
  }

  @Test
  void eachLayoutIsOneStep() {
    for (String style : List.of("layout-tree", "layout-layered")) {
      Ui.run(style + "-down");
      assertEquals(driver.box("b").centerY(), driver.box("c").centerY(), 15, style);
      assertTrue(driver.box("a").bottom() < driver.box("b").y());
      Ui.edit("undo");
      Ui.run(style + "-right");
      assertEquals(driver.box("b").centerX(), driver.box("c").centerX(), 30, style);
      Ui.edit("undo");
      assertEquals(original, Ui.text(driver.editor().document()));
    }
  }

  @Test
  void tidyKeepsANearAlignmentAndSeparateRemovesOverlap() {
    OpenDiagram diagram = driver.editor().diagram().orElseThrow();
    diagram.edit("Move", step -> Edits.setBox(step, driver.shape("b"), new Box(200, 43, 80, 40)));
    Ui.run("tidy");
    assertEquals(driver.box("a").y(), driver.box("b").y(), 0.01);
    assertFalse(driver.page().getRelations().isEmpty());
    Ui.edit("undo");
    diagram.edit("Move", step -> Edits.setBox(step, driver.shape("b"), new Box(90, 43, 80, 40)));
    Ui.run("layout-separate");
    assertFalse(driver.box("a").grown(-0.01).intersects(driver.box("b")));
  }

  @Test
  void undoTurnsToThePageItChanges() {
    Page first = driver.page();
    driver.select("c");
    Ui.edit("delete");
    Ui.run("page-add");
    Page second = driver.page();
    Ui.run("grid");
    Ui.run("page-previous");
    assertSame(first, driver.page());
    Ui.edit("undo");
    assertSame(second, driver.page());
    Ui.edit("undo");
    assertSame(first, driver.page());
    Ui.edit("redo");
    assertSame(second, driver.page());
  }

  @Test
  void pagesAreRenamedReorderedAndDeleted() {
    Ui.run("page-duplicate");
    Ui.inDialog(
        "page-rename",
        dialog -> {
          Ui.all(dialog, Text.class).findFirst().orElseThrow().setText("R&D");
          Ui.press(dialog, "OK");
        });
    Ui.run("page-left");
    assertEquals(List.of("R&D", "Page 1"), pageNames());
    Ui.run("page-delete");
    Ui.run("page-delete");
    assertEquals(List.of("Page 1"), pageNames());
    assertEquals("Page 1", driver.page().getName());
  }

  private List<String> pageNames() {
    return driver.editor().document().getPages().stream().map(Page::getName).toList();
  }

  private List<String> shapeIds() {
    return driver.page().getShapes().stream().map(Shape::getId).toList();
  }

  @Test
  void hardToReadPlacesAreSelectedInTurn(@TempDir Path other) {
    Sample sample = new Sample();
    for (int i = 0; i < 4; i++) {
      sample.shape("s" + i, 50 + 60 * (i % 2), 50 + 200 * (i / 2), 80, 40);
    }
    Driver user = Driver.open(sample.document(), other);
    for (List<String> expected :
        List.of(List.of("s1", "s0"), List.of("s3", "s2"), List.of("s1", "s0"))) {
      Ui.run("legibility");
      assertEquals(expected, user.selectedIds());
    }
  }
}
