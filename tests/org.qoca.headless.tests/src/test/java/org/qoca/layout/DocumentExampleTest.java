package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Drag;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.diagram.ResizeDirection;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;

/** The example page sets itself by its relations alone. */
class DocumentExampleTest {
  private static final double NEARLY = 0.02;

  private final Page page;
  private final LivePage live;

  DocumentExampleTest() throws IOException {
    page = DocumentFormat.read(Path.of("../../examples/document.qoca")).getPages().get(0);
    live = LivePage.of(page);
    // The fonts of this machine may set the text differently from those it was saved with.
    setFontSize(15);
    setFontSize(14);
  }

  private Shape shape(String id) {
    return (Shape) live.element(id);
  }

  private Box box(String id) {
    return live.box(shape(id));
  }

  private void setFontSize(double size) {
    List<Shape> texts =
        page.getShapes().stream().filter(s -> s.getId().matches("(column|name|note).")).toList();
    live.edit("Font", tx -> texts.forEach(text -> text.setFontSize(size))).orThrow();
  }

  private void assertWellSet() {
    List<Shape> parts =
        page.getShapes().stream().filter(s -> !s.getId().matches("sheet|sun|peak|hill")).toList();
    for (Shape part : parts) {
      Box box = live.box(part);
      assertTrue(box("sheet").contains(box), part.getId() + " is off the sheet");
      assertTrue(
          LabelMetrics.neededHeight(part, box.width()) <= box.height() + NEARLY,
          part.getId() + " overflows");
      for (Shape other : parts) {
        assertFalse(
            other != part && LayoutFixture.overlap(box.grown(-NEARLY), live.box(other)),
            part.getId() + " overlaps " + other.getId());
      }
    }
    double longest =
        Stream.of("column1", "column2", "column3")
            .mapToDouble(id -> LabelMetrics.neededHeight(shape(id), box(id).width()))
            .max()
            .orElseThrow();
    double below = box("column1").y() + longest + shape("column1").getFontSize();
    assertEquals(below, box("figure").y(), 1, "the figure follows the longest column");
    assertEquals(box("column1").width(), box("column3").width(), NEARLY);
    assertEquals(1.6, box("figure").width() / box("figure").height(), 1e-3);
  }

  @Test
  void rearrangesAtEveryFrameOfAResize() {
    Box sheet = box("sheet");
    double tableTop = box("name1").y();
    Drag drag = live.beginResize(List.of(shape("sheet")), ResizeDirection.EAST);
    for (double dx : new double[] {300, 120, -40, -250}) {
      drag.moveBy(dx, 0);
      assertEquals(sheet.x(), box("sheet").x(), NEARLY);
      assertEquals(sheet.y(), box("sheet").y(), NEARLY);
      assertEquals(sheet.width() + dx, box("sheet").width(), 0.5);
      assertWellSet();
    }
    assertTrue(box("name1").y() > tableTop + 30, "narrow columns push the table down");
    drag.commit();
    assertWellSet();
    assertEquals(List.of(), Relations.broken(page));
  }

  @Test
  void rearrangesWhenTheFontChanges() {
    Box sheet = box("sheet");
    Box figure = box("figure");
    setFontSize(20);
    assertWellSet();
    assertEquals(sheet.width(), box("sheet").width(), 1);
    assertTrue(box("figure").y() > figure.y() + 60);
    setFontSize(14);
    assertWellSet();
    assertEquals(figure.y() - sheet.y(), box("figure").y() - box("sheet").y(), 1);
  }
}
