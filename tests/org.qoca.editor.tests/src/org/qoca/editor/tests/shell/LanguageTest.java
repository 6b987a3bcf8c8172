package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.languages.Recognitions;
import org.qoca.model.Document;
import org.qoca.model.Recognition;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

@ExtendWith(CleanWorkbench.class)
class LanguageTest {
  @TempDir Path folder;
  private final Sample sample = new Sample();
  private Driver user;

  private static MenuItem item(Menu menu, String text) {
    Ui.send(menu, SWT.Show);
    return Arrays.stream(menu.getItems())
        .filter(each -> each.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static MenuItem language(String name) {
    return item(item(Ui.window().getMenuBar(), "&Language").getMenu(), name);
  }

  private static void choose(String name) {
    MenuItem item = language(name);
    item.setSelection(true);
    Ui.send(item, SWT.Selection);
  }

  private void open(String language) {
    user = Driver.open(sample.document(), folder);
    inOneStep(() -> choose(language));
  }

  private void inOneStep(Runnable action) {
    String before = saved();
    action.run();
    String after = saved();
    assertNotEquals(before, after);
    user.undo();
    assertEquals(before, saved());
    user.redo();
    assertEquals(after, saved());
  }

  private String saved() {
    return Ui.text((Document) user.page().eContainer());
  }

  private List<String> rules() {
    return user.page().getRecognitions().stream()
        .filter(Recognitions::isShown)
        .map(Recognition::getRule)
        .sorted()
        .toList();
  }

  private Shape circle(String id, double x, double y) {
    Shape shape = sample.shape(id, x, y, 80, 80);
    shape.setKind(ShapeKind.ELLIPSE);
    return shape;
  }

  @Test
  void aRoughSecondCircleMakesAFinalStateThatMovesAsOneUntilItIsRejected() {
    circle("a", 100, 100);
    open("State Machine");
    assertEquals(List.of("state"), rules());
    inOneStep(() -> user.tool("Ellipse").press(116, 108).dragTo(176, 166).release());
    assertEquals(List.of("final-state"), rules());
    String inner = user.page().getShapes().get(1).getId();
    Vec center = user.box("a").center();
    user.select().press(center.x(), center.y()).dragTo(center.x() + 90, center.y() + 40).release();
    assertTrue(user.box("a").centerX() > center.x() + 80);
    assertEquals(0, user.box("a").center().distance(user.box(inner).center()), 0.01);

    user.select("a");
    inOneStep(
        () ->
            Ui.send(
                item(user.viewer().getControl().getMenu(), "Reject “final state”"), SWT.Selection));
    assertEquals(List.of("state", "state"), rules());
    inOneStep(() -> Ui.run("reconsider"));
    user.select(inner);
    inOneStep(() -> Ui.run("reject"));
    assertEquals(List.of("state", "state"), rules());
  }

  @Test
  void anArrowThatEndsNearAStateAttachesOnlyWhileThePageHasTheLanguage() {
    circle("a", 60, 100);
    circle("b", 300, 100);
    open("State Machine");
    Runnable draw =
        () -> user.tool("Straight connector").press(150, 144).dragTo(289, 136).release();
    inOneStep(draw);
    assertSame(user.shape("a"), user.page().getConnectors().get(0).getSource());
    assertSame(user.shape("b"), user.page().getConnectors().get(0).getTarget());
    user.undo();
    inOneStep(() -> choose("None"));
    assertFalse(language("State Machine").getSelection());
    draw.run();
    assertNull(user.page().getConnectors().get(0).getTarget());
  }

  @Test
  void beautifyCentresAParentAndKeepsItSoOnRequest() {
    Shape root = circle("root", 60, 20);
    sample.connector("l", root, circle("left", 40, 170));
    sample.connector("r", root, circle("right", 330, 210));
    open("Tree");
    inOneStep(() -> Ui.run("beautify"));
    assertEquals(0, offCentre(), 0.01);
    dragRightChild();
    assertTrue(offCentre() > 10);
    inOneStep(() -> Ui.run("beautify-keep"));
    dragRightChild();
    assertEquals(0, offCentre(), 0.01);
  }

  private void dragRightChild() {
    Vec from = user.box("right").center();
    user.press(from.x(), from.y()).dragTo(from.x() + 60, from.y()).release();
    assertTrue(user.box("right").centerX() > from.x() + 50);
  }

  private double offCentre() {
    return (user.box("left").centerX() + user.box("right").centerX()) / 2
        - user.box("root").centerX();
  }

  @Test
  void aMessageDrawnBetweenLifelinesIsLevelAndCanBeDraggedDown() {
    sample.shape("a", 40, 20, 100, 300).setKind(ShapeKind.LIFELINE);
    sample.shape("b", 280, 20, 100, 300).setKind(ShapeKind.LIFELINE);
    open("Sequence");
    inOneStep(() -> user.tool("Right-angled connector").press(92, 100).dragTo(327, 112).release());
    String id = user.page().getConnectors().get(0).getId();
    assertEquals(0, user.route(id).get(0).distance(new Vec(90, 106)), 1);
    assertEquals(0, user.route(id).get(1).distance(new Vec(330, 106)), 1);
    user.select().press(170, 106).dragTo(170, 226).release();
    assertEquals(226, user.route(id).get(0).y(), 1);
    assertEquals(226, user.route(id).get(1).y(), 1);
  }
}
