package org.qoca.editor.internal.requests;

import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.requests.BendpointRequest;

/** Asks a connector to change its bend points. */
public final class BendRequest extends BendpointRequest {
  /** The type of a request to shift a segment of a right-angled connector sideways. */
  public static final String REQ_MOVE_SEGMENT = "move segment";

  /** The type of a request to remove a bend point. */
  public static final String REQ_DELETE_BENDPOINT = "delete bendpoint";

  private final Pointer pointer;

  /**
   * @param type one of those above, or GEF's for creating or moving a bend point
   * @param index that of the bend point, or of the route's segment
   */
  public BendRequest(String type, ConnectionEditPart part, int index, Pointer pointer) {
    this.pointer = pointer;
    setType(type);
    setSource(part);
    setIndex(index);
    setLocation(pointer.location());
  }

  public Pointer pointer() {
    return pointer;
  }
}
