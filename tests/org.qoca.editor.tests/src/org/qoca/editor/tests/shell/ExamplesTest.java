package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.model.Relation;
import org.qoca.model.io.DocumentFormat;

/** The examples that a newcomer meets first do what their text says. */
@ExtendWith(CleanWorkbench.class)
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../../examples");

  @TempDir Path folder;

  @Test
  void theMidpointCarriesBothEndsAndClosesThemUpAtAWall() throws IOException {
    Driver driver = Driver.open(DocumentFormat.read(EXAMPLES.resolve("midpoint.qoca")), folder);
    driver.press(400, 260).dragTo(490, 260);
    assertEquals(370, driver.box("left").centerX(), 0.5);
    assertEquals(610, driver.box("right").centerX(), 0.5);
    driver.dragTo(690, 260);
    assertEquals(640, driver.box("left").centerX(), 0.5);
    assertEquals(700, driver.box("right").centerX(), 0.5);
    driver.release();
  }

  @Test
  void anExampleOpensAsACopyWhoseRelationsHold() throws PartInitException {
    for (String name : List.of("welcome", "media-player", "state-machine")) {
      DiagramEditor editor = Ui.open(UntitledInput.copyOf(EXAMPLES.resolve(name + ".qoca")));
      List<Relation> relations = editor.livePage().page().getRelations();
      assertFalse(relations.isEmpty());
      assertTrue(relations.stream().allMatch(each -> each.isEnabled() && Relations.holds(each)));
      assertNull(editor.file());
      assertFalse(editor.isDirty());
    }
  }
}
