package org.qoca.editor.internal.requests;

import org.eclipse.gef.requests.DirectEditRequest;
import org.qoca.model.Graphic;

/** Asks a shape or connector to take the text that was typed for one of its labels. */
public final class EditLabelRequest extends DirectEditRequest {
  private final Graphic label;
  private final String text;

  /** The label is the graphic itself, or a connector's caption. */
  public EditLabelRequest(Graphic label, String text) {
    this.label = label;
    this.text = text;
  }

  public Graphic label() {
    return label;
  }

  public String text() {
    return text;
  }
}
