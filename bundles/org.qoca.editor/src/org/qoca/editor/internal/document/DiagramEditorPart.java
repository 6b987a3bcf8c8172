package org.qoca.editor.internal.document;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;

/** The diagram editor as actions and views see it. Its diagram is replaced by a reload. */
public interface DiagramEditorPart extends IEditorPart {

  /** Empty while the file is being read, and if it cannot be. */
  Optional<OpenDiagram> diagram();

  /** Adds a listener that hears, soon after, of changes to the model, the page or the selection. */
  void addListener(Runnable listener);

  /** Removes a listener. */
  void removeListener(Runnable listener);
}
