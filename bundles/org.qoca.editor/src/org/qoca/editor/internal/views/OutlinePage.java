package org.qoca.editor.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.qoca.diagram.Descriptions;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.Icons;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Shape;

/** A thumbnail of the page, beside a list of its shapes and connectors. */
public final class OutlinePage extends EditorPage implements IContentOutlinePage {
  private Table table;
  private List<Graphic> rows = List.of();
  private int revision;

  /** Makes the editor's page of the Outline view. */
  public OutlinePage(DiagramEditorPart editor) {
    super(editor);
  }

  @Override
  void build(Composite parent, OpenDiagram diagram) {
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    diagram.canvas().createThumbnail(halves);
    table = Controls.list(halves, SWT.MULTI, this::fill);
    table.addListener(
        SWT.Selection,
        event -> {
          List<Graphic> picked =
              Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
          diagram.canvas().select(picked);
          diagram.canvas().reveal(picked);
        });
    halves.setWeights(3, 2);
    revision = -1;
  }

  @Override
  void refresh(OpenDiagram diagram) {
    if (revision != diagram.revision()) {
      revision = diagram.revision();
      rows = new ArrayList<>(diagram.page().getShapes());
      rows.addAll(diagram.page().getConnectors());
      Controls.refill(table, rows.size());
    }
    Set<Element> selected = new HashSet<>(diagram.canvas().selection());
    int[] picked =
        IntStream.range(0, rows.size()).filter(row -> selected.contains(rows.get(row))).toArray();
    Controls.select(table, picked);
  }

  private void fill(TableItem item, int index) {

    Graphic graphic = rows.get(index);
    String within =
        graphic instanceof Shape shape && shape.getParent() != null
            ? " in " + Descriptions.of(shape.getParent())
            : "";
    String hidden = graphic.isHidden() ? " (hidden)" : "";
    item.setText(Controls.oneLine(Descriptions.of(graphic) + within + hidden));
    item.setImage(Icons.image(graphic instanceof Shape ? "shape" : "connector"));
  }

  // The editor announces the selection, which is the same here, so this page has none of its own.

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
