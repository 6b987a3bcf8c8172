package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.scene.Box;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Shapes follow their labels as their sizing says. */
class LabelFitTest {
  private final PageFixture s = new PageFixture();

  private Box letters(Shape shape) {
    return new Scene(s.page, Theme.LIGHT).labelBox(shape);
  }

  private Shape sized(ShapeKind kind, Sizing sizing) {
    Shape shape = s.shape(kind, 0, 0, 120, 60);
    s.edit(tx -> shape.setSizing(sizing));
    return shape;
  }

  @ParameterizedTest
  @EnumSource(names = {"RECTANGLE", "ELLIPSE", "DIAMOND", "CYLINDER", "NOTE", "TEXT"})
  void aGrowingShapeHoldsAnyLabelAndKeepsItsSizeForAShortOne(ShapeKind kind) {
    Shape shape = sized(kind, Sizing.GROW);
    s.guarded(tx -> shape.setLabel("Pay"));
    assertBox(shape, 0, 0, 120, 60);
    for (String label :
        List.of(
            "some words ".repeat(6),
            "Rindfleischetikettierung".repeat(3),
            "many more words ".repeat(40))) {
      s.guarded(tx -> shape.setLabel(label));
      assertTrue(Box.of(shape).contains(letters(shape)), label);
      assertEquals(new Vec(60, 30), Box.of(shape).center());
    }
  }

  @Test
  void aFixedShapeKeepsItsSize() {
    Shape shape = sized(ShapeKind.RECTANGLE, Sizing.FIXED);
    s.guarded(tx -> shape.setLabel("many more words ".repeat(40)));
    assertBox(shape, 0, 0, 120, 60);
  }

  @Test
  void aTextHugsItsLettersUntilItIsGivenAWidth() {
    Shape text = sized(ShapeKind.TEXT, Sizing.HUG);
    for (Consumer<Transaction> change :
        List.<Consumer<Transaction>>of(
            tx -> text.setLabel("A title of several words"),
            tx -> text.setFontSize(30),
            tx -> text.setLabel("Two words"))) {
      s.guarded(change);
      assertEquals(letters(text).width() + 10, text.getWidth(), 1);
      assertEquals(letters(text).height() + 6, text.getHeight(), 1);
    }
    double width = text.getWidth() - 30;
    s.resize(text, ResizeDirection.EAST, -30, 0);
    assertEquals(width, text.getWidth());
    assertTrue(text.getHeight() > 70 && Box.of(text).contains(letters(text)));
  }
}
