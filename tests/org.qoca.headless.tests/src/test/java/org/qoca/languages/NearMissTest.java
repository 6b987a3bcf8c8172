package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Just within a tolerance things snap; beyond it they stay exactly as they were drawn. */
class NearMissTest {
  private static List<Double> misses(double tolerance) {
    Random random = new Random(7);
    List<Double> misses = new ArrayList<>(List.of(tolerance - 0.5, tolerance + 0.5));
    IntStream.range(0, 6).forEach(i -> misses.add(tolerance * random.nextDouble(0.3, 1.7)));
    return misses;
  }

  private static void check(
      LanguageFixture pad, String recognition, boolean within, Shape drawn, double x, double y) {
    assertEquals(within, pad.structure().contains(recognition), pad.structure().toString());
    assertEquals(within, Box.of(drawn).center().distance(new Vec(x, y)) > 1e-9);
  }

  @Test
  void circlesThatAreNotConcentric() {
    for (double miss : misses(12)) {
      LanguageFixture pad = LanguageFixture.blank("state-machine");
      pad.circle("outer", 100, 100, 120);
      Shape inner = pad.circle("inner", 100 + miss, 100, 80);
      check(pad, "final-state(outer inner)", miss < 12, inner, 100 + miss, 100);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"state-machine", "tree", "flowchart"})
  void anArrowThatFallsShort(String language) {
    for (double miss : misses(16)) {
      LanguageFixture pad = LanguageFixture.blank(language);
      pad.shape("a", ShapeKind.RECTANGLE, 100, 100, 80, 40);
      Shape b = pad.shape("b", ShapeKind.RECTANGLE, 100, 300, 80, 40);
      Connector arrow = pad.arrow("e", 100, 122, 100, 280 - miss);
      assertEquals(miss < 16 ? b : null, arrow.getTarget());
      assertTrue(miss < 16 || arrow.getTargetPoint().getY() == 280 - miss);
    }
  }

  @Test
  void aStepThatIsOutOfLine() {
    for (double miss : misses(12)) {
      LanguageFixture pad = LanguageFixture.blank("flowchart");
      pad.shape("a", ShapeKind.RECTANGLE, 100, 100, 80, 40);
      pad.shape("b", ShapeKind.DIAMOND, 100 + miss, 200, 80, 60);
      pad.arrow("e", 100, 122, 100 + miss, 168);
      LanguageFixture.assertAt(100 + (miss < 12 ? miss / 2 : miss), 200, pad.box("b"));
    }
  }

  @Test
  void aMessageThatSlopes() {
    for (double miss : misses(20)) {
      LanguageFixture pad = LanguageFixture.blank("sequence");
      pad.shape("a", ShapeKind.LIFELINE, 100, 200, 80, 300);
      pad.shape("b", ShapeKind.LIFELINE, 300, 200, 80, 300);
      Connector arrow = pad.arrow("call", 100, 150, 300, 150 + miss);
      assertEquals(miss < 20, pad.structure().contains("message(call a b)"));
      double end = miss < 20 ? Box.of(arrow.getTarget()).centerY() : arrow.getTargetPoint().getY();
      assertEquals(150 + (miss < 20 ? miss / 2 : miss), end, 0.01);
    }
  }

  @Test
  void aTermThatIsOffTheRow() {
    for (double miss : misses(9)) {
      LanguageFixture pad = LanguageFixture.blank("equation");
      pad.text("x", 100, 100, 20);
      Shape y = pad.text("y", 140, 100 + miss, 20);
      check(pad, "row(x y)", miss < 9, y, 140, 100 + miss);
    }
  }
}
