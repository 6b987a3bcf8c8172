package org.qoca.ide.internal;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.part.FileEditorInput;
import org.qoca.editor.internal.files.InputOwner;
import org.qoca.model.Document;

/**
 * A diagram in the workspace. The editor writes straight to disk, so the workspace has to be told.
 */
record WorkspaceFile(IFile file) implements InputOwner {
  static final String EXTENSION = "qoca";

  static boolean isDiagram(IPath path) {
    return EXTENSION.equalsIgnoreCase(path.getFileExtension());
  }

  @Override
  public void saved(Document document) {
    try {
      // A first save may have made folders too.
      IResource known = file;
      while (!known.getParent().exists()) {
        known = known.getParent();
      }
      known.refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  @Override
  public Optional<IEditorInput> chooseSaveAs(Shell parent, String suggestedName) {
    SaveAsDialog dialog = new SaveAsDialog(parent);
    dialog.setOriginalFile(file.getParent().getFile(IPath.fromOSString(suggestedName)));
    if (dialog.open() != Window.OK || dialog.getResult() == null) {
      return Optional.empty();
    }
    IPath path = dialog.getResult();
    IFile chosen =
        file.getWorkspace()
            .getRoot()
            .getFile(isDiagram(path) ? path : path.addFileExtension(EXTENSION));
    // The dialog asked about overwriting only the name as it was typed.
    if (!isDiagram(path) && chosen.exists()) {
      return chooseSaveAs(parent, chosen.getName());
    }
    chosen.getLocation().toFile().getParentFile().mkdirs();
    return Optional.of(new FileEditorInput(chosen));
  }
}
