package org.qoca.editor.internal.actions;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.qoca.editor.internal.part.OpenDiagram;

/**
 * Something the user can ask of a diagram.
 *
 * @param name the end of its command's id, and the name of its icon if it has one
 * @param checked for a switch, whether it is on
 */
public record Operation(
    String name,
    Predicate<OpenDiagram> applies,
    Consumer<OpenDiagram> effect,
    @Nullable Predicate<OpenDiagram> checked) {
  static final String PREFIX = "org.qoca.editor.";

  static Operation when(String name, Predicate<OpenDiagram> applies, Consumer<OpenDiagram> effect) {
    return new Operation(name, applies, effect, null);
  }

  static Operation always(String name, Consumer<OpenDiagram> effect) {
    return when(name, diagram -> true, effect);
  }

  static Operation onSelected(String name, Class<?> type, Consumer<OpenDiagram> effect) {
    return when(
        name, diagram -> diagram.canvas().selection().stream().anyMatch(type::isInstance), effect);
  }

  static Operation toggle(
      String name, Predicate<OpenDiagram> checked, BiConsumer<OpenDiagram, Boolean> set) {
    return new Operation(
        name, diagram -> true, diagram -> set.accept(diagram, !checked.test(diagram)), checked);
  }

  /** Carries it out, or else says in the status line what it needs. */
  public void runOn(OpenDiagram diagram) {
    diagram.canvas().finishEditing();
    if (applies.test(diagram)) {
      effect.accept(diagram);
    } else if (!isStandard()) {
      diagram.status(title() + ": " + description());
    }
  }

  /** Whether this is one of the workbench's own Edit commands. */
  boolean isStandard() {
    return EditOperations.STANDARD.contains(name);
  }

  String commandId() {
    return (isStandard() ? "org.eclipse.ui.edit." : PREFIX) + name;
  }

  String title() {
    try {
      return command().getName();
    } catch (NotDefinedException missing) {
      throw new IllegalStateException("plugin.xml lacks " + commandId(), missing);
    }
  }

  String description() {
    try {
      return Objects.toString(command().getDescription(), "");
    } catch (NotDefinedException missing) {
      throw new IllegalStateException("plugin.xml lacks " + commandId(), missing);
    }
  }

  private org.eclipse.core.commands.Command command() {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(commandId());
  }
}
