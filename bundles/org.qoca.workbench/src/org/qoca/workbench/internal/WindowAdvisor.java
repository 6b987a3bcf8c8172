package org.qoca.workbench.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.qoca.editor.internal.files.UserState;

/** The window: its size, its title, and files that are dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String SIZE = "window-size";
  private static final Point USUAL_SIZE = new Point(1400, 900);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new MenuAdvisor(bars);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    window.setTitle("QOCA");
    Point size = rememberedSize();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(size.x, screen.width), Math.min(size.y, screen.height)));
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new FileDrop());
    window.getWindow().getPartService().addPartListener(new Parts());
    ThemeSwitcher.restore();
  }

  @Override
  public boolean preWindowShellClose() {
    Point size = getWindowConfigurer().getWindow().getShell().getSize();
    UserState.write(SIZE, List.of(String.valueOf(size.x), String.valueOf(size.y)));
    return true;
  }

  private static Point rememberedSize() {
    List<String> lines = UserState.read(SIZE);
    return lines.size() == 2 && lines.stream().allMatch(line -> line.matches("[1-9]\\d{2,4}"))
        ? new Point(Integer.parseInt(lines.get(0)), Integer.parseInt(lines.get(1)))
        : USUAL_SIZE;
  }

  private void showTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    getWindowConfigurer().setTitle(editor == null ? "QOCA" : editor.getTitle() + " - QOCA");
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partOpened(IWorkbenchPartReference reference) {
      IWorkbenchPart part = reference.getPart(false);
      if (part instanceof IEditorPart) {
        part.addPropertyListener((source, property) -> showTitle());
      } else if (part instanceof IViewPart view) {
        // The Properties view offers to pin and clone itself, which is not worth a row of space.
        MPart model = view.getSite().getService(MPart.class);
        model.getMenus().clear();
        model.setToolbar(null);
      }
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
      showTitle();
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
      showTitle();
    }
  }

  private final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
      if (event.data instanceof String[] names) {
        event.display.asyncExec(() -> Arrays.stream(names).forEach(n -> Editors.open(page, n)));
      }
    }
  }
}
