package org.qoca.languages.internal.correct;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Edits;
import org.qoca.diagram.End;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.meaning.Meaning;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.languages.internal.match.Thing;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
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
      List<Point> points = before.connector.getBendPoints();
      for (int i = 0; points.size() == before.bends.size() && i < points.size(); i++) {
        Vec old = before.bends.get(i);
        Vec place = new Vec(moved(before, Axis.X, old.x()), moved(before, Axis.Y, old.y()));
        if (place.distance(Vec.of(points.get(i))) > Meaning.TOLERANCE) {
          points.set(i, Edits.point(place));
        }
      }
    }
  }

  private static double moved(Before before, Axis axis, double value) {
    Measure center = Measure.center(axis);
    double first = center.of(Box.of(before.source)) - center.of(before.from);
    double last = center.of(Box.of(before.target)) - center.of(before.to);
    if (spans(before.from, axis, value)) {
      return Numbers.tidy(value + first);
    }
    return Numbers.tidy(value + (spans(before.to, axis, value) ? last : (first + last) / 2));
  }

  private static boolean spans(Box box, Axis axis, double value) {
    return Measure.start(axis).of(box) <= value && value <= Measure.end(axis).of(box);
  }
}
