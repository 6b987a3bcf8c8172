package org.qoca.ide.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;

/** Makes an empty diagram in the workspace and opens it. */
public final class NewDiagramWizard extends BasicNewResourceWizard {
  private WizardNewFileCreationPage filePage;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection initial) {
    super.init(workbench, initial);
    setWindowTitle("New Diagram");
  }

  @Override
  public void addPages() {
    filePage =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return emptyDiagram();
          }
        };
    filePage.setTitle("QOCA Diagram");
    filePage.setDescription("Choose a folder and a name for the new diagram.");
    filePage.setFileExtension(WorkspaceFile.EXTENSION);
    filePage.setFileName("diagram." + WorkspaceFile.EXTENSION);
    addPage(filePage);
  }

  @Override
  public boolean performFinish() {
    IFile file = filePage.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file);
    try {
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
    return true;
  }

  private static InputStream emptyDiagram() {
    try {
      return new ByteArrayInputStream(DocumentFormat.toBytes(DocumentFormat.newDocument()));
    } catch (FormatException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
