package org.qoca.diagram.internal.drag;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qoca.diagram.Change;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.solving.PageSolver;
import org.qoca.model.Element;
import org.qoca.scene.Box;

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

  /**
   * Makes a guarded edit and takes it back, and neither listeners nor the drag hear of it.
   *
   * @return the boxes that it gave the shapes and guidelines that it touched; nothing if it was
   *     refused
   */
  Optional<Map<Element, Box>> preview(Consumer<Transaction> body);

  /** Returns an undoable step in which nothing happened. */
  Change noChange(String label, String reason);
}
