package org.qoca.editor.internal.part;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;

/** Edits one document. */
public final class DiagramEditor extends EditorPart {
  /** The id of the editor. */
  public static final String ID = "org.qoca.editor.diagram";

  private Path file;
  private Document document;
  private Composite surface;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    file = Adapters.adapt(input, IPathEditorInput.class).getPath().toPath();
    try {
      document = DocumentFormat.read(file);
    } catch (IOException e) {
      throw new PartInitException(e.getMessage(), e);
    }
  }

  /** The document being edited. */
  public Document document() {
    return document;
  }

  @Override
  public void createPartControl(Composite parent) {
    surface = new Composite(parent, SWT.NONE);
  }

  @Override
  public void setFocus() {
    surface.setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      DocumentFormat.write(document, file);
    } catch (IOException e) {
      ILog.get().error(e.getMessage(), e);
    }
  }

  @Override
  public void doSaveAs() {}

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }
}
