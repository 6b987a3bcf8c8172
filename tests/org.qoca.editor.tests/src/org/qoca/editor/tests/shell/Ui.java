package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;

/** Finds and works the commands and widgets that a user would. */
final class Ui {
  private Ui() {}

  /** Runs one of the editor's commands, as its key or menu item does. */
  static void run(String name) {
    execute("org.qoca.editor." + name);
  }

  /** Runs one of the workbench's Edit commands. */
  static void edit(String name) {
    execute("org.eclipse.ui.edit." + name);
  }

  private static void execute(String id) {
    Driver.settle();
    executeAtOnce(id);
    Driver.settle();
  }

  /**
   * Runs a command ahead of whatever waits in the event queue, as a key that follows closely does.
   */
  static void executeAtOnce(String id) {
    try {
      Driver.workbenchPage()
          .getActivePart()
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand(id, null);
    } catch (CommandException refused) {
      throw new AssertionError(id, refused);
    }
  }

  static Shell window() {
    return Driver.workbenchPage().getWorkbenchWindow().getShell();
  }

  /** The controls of a type that are showing in a composite. */
  static <T extends Control> Stream<T> all(Composite parent, Class<T> type) {
    return Arrays.stream(parent.getChildren())
        .filter(Control::getVisible)
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child).filter(type::isInstance).map(type::cast),
                    child instanceof Composite inner ? all(inner, type) : Stream.empty()));
  }

  static Button button(Composite parent, String text) {
    return all(parent, Button.class)
        .filter(button -> button.getText().equals(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + text));
  }

  static void press(Composite parent, String text) {
    send(button(parent, text), SWT.Selection);
  }

  static void send(Widget widget, int type) {
    widget.notifyListeners(type, new Event());
    Driver.settle();
  }

  /** Runs a command that opens a dialog, and has the user deal with that. */
  static void inDialog(String command, Consumer<Shell> user) {
    inDialog(() -> run(command), user);
  }

  /** Runs code that opens a modal dialog, and has the user deal with that once it is showing. */
  static void inDialog(Runnable opener, Consumer<Shell> user) {
    CompletableFuture<Shell> shown = new CompletableFuture<>();
    CompletableFuture<Void> done =
        shown.thenAccept(
            dialog -> {
              try {
                user.accept(dialog);
              } finally {
                if (!dialog.isDisposed()) {
                  dialog.close();
                }
              }
            });
    watchForDialog(shown);
    try {
      opener.run();
      assertTrue(done.isDone(), "no dialog opened");
    } finally {
      shown.cancel(false);
    }
    done.join();
  }

  private static void watchForDialog(CompletableFuture<Shell> shown) {
    // A dialog that is still opening runs timers too, but is not in its event loop yet.
    boolean opening =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames.anyMatch(frame -> frame.getClassName().equals(Shell.class.getName())));
    Arrays.stream(window().getShells())
        .filter(shell -> !opening && shell.isVisible())
        .filter(shell -> (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
        .findFirst()
        .ifPresent(shown::complete);
    if (!shown.isDone()) {
      Display.getCurrent().timerExec(20, () -> watchForDialog(shown));
    }
  }

  static IViewPart view(String id) {
    try {
      IViewPart view = Driver.workbenchPage().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
      Driver.settle();
      return view;
    } catch (PartInitException failure) {
      throw new AssertionError(failure);
    }
  }

  static DiagramEditor open(IEditorInput input) throws PartInitException {
    DiagramEditor editor =
        (DiagramEditor) Driver.workbenchPage().openEditor(input, DiagramEditor.ID);
    Driver.await(() -> !editor.isLoading());
    return editor;
  }

  static String text(Document document) {
    try {
      return new String(DocumentFormat.toBytes(document), StandardCharsets.UTF_8);
    } catch (FormatException invalid) {
      throw new AssertionError(invalid);
    }
  }

  /** Three boxes, a, b and c, that have nothing in common. */
  static Sample threeBoxes() {
    Sample sample = new Sample();
    sample.shape("a", 40, 40, 80, 40);
    sample.shape("b", 170, 130, 60, 50);
    sample.shape("c", 350, 260, 110, 70);
    return sample;
  }
}
