package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;

/** What a tidy promises for any page, checked pair by pair. */
final class TidySafety {
  private static final double MAX_DISPLACEMENT = 25;

  private TidySafety() {}

  static void tidyAndCheck(Page page) throws IOException {
    List<Shape> shapes = page.getShapes().stream().filter(shape -> !shape.isHidden()).toList();
    List<Box> before = shapes.stream().map(Box::of).toList();
    List<Double> overflows = shapes.stream().map(TidySafety::overflow).toList();
    List<Connector> straight = straight(page);
    Layouts.tidy(page, List.of(), Progress.NONE).apply(LivePage.of(page)).orThrow();

    List<Box> after = shapes.stream().map(Box::of).toList();
    assertEquals(List.of(), Relations.broken(page));
    LayoutFixture.assertOrderKept(before, after);
    assertTrue(straight(page).containsAll(straight), "a connector became crooked");
    for (int i = 0; i < shapes.size(); i++) {
      String id = shapes.get(i).getId();
      assertTrue(
          before.get(i).center().distance(after.get(i).center()) < MAX_DISPLACEMENT, id + " flung");
      assertTrue(overflow(shapes.get(i)) <= overflows.get(i) + 0.01, id + " overflows");
      for (int j = 0; j < i; j++) {
        checkPair(before.get(i), before.get(j), after.get(i), after.get(j), id);
      }
    }
    byte[] once = DocumentFormat.toBytes((Document) page.eContainer());
    Arrangement again = Layouts.tidy(page, List.of(), Progress.NONE);
    assertEquals("Nothing to tidy", again.summary());
    assertTrue(again.apply(LivePage.of(page)).orThrow().isEmpty());
    assertArrayEquals(once, DocumentFormat.toBytes((Document) page.eContainer()));
  }

  private static void checkPair(Box a, Box b, Box newA, Box newB, String id) {
    assertFalse(
        LayoutFixture.overlap(newA, newB) && !LayoutFixture.overlap(a, b),
        id + " has a new overlap");
    assertTrue(!a.contains(b) || newA.grown(0.01).contains(newB), id + " lost its content");
    assertTrue(!b.contains(a) || newB.grown(0.01).contains(newA), id + " left its holder");
    for (Measure measure : Measure.values()) {
      if (!measure.isSize() && measure.of(a) == measure.of(b)) {
        assertEquals(measure.of(newA), measure.of(newB), 1e-4, id + " is out of line");
      }
    }
  }

  private static double overflow(Shape shape) {
    return Math.max(0, LabelMetrics.neededHeight(shape, shape.getWidth()) - shape.getHeight());
  }

  /** The connectors that are drawn as one level or plumb line. */
  static List<Connector> straight(Page page) {
    Scene scene = new Scene(page, Theme.LIGHT);
    return page.getConnectors().stream()
        .filter(
            connector -> {
              Box bounds = scene.route(connector).bounds();
              return !connector.isHidden() && Math.min(bounds.width(), bounds.height()) < 0.05;
            })
        .toList();
  }
}
