package org.qoca.diagram;

import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * What the guide lines of a relation are drawn on, in screen coordinates. The implementation
 * chooses the pen, which shows the state of the relation.
 */
public interface GuideSurface {
  /** Returns the visible area. */
  Box viewport();

  /** Returns the number of screen pixels to a pixel of the page. */
  double zoom();

  /** Draws a line. */
  void line(Vec from, Vec to);

  /** Draws a line that is too short for dashes, and so is solid whatever the pen. */
  void tick(Vec from, Vec to);

  /** Draws the outline of a box. */
  void box(Box box);

  /** Draws the outline of a box with round corners. */
  void roundedBox(Box box, double radius);
}
