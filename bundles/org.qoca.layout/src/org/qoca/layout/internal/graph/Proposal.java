package org.qoca.layout.internal.graph;

import java.util.List;
import java.util.Map;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Problem;
import org.qoca.model.Connector;
import org.qoca.model.support.Progress;
import org.qoca.solver.Constraint;

/** The part of a graph layout that is its own. */
interface Proposal {
  /** Moves the bodies to where they would go with no relations, and returns the new courses. */
  Map<Connector, Course> place(Progress progress);

  /** What else should stay true when relations pull the drawing out of shape. */
  default List<Constraint> wishes(Problem problem) {
    return List.of();
  }

  /** Places labels, once the connectors have their courses. */
  default void finish() {}
}
