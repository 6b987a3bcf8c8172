package org.qoca.diagram.internal.drag;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.solving.DragSolver;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.model.Element;
import org.qoca.scene.Vec;

/** Solves the frames of a drag in which the selection keeps its relations, and others follow. */
final class FollowerSolver {
  final DragSolver solver;
  private final GeometryOverlay geometry;
  private final @Nullable CollisionResolver collisions;
  private boolean solved;

  FollowerSolver(
      DragHost live, DragSelection selection, boolean guarded, GeometryOverlay geometry) {
    this.geometry = geometry;
    solver = selection.beginSolving(live, guarded);
    boolean handPushes = live.page().isNoOverlap() && !selection.roots().isEmpty();
    collisions = handPushes ? new CollisionResolver(live, selection, solver, geometry) : null;
  }

  /** Whether the geometry is that of the solver's last solution. */
  boolean isSolved() {
    return solved;
  }

  /** Brings the geometry in line with the pointer, and returns what has moved. */
  List<Element> moveTo(Vec pointer) {
    CollisionResolver resolver = collisions;
    if (pointer.length() == 0) {
      if (solved && resolver != null) {
        resolver.reset();
      }
      solved = false;
      geometry.clear();
      return geometry.takeChanged();
    }
    if (!solved) {
      geometry.clear();
      solver.invalidateResult();
    }
    solved = true;
    if (resolver != null) {
      return resolver.advanceTo(pointer);
    }
    solver.suggest(pointer);
    solver.solve(geometry);
    return geometry.takeChanged();
  }
}
