package org.qoca.diagram.internal.drag;

import java.util.Collection;
import org.qoca.diagram.Change;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.internal.solving.PageSolver;
import org.qoca.model.Element;

/** What a drag needs of its page, beyond what any client may ask. */
public interface DragHost extends LivePage {
  /** Returns the solver of the page. */
  PageSolver pageSolver();

  /** Returns whether any connector has a bend point. */
  boolean hasBends();

  /** Tells listeners of new live geometry; within an edit, when that is over. */
  void fireMoved(Collection<Element> elements);

  /** Within an edit, makes changes after which no relation needs solving. */
  void writeSolved(Runnable changes);

  /** Returns an undoable step in which nothing happened. */
  Change noChange(String label);
}
