package org.qoca.ide.internal;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.qoca.editor.internal.files.InputOwner;
import org.qoca.editor.internal.part.DiagramEditor;

/** Joins the editor to the workspace, of which it knows nothing. */
public final class WorkspaceAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object object, Class<T> type) {
    if (type == InputOwner.class && object instanceof IFileEditorInput input) {
      return type.cast(new WorkspaceFile(input.getFile()));
    }
    if (type == IGotoMarker.class && object instanceof DiagramEditor editor) {
      IGotoMarker jump = marker -> ProblemMarkers.reveal(marker, editor);
      return type.cast(jump);
    }
    return null;
  }
}
