package org.qoca.editor.internal.directedit;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Keeps the workbench's key bindings off a text field, where Delete or Paste mean the text. */
final class WorkbenchKeys {
  private WorkbenchKeys() {}

  static void setEnabled(boolean enabled) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getService(IBindingService.class).setKeyFilterEnabled(enabled);
    }
  }

  /** The one binding that has to work all the same. */
  static void save() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      page.saveEditor(page.getActiveEditor(), false);
    }
  }
}
