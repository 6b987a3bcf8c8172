package org.qoca.editor.internal.actions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.gef.ContextMenuProvider;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** The context menu of the canvas, which offers what suits the selection. */
public final class DiagramContextMenu extends ContextMenuProvider {
  private final OpenDiagram diagram;
  private final Supplier<DiagramActionRegistry> actions;

  public DiagramContextMenu(OpenDiagram diagram, Supplier<DiagramActionRegistry> actions) {
    super(diagram.canvas().viewer());
    this.diagram = diagram;
    this.actions = actions;
  }

  @Override
  public void buildContextMenu(IMenuManager menu) {
    actions.get().update();
    List<Element> selection = diagram.canvas().selection();
    if (selection.isEmpty()) {
      fill(menu, "undo redo | paste selectAll | tidy " + applicable("reroute beautify"));
      menu.add(submenu("Layout", OperationLists.LAYOUT));
      fill(menu, "formula | no-overlap grid zoom-fit | page-settings");
    } else if (selection.stream().allMatch(Relation.class::isInstance)) {
      fill(menu, OperationLists.RELATION + " | delete");
    } else {
      fillForGraphics(menu, selection.size() > 1);
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void fillForGraphics(IMenuManager menu, boolean several) {
    fill(menu, "cut copy paste duplicate delete |");
    if (several) {
      menu.add(submenu("Align", OperationLists.ALIGN));
      menu.add(submenu("Space", OperationLists.SPACE));
    }
    String relations =
        String.join(" ", OperationLists.STACK, OperationLists.SIZE, OperationLists.PLACE);
    fill(menu, applicable(relations + " preferred firm release | reroute group ungroup"));
    menu.add(submenu("Order", OperationLists.ORDER));
    if (several) {
      menu.add(submenu("Layout", "tidy | " + OperationLists.LAYOUT));
    }
    LanguageOperations.offerRejections(menu, diagram);
    fill(menu, "| edit properties");
  }

  private String applicable(String list) {
    return Arrays.stream(list.split(" "))
        .filter(name -> name.equals("|") || Operations.named(name).applies().test(diagram))
        .collect(Collectors.joining(" "));
  }

  private void fill(IMenuManager menu, String list) {
    OperationLists.fill(menu, list, actions.get()::getAction);
  }

  private MenuManager submenu(String title, String list) {
    MenuManager menu = new MenuManager(title);
    fill(menu, list);
    return menu;
  }
}
