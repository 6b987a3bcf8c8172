package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.BendFollower;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Edits;
import org.qoca.diagram.End;
import org.qoca.languages.internal.match.Thing;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Takes bend points along when the shapes at their connector's ends move by different amounts. */
public final class Bends {
  private record Before(
      Connector connector, Shape source, Box from, Shape target, Box to, List<Vec> bends) {}

  private final List<Before> noted = new ArrayList<>();

  /** Notes where everything is. Connectors on joints are left to their rules. */
  public Bends(Page page) {
    for (Connector line : page.getConnectors()) {
      Shape source = new Thing.Tip(line, End.SOURCE).shape();
      Shape target = new Thing.Tip(line, End.TARGET).shape();
      if (source != null && target != null && !line.getBendPoints().isEmpty()) {
        List<Vec> bends = line.getBendPoints().stream().map(Vec::of).toList();
        noted.add(new Before(line, source, Box.of(source), target, Box.of(target), bends));
      }
    }
  }

  /** Moves the bends. Two that were in line stay so, as does one that was in line with a shape. */
  public void follow() {
    for (Before before : noted) {
      BendFollower follower =
          new BendFollower(
              before.from,
              shift(before.source, before.from),
              before.to,
              shift(before.target, before.to));
      List<Point> points = before.connector.getBendPoints();
      for (int i = 0; points.size() == before.bends.size() && i < points.size(); i++) {
        Vec old = before.bends.get(i);
        Vec moved = old.plus(follower.shiftByExtent(old));
        Vec place = new Vec(Decimals.denoise(moved.x()), Decimals.denoise(moved.y()));
        if (place.distance(Vec.of(points.get(i))) > Condition.TOLERANCE) {
          points.set(i, Edits.point(place));
        }
      }
    }
  }

  private static Vec shift(Shape shape, Box before) {
    return Box.of(shape).center().minus(before.center());
  }
}
