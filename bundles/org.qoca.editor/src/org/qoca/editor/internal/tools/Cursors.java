package org.qoca.editor.internal.tools;

import org.eclipse.swt.SWT;
import org.qoca.editor.internal.editparts.Grip;

/** Chooses the cursor over a resize grip. */
final class Cursors {
  /** Clockwise from the north, as the handles are. */
  private static final int[] RESIZE = {
    SWT.CURSOR_SIZEN,
    SWT.CURSOR_SIZENE,
    SWT.CURSOR_SIZEE,
    SWT.CURSOR_SIZESE,
    SWT.CURSOR_SIZES,
    SWT.CURSOR_SIZESW,
    SWT.CURSOR_SIZEW,
    SWT.CURSOR_SIZENW
  };

  private Cursors() {}

  static int of(Grip.Resize grip) {
    return RESIZE[
        Math.floorMod(
            grip.handle().ordinal() + Math.round(grip.shape().getRotation() / 45), RESIZE.length)];
  }
}
