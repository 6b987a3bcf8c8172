package org.qoca.editor.internal.tools;

import org.eclipse.swt.SWT;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.gestures.LabelEditor;
import org.qoca.editor.internal.gestures.Pointer;
import org.qoca.editor.internal.gestures.ShapeGesture;
import org.qoca.model.ShapeKind;

/** Adds shapes of one kind. */
public final class ShapeTool extends CanvasTool {
  private final LabelEditor labels;
  private final ShapeKind kind;

  public ShapeTool(DiagramViewer viewer, LabelEditor labels, ShapeKind kind) {
    super(viewer);
    this.labels = labels;
    this.kind = kind;
  }

  @Override
  protected ShapeGesture press(Pointer pointer) {
    return new ShapeGesture(viewer, labels, kind, pointer);
  }

  @Override
  protected int hover(Pointer pointer) {
    press(pointer).hover();
    return SWT.CURSOR_CROSS;
  }
}
