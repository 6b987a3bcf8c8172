package org.qoca.editor.internal.views;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.qoca.editor.internal.actions.OperationAction;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;

/** A page that one of the workbench's views shows for one editor, and that follows it. */
abstract class EditorPage extends org.eclipse.ui.part.Page {
  private final DiagramEditorPart editor;
  private final Runnable listener = this::changed;
  private Composite root;
  private Runnable updateHistory = () -> {};
  private @Nullable OpenDiagram shown;

  EditorPage(DiagramEditorPart editor) {
    this.editor = editor;
  }

  /** Fills the empty parent, for a diagram that has just been read. */
  abstract void build(Composite parent, OpenDiagram diagram);

  /** The model, the page or the selection has changed. */
  abstract void refresh(OpenDiagram diagram);

  @Override
  public void createControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(new FillLayout());
    editor.addListener(listener);
    root.addDisposeListener(event -> editor.removeListener(listener));
    changed();
  }

  @Override
  public void setActionBars(IActionBars bars) {
    updateHistory = OperationAction.offerHistory(bars, editor::diagram);
  }

  @Override
  public Control getControl() {
    return root;
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }

  private void changed() {
    updateHistory.run();
    Optional<OpenDiagram> open = editor.diagram();
    OpenDiagram now = open.isPresent() ? open.get() : null;
    if (now != shown) {
      shown = now;
      Arrays.stream(root.getChildren()).forEach(Control::dispose);
      if (now != null) {
        build(root, now);
        root.layout();
      }
    }
    if (now != null) {
      refresh(now);
    }
  }
}
