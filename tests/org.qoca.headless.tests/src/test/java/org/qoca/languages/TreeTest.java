package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Relations;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Random trees of boxes of any size, judged by their geometry alone. */
class TreeTest {
  private final Map<Shape, List<Shape>> children = new LinkedHashMap<>();
  private final Map<Shape, Integer> depths = new HashMap<>();

  private LanguageFixture draw(Random random, int size) {
    LanguageFixture pad =
        new LanguageFixture(DocumentFormat.newDocument(), LanguageFixture.language("tree"));
    List<Shape> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Shape parent = i == 0 ? null : nodes.get(random.nextInt(i));
      int depth = parent == null ? 0 : depths.get(parent) + 1;
      // Places are distinct and unrelated to the parent's, so that edges cross.
      Shape node =
          pad.shape(
              "n" + i,
              ShapeKind.RECTANGLE,
              i * 37 % 101 * 12,
              120 * depth + random.nextInt(40),
              random.nextInt(40, 130),
              random.nextInt(24, 60));
      nodes.add(node);
      depths.put(node, depth);
      children.put(node, new ArrayList<>());
      if (parent != null) {
        pad.edit(tx -> Edits.addConnector(tx, parent, node));
        children.get(parent).add(node);
      }
    }
    children
        .values()
        .forEach(row -> row.sort(Comparator.comparingDouble(s -> Box.of(s).centerX())));
    return pad;
  }

  private void assertTidy() {
    Map<Integer, Double> levels = new TreeMap<>();
    children.forEach(
        (node, row) -> {
          Box box = Box.of(node);
          assertEquals(
              levels.computeIfAbsent(depths.get(node), key -> box.centerY()), box.centerY(), 0.02);
          if (!row.isEmpty()) {
            double middle =
                (Box.of(row.get(0)).centerX() + Box.of(row.get(row.size() - 1)).centerX()) / 2;
            assertEquals(middle, box.centerX(), 0.02);
            assertTrue(row.get(0).getY() > box.bottom());
          }
          for (int i = 1; i < row.size(); i++) {
            assertTrue(Box.of(row.get(i - 1)).right() < row.get(i).getX());
          }
          assertEquals(
              1, children.keySet().stream().filter(s -> Box.of(s).intersects(box)).count());
        });
    for (int i = 2; i < levels.size(); i++) {
      assertEquals(levels.get(1) - levels.get(0), levels.get(i) - levels.get(i - 1), 0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void parentsAreCentredLevelsEvenOrderKeptAndNothingOverlaps(int seed) throws Exception {
    LanguageFixture pad = draw(new Random(seed), 6 * seed);
    pad.beautify(false);
    assertTidy();
    assertTrue(pad.beautify(false).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aGraphThatIsNoTreeComesToRestToo(int seed) throws Exception {
    Random random = new Random(seed);
    LanguageFixture pad = draw(random, 10);
    for (int i = 0; i < 4; i++) {
      pad.edit(
          tx ->
              Edits.addConnector(
                  tx, pad.shape("n" + random.nextInt(10)), pad.shape("n" + random.nextInt(10))));
    }
    pad.beautify(false);
    assertEquals(List.of(), Relations.broken(pad.page));
    assertTrue(pad.beautify(false).isEmpty());
  }

  @Test
  void aPinnedNodeStays() throws Exception {
    LanguageFixture pad = draw(new Random(3), 12);
    pad.pin("n5");
    Vec corner = pad.box("n5").at(0, 0);
    pad.beautify(false);
    assertTidy();
    assertEquals(0, corner.distance(pad.box("n5").at(0, 0)), 0.01);
  }

  @Test
  void keptRelationsHoldThroughADragAndGoWithTheirLanguage() throws Exception {
    LanguageFixture pad = draw(new Random(4), 12);
    pad.beautify(true);
    pad.drag("n7", 8, 10, false);
    assertTidy();
    pad.recogniser.clearLanguage(pad.live);
    assertEquals(List.of(), pad.page.getRelations());
    assertEquals(List.of(), pad.page.getRecognitions());
  }
}
