package org.qoca.editor.internal.requests;

import org.eclipse.gef.Request;
import org.qoca.scene.Vec;

/** Asks a shape to connect to the next shape in a direction, and to add one if there is none. */
public final class QuickCreateRequest extends Request {
  /** The type of this request. */
  public static final String REQ_QUICK_CREATE = "quick create";

  private final Vec direction;

  /** The direction is a unit vector along an axis. */
  public QuickCreateRequest(Vec direction) {
    super(REQ_QUICK_CREATE);
    this.direction = direction;
  }

  public Vec direction() {
    return direction;
  }
}
