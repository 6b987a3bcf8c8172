package org.qoca.editor.internal.tools;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Vec;

/** An edit part that tells the user what a press on it would do. */
public interface HoverTarget {
  /** The SWT style of the cursor at that point of the screen. */
  int cursorAt(Vec screen);

  default @Nullable String toolTip() {
    return null;
  }
}
