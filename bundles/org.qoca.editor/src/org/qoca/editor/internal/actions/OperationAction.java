package org.qoca.editor.internal.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.util.Util;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.widgets.Icons;

/** An operation in a menu or toolbar. */
public final class OperationAction extends Action {
  private final Operation operation;
  private final Supplier<Optional<OpenDiagram>> target;

  /** Makes the action for the named operation, on whichever diagram the target gives. */
  public OperationAction(String name, Supplier<Optional<OpenDiagram>> target) {
    super("", Operations.named(name).checked() == null ? AS_PUSH_BUTTON : AS_CHECK_BOX);
    this.operation = Operations.named(name);
    this.target = target;
    setId(name);
    setActionDefinitionId(WorkbenchCommands.id(operation.name()));
    setText(operation.title() + chordHint());
    if (!operation.isStandard()) {
      setToolTipText(operation.title() + "\n" + operation.description());
    }
    if (Icons.exists(name)) {
      setImageDescriptor(Icons.descriptor(name));
    }
    update();
  }

  /** A GTK menu cannot show a key of two strokes in its usual place. */
  private String chordHint() {
    if (!Util.isGtk() || operation.isStandard()) {
      return "";
    }
    return Arrays.stream(PlatformUI.getWorkbench().getService(IBindingService.class).getBindings())
        .filter(binding -> binding.getTriggerSequence().getTriggers().length > 1)
        .filter(binding -> binding.getParameterizedCommand() != null)
        .filter(
            binding ->
                binding
                    .getParameterizedCommand()
                    .getId()
                    .equals(WorkbenchCommands.id(operation.name())))
        .map(binding -> "   (" + binding.getTriggerSequence().format() + ")")
        .findFirst()
        .orElse("");
  }

  /** Has undo and redo reach the diagram while a view has the keyboard. Returns the updater. */
  public static Runnable offerHistory(IActionBars bars, Supplier<Optional<OpenDiagram>> target) {
    List<OperationAction> actions =
        Stream.of("undo", "redo").map(name -> new OperationAction(name, target)).toList();
    actions.forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
    return () -> actions.forEach(OperationAction::update);
  }

  /**
   * Asks the diagram, since a key can come before the editor's deferred call of {@link #update}.
   */
  @Override
  public boolean isEnabled() {
    return target.get().filter(operation.applies()).isPresent();
  }

  /** Brings the action's state in line with the diagram. */
  public void update() {
    Optional<OpenDiagram> diagram = target.get();
    setEnabled(isEnabled());
    Predicate<OpenDiagram> checked = operation.checked();
    if (checked != null) {
      setChecked(diagram.filter(checked).isPresent());
    }
    boolean undo = getId().equals("undo");
    if (undo || getId().equals("redo")) {
      String step =
          diagram
              .map(OpenDiagram::commandStack)
              .map(stack -> undo ? stack.getUndoCommand() : stack.getRedoCommand())
              .map(command -> " " + command.getLabel())
              .orElse("");
      setText("&" + operation.title() + step);
      setToolTipText(operation.title() + step);
    }
  }

  @Override
  public void run() {
    target.get().ifPresent(operation::runOn);
    update();
  }
}
