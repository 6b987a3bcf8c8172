package org.qoca.exchange.internal.dot;

import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** A record or table label, or a piece of one, whose shapes exist but have no boxes yet. */
interface LabelPart {
  /** The minimum size. */
  Vec minSize();

  /** Gives the shapes their boxes, within one of at least the minimum size. */
  void place(Box box);
}
