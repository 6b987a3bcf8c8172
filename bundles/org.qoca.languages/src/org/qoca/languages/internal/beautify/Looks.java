package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.languages.internal.match.Thing.Tip;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** How a page looks at one moment, to tell whether beautifying has changed anything. */
final class Looks {
  private static final double UNSEEN = 0.02;

  private record Look(List<Vec> places, Vec size, List<Object> style) {}

  private final Map<Graphic, Look> looks = new HashMap<>();

  Looks(Page page) {
    for (Shape shape : page.getShapes()) {
      Box box = Box.of(shape);
      if (shape.getKind() != ShapeKind.JOINT) {
        looks.put(
            shape, new Look(List.of(box.at(0, 0)), new Vec(box.width(), box.height()), List.of()));
      }
    }
    for (Connector line : page.getConnectors()) {
      List<Vec> places = new ArrayList<>();
      Tip.of(line).forEach(tip -> places.add(tip.aim()));
      line.getBendPoints().forEach(bend -> places.add(Vec.of(bend)));
      List<Object> style =
          List.of(
              line.getRouting(),
              line.isAvoidShapes(),
              line.getLineStyle(),
              line.getSourceArrow(),
              line.getTargetArrow());
      looks.put(line, new Look(places, Vec.ZERO, style));
    }
  }

  /**
   * Whether all is as it was. A layout puts its result where the shapes were, and relations may
   * then shift it, so that these shapes and whatever moves with them may have moved as one.
   */
  boolean sameAs(Looks earlier, Set<Shape> arranged) {
    Vec drift =
        arranged.stream()
            .findFirst()
            .map(s -> looks.get(s).places.get(0).minus(earlier.looks.get(s).places.get(0)))
            .orElse(Vec.ZERO);
    return looks.keySet().stream()
        .allMatch(
            graphic -> {
              Look now = looks.get(graphic);
              Look then = earlier.looks.get(graphic);
              boolean free = !(graphic instanceof Shape shape && arranged.contains(shape));
              return then != null && (same(now, then, drift) || free && same(now, then, Vec.ZERO));
            });
  }

  private static boolean same(Look now, Look then, Vec drift) {
    return now.style.equals(then.style)
        && now.size.distance(then.size) < UNSEEN
        && now.places.size() == then.places.size()
        && IntStream.range(0, now.places.size())
            .allMatch(i -> now.places.get(i).distance(then.places.get(i).plus(drift)) < UNSEEN);
  }
}
