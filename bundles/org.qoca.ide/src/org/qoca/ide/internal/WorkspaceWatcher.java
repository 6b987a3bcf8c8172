package org.qoca.ide.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.qoca.editor.internal.part.DiagramEditor;

/** Has changed diagrams checked, and tells editors when their file moves or goes. */
public final class WorkspaceWatcher implements IStartup {
  private final CheckJob checks = new CheckJob();

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(this::changed, IResourceChangeEvent.POST_CHANGE);
    try {
      workspace.getRoot().accept(this::found, IFile.NONE);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  private boolean found(IResourceProxy resource) {
    if (resource.getType() == IFile.FILE
        && WorkspaceFile.isDiagram(IPath.fromOSString(resource.getName()))) {
      checks.check((IFile) resource.requestResource());
    }
    return true;
  }

  private void changed(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(this::changed);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  private boolean changed(IResourceDelta delta) {
    if (!(delta.getResource() instanceof IFile file)) {
      return true;
    }
    IPath from = delta.getMovedFromPath();
    if (delta.getKind() == IResourceDelta.REMOVED) {
      if (WorkspaceFile.isDiagram(file.getFullPath()) && PlatformUI.isWorkbenchRunning()) {
        IPath to = delta.getMovedToPath();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> tellEditors(file, to));
      }
    } else if (WorkspaceFile.isDiagram(file.getFullPath())
        || from != null && WorkspaceFile.isDiagram(from)) {
      if (delta.getKind() == IResourceDelta.ADDED
          || (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
        checks.check(file);
      }
    }
    return false;
  }

  private static void tellEditors(IFile gone, @Nullable IPath movedTo) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IWorkbenchPage page : window.getPages()) {
        int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
        for (IEditorReference reference :
            page.findEditors(new FileEditorInput(gone), DiagramEditor.ID, match)) {
          if (reference.getEditor(true) instanceof DiagramEditor editor) {
            if (movedTo == null) {
              editor.inputDeleted();
            } else {
              editor.inputRenamed(
                  new FileEditorInput(gone.getWorkspace().getRoot().getFile(movedTo)));
            }
          }
        }
      }
    }
  }
}
