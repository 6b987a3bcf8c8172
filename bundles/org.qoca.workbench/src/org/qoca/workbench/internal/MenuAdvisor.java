package org.qoca.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.qoca.editor.internal.files.FileNames;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.files.RecentFiles;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.editor.internal.views.RelationsView;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.Icons;

/** The menus and toolbar that are always there. The editor adds its own between them. */
final class MenuAdvisor extends ActionBarAdvisor {
  private IWorkbenchWindow window;
  private IAction create;
  private IAction open;
  private IAction save;
  private IAction close;
  private IAction undo;
  private IAction redo;

  MenuAdvisor(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    window = owner;
    create = command("&New", "new", () -> Editors.open(page(), UntitledInput.blank()));
    open = command("&Open…", "open", this::chooseAndOpen);
    save = command("&Save", "save", this::save);
    close = command("&Close", "close", () -> page().closeEditor(page().getActiveEditor(), true));
    undo = standard(ActionFactory.UNDO, "undo");
    redo = standard(ActionFactory.REDO, "redo");
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(windowMenu());
    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    Examples.welcome().ifPresent(file -> help.add(action("&Welcome", () -> openCopy(file))));
    IAction about = action("&About QOCA", () -> new AboutDialog(window.getShell()).open());
    about.setId(ActionFactory.ABOUT.getId());
    about.setActionDefinitionId(IWorkbenchCommandConstants.HELP_ABOUT);
    register(about);
    help.add(about);
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager files = new ToolBarManager(SWT.FLAT);
    List.of(create, open, save, undo, redo).forEach(files::add);
    bar.add(new ToolBarContributionItem(files, "org.qoca.workbench.files"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
  }

  private MenuManager fileMenu() {
    MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    file.add(create);
    file.add(open);
    MenuManager recent = new MenuManager("Open &Recent");
    recent.add(new RecentItems());
    file.add(recent);
    file.add(examples("&Examples", Examples.folder()));
    file.add(new Separator());
    file.add(save);
    IAction saveAs = standard(ActionFactory.SAVE_AS, null);
    saveAs.setText("Save &As…");
    file.add(saveAs);
    file.add(new GroupMarker(IWorkbenchActionConstants.IMPORT_EXT));
    file.add(new Separator());
    file.add(close);
    file.add(standard(ActionFactory.QUIT, null));
    return file;
  }

  private MenuManager editMenu() {
    MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    edit.add(undo);
    edit.add(redo);
    edit.add(new Separator());
    edit.add(standard(ActionFactory.CUT, "cut"));
    edit.add(standard(ActionFactory.COPY, "copy"));
    edit.add(standard(ActionFactory.PASTE, "paste"));
    edit.add(new GroupMarker(IWorkbenchActionConstants.CUT_EXT));
    edit.add(new Separator());
    edit.add(standard(ActionFactory.DELETE, "delete"));
    edit.add(standard(ActionFactory.SELECT_ALL, null));
    return edit;
  }

  private MenuManager windowMenu() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    menu.add(action("&Properties", () -> showView(IPageLayout.ID_PROP_SHEET)));
    menu.add(action("&Relations", () -> showView(RelationsView.ID)));
    menu.add(action("&Outline", () -> showView(IPageLayout.ID_OUTLINE)));
    menu.add(action("Reset the &Layout", () -> page().resetPerspective()));
    menu.add(new Separator());
    IAction dark =
        new Action("&Dark Theme", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            ThemeSwitcher.choose(isChecked());
          }
        };
    dark.setChecked(ThemeSwitcher.isDark());
    menu.add(dark);
    return menu;
  }

  private MenuManager examples(String title, Path folder) {
    MenuManager menu = new MenuManager(title);
    for (Path entry : Examples.in(folder)) {
      String name = Controls.literal(Examples.title(entry));
      if (Files.isDirectory(entry)) {
        menu.add(examples(name, entry));
      } else {
        menu.add(action(name, () -> openCopy(entry)));
      }
    }
    return menu;
  }

  private IWorkbenchPage page() {
    return window.getActivePage();
  }

  private void chooseAndOpen() {
    FileNames.chooseToOpen(window.getShell()).forEach(f -> Editors.open(page(), new PathInput(f)));
  }

  private void openCopy(Path example) {
    Editors.open(page(), UntitledInput.copyOf(example));
  }

  /** Unlike the workbench's own Save, this also saves an untouched example or import. */
  private void save() {
    IEditorPart editor = page().getActiveEditor();
    if (editor != null) {
      // Taking the focus commits what is being typed in the Properties view.
      page().activate(editor);
      editor.doSave(new NullProgressMonitor());
    }
  }

  private void showView(String id) {
    try {
      page().showView(id);
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  private IAction command(String text, String name, Runnable effect) {
    IAction action = action(text, effect);
    action.setId("org.qoca.workbench." + name);
    action.setActionDefinitionId(action.getId());
    action.setImageDescriptor(Icons.descriptor(name));
    register(action);
    return action;
  }

  private IAction standard(ActionFactory factory, @Nullable String icon) {
    IAction action = factory.create(window);
    action.setImageDescriptor(icon == null ? null : Icons.descriptor(icon));
    action.setDisabledImageDescriptor(null);
    register(action);
    return action;
  }

  private static IAction action(String text, Runnable effect) {
    return new Action(text) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }

  /** Read each time the menu opens, because other instances add to the list. */
  private final class RecentItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
      List<IContributionItem> items = new ArrayList<>();
      for (Path file : RecentFiles.list()) {
        // What follows the last @ in an action's text is taken for its key.
        String text = Controls.literal(file.getFileName() + "  (" + file.getParent() + ")") + "@";
        items.add(
            new ActionContributionItem(
                action(text, () -> Editors.open(page(), new PathInput(file)))));
      }
      IAction clear = action("&Clear the List", RecentFiles::clear);
      clear.setEnabled(!items.isEmpty());
      items.add(new Separator());
      items.add(new ActionContributionItem(clear));
      return items.toArray(IContributionItem[]::new);
    }
  }
}
