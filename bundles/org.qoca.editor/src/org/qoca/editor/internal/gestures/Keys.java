package org.qoca.editor.internal.gestures;

import org.eclipse.swt.SWT;

/** The names of keys, for hints. */
final class Keys {
  static final String PRIMARY = SWT.MOD1 == SWT.COMMAND ? "Cmd" : "Ctrl";

  private Keys() {}
}
