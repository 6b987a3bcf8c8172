package org.qoca.editor.internal.actions;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.document.OpenDiagram;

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
    return WorkbenchCommands.STANDARD.contains(name);
  }

  String title() {
    return WorkbenchCommands.title(name);
  }

  String description() {
    return WorkbenchCommands.description(name);
  }
}
