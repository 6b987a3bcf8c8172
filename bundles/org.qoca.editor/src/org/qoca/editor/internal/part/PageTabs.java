package org.qoca.editor.internal.part;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.qoca.diagram.Pages;
import org.qoca.editor.internal.actions.DiagramActionRegistry;
import org.qoca.editor.internal.actions.OperationLists;
import org.qoca.editor.internal.actions.Operations;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.Page;

/** The row of page tabs under the canvas, with the zoom at its end. */
final class PageTabs {
  private final OpenDiagram diagram;
  private final CTabFolder folder;
  private final ToolItem zoom;
  private int draggedTab = -1;

  PageTabs(Composite parent, OpenDiagram diagram, Supplier<DiagramActionRegistry> actions) {
    this.diagram = diagram;
    Composite row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(row);
    Controls.tool(new ToolBar(row, SWT.FLAT), SWT.PUSH, "add", "Add a page", () -> run("page-add"));
    folder = new CTabFolder(row, SWT.BOTTOM | SWT.FLAT | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, 0)
        .applyTo(folder);
    folder.addListener(SWT.Selection, event -> diagram.show((Page) event.item.getData()));
    folder.addListener(SWT.MouseDown, this::pressed);
    folder.addListener(SWT.MouseMove, this::moved);
    folder.addListener(SWT.MouseUp, this::released);
    folder.addListener(
        SWT.MouseDoubleClick,
        event -> {
          draggedTab = -1;
          run(indexAt(event) < 0 ? "page-add" : "page-rename");
        });
    ToolBar zooms = new ToolBar(row, SWT.FLAT | SWT.RIGHT);
    Controls.tool(zooms, SWT.PUSH, "zoom-out", "Zoom out", () -> run("zoom-out"));
    zoom = new ToolItem(zooms, SWT.PUSH);
    zoom.setToolTipText("Back to actual size");
    zoom.addListener(SWT.Selection, event -> run("zoom-actual"));
    Controls.tool(zooms, SWT.PUSH, "zoom-in", "Zoom in", () -> run("zoom-in"));
    Controls.tool(zooms, SWT.PUSH, "zoom-fit", "Fit the page in the window", () -> run("zoom-fit"));
    diagram.canvas().addViewListener(this::showZoom);
    diagram.addPageListener(this::refresh);
    createContextMenu(actions);
    showZoom();
  }

  private void createContextMenu(Supplier<DiagramActionRegistry> actions) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(
        menu -> {
          actions.get().update();
          OperationLists.fill(menu, OperationLists.PAGE_TAB, actions.get()::getAction);
        });
    folder.setMenu(manager.createContextMenu(folder));
    folder.addDisposeListener(event -> manager.dispose());
  }

  private void refresh() {
    List<Page> pages = diagram.document().getPages();
    while (folder.getItemCount() > pages.size()) {
      folder.getItem(folder.getItemCount() - 1).dispose();
    }
    for (int i = 0; i < pages.size(); i++) {
      CTabItem tab = i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
      String name = pages.get(i).getName();
      tab.setText(" " + Controls.literal(name.isBlank() ? "Page " + (i + 1) : name) + " ");
      tab.setData(pages.get(i));
    }
    folder.setSelection(pages.indexOf(diagram.page()));
  }

  private void showZoom() {
    String text = Math.round(diagram.canvas().zoom() * 100) + "%";
    if (!zoom.isDisposed() && !text.equals(zoom.getText())) {
      zoom.setText(text);
      zoom.getParent().requestLayout();
    }
  }

  private void run(String operation) {
    Operations.named(operation).runOn(diagram);
  }

  private int indexAt(Event event) {
    CTabItem tab = folder.getItem(new Point(event.x, folder.getSize().y / 2));
    return tab == null ? -1 : folder.indexOf(tab);
  }

  private void pressed(Event event) {
    int index = indexAt(event);
    draggedTab = event.button == 1 ? index : -1;
    if (index >= 0) {
      diagram.show(diagram.document().getPages().get(index));
    }
  }

  private void moved(Event event) {
    int index = indexAt(event);
    if (draggedTab >= 0 && index >= 0 && (event.stateMask & SWT.BUTTON1) != 0) {
      folder.setCursor(
          index == draggedTab ? null : event.display.getSystemCursor(SWT.CURSOR_SIZEWE));
    }
  }

  private void released(Event event) {
    int from = draggedTab;
    int to = indexAt(event);
    draggedTab = -1;
    folder.setCursor(null);
    if (from >= 0 && to >= 0 && to != from) {
      diagram.run(() -> Pages.move(diagram.live().document(), diagram.page(), to));
    }
    diagram.focus();
  }
}
