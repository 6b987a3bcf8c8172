package org.qoca.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.diagram.internal.structure.Footprint;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Outlines;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Finds what makes a page hard to read, from the scene that is painted. */
public final class Legibility {
  /** What is wrong, with the words that go between the two elements. */
  public enum FlawKind {
    OVERLAP("%s overlaps %s"),
    LINE_THROUGH_SHAPE("%s runs through %s"),
    LINE_THROUGH_LABEL("%s runs through the label of %s"),
    LABEL_ON_LABEL("the label of %s covers the label of %s"),
    LABEL_ON_SHAPE("the label of %s covers %s");

    private final String wording;

    FlawKind(String wording) {
      this.wording = wording;
    }
  }

  /** Two shapes or connectors that are in each other's way. */
  public record Flaw(FlawKind kind, Graphic first, Graphic second) {
    /** Returns a sentence, with the names that the function gives. */
    public String describe(Function<Element, String> names) {
      return kind.wording.formatted(names.apply(first), names.apply(second));
    }
  }

  private record PlacedLabel(Connector owner, Box box) {}

  /** Pixels by which shapes and labels may touch. */
  private static final double SLACK = 1;

  /** A line that is no more pixels than this inside an outline only grazes it. */
  private static final double GRAZE = 3;

  /** Outlines are compared at so many points each way, where their boxes overlap. */
  private static final int SAMPLES = 8;

  private final Scene scene;
  private final BoxIndex<Shape> shapes = new BoxIndex<>();
  private final BoxIndex<PlacedLabel> labels = new BoxIndex<>();
  private final Map<Shape, Box> bodies = new HashMap<>();

  /** Shapes that hold others, which lines and labels have to cross. */
  private final Set<Shape> frames = new HashSet<>();

  private final Set<Flaw> flaws = new LinkedHashSet<>();

  private Legibility(Scene scene) {
    this.scene = scene;
  }

  /** Returns the flaws of a page, those of its shapes first. */
  public static List<Flaw> flaws(Page page) {
    Legibility check = new Legibility(new Scene(page, Theme.LIGHT));
    page.getShapes().stream().filter(Adjacency::isDrawn).forEach(check::addShape);
    List<Connector> drawn = page.getConnectors().stream().filter(each -> !each.isHidden()).toList();
    drawn.forEach(check::addLabels);
    drawn.forEach(check::addLine);
    return List.copyOf(check.flaws);
  }

  /** Shapes come from back to front. One that lies wholly on an earlier, larger one is meant to. */
  private void addShape(Shape shape) {
    Box body = Footprint.of(shape, Box.of(shape)).body();
    bodies.put(shape, body);
    if (shape.getKind() == ShapeKind.CONTAINER || Rerouting.isTimeline(shape)) {
      frames.add(shape);
    }
    for (Shape behind : shapes.query(body.grown(-SLACK))) {
      Box other = bodies.get(behind);
      boolean liesOnIt = other.grown(SLACK).contains(body) && !body.grown(SLACK).contains(other);
      boolean framesIt = body.grown(SLACK).contains(other) && "none".equals(shape.getFill());
      if (liesOnIt || framesIt) {
        frames.add(liesOnIt ? behind : shape);
      } else if (!belongTogether(shape, behind) && outlinesMeet(shape, behind)) {
        flaws.add(new Flaw(FlawKind.OVERLAP, shape, behind));
      }
    }
    shapes.put(shape, body);
  }

  /**
   * A port on its parent's border, a badge on a corner, the parts of a group and a dashed boundary
   * overlap on purpose.
   */
  private static boolean belongTogether(Shape front, Shape behind) {
    List<Shape> aroundFront = Elements.ancestors(front);
    List<Shape> aroundBehind = Elements.ancestors(behind);
    return aroundFront.contains(behind)
        || aroundBehind.contains(front)
        || aroundFront.stream()
            .anyMatch(each -> each.getKind() == ShapeKind.GROUP && aroundBehind.contains(each))
        || Adjacency.liesOn(front, behind) && Adjacency.area(front) < Adjacency.area(behind) / 2
        || "none".equals(front.getFill()) && front.getLineStyle() != LineStyle.SOLID
        || front.getKind() == ShapeKind.LIFELINE
        || behind.getKind() == ShapeKind.LIFELINE;
  }

  private boolean outlinesMeet(Shape one, Shape other) {
    return samples(bodies.get(one), bodies.get(other))
        .anyMatch(at -> isInside(one, at, SLACK / 2) && isInside(other, at, SLACK / 2));
  }

  private static Stream<Vec> samples(Box one, Box other) {
    Vec from = new Vec(Math.max(one.x(), other.x()), Math.max(one.y(), other.y()));
    Box both =
        new Box(
            from.x(),
            from.y(),
            Math.min(one.right(), other.right()) - from.x(),
            Math.min(one.bottom(), other.bottom()) - from.y());
    return IntStream.range(0, Math.min(both.width(), both.height()) > SLACK ? SAMPLES * SAMPLES : 0)
        .mapToObj(
            i ->
                both.at(
                    (i % SAMPLES + 0.5) / SAMPLES, (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES));
  }

  private boolean isInside(Shape shape, Vec at, double depth) {
    Box body = bodies.get(shape);
    return shape.getKind() == ShapeKind.TEXT
        ? body.grown(-depth).contains(at)
        : Outlines.hits(shape, body, at, 0) && Outlines.distance(shape, body, at) > depth;
  }

  private void addLabels(Connector connector) {
    for (Graphic text :
        Stream.<Graphic>concat(Stream.of(connector), connector.getCaptions().stream()).toList()) {
      if (text.isHidden() || text.getLabel().isBlank()) {
        continue;
      }
      Box box = scene.labelBox(text);
      labels
          .query(box.grown(-SLACK))
          .forEach(other -> flaws.add(new Flaw(FlawKind.LABEL_ON_LABEL, connector, other.owner)));
      shapes.query(box).stream()
          .filter(
              shape ->
                  !frames.contains(shape)
                      && samples(box, bodies.get(shape)).anyMatch(at -> isInside(shape, at, SLACK)))
          .forEach(shape -> flaws.add(new Flaw(FlawKind.LABEL_ON_SHAPE, connector, shape)));
      labels.put(new PlacedLabel(connector, box), box);
    }
  }

  private void addLine(Connector connector) {
    List<Vec> line = scene.route(connector).polyline();
    List<Vec> ends = List.of(line.get(0), line.get(line.size() - 1));
    for (int i = 1; i < line.size(); i++) {
      Vec from = line.get(i - 1);
      Vec to = line.get(i);
      for (Shape shape : shapes.query(Box.spanning(from, to))) {
        Box body = bodies.get(shape);
        boolean isOwn =
            shape == connector.getSource()
                || shape == connector.getTarget()
                || ends.stream().anyMatch(body.grown(SLACK)::contains);
        if (!isOwn
            && !frames.contains(shape)
            && within(from, to, body).anyMatch(at -> isInside(shape, at, GRAZE))) {
          flaws.add(new Flaw(FlawKind.LINE_THROUGH_SHAPE, connector, shape));
        }
      }
      for (PlacedLabel label : labels.query(Box.spanning(from, to))) {
        if (label.owner != connector
            && within(from, to, label.box.grown(-SLACK)).findAny().isPresent()) {
          flaws.add(new Flaw(FlawKind.LINE_THROUGH_LABEL, connector, label.owner));
        }
      }
    }
  }

  /**
   * Returns points along the part of a segment that lies in a box, by Liang and Barsky's clipping.
   */
  private static Stream<Vec> within(Vec from, Vec to, Box box) {
    double enter = 0;
    double leave = 1;
    for (Axis axis : Axis.VALUES) {
      double step = Elements.along(to.minus(from), axis);
      double low = Measure.start(axis).of(box) - Elements.along(from, axis);
      double high = Measure.end(axis).of(box) - Elements.along(from, axis);
      if (step == 0) {
        leave = low < 0 && high > 0 ? leave : -1;
      } else {
        enter = Math.max(enter, Math.min(low / step, high / step));
        leave = Math.min(leave, Math.max(low / step, high / step));
      }
    }
    Vec first = from.towards(to, enter);
    Vec last = from.towards(to, leave);
    return IntStream.range(0, enter < leave ? SAMPLES : 0)
        .mapToObj(i -> first.towards(last, (i + 0.5) / SAMPLES));
  }
}
