package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.diagram.TimeLimit;
import org.qoca.editor.internal.widgets.NoticeBar.Topic;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Anchor;
import org.qoca.model.Shape;
import org.qoca.scene.Drawing;

/** When the solver gives up, the editor says so, changes nothing and goes on working. */
@ExtendWith(CleanWorkbench.class)
class SolverFailureTest {
  @TempDir Path folder;
  private Driver driver;
  private String before;
  private Map<String, Drawing> picture;

  @BeforeEach
  void open() {
    Sample sample = Ui.threeBoxes();
    List<Shape> shapes = sample.page().getShapes();
    shapes.get(1).setY(40);
    sample.align("top", Anchor.TOP, shapes.get(0), shapes.get(1));
    driver = Driver.open(sample.document(), folder);
    before = Ui.text(driver.editor().document());
    picture = driver.picture();
  }

  @AfterEach
  void giveTimeAgain() {
    System.clearProperty(TimeLimit.PROPERTY);
  }

  private static void leaveNoTime() {
    System.setProperty(TimeLimit.PROPERTY, "1e-9");
  }

  private void assertNothingLost(Topic topic, String notice) {
    assertEquals(Optional.of(notice), driver.editor().notices().text(topic));
    assertEquals(before, Ui.text(driver.editor().document()));
    assertEquals(picture, driver.picture());
    assertEquals(List.of(), driver.viewer().feedback().marks());
    assertFalse(driver.editor().commandStack().canUndo());
    giveTimeAgain();
    driver.select().press(60, 60).dragTo(60, 160).release();
    assertEquals(140, driver.shape("b").getY());
    assertTrue(driver.editor().notices().text(Topic.UNSOLVED).isEmpty());
  }

  private void assertNothingLost() {
    assertNothingLost(Topic.UNSOLVED, "Nothing was changed: the solver ran out of time.");
  }

  @Test
  void atTheStartOfADrag() {
    leaveNoTime();
    driver.press(60, 60).dragTo(60, 160);
    giveTimeAgain();
    driver.dragTo(60, 180).release();
    assertNothingLost();
  }

  @Test
  void inTheMiddleOfADrag() {
    driver.press(60, 60).dragTo(60, 160);
    assertEquals(140, driver.box("b").y());
    leaveNoTime();
    driver.dragTo(60, 200).release();
    assertNothingLost();
  }

  @Test
  void inANudge() {
    driver.click(60, 60);
    leaveNoTime();
    driver.key(SWT.ARROW_DOWN);
    assertNothingLost();
  }

  @Test
  void inMakingARelation() {
    driver.select("a", "c");
    leaveNoTime();
    Ui.run("align-left");
    assertNothingLost();
  }

  @Test
  void inALayout() {
    leaveNoTime();
    Ui.run("layout-layered");
    String notice = driver.editor().notices().text(Topic.FAILED).orElseThrow();
    assertTrue(notice.endsWith(" failed: the solver ran out of time."), notice);
    assertNothingLost(Topic.FAILED, notice);
  }
}
