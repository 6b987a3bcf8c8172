package org.qoca.editor.internal.part;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** What GEF's add-ons ask an editor for, as they would ask a {@code GraphicalEditor}. */
@NonNullByDefault
final class GefAdapters {
  private GefAdapters() {}

  /** The diagram's object of that type; null if the type is none of these. */
  static @Nullable Object of(OpenDiagram diagram, Class<?> type) {
    DiagramViewer viewer = diagram.canvas().viewer();
    if (type == GraphicalViewer.class || type == EditPartViewer.class) {
      return viewer;
    }
    if (type == CommandStack.class) {
      return diagram.commandStack();
    }
    if (type == EditDomain.class) {
      return viewer.getEditDomain();
    }
    if (type == ZoomManager.class) {
      return diagram.canvas().zoomManager();
    }
    if (type == EditPart.class) {
      return viewer.getRootEditPart();
    }
    return type == IFigure.class
        ? ((GraphicalEditPart) viewer.getRootEditPart()).getFigure()
        : null;
  }
}
