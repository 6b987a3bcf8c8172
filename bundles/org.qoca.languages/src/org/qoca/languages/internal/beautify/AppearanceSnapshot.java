package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.languages.internal.match.Referent.EndReferent;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** How a page looks at one moment, to tell whether beautifying has changed anything. */
final class AppearanceSnapshot {

  /** In pixels: invisible, and more than a relation may be violated by while it still holds. */
  private static final double TOLERANCE = 0.02;

  private record GraphicState(List<Vec> points, Vec size, List<Object> style) {}

  private final Map<Graphic, GraphicState> states = new HashMap<>();

  AppearanceSnapshot(Page page) {
    for (Shape shape : page.getShapes()) {
      Box box = Box.of(shape);
      if (shape.getKind() != ShapeKind.JOINT) {
        states.put(
            shape,
            new GraphicState(List.of(box.at(0, 0)), new Vec(box.width(), box.height()), List.of()));
      }
    }
    for (Connector line : page.getConnectors()) {
      List<Vec> points = new ArrayList<>();
      EndReferent.of(line).forEach(end -> points.add(end.aimPoint()));
      line.getBendPoints().forEach(bend -> points.add(Vec.of(bend)));
      List<Object> style =
          List.of(
              line.getRouting(),
              line.isAvoidShapes(),
              line.getLineStyle(),
              line.getSourceArrow(),
              line.getTargetArrow());
      states.put(line, new GraphicState(points, Vec.ZERO, style));
    }
  }

  /**
   * Whether nothing has changed. The shapes that a layout arranged, and whatever moves with them,
   * may all have been translated by one vector: a layout puts its result where the shapes were, and
   * relations may then shift it.
   */
  boolean sameAs(AppearanceSnapshot earlier, Set<Shape> arranged) {
    Vec translation =
        arranged.stream()
            .findFirst()
            .map(s -> states.get(s).points.get(0).minus(earlier.states.get(s).points.get(0)))
            .orElse(Vec.ZERO);
    return states.keySet().stream()
        .allMatch(
            graphic -> {
              GraphicState now = states.get(graphic);
              GraphicState then = earlier.states.get(graphic);
              boolean free = !(graphic instanceof Shape shape && arranged.contains(shape));
              return then != null
                  && (same(now, then, translation) || free && same(now, then, Vec.ZERO));
            });
  }

  private static boolean same(GraphicState now, GraphicState then, Vec translation) {
    return now.style.equals(then.style)
        && now.size.distance(then.size) < TOLERANCE
        && now.points.size() == then.points.size()
        && IntStream.range(0, now.points.size())
            .allMatch(
                i -> now.points.get(i).distance(then.points.get(i).plus(translation)) < TOLERANCE);
  }
}
