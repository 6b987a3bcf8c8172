package org.qoca.editor.internal.requests;

import org.eclipse.gef.Request;
import org.qoca.model.Graphic;

/** Asks a connector to slide one of its labels along it, or off it. */
public final class MoveLabelRequest extends Request {
  /** The type of this request. */
  public static final String REQ_MOVE_LABEL = "move label";

  private final Graphic label;
  private final Pointer start;
  private final Pointer pointer;

  /** The label is the connector itself, or one of its captions. */
  public MoveLabelRequest(Graphic label, Pointer start, Pointer pointer) {
    super(REQ_MOVE_LABEL);
    this.label = label;
    this.start = start;
    this.pointer = pointer;
  }

  public Graphic label() {
    return label;
  }

  /** Where the label was pressed. */
  public Pointer start() {
    return start;
  }

  public Pointer pointer() {
    return pointer;
  }
}
