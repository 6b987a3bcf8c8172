package org.qoca.editor.internal.viewer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.scene.Vec;

/** A GEF handle that the overlay draws, so that it needs no figure of its own. */
@NonNullByDefault
public interface OverlayHandle extends org.eclipse.gef.Handle {
  /** From how many pixels away a handle can be pressed: a little more than its size. */
  double PICK_RADIUS = 6;

  /** How many pixels from a handle's middle a badge must stay, to leave it in sight. */
  double CLEARANCE = 4;

  /** Its middle, on the screen. */
  Vec at();

  /** Draws it; it is highlighted while the pointer is over it. */
  void draw(MarkBuilder marks, AccentColors accents, boolean highlighted);

  default double pickRadius() {
    return PICK_RADIUS;
  }

  default double clearance() {
    return CLEARANCE;
  }

  /** The SWT style of the cursor over it. */
  default int cursor() {
    return SWT.CURSOR_HAND;
  }

  default @Nullable String toolTip() {
    return null;
  }

  /** Returns whether it took the double click, which otherwise goes to what lies under it. */
  default boolean doubleClick() {
    return false;
  }

  @Override
  default org.eclipse.draw2d.geometry.Point getAccessibleLocation() {
    return new org.eclipse.draw2d.geometry.Point((int) at().x(), (int) at().y());
  }
}
