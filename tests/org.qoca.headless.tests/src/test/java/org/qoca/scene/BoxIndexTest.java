package org.qoca.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BoxIndexTest {
  @Test
  void findsWhatAScanFinds() {
    Random random = new Random(1);
    BoxIndex<Integer> index = new BoxIndex<>();
    Map<Integer, Box> boxes = new HashMap<>();
    for (int step = 0; step < 3000; step++) {
      int item = random.nextInt(300);
      if (random.nextInt(4) == 0) {
        index.remove(item);
        boxes.remove(item);
      } else {
        boxes.put(item, box(random));
        index.put(item, boxes.get(item));
      }
      Box area = box(random);
      Rectangle2D oracle = new Rectangle2D.Double(area.x(), area.y(), area.width(), area.height());
      List<Integer> expected =
          boxes.keySet().stream()
              .filter(
                  key ->
                      oracle.intersects(
                          boxes.get(key).x(),
                          boxes.get(key).y(),
                          boxes.get(key).width(),
                          boxes.get(key).height()))
              .sorted()
              .toList();
      assertEquals(expected, index.query(area).stream().sorted().toList());
    }
    assertEquals(boxes.size(), index.size());
  }

  private static Box box(Random random) {
    return new Box(
        random.nextGaussian() * 1000,
        random.nextGaussian() * 1000,
        Math.pow(10, random.nextDouble() * 4),
        Math.pow(10, random.nextDouble() * 3));
  }
}
