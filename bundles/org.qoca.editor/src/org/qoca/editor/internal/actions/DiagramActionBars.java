package org.qoca.editor.internal.actions;

import static org.qoca.editor.internal.actions.OperationLists.ALIGN;
import static org.qoca.editor.internal.actions.OperationLists.LAYOUT;
import static org.qoca.editor.internal.actions.OperationLists.ORDER;
import static org.qoca.editor.internal.actions.OperationLists.PAGE;
import static org.qoca.editor.internal.actions.OperationLists.PLACE;
import static org.qoca.editor.internal.actions.OperationLists.SIZE;
import static org.qoca.editor.internal.actions.OperationLists.SPACE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.document.WorkbenchIds;

/** The editor's menus and toolbar, shared by the editors of one window. */
public final class DiagramActionBars extends EditorActionBarContributor {

  private final Map<String, OperationAction> actions = new HashMap<>();
  private final Runnable updater = () -> actions.values().forEach(OperationAction::update);
  private final Listener focusWatcher = this::focusMoved;
  private @Nullable DiagramEditorPart editor;
  private @Nullable IContextActivation keys;

  @Override
  public void init(IActionBars bars) {
    WorkbenchCommands.defineRelationCommands(OperationHandler::new);
    super.init(bars);
    Display.getCurrent().addFilter(SWT.FocusIn, focusWatcher);
  }

  @Override
  public void contributeToMenu(IMenuManager bar) {
    MenuManager relate = new MenuManager("&Relate", WorkbenchCommands.PREFIX + "menu.relate");
    fill(
        relate,
        String.join(
            " | ", ALIGN, SPACE, OperationLists.STACK, SIZE, PLACE, "preferred firm release"));
    relate.add(menu("Snap Lines Leave", "snap", OperationLists.SNAP));
    List<MenuManager> menus =
        List.of(
            menu(
                "&View",
                "view",
                "zoom-in zoom-out zoom-actual zoom-fit | grid | relations legibility"),
            menu("Pa&ge", "page", PAGE + " | page-previous page-next | no-overlap page-settings"),
            relate,
            menu("&Arrange", "arrange", "tidy reroute | " + LAYOUT + " | group ungroup | " + ORDER),
            languageMenu());
    for (int i = menus.size() - 1; i >= 0; i--) {
      bar.insertAfter(IWorkbenchActionConstants.MB_ADDITIONS, menus.get(i));
    }
  }

  @Override
  public void contributeToToolBar(IToolBarManager bar) {
    String relations =
        String.join(
            " | ", ALIGN.replace(" |", ""), SPACE.replace(" |", ""), OperationLists.STACK, SIZE);
    fill(bar, relations + " | " + PLACE + " | preferred release | no-overlap grid");
    fill(bar, "| tidy layout-tree layout-layered layout-separate | front back");
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    leaveEditor();
    if (part instanceof DiagramEditorPart next) {
      editor = next;
      next.addListener(updater);
      takeKeys(true);
      diagram().ifPresent(diagram -> diagram.status(""));
    }
    updater.run();
  }

  @Override
  public void dispose() {
    Display.getCurrent().removeFilter(SWT.FocusIn, focusWatcher);
    getActionBars().getStatusLineManager().setMessage(null);
    leaveEditor();
  }

  /** While a label is being typed, the keys for cut, delete and the rest belong to the text. */
  private void focusMoved(Event event) {
    takeKeys(!(event.widget instanceof Text || event.widget instanceof StyledText));
  }

  private void takeKeys(boolean take) {
    DiagramEditorPart active = editor;
    if (active == null || take == (keys != null)) {
      return;
    }
    releaseContext();
    if (take) {
      keys =
          active.getSite().getService(IContextService.class).activateContext(WorkbenchIds.EDITOR);
    }
    for (String name : WorkbenchCommands.STANDARD) {
      getActionBars().setGlobalActionHandler(name, take ? action(name) : null);
    }
    getActionBars().updateActionBars();
  }

  private void releaseContext() {
    IContextActivation activation = keys;
    keys = null;
    if (activation != null) {
      activation.getContextService().deactivateContext(activation);
    }
  }

  private void leaveEditor() {
    DiagramEditorPart old = editor;
    editor = null;
    if (old != null) {
      old.removeListener(updater);
      releaseContext();
    }
  }

  private Optional<OpenDiagram> diagram() {
    DiagramEditorPart active = editor;
    return active == null ? Optional.empty() : active.diagram();
  }

  private OperationAction action(String name) {
    return actions.computeIfAbsent(name, key -> new OperationAction(key, this::diagram));
  }

  private void fill(IContributionManager manager, String list) {
    OperationLists.fill(manager, list, this::action);
  }

  private MenuManager menu(String title, String id, String list) {
    MenuManager menu = new MenuManager(title, WorkbenchCommands.PREFIX + "menu." + id);
    fill(menu, list);
    return menu;
  }

  private MenuManager languageMenu() {
    MenuManager menu = new MenuManager("&Language", WorkbenchCommands.PREFIX + "menu.language");
    LanguageOperations.offerChoices(menu, this::diagram);
    fill(menu, "| beautify beautify-keep | reject reconsider");
    return menu;
  }
}
