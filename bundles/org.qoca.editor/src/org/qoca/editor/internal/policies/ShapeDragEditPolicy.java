package org.qoca.editor.internal.policies;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.Request;
import org.qoca.diagram.Relations;
import org.qoca.diagram.ResizeDirection;
import org.qoca.editor.internal.handles.GripHandle;
import org.qoca.editor.internal.handles.ShapeResizeHandle;
import org.qoca.editor.internal.viewer.HandleProvider;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.editor.internal.viewer.SelectionFrame;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Makes a shape movable and resizable, and gives it the handles and the grip for that. */
public final class ShapeDragEditPolicy extends DragEditPolicy implements HandleProvider {
  /** Further members of a row show their grips only under the pointer. */
  private static final int MAX_GRIPS = 24;

  @Override
  public boolean understandsRequest(Request request) {
    return REQ_RESIZE.equals(request.getType()) || super.understandsRequest(request);
  }

  @Override
  public List<OverlayHandle> selectionHandles() {
    Shape shape = (Shape) getHost().getModel();
    Box frame = SelectionFrame.of(viewer().pageFigure(), shape);
    List<OverlayHandle> handles = new ArrayList<>();
    boolean hugsAcross = Relations.hugs(viewer().live(), shape, Axis.X);
    boolean hugsDown = Relations.hugs(viewer().live(), shape, Axis.Y);
    for (ResizeDirection side : ResizeDirection.values()) {
      int across = side.side(Axis.X);
      int down = side.side(Axis.Y);
      if (across != 0 && hugsAcross || down != 0 && hugsDown) {
        continue;
      }
      if ((across != 0 || frame.width() >= SelectionFrame.SHORTEST_WITH_HANDLE)
          && (down != 0 || frame.height() >= SelectionFrame.SHORTEST_WITH_HANDLE)) {
        Vec upright = frame.at((across + 1) / 2.0, (down + 1) / 2.0);
        Vec at = upright.rotated(shape.getRotation(), frame.center());
        handles.add(new ShapeResizeHandle(viewer(), at, shape, side));
      }
    }
    handles.addAll(hoverHandles());
    if (viewer().selection().size() == 1) {
      Box view = viewer().camera().area();
      Relations.rowMates(viewer().live(), shape).stream()
          .filter(mate -> mate != shape && view.intersects(Box.of(mate)))
          .limit(MAX_GRIPS)
          .forEach(mate -> handles.add(GripHandle.of(viewer(), mate)));
    }
    return handles;
  }

  @Override
  public List<OverlayHandle> hoverHandles() {
    Shape shape = (Shape) getHost().getModel();
    return Relations.isTied(viewer().live(), shape)
        ? List.of(GripHandle.of(viewer(), shape))
        : List.of();
  }
}
