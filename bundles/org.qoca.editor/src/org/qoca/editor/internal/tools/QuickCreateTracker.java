package org.qoca.editor.internal.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.qoca.editor.internal.requests.ConnectRequest;
import org.qoca.editor.internal.requests.EndAnchor;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.requests.QuickCreateRequest;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** For an arrow beside a shape: a drag draws a connector, and a click adds the next shape. */
public final class QuickCreateTracker extends ConnectTracker {
  private final EditPart owner;
  private final Vec direction;

  /** The direction is the arrow's, a unit vector. */
  public QuickCreateTracker(DiagramViewer viewer, EditPart owner, Vec direction) {
    super(
        viewer,
        ConnectRequest.defaultRouting(viewer.live().page()),
        new EndAnchor((Shape) owner.getModel(), null, Box.of((Shape) owner.getModel()).center()),
        direction);
    this.owner = owner;
    this.direction = direction;
  }

  @Override
  protected void handleClick(Pointer pointer) {
    perform(owner, new QuickCreateRequest(direction));
  }

  @Override
  protected void handleCreated(List<Element> created) {
    viewer.revealElements(created.stream().filter(Shape.class::isInstance).toList());
  }
}
