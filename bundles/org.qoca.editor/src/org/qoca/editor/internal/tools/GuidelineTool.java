package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.requests.CreateGuidelineRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.Element;

/** Adds a guideline where the button goes up; on axis x it is vertical. */
public final class GuidelineTool extends CanvasTool {
  private final Axis axis;

  public GuidelineTool(DiagramViewer viewer, Axis axis) {
    super(viewer);
    this.axis = axis;
  }

  @Override
  protected DragTracker createDragTracker(Pointer pressed) {
    return new GuidelineTracker();
  }

  @Override
  protected int hover(Pointer pointer) {
    showHoverFeedback(viewer.getContents(), new CreateGuidelineRequest(viewer, axis, pointer));
    return SWT.CURSOR_CROSS;
  }

  private final class GuidelineTracker extends CanvasDragTracker {
    GuidelineTracker() {
      super(GuidelineTool.this.viewer);
    }

    @Override
    protected Request createRequest(Pointer pointer) {
      return new CreateGuidelineRequest(viewer, axis, pointer);
    }

    @Override
    protected EditPart targetPart(Request request) {
      return viewer.getContents();
    }

    @Override
    protected void handleClick(Pointer pointer) {
      perform(viewer.getContents(), createRequest(pointer));
    }

    @Override
    protected void handleCreated(List<Element> created) {
      viewer.host().status("Drop shapes on the guideline, and they will move with it.");
    }
  }
}
