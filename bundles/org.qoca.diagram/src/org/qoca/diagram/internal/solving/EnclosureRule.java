package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.HarmDetector.Enclosure;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.model.Comparison;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.scene.Box;

/** What lay on a shape stays on it. */
final class EnclosureRule implements GuardRule {
  /** A shape that sticks out of its enclosure at one edge, and the margin that it had there. */
  private record Escape(Enclosure enclosure, Measure edge, double margin) {}

  private final HarmDetector detector;
  private final boolean isDrag;

  EnclosureRule(HarmDetector detector, boolean isDrag) {
    this.detector = detector;
    this.isDrag = isDrag;
  }

  @Override
  public boolean isViolated() {
    return !escapes().isEmpty();
  }

  @Override
  public boolean enforce(GuardSolver solver) {
    List<Escape> escapes = escapes();
    escapes.removeIf(escape -> !solver.mayTry(escape.enclosure.outer(), escape.enclosure.inner()));
    escapes.forEach(escape -> enclose(solver, escape));
    return !escapes.isEmpty();
  }

  private List<Escape> escapes() {
    List<Escape> escapes = new ArrayList<>();
    for (Enclosure each : detector.enclosures()) {
      Box outer = each.outer().now.body();
      Box inner = each.inner().now.body();
      if (outer.grown(-HarmDetector.CLEARANCE).contains(inner)) {
        continue;
      }
      for (Measure edge : List.of(Measure.LEFT, Measure.RIGHT, Measure.TOP, Measure.BOTTOM)) {
        double was = inset(each.outer().before.body(), each.inner().before.body(), edge);
        double margin = Math.max(0, Math.min(HarmDetector.CLEARANCE, was));
        if (inset(outer, inner, edge) < (isDrag ? margin : 0) - Condition.TOLERANCE) {
          escapes.add(new Escape(each, edge, margin));
        }
      }
    }
    return escapes;
  }

  private static double inset(Box outer, Box inner, Measure edge) {
    return (edge.of(inner) - edge.of(outer)) * (edge == Measure.start(edge.axis()) ? 1 : -1);
  }

  private void enclose(GuardSolver solver, Escape escape) {
    TrackedShape outer = escape.enclosure.outer();
    TrackedShape inner = escape.enclosure.inner();
    Measure edge = escape.edge;
    double margin =
        Decimals.denoise(
            escape.margin
                + inset(outer.now.box(), inner.now.box(), edge)
                - inset(outer.now.body(), inner.now.body(), edge));
    Condition inside =
        edge == Measure.start(edge.axis())
            ? Condition.between(outer.shape, edge, inner.shape, edge, Comparison.AT_LEAST, margin)
            : Condition.between(inner.shape, edge, outer.shape, edge, Comparison.AT_LEAST, margin);

    List<ConstraintRow> refusals = new ArrayList<>();
    if (!Adjacency.isFrameOf(outer.shape, inner.shape)
        && solver.require(inside, refusals) != null) {
      return;
    }
    if (outer.shape.getKind() != ShapeKind.TEXT) {
      solver.letGrow(outer.shape, edge.axis());
    }
    if (solver.require(inside, refusals) == null) {
      solver.abandon(List.of(outer.shape, inner.shape), refusals);
    }
  }
}
