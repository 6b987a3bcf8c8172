package org.qoca.workbench.internal;

import java.util.List;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.qoca.editor.internal.files.AutosaveFile;
import org.qoca.editor.internal.files.RecentFiles;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.editor.internal.files.UserState;

/** Sets the workbench up and decides what it shows first. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private static final String WELCOMED = "welcomed";

  private final List<String> arguments;

  ApplicationAdvisor(List<String> arguments) {
    this.arguments = arguments;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  /**
   * The platform's own version does nothing but wait for a thread, and on a busy machine can miss
   * that thread's signal and sleep for ever. The window is opened later in any case.
   */
  @Override
  public boolean openWindows() {
    return true;
  }

  @Override
  public void postStartup() {
    // A test harness has arguments of its own, and wants an empty workbench.
    if (PlatformUI.getTestableObject().getTestHarness() != null) {
      return;
    }
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    AutosaveFile.abandonedInputs().forEach(input -> Editors.open(page, input));
    arguments.stream()
        .filter(argument -> !argument.startsWith("-"))
        .forEach(name -> Editors.open(page, name));
    if (page.getEditorReferences().length == 0) {
      Editors.open(page, firstInput());
    }
  }

  /** The welcome, until the user has seen it and has files of their own. */
  private static IEditorInput firstInput() {
    boolean newcomer = UserState.read(WELCOMED).isEmpty() || RecentFiles.list().isEmpty();
    UserState.write(WELCOMED, List.of("yes"));
    return Examples.welcome()
        .filter(file -> newcomer)
        .map(UntitledInput::copyOf)
        .orElseGet(UntitledInput::blank);
  }
}
