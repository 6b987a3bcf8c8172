package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursors that GEF 3.2 shows while its palette is dragged to another side. */
public final class DragCursors {
  private static final int INVALID = 0;

  private DragCursors() {}

  public static Cursor getCursor(int place) {
    return Display.getCurrent()
        .getSystemCursor(place == INVALID ? SWT.CURSOR_NO : SWT.CURSOR_SIZEALL);
  }
}
