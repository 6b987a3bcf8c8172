package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;

/** Judges what an edit made worse from the painted scene, sharing no code with the guard. */
final class HarmOracle {
  /** Pixels by which boxes may touch. */
  private static final double SLACK = 1;

  private final Page page;
  private final Map<Shape, Box> before;
  private final Map<Shape, Shape> parents = new HashMap<>();

  /** Looks at the page before the edit. */
  HarmOracle(Page page) {
    this.page = page;
    before = bodies();
    page.getShapes().forEach(shape -> parents.put(shape, shape.getParent()));
  }

  private Map<Shape, Box> bodies() {
    Scene scene = new Scene(page, Theme.LIGHT);
    Map<Shape, Box> bodies = new LinkedHashMap<>();
    for (Shape shape : page.getShapes()) {
      boolean text = shape.getKind() == ShapeKind.TEXT;
      if (!shape.isHidden()
          && shape.getKind() != ShapeKind.GROUP
          && shape.getKind() != ShapeKind.JOINT
          && !(text && shape.getLabel().isBlank())) {
        bodies.put(shape, text ? scene.labelBox(shape) : Box.of(shape));
      }
    }
    return bodies;
  }

  private static boolean meet(Box a, Box b, double slack) {
    return Math.min(a.right(), b.right()) - Math.max(a.x(), b.x()) > slack
        && Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y()) > slack;
  }

  /** Returns the harm done since, other than to the shapes in the hand and what is in those. */
  List<String> harm(Collection<Shape> hand) {
    Map<Shape, Box> after = bodies();
    List<Shape> judged =
        before.keySet().stream()
            .filter(after::containsKey)
            .filter(
                shape ->
                    Stream.iterate(shape, Objects::nonNull, Shape::getParent)
                        .noneMatch(hand::contains))
            .toList();
    List<String> found = new ArrayList<>();
    for (Shape a : judged) {
      for (Shape b :
          before.get(a).equals(after.get(a)) && parents.get(a) == a.getParent()
              ? List.<Shape>of()
              : judged) {
        if (a == b) {
          continue;
        }
        if (parents.get(a) != a.getParent()) {
          found.add(a.getId() + " changed its parent");
          break;
        }
        if (meet(after.get(a), after.get(b), SLACK) && !meet(before.get(a), before.get(b), 0)) {
          found.add(a.getId() + " came to overlap " + b.getId());
        }
        for (List<Shape> pair : List.of(List.of(a, b), List.of(b, a))) {
          if (before.get(pair.get(0)).contains(before.get(pair.get(1)))
              && !after.get(pair.get(0)).grown(SLACK).contains(after.get(pair.get(1)))) {
            found.add(pair.get(0).getId() + " no longer holds " + pair.get(1).getId());
          }
        }
      }
    }
    return found;
  }
}
