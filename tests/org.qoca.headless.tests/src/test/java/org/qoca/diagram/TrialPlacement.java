package org.qoca.diagram;

import java.util.List;
import org.qoca.diagram.Condition.MeasureTerm;
import org.qoca.layout.internal.core.BodyTree;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.PlacementProblem.Mobility;
import org.qoca.layout.internal.core.Restraints;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Drives the layouts' {@link PlacementProblem} in terms of a page's own shapes. */
final class TrialPlacement {
  private final WorkingCopy workingCopy;
  private final BodyTree bodies;
  private PlacementProblem problem;

  TrialPlacement(Page page) {
    workingCopy = new WorkingCopy(page, List.of(), new Restraints(), false);
    bodies = new BodyTree(workingCopy, BodyTree.GroupingMode.SEPARATE);
  }

  private Shape copyOf(Element shape) {
    return workingCopy.page().getShapes().get(workingCopy.source().getShapes().indexOf(shape));
  }

  /** Proposals come before all else. */
  void propose(Shape shape, double x, double y) {
    Shape copy = copyOf(shape);
    bodies.of(copy).moveBy(new Vec(x - copy.getX(), y - copy.getY()));
  }

  boolean require(Condition condition) {
    List<MeasureTerm> terms =
        condition.terms().stream()
            .map(term -> new MeasureTerm(term.factor(), copyOf(term.element()), term.measure()))
            .toList();
    Condition onCopy = new Condition(terms, condition.comparison(), condition.constant());
    return problem().tryAdd(List.of(problem().constraint(onCopy)));
  }

  private PlacementProblem problem() {
    if (problem == null) {
      problem =
          new PlacementProblem(workingCopy, bodies, (body, axis) -> Mobility.MOVES, Progress.NONE);
    }
    return problem;
  }

  void solve() {
    problem().solve();
  }

  Box box(Shape shape) {
    return Box.of(copyOf(shape));
  }

  void writeTo(Transaction tx) {
    workingCopy.writeTo(tx);
  }
}
