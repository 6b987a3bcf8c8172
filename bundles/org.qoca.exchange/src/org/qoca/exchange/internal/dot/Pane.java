package org.qoca.exchange.internal.dot;

import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** A label with structure, or a piece of one, whose shapes exist but have no boxes yet. */
interface Pane {
  /** The least size. */
  Vec size();

  /** Gives the shapes their boxes, within one at least as large as the size. */
  void place(Box box);
}
