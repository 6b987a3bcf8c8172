package org.qoca.layout.internal.graph;

import java.util.List;
import java.util.Map;
import org.qoca.layout.internal.core.ConnectorGeometry;
import org.qoca.layout.internal.core.PlacementProblem;
import org.qoca.model.Connector;
import org.qoca.model.support.Progress;
import org.qoca.solver.Constraint;

/** The algorithm that gives a graph layout its positions before relations are considered. */
interface InitialPlacement {
  /**
   * Moves the bodies to where they would go with no relations; returns the connectors' geometry.
   */
  Map<Connector, ConnectorGeometry> place(Progress progress);

  /** What else should stay true when relations pull the drawing out of shape. */
  default List<Constraint> constraints(PlacementProblem problem) {
    return List.of();
  }
}
