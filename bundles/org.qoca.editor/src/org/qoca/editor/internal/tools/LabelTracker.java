package org.qoca.editor.internal.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.qoca.editor.internal.requests.MoveLabelRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Graphic;

/** Drags a label of a connector. */
public final class LabelTracker extends CanvasDragTracker {
  private final EditPart part;
  private final Graphic label;

  /** The label is the connector itself, or one of its captions. */
  public LabelTracker(DiagramViewer viewer, EditPart part, Graphic label) {
    super(viewer);
    this.part = part;
    this.label = label;
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return new MoveLabelRequest(label, start(), pointer);
  }

  @Override
  protected EditPart sourcePart() {
    return part;
  }
}
