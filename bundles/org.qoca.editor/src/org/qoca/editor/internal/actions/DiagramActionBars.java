package org.qoca.editor.internal.actions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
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
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.internal.part.OpenDiagram;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** The editor's menus, toolbar and context menus, shared by the editors of one window. */
public final class DiagramActionBars extends EditorActionBarContributor {
  // Lists of operations, in which a bar stands for a separator.
  private static final String ALIGN =
      RelationOperations.idsIn(MenuSection.ALIGN_X)
          + " | "
          + RelationOperations.idsIn(MenuSection.ALIGN_Y);
  private static final String SPACE =
      RelationOperations.idsIn(MenuSection.DISTRIBUTE)
          + " | "
          + RelationOperations.idsIn(MenuSection.GAP);
  private static final String SIZE = RelationOperations.idsIn(MenuSection.SIZE);
  private static final String PLACE = RelationOperations.idsIn(MenuSection.PLACE) + " formula";
  private static final String ORDER = "front forward backward back";
  private static final String LAYOUT =
      "layout-tree layout-tree-right | layout-layered layout-layered-right"
          + " | layout-separate layout-pack";
  private static final String PAGE =
      "page-add page-duplicate page-rename page-delete | page-left page-right";

  /** What can be done to selected relations. */
  public static final String RELATION = "relation-edit guideline | relation-on relation-preferred";

  private final Map<String, OperationAction> actions = new HashMap<>();
  private final Runnable updater = () -> actions.values().forEach(OperationAction::update);
  private final Listener focusWatcher = this::focusMoved;
  private @Nullable DiagramEditor editor;
  private @Nullable IContextActivation keys;

  /** Adds a list of operations to a menu or toolbar. */
  public static void fill(
      IContributionManager manager, String list, Function<String, OperationAction> actions) {
    for (String name : list.split(" ")) {

      manager.add(name.equals("|") ? new Separator() : item(actions.apply(name)));
    }
  }

  /** An item that stays usable while a view is active, when the workbench would grey it out. */
  private static IContributionItem item(OperationAction action) {
    return new ActionContributionItem(action) {
      @Override
      protected boolean isEnabledAllowed() {
        return true;
      }
    };
  }

  @Override
  public void init(IActionBars bars) {
    super.init(bars);
    Display.getCurrent().addFilter(SWT.FocusIn, focusWatcher);
  }

  @Override
  public void contributeToMenu(IMenuManager bar) {
    MenuManager relate = new MenuManager("&Relate", Operation.PREFIX + "menu.relate");
    fill(relate, String.join(" | ", ALIGN, SPACE, SIZE, PLACE, "preferred release"));
    List<MenuManager> menus =
        List.of(
            menu("&View", "view", "zoom-in zoom-out zoom-actual zoom-fit | grid | relations"),
            menu("Pa&ge", "page", PAGE + " | page-previous page-next | no-overlap page-settings"),
            relate,
            menu("&Arrange", "arrange", "tidy | " + LAYOUT + " | group ungroup | " + ORDER),
            languageMenu());
    for (int i = menus.size() - 1; i >= 0; i--) {
      bar.insertAfter(IWorkbenchActionConstants.MB_ADDITIONS, menus.get(i));
    }
  }

  @Override
  public void contributeToToolBar(IToolBarManager bar) {
    String relations = String.join(" | ", ALIGN.replace(" |", ""), SPACE.replace(" |", ""), SIZE);
    fill(bar, relations + " | " + PLACE + " | preferred release | no-overlap grid");
    fill(bar, "| tidy layout-tree layout-layered layout-separate | front back");
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    leaveEditor();
    if (part instanceof DiagramEditor next) {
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

  /** Gives the canvas and the page tabs of a diagram their context menus. */
  public void addContextMenus(OpenDiagram diagram, Control pageTabs) {
    contextMenu(diagram.canvas().viewer().getControl(), menu -> fillCanvasMenu(menu, diagram));
    contextMenu(pageTabs, menu -> fill(menu, PAGE + " | page-settings"));
  }

  private void contextMenu(Control control, IMenuListener filler) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(
        menu -> {
          filler.menuAboutToShow(menu);
          updater.run();
        });
    control.setMenu(manager.createContextMenu(control));
    control.addDisposeListener(event -> manager.dispose());
  }

  private void fillCanvasMenu(IMenuManager menu, OpenDiagram diagram) {
    List<Element> selection = diagram.canvas().selection();
    if (selection.isEmpty()) {
      fill(menu, "undo redo | paste selectAll | tidy");
      if (Operations.named("beautify").applies().test(diagram)) {
        fill(menu, "beautify");
      }
      menu.add(submenu("Layout", LAYOUT));
      fill(menu, "formula | no-overlap grid zoom-fit | page-settings");
    } else if (selection.stream().allMatch(Relation.class::isInstance)) {
      fill(menu, RELATION + " | delete");
    } else {
      fill(menu, "cut copy paste duplicate delete |");
      if (selection.size() > 1) {
        menu.add(submenu("Align", ALIGN));
        menu.add(submenu("Space", SPACE));
      }
      String suited = String.join(" ", SIZE, PLACE, "preferred release | group ungroup");
      fill(menu, applicable(suited, diagram));
      menu.add(submenu("Order", ORDER));
      if (selection.size() > 1) {
        menu.add(submenu("Layout", "tidy | " + LAYOUT));
      }
      LanguageOperations.offerRejections(menu, diagram);
      fill(menu, "| edit properties");
    }
  }

  private static String applicable(String list, OpenDiagram diagram) {
    return Arrays.stream(list.split(" "))
        .filter(name -> name.equals("|") || Operations.named(name).applies().test(diagram))
        .collect(Collectors.joining(" "));
  }

  /** While a label is being typed, the keys for cut, delete and the rest belong to the text. */
  private void focusMoved(Event event) {
    takeKeys(!(event.widget instanceof Text || event.widget instanceof StyledText));
  }

  private void takeKeys(boolean take) {
    DiagramEditor active = editor;
    if (active == null || take == (keys != null)) {
      return;
    }
    releaseContext();
    if (take) {
      keys = active.getSite().getService(IContextService.class).activateContext(DiagramEditor.ID);
    }
    for (String name : EditOperations.STANDARD) {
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
    DiagramEditor old = editor;
    editor = null;
    if (old != null) {
      old.removeListener(updater);
      releaseContext();
    }
  }

  private Optional<OpenDiagram> diagram() {
    DiagramEditor active = editor;
    return active == null ? Optional.empty() : active.diagram();
  }

  private OperationAction action(String name) {
    return actions.computeIfAbsent(name, key -> new OperationAction(key, this::diagram));
  }

  private void fill(IContributionManager manager, String list) {
    fill(manager, list, this::action);
  }

  private MenuManager menu(String title, String id, String list) {
    MenuManager menu = new MenuManager(title, Operation.PREFIX + "menu." + id);
    fill(menu, list);
    return menu;
  }

  private MenuManager languageMenu() {
    MenuManager menu = new MenuManager("&Language", Operation.PREFIX + "menu.language");
    LanguageOperations.offerChoices(menu, this::diagram);
    fill(menu, "| beautify beautify-keep | reject reconsider");
    return menu;
  }

  private MenuManager submenu(String title, String list) {
    MenuManager menu = new MenuManager(title);
    fill(menu, list);
    return menu;
  }
}
