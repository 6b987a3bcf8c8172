package org.qoca.ide.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;

/** Updates the problems of changed diagrams in the background. */
final class CheckJob extends WorkspaceJob {
  /** Remembered across starts, so that only what has changed is read again. */
  private static final QualifiedName CHECKED = new QualifiedName("org.qoca.ide", "checked");

  private final Set<IFile> waiting = ConcurrentHashMap.newKeySet();

  CheckJob() {
    super("Checking diagrams");
    setPriority(BUILD);
  }

  void check(IFile file) {
    waiting.add(file);
    schedule();
  }

  @Override
  public IStatus runInWorkspace(IProgressMonitor monitor) {
    for (IFile file : waiting) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      waiting.remove(file);
      try {
        // Holding the file keeps a write from coming between its stamp and its content.
        ICoreRunnable check = held -> update(file);
        file.getWorkspace().run(check, file, IWorkspace.AVOID_UPDATE, null);
      } catch (CoreException failure) {
        // A file that went away meanwhile has no problems.
        if (file.isAccessible() && file.isSynchronized(IFile.DEPTH_ZERO)) {
          ILog.get().log(failure.getStatus());
        }
      }
    }
    return Status.OK_STATUS;
  }

  private static void update(IFile file) throws CoreException {
    String state = file.getModificationStamp() + " " + file.getName();
    if (file.isAccessible() && !state.equals(file.getPersistentProperty(CHECKED))) {
      ProblemMarkers.update(file);
      file.setPersistentProperty(CHECKED, state);
    }
  }
}
