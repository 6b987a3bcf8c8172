package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.HarmDetector.Abutment;
import org.qoca.diagram.internal.solving.HarmDetector.TrackedShape;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Shape;

/**
 * Containers that share a whole side, as the lanes of an imported drawing do, grow along it
 * together. A relation that says otherwise wins.
 */
final class LaneRule implements GuardRule {
  private final HarmDetector detector;
  private final Set<Abutment> tied = new HashSet<>();

  LaneRule(HarmDetector detector) {
    this.detector = detector;
  }

  @Override
  public boolean isViolated() {
    return !uneven().isEmpty();
  }

  @Override
  public boolean enforce(GuardSolver solver) {
    List<Abutment> uneven = uneven();
    tied.addAll(uneven);
    for (Abutment each : uneven) {
      Shape one = each.one().shape;
      Shape other = each.other().shape;
      solver.letGrow(one, each.along());
      solver.letGrow(other, each.along());
      for (Measure edge : List.of(Measure.start(each.along()), Measure.end(each.along()))) {
        double offset = edge.of(each.other().before.box()) - edge.of(each.one().before.box());
        solver.require(
            Condition.between(one, edge, other, edge, Comparison.EQUAL, offset), new ArrayList<>());
      }
    }
    return !uneven.isEmpty();
  }

  private List<Abutment> uneven() {
    return detector.abutments().stream()
        .filter(
            each ->
                !tied.contains(each)
                    && Math.abs(
                            growth(each.one(), each.along()) - growth(each.other(), each.along()))
                        > Condition.TOLERANCE)
        .toList();
  }

  private static double growth(TrackedShape shape, Axis axis) {
    return Measure.size(axis).of(shape.now.box()) - Measure.size(axis).of(shape.before.box());
  }
}
