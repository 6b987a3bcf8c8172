package org.qoca.editor.internal.actions;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.RelationCommand.MenuSection;
import org.qoca.diagram.Relations;

/** The lists of operations that menus share. Names are parted by spaces; a bar is a separator. */
public final class OperationLists {
  /** What can be done to selected relations. */
  public static final String RELATION =
      "relation-edit guideline firm | relation-on relation-preferred";

  static final String ALIGN = idsIn(MenuSection.ALIGN_X) + " | " + idsIn(MenuSection.ALIGN_Y);
  static final String SPACE = idsIn(MenuSection.DISTRIBUTE) + " | " + idsIn(MenuSection.GAP);
  static final String STACK = idsIn(MenuSection.STACK);
  static final String SIZE = idsIn(MenuSection.SIZE);
  static final String PLACE = idsIn(MenuSection.PLACE) + " formula";
  static final String SNAP = "snap-none snap-light snap-firm";
  static final String ORDER = "front forward backward back";
  static final String LAYOUT =
      "layout-tree layout-tree-down layout-tree-right"
          + " | layout-layered layout-layered-down layout-layered-right"
          + " | layout-stress | layout-separate layout-pack";
  static final String PAGE =
      "page-add page-duplicate page-rename page-delete | page-left page-right";

  /** The context menu of the page tabs. */
  public static final String PAGE_TAB = PAGE + " | page-settings";

  private OperationLists() {}

  /** Adds a list of operations to a menu or toolbar. */
  public static void fill(
      IContributionManager manager, String list, Function<String, ? extends IAction> actions) {
    for (String name : list.split(" ")) {
      manager.add(name.equals("|") ? new Separator() : item(actions.apply(name)));
    }
  }

  /** An item that stays usable while a view is active, when the workbench would grey it out. */
  private static IContributionItem item(IAction action) {
    return new ActionContributionItem(action) {
      @Override
      protected boolean isEnabledAllowed() {
        return true;
      }
    };
  }

  private static String idsIn(MenuSection section) {
    return Relations.commands().stream()
        .filter(command -> command.section() == section)
        .map(RelationCommand::id)
        .collect(Collectors.joining(" "));
  }
}
