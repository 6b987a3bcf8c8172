package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

class LegibilityTest {
  private final PageFixture s = new PageFixture();

  private List<String> flaws() {
    return Legibility.flaws(s.page).stream().map(flaw -> flaw.describe(Element::getId)).toList();
  }

  /** A line that the router may not move, nor its label. */
  private void line(Shape from, Shape to, String label) {
    s.edit(
        tx -> {
          Connector connector = Edits.addConnector(tx, from, to);
          connector.setAvoidShapes(false);
          connector.setLabelFixed(true);
          connector.setLabel(label);
        });
  }

  @Test
  void shapesOverlapByTheirOutlinesAndNotByBeingNested() {
    s.box(0, 0, 300, 200);
    s.shape(ShapeKind.ELLIPSE, 10, 10, 60, 60);
    s.shape(ShapeKind.ELLIPSE, 60, 60, 60, 60);
    s.box(200, 10);
    s.box(240, 10);
    assertEquals(List.of(), flaws());
    s.box(200, 10);
    s.box(280, 100, 60, 40);
    assertEquals(List.of("f overlaps d", "g overlaps a"), flaws());
  }

  @Test
  void linesThroughShapesAndCoveredLabelsAreNamed() {
    line(s.box(0, 100), s.box(400, 100), "across");
    s.shape(ShapeKind.CONTAINER, 60, 50, 60, 100);
    assertEquals(List.of(), flaws());
    s.box(300, 100);
    line(s.box(200, 0), s.box(200, 200), "down");
    assertEquals(
        Set.of(
            "e1 runs through d",
            "e1 runs through the label of e2",
            "e2 runs through the label of e1",
            "the label of e2 covers the label of e1"),
        Set.copyOf(flaws()));
    s.box(230, 112);
    assertTrue(flaws().contains("the label of e1 covers g"), flaws()::toString);
  }
}
