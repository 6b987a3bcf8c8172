package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.internal.core.ArrangementGuard;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

/**
 * Corrects sizes, then alignments, then spacing, then connectors, and repeats until a whole round
 * changes nothing. A second tidy repeats that last round, and so changes nothing either. The rounds
 * end, because each makes something exact and the invariants keep what is exact so.
 */
public final class Tidy {
  private static final String STAGE = "Tidying";

  /** A safeguard only: the rounds end by themselves. */
  private static final int MAX_ROUNDS = 40;

  /** How often the shapes that the guard has held back get another chance. */
  private static final int MAX_RESUMPTIONS = 6;

  private final WorkingCopy workingCopy;
  private final RouteQuality routes;
  private NeighbourGraph graph;

  private Tidy(WorkingCopy workingCopy) {
    this.workingCopy = workingCopy;
    routes = new RouteQuality(workingCopy.page());
    graph = new NeighbourGraph(workingCopy);
  }

  /** Returns a copy of the page in which the selection has been tidied without harm. */
  public static WorkingCopy guarded(Page page, Collection<Shape> selection, Progress progress) {
    ArrangementGuard.Attempt attempt = (copy, widening) -> run(copy, progress);
    WorkingCopy result =
        ArrangementGuard.run(page, selection, ArrangementGuard.Remedy.FREEZE, attempt);
    List<Shape> selected = result.page().getShapes().stream().filter(result::isSelected).toList();
    // What had to be left may be safe to correct now that the rest has moved.
    for (int i = 0;
        i < MAX_RESUMPTIONS && !result.omissions().isEmpty() && !result.isUnchanged();
        i++) {
      WorkingCopy later =
          ArrangementGuard.run(result.page(), selected, ArrangementGuard.Remedy.FREEZE, attempt);
      result.omissions().clear();
      result.omissions().addAll(later.omissions());
      if (later.isUnchanged()) {
        break;
      }
      result.adopt(later);
    }
    return result;
  }

  private static void run(WorkingCopy workingCopy, Progress progress) {
    GeometrySnapshot origin = new GeometrySnapshot(workingCopy.page());
    Tidy tidy = new Tidy(workingCopy);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Progress roundProgress =
          PlacementProblem.fixedProgress(progress, STAGE, round / (round + 1.0));
      roundProgress.report(STAGE, 0);
      boolean changed = tidy.runStep(tidy.sizeTargets(), roundProgress);
      changed |= tidy.runStep(tidy.alignmentTargets(), roundProgress);
      changed |= tidy.runStep(tidy.spacingTargets(), roundProgress);
      changed |= tidy.straighten();
      if (!changed && !RelationInference.addRelations(workingCopy, tidy.graph, origin)) {
        return;
      }
    }
  }

  private boolean runStep(List<Relation> targets, Progress progress) {
    boolean moved = new TidyStep(workingCopy, graph, routes, progress).satisfy(targets);
    if (moved) {
      graph = new NeighbourGraph(workingCopy);
    }
    return moved;
  }

  private List<Relation> sizeTargets() {
    List<Relation> targets = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      SameSizeDetector.near(graph, axis)
          .forEach(group -> targets.add(SameSizeDetector.relation(group, axis)));
    }
    return targets;
  }

  /** A crooked connector is the most visible defect, so straightening comes first. */
  private List<Relation> alignmentTargets() {
    List<Relation> targets =
        new ArrayList<>(StraightLineDetector.near(workingCopy.page(), graph.bodies()));
    targets.removeIf(
        target -> !target.getMembers().stream().allMatch(end -> isActive((Shape) end)));
    for (Axis axis : Axis.VALUES) {
      AlignmentDetector.near(graph, axis).forEach(line -> targets.add(line.relation()));
    }
    return targets;
  }

  private List<Relation> spacingTargets() {
    List<Relation> targets = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      EvenSpacingDetector.near(graph, axis)
          .forEach(run -> targets.add(EvenSpacingDetector.relation(run, axis)));
    }
    return targets;
  }

  /** Moves bends and loose ends, where the connector is then drawn better and in no way worse. */
  private boolean straighten() {
    boolean whole = workingCopy.page().getShapes().stream().allMatch(workingCopy::isSelected);
    boolean changed = false;
    for (Connector connector : workingCopy.page().getConnectors()) {
      boolean chosen = whole || isActive(connector.getSource()) || isActive(connector.getTarget());
      ConnectorGeometry old = ConnectorGeometry.of(connector);
      ConnectorGeometry straight = StraightLineDetector.straightened(connector);
      if (chosen && !connector.isHidden() && !straight.equals(old)) {
        RouteQuality.RouteDefects before = routes.defects(connector);
        straight.applyTo(connector);
        RouteQuality.RouteDefects after = routes.defects(connector);
        if (after.isWorseThan(before) || after.equals(before)) {
          old.applyTo(connector);
        } else {
          changed = true;
        }
      }
    }
    return changed;
  }

  private boolean isActive(@Nullable Shape shape) {
    return shape != null && graph.bodies().of(shape).isActive();
  }
}
