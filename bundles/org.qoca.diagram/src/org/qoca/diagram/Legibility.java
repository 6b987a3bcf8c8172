package org.qoca.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
    OVERLAP("%s", "overlap", "%s"),
    LINE_THROUGH_SHAPE("%s", "run", "through %s"),
    LINE_THROUGH_LABEL("%s", "run", "through the label of %s"),
    SHARED_LINE("%s", "run", "along %s"),
    LABEL_ON_LABEL("the label of %s", "cover", "the label of %s"),
    LABEL_ON_SHAPE("the label of %s", "cover", "%s");

    private final String wording;
    final String conditional;

    FlawKind(String subject, String verb, String object) {
      wording = subject + " " + verb + "s " + object;
      conditional = subject + " would " + verb + " " + object;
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

  private record LineSegment(Connector owner, Vec from, Vec to) {}

  /** Two lines that are nearer than this many pixels look like one. */
  private static final double LINE_DISTANCE = 2;

  /** They may do so for this many pixels, as they do where they cross at a slant. */
  private static final double SHARED_LENGTH = 12;

  /** Pixels by which shapes and labels may touch. */
  private static final double SLACK = 1;

  /** A line that is no more pixels than this inside an outline only grazes it. */
  private static final double GRAZE = 3;

  /** Outlines are compared at so many points each way, where their boxes overlap. */
  private static final int SAMPLES = 8;

  private final Scene scene;
  private final boolean byBoxes;
  private final BoxIndex<LineSegment> segments = new BoxIndex<>();
  private final BoxIndex<Shape> shapes = new BoxIndex<>();
  private final BoxIndex<PlacedLabel> labels = new BoxIndex<>();
  private final Map<Shape, Box> bodies = new HashMap<>();

  /** Shapes that hold others, which lines and labels have to cross. */
  private final Set<Shape> frames = new HashSet<>();

  private final Set<Flaw> flaws = new LinkedHashSet<>();

  private Legibility(Scene scene, boolean byBoxes) {
    this.byBoxes = byBoxes;
    this.scene = scene;
  }

  /** Returns the flaws of a page, those of its shapes first. */
  public static List<Flaw> flaws(Page page) {
    return flaws(new Scene(page, Theme.LIGHT), page, false);
  }

  /** By boxes, a shape counts by its box instead of its outline, and overlaps are left out. */
  static List<Flaw> flaws(Scene scene, Page page, boolean byBoxes) {
    Legibility check = new Legibility(scene, byBoxes);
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
    if (shape.getKind() == ShapeKind.CONTAINER
        || shape.getKind() == ShapeKind.LIFELINE
        || !byBoxes && Rerouting.isTimeline(shape)) {
      frames.add(shape);
    }
    for (Shape behind : shapes.query(body.grown(-SLACK))) {
      Box other = bodies.get(behind);
      boolean liesOnIt = other.grown(SLACK).contains(body) && !body.grown(SLACK).contains(other);
      boolean framesIt =
          body.grown(SLACK).contains(other) && (byBoxes || "none".equals(shape.getFill()));
      if (liesOnIt || framesIt) {
        frames.add(liesOnIt ? behind : shape);
      } else if (!byBoxes && !belongTogether(shape, behind) && outlinesMeet(shape, behind)) {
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
        || Adjacency.isDashedBoundary(front)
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
    return byBoxes || shape.getKind() == ShapeKind.TEXT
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
    List<Vec> line = byBoxes ? scene.route(connector).points() : scene.route(connector).polyline();
    addSharedLines(connector, scene.route(connector).points());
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

  /** Connectors with an end in common may share a trunk. */
  private void addSharedLines(Connector connector, List<Vec> line) {
    Map<Connector, Double> lengths = new LinkedHashMap<>();
    for (int i = 1; i < line.size(); i++) {
      LineSegment segment = new LineSegment(connector, line.get(i - 1), line.get(i));
      Box box = Box.spanning(segment.from, segment.to);
      for (LineSegment other : segments.query(box.grown(LINE_DISTANCE))) {
        lengths.merge(
            other.owner,
            Math.max(lengthTogether(segment, other), lengthTogether(other, segment)),
            Double::sum);
      }
      segments.put(segment, box);
    }
    lengths.forEach(
        (other, length) -> {
          boolean shareEnd =
              Stream.of(other.getSource(), other.getTarget())
                  .anyMatch(
                      end ->
                          end != null
                              && (end == connector.getSource() || end == connector.getTarget()));
          if (other != connector && !shareEnd && length > SHARED_LENGTH) {
            flaws.add(new Flaw(FlawKind.SHARED_LINE, connector, other));
          }
        });
  }

  private static double lengthTogether(LineSegment one, LineSegment other) {
    Vec heading = one.to.minus(one.from).unit();
    Vec first = other.from.minus(one.from);
    Vec last = other.to.minus(one.from);
    if (Math.max(Math.abs(heading.cross(first)), Math.abs(heading.cross(last))) >= LINE_DISTANCE) {
      return 0;
    }
    double low = Math.max(0, Math.min(heading.dot(first), heading.dot(last)));
    double high =
        Math.min(one.from.distance(one.to), Math.max(heading.dot(first), heading.dot(last)));
    return Math.max(0, high - low);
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
