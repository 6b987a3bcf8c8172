package org.qoca.editor.internal.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Color;
import org.qoca.scene.Rgba;

/** Converts the scene's colours. */
@NonNullByDefault
public final class SwtColors {
  private SwtColors() {}

  /** The colour without its alpha, which SWT sets apart. It needs no disposing. */
  public static Color opaque(Rgba color) {
    return new Color(color.red(), color.green(), color.blue());
  }
}
