package org.qoca.editor.internal.widgets;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Runs work that reads the model while the user is kept from changing it. */
public final class ModalProgress {
  /** For shorter work a dialog would only flash. */
  private static final int DIALOG_DELAY_MILLIS = 500;

  private ModalProgress() {}

  /**
   * Short work shows nothing. If it lasts, a dialog shows its progress and offers to cancel.
   *
   * @return empty if the user cancelled
   */
  public static <T> Optional<T> run(Shell parent, String title, BackgroundTask.Work<T> task)
      throws IOException {
    BackgroundTask<T> worker = new BackgroundTask<>(title, task);
    if (worker.await(DIALOG_DELAY_MILLIS)) {
      return worker.get();
    }
    Shell shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
    shell.setText(title);
    shell.setLayout(new FillLayout());
    shell.addListener(
        SWT.Close,
        event -> {
          event.doit = false;
          worker.cancel();
        });
    ProgressPanel panel = new ProgressPanel(shell, title, worker::cancel);
    shell.pack();
    Rectangle around = parent.getBounds();
    shell.setLocation(
        around.x + (around.width - shell.getSize().x) / 2, around.y + around.height / 3);
    shell.open();
    Display display = shell.getDisplay();
    worker.follow(panel, shell::dispose);
    while (!shell.isDisposed()) {
      if (!display.readAndDispatch() && !shell.isDisposed()) {
        display.sleep();
      }
    }
    return worker.get();
  }
}
