package org.qoca.editor.internal.actions;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.commands.Category;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.qoca.diagram.RelationCommand;
import org.qoca.diagram.Relations;

/** The workbench's commands behind the operations, which hold their titles and keys. */
@NonNullByDefault
final class WorkbenchCommands {
  static final String PREFIX = "org.qoca.editor.";

  /** The names of the workbench's own Edit commands, which are also their ids as global actions. */
  static final List<String> STANDARD =
      List.of("undo", "redo", "cut", "copy", "paste", "delete", "selectAll");

  private static final String CATEGORY = "org.qoca.editor";

  private WorkbenchCommands() {}

  static String id(String operation) {
    return (STANDARD.contains(operation) ? "org.eclipse.ui.edit." : PREFIX) + operation;
  }

  static String title(String operation) {
    try {
      return command(operation).getName();
    } catch (NotDefinedException missing) {
      throw new IllegalStateException("plugin.xml lacks " + id(operation), missing);
    }
  }

  static String description(String operation) {
    try {
      return Objects.toString(command(operation).getDescription(), "");
    } catch (NotDefinedException missing) {
      throw new IllegalStateException("plugin.xml lacks " + id(operation), missing);
    }
  }

  /** Defines those that plugin.xml leaves out: only one with a default key needs to be there. */
  static void defineRelationCommands(Supplier<IHandler> handlers) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Category category = workbench.getService(ICommandService.class).getCategory(CATEGORY);
    for (RelationCommand relate : Relations.commands()) {
      if (!command(relate.id()).isDefined()) {
        command(relate.id()).define(relate.title(), relate.description(), category);
        workbench
            .getService(IHandlerService.class)
            .activateHandler(id(relate.id()), handlers.get());
      }
    }
  }

  private static org.eclipse.core.commands.Command command(String operation) {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id(operation));
  }
}
