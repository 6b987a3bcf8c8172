package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Works the canvas at random. The property qoca.gestures makes the run longer. */
class RandomGesturesTest extends GestureCase {
  private static final List<String> TOOLS =
      List.of(
          "Rectangle",
          "Ellipse",
          "Container",
          "Text",
          "Straight connector",
          "Right-angled connector",
          "Curved connector",
          "Vertical guideline");
  private static final int[] MODIFIERS = {0, 0, 0, 0, SWT.SHIFT, SWT.ALT, SWT.MOD1};

  private final Random random = new Random(Long.getLong("qoca.seed", 1));

  @Test
  void figuresShowTheModelRelationsHoldAndAllCanBeUndone() throws IOException {
    sample.connector("c", sample.shape("a", 40, 40, 80, 40), sample.shape("b", 240, 140, 80, 40));
    open();
    byte[] before = DocumentFormat.toBytes(user.editor().document());
    for (int step = 0; step < Integer.getInteger("qoca.gestures", 60); step++) {
      act();
      user.holding(0).canvas().finishEditing();
      Scene fresh = new Scene(user.page(), Theme.LIGHT);
      for (Shape shape : user.page().getShapes()) {
        assertNear(
            Box.of(shape), user.box(shape.getId()), "at step " + step + ", " + shape.getId());
      }
      for (Connector connector : user.page().getConnectors()) {
        assertEquals(
            fresh.route(connector).points(), user.route(connector.getId()), "step " + step);
      }
      assertEquals(List.of(), Relations.broken(user.page()), "step " + step);
      DocumentFormat.check(user.editor().document());
    }
    assertTrue(user.page().getShapes().size() > 2);
    while (user.editor().commandStack().canUndo()) {
      user.editor().commandStack().undo();
    }
    assertArrayEquals(before, DocumentFormat.toBytes(user.editor().document()));
  }

  private void act() {
    if (random.nextInt(4) == 0) {
      user.tool(TOOLS.get(random.nextInt(TOOLS.size())));
    }
    Vec from = place();
    Vec to = place();
    user.holding(MODIFIERS[random.nextInt(MODIFIERS.length)]);
    switch (random.nextInt(8)) {
      case 0, 1, 2 -> user.click(from.x(), from.y());
      case 3 -> user.press(from.x(), from.y()).moveTo(to.x(), to.y()).key(SWT.ESC).release();
      case 4 -> user.holding(0).type("word").key(SWT.CR);
      default -> user.press(from.x(), from.y()).moveTo(to.x(), to.y()).release();
    }
  }

  /** A handle, a shape, a connector or any place, within the view. */
  private Vec place() {
    List<Vec> places =
        switch (random.nextInt(4)) {
          case 0 -> user.viewer().overlay().handles().stream().map(OverlayHandle::at).toList();
          case 1 -> user.page().getShapes().stream().map(shape -> Box.of(shape).center()).toList();
          case 2 ->
              user.page().getConnectors().stream()
                  .map(connector -> user.viewer().pageFigure().scene().route(connector).at(0.5))
                  .toList();
          default -> List.of();
        };
    places = places.stream().filter(new Box(10, 10, 500, 400)::contains).toList();
    return places.isEmpty()
        ? new Vec(10 + random.nextInt(500), 10 + random.nextInt(400))
        : places.get(random.nextInt(places.size()));
  }
}
