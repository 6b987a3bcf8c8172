package org.qoca.editor.internal.editparts;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.swt.SWT;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.tools.ClickSelection;
import org.qoca.editor.internal.tools.MarqueeTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Vec;

/**
 * The edit part of a container. It is dragged by its header or its border; its body is a
 * background, on which a marquee selects what it holds.
 */
final class ContainerEditPart extends ShapeEditPart {
  ContainerEditPart(DiagramViewer viewer, Shape shape, ModelTree tree, LabelEditor labels) {
    super(viewer, shape, tree, labels);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    ClickSelection pressed = new ClickSelection(viewer, shape());
    return !pressed.wasSelected() && isBody(Pointer.of(viewer.camera(), request).screen())
        ? new MarqueeTracker(viewer, pressed)
        : super.getDragTracker(request);
  }

  @Override
  public int cursorAt(Vec screen) {
    return isBody(screen) ? SWT.CURSOR_ARROW : super.cursorAt(screen);
  }

  @Override
  boolean suitsModel() {
    return shape().getKind() == ShapeKind.CONTAINER;
  }

  private boolean isBody(Vec screen) {
    return viewer.hitTester().isContainerBody(shape(), screen);
  }
}
