package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.requests.CreateShapeRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.model.ShapeKind;

/** Adds shapes of one kind: of the default size at a click, or as large as the drag. */
public final class ShapeTool extends CanvasTool {
  private final ShapeKind kind;

  public ShapeTool(DiagramViewer viewer, ShapeKind kind) {
    super(viewer);
    this.kind = kind;
  }

  @Override
  protected DragTracker createDragTracker(Pointer pressed) {
    return new ShapeTracker();
  }

  @Override
  protected int hover(Pointer pointer) {
    showHoverFeedback(viewer.getContents(), CreateShapeRequest.at(viewer, kind, pointer));
    return SWT.CURSOR_CROSS;
  }

  private final class ShapeTracker extends CanvasDragTracker {
    ShapeTracker() {
      super(ShapeTool.this.viewer);
    }

    @Override
    protected Request createRequest(Pointer pointer) {
      return CreateShapeRequest.spanning(viewer, kind, start(), pointer);
    }

    @Override
    protected EditPart targetPart(Request request) {
      return viewer.getContents();
    }

    @Override
    protected void handleClick(Pointer pointer) {
      perform(viewer.getContents(), CreateShapeRequest.at(viewer, kind, start()));
    }

    @Override
    protected void handleCreated(List<Element> created) {
      if (kind == ShapeKind.TEXT) {
        viewer.editPartsOf(created).forEach(part -> part.performRequest(new DirectEditRequest()));
      }
    }
  }
}
