package org.qoca.editor.internal.files;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.qoca.model.Document;

/**
 * What an editor input may adapt to when its file belongs to something, such as a workspace, that
 * has to hear of saves and has its own way of choosing files.
 */
public interface InputOwner {
  /** The input's file has just been written with this document. */
  void saved(Document document);

  /**
   * Asks where to save. The answer must adapt to {@link IPathEditorInput}, though its file need not
   * exist yet; if it adapts to this interface too, it hears of the save.
   *
   * @return empty if the user cancels
   */
  Optional<IEditorInput> chooseSaveAs(Shell parent, String suggestedName);
}
