package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.editor.internal.figures.MarksFigure;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.Mark;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** What the tests of gestures share: a sample page, and the course that every gesture must pass. */
@ExtendWith(CleanWorkbench.class)
abstract class GestureCase {
  static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  final Sample sample = new Sample();
  Driver user;
  @TempDir Path folder;

  void open() {
    user = Driver.open(sample.document(), folder);
  }

  /** For a gesture that shows, while the button is down, just what its release leaves. */
  void checkDrag(Runnable pressAndDrag, Runnable expected) {
    checkDrag(pressAndDrag, expected, expected);
  }

  /**
   * Checks a gesture with the button down, after Escape, after release, after one undo, after redo,
   * and after saving and reopening.
   */
  void checkDrag(Runnable pressAndDrag, Runnable during, Runnable after) {
    Map<String, Drawing> before = user.picture();
    Page model = EcoreUtil.copy(user.page());
    pressAndDrag.run();
    during.run();
    assertTrue(EcoreUtil.equals(model, user.page()), "the model changed during the drag");
    user.key(SWT.ESC).release();
    assertEquals(before, user.picture(), "after Escape");
    assertEquals(List.of(), user.viewer().feedback().marks(), "feedback after Escape");
    assertFalse(user.editor().commandStack().canUndo(), "Escape left something to undo");
    checkEdit(
        () -> {
          pressAndDrag.run();
          user.release();
        },
        after);
  }

  /** Checks an edit when made, after one undo, after redo, and after saving and reopening. */
  void checkEdit(Runnable edit, Runnable expected) {
    Map<String, Drawing> before = user.picture();
    Page model = EcoreUtil.copy(user.page());
    edit.run();
    expected.run();
    Map<String, Drawing> after = user.picture();
    user.undo();
    assertEquals(before, user.picture(), "after undo");
    assertTrue(EcoreUtil.equals(model, user.page()), "one undo did not restore the model");
    user.redo();
    assertEquals(after, user.picture(), "after redo");
    user.saveAndReopen();
    assertEquals(after, user.picture(), "after reopening");
    expected.run();
  }

  void assertBox(String id, double x, double y, double width, double height) {
    assertNear(new Box(x, y, width, height), user.box(id), id);
  }

  static void assertNear(Box expected, Box actual, String what) {
    assertTrue(
        expected.grown(0.01).contains(actual) && actual.grown(0.01).contains(expected),
        what + " should be " + expected + " but is " + actual);
  }

  /** The coordinates alternate between x and y. */
  void assertRoute(String id, double... coordinates) {
    List<Vec> route = user.route(id);
    assertArrayEquals(
        coordinates,
        route.stream()
            .flatMap(point -> Stream.of(point.x(), point.y()))
            .mapToDouble(Double::doubleValue)
            .toArray(),
        0.01,
        route.toString());
  }

  /** The middle of a relation's badge, which must be showing. */
  Vec badge(String id) {
    return user.viewer().overlay().badges().stream()
        .filter(badge -> badge.relation().getId().equals(id))
        .map(badge -> user.viewer().camera().toPage(badge.box().center()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no badge for " + id));
  }

  static boolean paints(MarksFigure layer, Rgba color) {
    return layer.marks().stream()
        .anyMatch(mark -> mark instanceof Mark.Path path && path.pen().color().equals(color));
  }
}
