package org.qoca.diagram;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * A move or resize in progress. The model does not change before {@link #commit()}: read where
 * things are from the {@link LivePage}, whose listeners hear of every frame. If the solver gives up
 * in a frame or in the commit, the drag is cancelled and {@link UnsolvedException} is thrown.
 */
public interface Drag {
  /** Puts the pointer that far from where the drag began, and drops any snap. */
  default void moveBy(double dx, double dy) {
    moveBy(dx, dy, 0);
  }

  /** As {@link #moveBy(double, double)}, but goes to a snap line within that many pixels. */
  void moveBy(double dx, double dy, double snapRange);

  /** Returns how far the first dragged element or edge has really gone. */
  Vec offset();

  /** Returns the lines that the drag has snapped to, at most one for each axis. */
  List<Snap> snaps();

  /**
   * Sets whether the selection breaks free, from the next frame on: nothing follows it and nothing
   * snaps, and a commit takes it out of the relations that tie it to anything else.
   */
  void setFree(boolean free);

  /** Returns the relations that stop the selection from following the pointer; none if it does. */
  List<Relation> blockingRelations();

  /** Returns the container that a commit would put the first dragged shape into, if it is new. */
  @Nullable
  Shape dropTarget();

  /**
   * Returns where a commit would put the first dragged shape, if that is a place in a row or stack.
   */
  @Nullable
  Box slot();

  /** Returns whether the selection has let go, so that a commit would do more than move it. */
  boolean isLoose();

  /** Returns the first so many links of the chains from the selection to what has followed it. */
  List<Link> links(int limit);

  /** Ends the drag and writes it to the model. Snap lines are kept as light alignments. */
  default Change commit() {
    return commit(SnapStrength.LIGHT);
  }

  /**
   * Ends the drag and writes it to the model. May be called within an edit begun for the purpose.
   */
  Change commit(SnapStrength snaps);

  /** Ends the drag and puts everything back. Does nothing if it has ended. */
  void cancel();

  /** Returns whether the drag has not ended. A change to the model cancels it. */
  boolean isOpen();
}
