package org.qoca.layout.internal.graph;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * What says something about a graph and is no node of it. Titles, legends and notes round the graph
 * keep their side of it, and a free text beside a connector goes with that.
 */
final class Annotations {
  /** Pixels between a connector and the letters of its label, at most. */
  private static final double LABEL_DISTANCE = 14;

  /** A title counts as centred if it is within this share of the graph's width. */
  private static final double CENTRED = 0.1;

  /** Where a label is tried along its new route, after its old place. */
  private static final List<Double> FRACTIONS = List.of(0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9);

  private static final double LABEL_GAP = 4;

  /** Covering a shape is as bad as covering so many pieces of line. */
  private static final int SHAPE_PENALTY = 100;

  private static final Set<ShapeKind> REMARKS =
      Set.of(ShapeKind.TEXT, ShapeKind.NOTE, ShapeKind.LINE);

  private record DrawnLine(Connector connector, Route route) {}

  private record LooseLabel(Connector connector, double fraction) {}

  private final WorkingCopy workingCopy;
  private final Map<Shape, LooseLabel> labels = new LinkedHashMap<>();
  private final Map<Shape, Box> around = new LinkedHashMap<>();
  private final Set<Shape> all = new HashSet<>();
  private final BoxIndex<DrawnLine> routes = new BoxIndex<>();
  private final Box graphBounds;

  Annotations(WorkingCopy workingCopy, Predicate<Shape> isSelected) {
    this.workingCopy = workingCopy;
    BodyTree bodies = new BodyTree(workingCopy, BodyTree.GroupingMode.GRAPH, isSelected);
    Map<Boolean, List<RigidBody>> byRole =
        bodies.outermost().stream().collect(Collectors.partitioningBy(this::isNode));
    graphBounds =
        byRole.get(true).stream().map(RigidBody::bounds).reduce(Box::union).orElse(Box.EMPTY);
    for (RigidBody body : byRole.get(true).isEmpty() ? List.<RigidBody>of() : byRole.get(false)) {
      Shape shape = body.shape();
      boolean isRemark =
          REMARKS.contains(shape.getKind())
              || body.shapes().size() > 1
              || !body.contents().isEmpty();
      if (shape.getKind() == ShapeKind.TEXT && body.shapes().size() == 1 && findLine(shape)) {
        all.add(shape);
      } else if (isRemark && !AxisGeometry.overlap(graphBounds, covered(body))) {
        around.put(shape, covered(body));
        all.addAll(body.shapes());
      }
    }
  }

  private Box covered(RigidBody body) {
    Shape shape = body.shape();
    return shape.getKind() == ShapeKind.TEXT && body.shapes().size() == 1
        ? LabelMetrics.labelBox(shape, Box.of(shape))
        : body.bounds();
  }

  private boolean isNode(RigidBody body) {
    DrawingStructure structure = workingCopy.structure();
    return body.shapes().stream()
        .anyMatch(shape -> structure.isConnected(shape) || structure.hasConnectedContents(shape));
  }

  private boolean findLine(Shape text) {
    if (routes.size() == 0) {
      Scene scene = new Scene(workingCopy.page(), Theme.LIGHT);
      for (Connector connector : workingCopy.page().getConnectors()) {
        if (DrawingStructure.joinsTwoShapes(connector)) {
          routes.put(
              new DrawnLine(connector, scene.route(connector)), scene.route(connector).bounds());
        }
      }
    }
    Box letters = LabelMetrics.labelBox(text, Box.of(text));
    ToDoubleFunction<DrawnLine> distance =
        line ->
            AxisGeometry.clearance(
                letters,
                Box.centered(line.route.at(line.route.fractionNearest(letters.center())), 0, 0));
    routes.query(letters.grown(LABEL_DISTANCE)).stream()
        .filter(line -> distance.applyAsDouble(line) <= LABEL_DISTANCE)
        .min(Comparator.comparingDouble(distance))
        .ifPresent(
            line ->
                labels.put(
                    text,
                    new LooseLabel(line.connector, line.route.fractionNearest(letters.center()))));
    return labels.containsKey(text);
  }

  /** Whether the shape is, or lies in, an annotation. */
  boolean includes(Shape shape) {
    return all.contains(shape)
        || !all.isEmpty()
            && workingCopy.structure().holdersOf(shape).stream().anyMatch(all::contains);
  }

  /** Moves what lay beyond an edge of the graph along with that edge. */
  void placeAround(BodyTree bodies, Box graph) {
    around.forEach(
        (shape, box) -> {
          Vec shift = Vec.ZERO;
          for (Axis axis : Axis.VALUES) {
            double offCenter =
                Math.abs(AxisGeometry.center(box, axis) - AxisGeometry.center(graphBounds, axis));
            Measure follows =
                AxisGeometry.start(box, axis) >= AxisGeometry.end(graphBounds, axis)
                    ? Measure.end(axis)
                    : axis == Axis.X
                            && around.size() == 1
                            && offCenter <= CENTRED * graphBounds.width()
                        ? Measure.center(axis)
                        : Measure.start(axis);
            shift =
                shift.plus(AxisGeometry.vec(axis, follows.of(graph) - follows.of(graphBounds), 0));
          }
          bodies.of(shape).moveBy(shift);
        });
  }

  /**
   * Puts each label beside its connector, where it covers least. One with relations follows those.
   */
  void placeLabels(BodyTree bodies) {
    workingCopy
        .conditions()
        .forEach(each -> each.terms().forEach(term -> labels.remove(term.element())));
    if (labels.isEmpty()) {
      return;
    }
    Page page = workingCopy.page();
    labels.keySet().forEach(text -> text.setHidden(true));
    Scene scene = new Scene(page, Theme.LIGHT);
    BoxIndex<Object> taken = new BoxIndex<>();
    page.getShapes().stream()
        .filter(shape -> !shape.isHidden() && shape.getKind() != ShapeKind.GROUP)
        .forEach(shape -> taken.put(shape, Box.of(shape).union(scene.labelBox(shape))));
    for (Connector connector : page.getConnectors()) {
      List<Vec> points = scene.route(connector).points();
      IntStream.range(1, points.size())
          .forEach(i -> taken.put(new Object(), Box.spanning(points.get(i - 1), points.get(i))));
      taken.put(connector, scene.labelBox(connector));
    }
    labels.forEach(
        (text, label) -> {
          text.setHidden(false);
          Box letters = LabelMetrics.labelBox(text, Box.of(text));
          Box best =
              Collections.min(
                  places(scene.route(label.connector), label.fraction, letters),
                  Comparator.comparingInt(
                      place ->
                          taken.query(place).stream()
                              .mapToInt(other -> other instanceof Shape ? SHAPE_PENALTY : 1)
                              .sum()));
          bodies.of(text).moveBy(best.center().minus(letters.center()));
          taken.put(text, best);
        });
  }

  private static List<Box> places(Route route, double former, Box letters) {
    return Stream.concat(Stream.of(former), FRACTIONS.stream())
        .flatMap(
            fraction ->
                Stream.of(1, -1).map(sign -> route.beside(fraction, letters, sign * LABEL_GAP)))
        .toList();
  }
}
