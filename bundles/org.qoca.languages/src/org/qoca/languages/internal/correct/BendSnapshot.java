package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.BendFollower;
import org.qoca.diagram.Condition;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.languages.internal.match.Referent;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Moves bend points along when the shapes at their connector's ends move by different amounts. */
public final class BendSnapshot {
  private record ConnectorBefore(
      Connector connector, Shape source, Box from, Shape target, Box to, List<Vec> bends) {}

  private final List<ConnectorBefore> recorded = new ArrayList<>();

  /** Records where everything is. Connectors on joints are left to their rules. */
  public BendSnapshot(Page page) {
    for (Connector line : page.getConnectors()) {
      Shape source = new Referent.EndReferent(line, ConnectorEnd.SOURCE).shape();
      Shape target = new Referent.EndReferent(line, ConnectorEnd.TARGET).shape();
      if (source != null && target != null && !line.getBendPoints().isEmpty()) {
        List<Vec> bends = line.getBendPoints().stream().map(Vec::of).toList();
        recorded.add(
            new ConnectorBefore(line, source, Box.of(source), target, Box.of(target), bends));
      }
    }
  }

  /** Moves the bends. Two that were in line stay so, as does one that was in line with a shape. */
  public void moveBends() {
    for (ConnectorBefore before : recorded) {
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
