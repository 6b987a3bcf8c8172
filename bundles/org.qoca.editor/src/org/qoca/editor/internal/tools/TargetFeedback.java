package org.qoca.editor.internal.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;

/** Has one edit part at a time show what a request would do to it. */
final class TargetFeedback {
  private Runnable eraser = () -> {};
  private @Nullable EditPart current;

  void show(EditPart target, Request request) {
    if (target != current) {
      erase();
    }
    current = target;
    eraser = () -> target.eraseTargetFeedback(request);
    target.showTargetFeedback(request);
  }

  void erase() {
    Runnable pending = eraser;
    eraser = () -> {};
    current = null;
    pending.run();
  }
}
