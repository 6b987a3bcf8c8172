package org.qoca.editor.internal.gestures;

import org.eclipse.swt.SWT;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.scene.Vec;

/** Where the mouse is, and which modifier keys are down. */
public record Pointer(Vec screen, Vec page, int keys) {
  public static Pointer at(Camera camera, Vec screen, int keys) {
    return new Pointer(screen, camera.toPage(screen), keys & SWT.MODIFIER_MASK);
  }

  public boolean shift() {
    return (keys & SWT.SHIFT) != 0;
  }

  public boolean alt() {
    return (keys & SWT.ALT) != 0;
  }

  /** Control, or Command on macOS. */
  public boolean primary() {
    return (keys & SWT.MOD1) != 0;
  }

  /** Whether a click or a marquee adds to the selection. */
  public boolean adds() {
    return shift() || primary();
  }
}
