package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.qoca.diagram.Edits;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;

/** Beautifying keeps what the grammar knows nothing of. */
class BeautifyGuardTest {
  private LanguageFixture pad;

  private void begin(String language) {
    pad = new LanguageFixture(DocumentFormat.newDocument(), LanguageFixture.language(language));
  }

  private Shape node(String id, double x, double y, double width, double height) {
    Shape shape = pad.shape(id, ShapeKind.ROUNDED_BOX, x, y, width, height);
    pad.edit(tx -> shape.setLabel(id));
    return shape;
  }

  private void link(Shape from, Shape to) {
    pad.edit(tx -> Edits.addConnector(tx, from, to));
  }

  @Test
  void cardsTakeTheirPhotosAlong() throws GrammarException {
    begin("tree");
    Shape root = node("root", 500, 0, 160, 70);
    for (int i = 0; i < 3; i++) {
      link(root, node("card" + i, 300 * i, 200 + 25 * i, 160, 70));
      pad.shape("photo" + i, ShapeKind.ACTOR, 300 * i - 59, 186 + 25 * i, 30, 30);
    }
    pad.beautify(false);
    for (int i = 0; i < 3; i++) {
      Box card = pad.box("card" + i);
      assertEquals(pad.box("card0").y(), card.y(), 0.01);
      assertEquals(6, pad.box("photo" + i).x() - card.x(), 0.01);
      assertEquals(6, pad.box("photo" + i).y() - card.y(), 0.01);
    }
    assertTrue(pad.beautify(false).isEmpty());
  }

  @Test
  void aTreeThatGrowsToTheRightStillDoes() throws GrammarException {
    begin("tree");
    Shape root = node("root", 0, 120, 80, 40);
    for (int i = 0; i < 4; i++) {
      link(root, node("leaf" + i, 250 + 30 * (i % 2), 90 * i, 80, 40));
    }
    pad.beautify(false);
    for (int i = 1; i < 4; i++) {
      assertEquals(pad.box("leaf0").x(), pad.box("leaf" + i).x(), 0.01);
      assertTrue(pad.box("leaf" + (i - 1)).bottom() < pad.box("leaf" + i).y());
    }
    assertTrue(pad.box("root").right() < pad.box("leaf0").x());
  }

  @Test
  void aCompositeStateGrowsRoundItsStatesAndPushesItsNeighbour() throws GrammarException {
    begin("state-machine");
    pad.shape("composite", ShapeKind.CONTAINER, 145, 60, 290, 120);
    pad.shape("remark", ShapeKind.NOTE, 335, 60, 80, 60);
    Shape last = node("s0", 50, 70, 80, 40);
    for (int i = 1; i < 3; i++) {
      Shape next = node("s" + i, 50 + 95 * i, 70 + 3 * i, 80, 40);
      link(last, next);
      last = next;
    }
    pad.beautify(false);
    assertEquals(40, pad.box("s1").x() - pad.box("s0").right(), 0.01);
    for (int i = 0; i < 3; i++) {
      assertTrue(pad.box("composite").contains(pad.box("s" + i)), "state " + i);
    }
    assertFalse(pad.box("composite").intersects(pad.box("remark")));
  }
}
