package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qoca.diagram.CommonEdge;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.HarmDetector.Abutment;
import org.qoca.model.Comparison;

/**
 * The cells of a table and the lanes of a pool keep their common edges, although no relation of an
 * imported drawing says so. A relation that says otherwise wins.
 */
final class AbutmentRule implements GuardRule {
  private final HarmDetector detector;
  private final Set<Abutment> tied = new HashSet<>();

  AbutmentRule(HarmDetector detector) {
    this.detector = detector;
  }

  @Override
  public boolean isViolated() {
    return !parted().isEmpty();
  }

  @Override
  public boolean enforce(GuardSolver solver) {
    List<Abutment> parted = parted();
    tied.addAll(parted);
    // A shape that is tied while it is still rigid would carry its contents from then on.
    parted.forEach(each -> freeLengths(solver, each));
    for (Abutment each : parted) {
      for (CommonEdge edge : each.edges()) {
        solver.require(
            Condition.between(
                each.one().shape,
                edge.ofOne(),
                each.other().shape,
                edge.ofOther(),
                Comparison.EQUAL,
                edge.offset(each.one().before.box(), each.other().before.box())),
            new ArrayList<>());
      }
    }
    return !parted.isEmpty();
  }

  /** Cells of one length grow together, and one that spans several grows with any of them. */
  private static void freeLengths(GuardSolver solver, Abutment each) {
    Measure length = Measure.size(each.along());
    double excess = length.of(each.one().before.box()) - length.of(each.other().before.box());
    double excessNow = length.of(each.one().now.box()) - length.of(each.other().now.box());
    boolean growsUnevenly = Math.abs(excessNow - excess) > Condition.TOLERANCE;
    if (Math.abs(excess) > CommonEdge.TOLERANCE) {
      solver.letGrow((excess > 0 ? each.one() : each.other()).shape, each.along());
    } else if (growsUnevenly) {
      solver.letGrow(each.one().shape, each.along());
      solver.letGrow(each.other().shape, each.along());
    }
  }

  private List<Abutment> parted() {
    return detector.abutments().stream()
        .filter(
            each ->
                !tied.contains(each)
                    && each.edges().stream().anyMatch(edge -> hasParted(each, edge)))
        .toList();
  }

  private static boolean hasParted(Abutment each, CommonEdge edge) {
    return Math.abs(
            edge.offset(each.one().now.box(), each.other().now.box())
                - edge.offset(each.one().before.box(), each.other().before.box()))
        > Condition.TOLERANCE;
  }
}
