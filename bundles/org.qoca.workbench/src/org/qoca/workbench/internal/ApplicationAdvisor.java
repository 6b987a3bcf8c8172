package org.qoca.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.part.DiagramEditor;

/** Sets the workbench up and decides what it shows first. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private final List<Path> files;

  ApplicationAdvisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    window.setTitle("QOCA");
    window.setInitialSize(new Point(1360, 860));
    return new WorkbenchWindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    for (Path file : files) {
      try {
        PlatformUI.getWorkbench()
            .getActiveWorkbenchWindow()
            .getActivePage()
            .openEditor(new PathInput(file), DiagramEditor.ID);
      } catch (PartInitException e) {
        ILog.get().log(e.getStatus());
      }
    }
  }
}
