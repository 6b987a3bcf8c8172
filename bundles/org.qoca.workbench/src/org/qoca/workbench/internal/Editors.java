package org.qoca.workbench.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.part.DiagramEditor;

/** Opens diagram editors. */
final class Editors {
  private Editors() {}

  /** A file that cannot be read still gets an editor, which says why. */
  static void open(IWorkbenchPage page, IEditorInput input) {
    try {
      page.openEditor(input, DiagramEditor.ID);
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  /** Opens the file of that name, which may be relative to the working directory. */
  static void open(IWorkbenchPage page, String name) {
    try {
      open(page, new PathInput(Path.of(name)));
    } catch (InvalidPathException invalid) {
      String text = "Cannot open " + name + ": " + invalid.getReason();
      MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", text);
    }
  }
}
