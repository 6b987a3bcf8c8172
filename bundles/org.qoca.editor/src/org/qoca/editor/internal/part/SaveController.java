package org.qoca.editor.internal.part;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.files.DocumentStore;
import org.qoca.editor.internal.files.FileNames;
import org.qoca.editor.internal.files.FileSnapshot;
import org.qoca.editor.internal.files.InputOwner;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.ModalProgress;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.exchange.FileFormat;
import org.qoca.exchange.ImportResult;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.SafeFiles;

/** Sees that an editor loses nothing: saves, autosaves, and watches the file on disk. */
final class SaveController {
  /** The editor whose document is being kept. */
  interface Owner extends DiagramEditorPart {

    String getPartName();

    /** The document now belongs to this input. */
    void inputRenamed(IEditorInput input);

    /** Shows a document that has been read, in place of the present one. */
    void display(DocumentStore.Opened opened);

    void modelChanged();

    /** Closes without asking to save. */
    void close();
  }

  /** How often the file's size and time are looked at, which costs next to nothing. */
  private static final int WATCH_MILLIS = 1000;

  /** The wait after a change, so that a burst of changes is autosaved once, within a second. */
  private static final int AUTOSAVE_MILLIS = 700;

  /** A large document waits so many times the cost of an autosave, which blocks the window. */
  private static final int AUTOSAVE_TIME_RATIO = 30;

  private static final String RELOAD_WARNING = " Reload discards what you have not saved.";

  private final Owner editor;
  private final DocumentStore store;
  private final NoticeBar notices;
  private final Runnable watcher = this::watch;
  private final Runnable autosaver = this::autosave;
  private @Nullable Command savedAt;
  private boolean recovered;
  private FileSnapshot.State disk = FileSnapshot.State.SAME;
  private boolean autosaveDue;
  private boolean saveFailed;
  private boolean autosaveFailureShown;
  private long autosaveCostMillis;

  SaveController(Owner editor, DocumentStore store, NoticeBar notices) {
    this.editor = editor;
    this.store = store;
    this.notices = notices;
    Display display = notices.getDisplay();
    display.timerExec(WATCH_MILLIS, watcher);
    notices.addDisposeListener(
        event -> {
          display.timerExec(-1, watcher);
          display.timerExec(-1, autosaver);
        });
  }

  boolean isDirty() {
    return hasOwnChanges() || disk != FileSnapshot.State.SAME;
  }

  boolean hasOwnChanges() {
    return editor
        .diagram()
        .map(
            diagram ->
                recovered
                    || diagram.canvas().hasTypedText()
                    || diagram.commandStack().getUndoCommand() != savedAt)
        .orElse(false);
  }

  /** The editor shows a document that has just been read. */
  void opened(DocumentStore.Opened opened) {
    store.use(opened);
    savedAt = null;
    saveFailed = false;
    disk = FileSnapshot.State.SAME;
    recovered = opened.recovered().isPresent();
    opened.recovered().ifPresent(this::offerRecovered);
    opened.imported().ifPresent(this::summarise);
  }

  void modelChanged() {
    if (!autosaveDue) {
      autosaveDue = true;
      long delay = Math.max(AUTOSAVE_MILLIS, AUTOSAVE_TIME_RATIO * autosaveCostMillis);
      notices.getDisplay().timerExec((int) delay, autosaver);
    }
  }

  /** Returns whether the document was saved. If not, the user cancelled or has been told why. */
  boolean save() {
    if (!store.hasOwnFile()) {
      return saveAs();
    }
    if (store.wouldOverwriteChanges()) {
      notices.show(
          NoticeBar.Topic.DISK,
          "Not saved: another program has changed "
              + editor.getPartName()
              + " since it was read."
              + RELOAD_WARNING,
          new NoticeBar.Choice("Overwrite", () -> saveTo(editor.getEditorInput())),
          new NoticeBar.Choice("Save As…", this::saveAs),
          new NoticeBar.Choice("Reload", this::revert));
      return false;
    }
    return saveTo(editor.getEditorInput());
  }

  boolean saveAs() {
    IEditorInput input = editor.getEditorInput();
    Shell shell = notices.getShell();
    String name = FileNames.stem(input.getName()) + ".qoca";
    InputOwner owner = Adapters.adapt(input, InputOwner.class);
    Optional<? extends IEditorInput> target =
        owner != null
            ? owner.chooseSaveAs(shell, name)
            : FileNames.chooseToWrite(shell, "Save As", FileFormat.QOCA, name, store.file())
                .map(PathInput::new);
    return target.isPresent() && saveTo(target.get());
  }

  private boolean saveTo(IEditorInput target) {
    OpenDiagram diagram = editor.diagram().orElseThrow();
    try {
      store.save(diagram.document(), target);
    } catch (IOException failure) {
      saveFailed = true;
      autosave();
      notices.show(
          NoticeBar.Topic.FAILED,
          "Cannot save " + target.getName() + ": " + SafeFiles.describe(failure) + ".",
          new NoticeBar.Choice("Save As…", this::saveAs));
      return false;
    }
    savedAt = diagram.commandStack().getUndoCommand();
    saveFailed = false;
    recovered = false;
    disk = FileSnapshot.State.SAME;
    notices.hideAll();
    editor.inputRenamed(target);
    diagram.status("Saved " + store.file());
    return true;
  }

  /** The editor is closing. Work that the user tried in vain to save is offered again later. */
  void closed() {
    if (saveFailed) {
      store.leaveAutosave();
    } else {
      store.discardAutosave();
    }
  }

  /** Compares the file with what the editor last saw of it. */
  void checkDisk() {
    Optional<OpenDiagram> diagram = editor.diagram();
    FileSnapshot.State now = diagram.isPresent() ? store.pollDisk() : disk;
    if (now == disk) {
      return;
    }
    CommandStack history = diagram.orElseThrow().commandStack();
    boolean untouched = !isDirty() && !history.canUndo() && !history.canRedo();
    if (now == FileSnapshot.State.CHANGED && untouched && !isBusy()) {
      disk = now;
      revert();
      editor.modelChanged();
      return;
    }
    disk = now;
    String name = editor.getPartName();
    switch (now) {
      case SAME -> notices.hide(NoticeBar.Topic.DISK);
      case MISSING ->
          notices.show(
              NoticeBar.Topic.DISK,
              name + " was deleted or moved. Saving writes it again.",
              new NoticeBar.Choice("Save", this::save));
      case CHANGED ->
          notices.show(
              NoticeBar.Topic.DISK,
              name + " was changed by another program." + RELOAD_WARNING,
              new NoticeBar.Choice("Reload", this::revert),
              new NoticeBar.Choice("Save Mine As…", this::saveAs));
    }
    editor.modelChanged();
  }

  /** Whether the user is in the middle of something that a reload would cut short. */
  private boolean isBusy() {
    Shell window = notices.getShell();
    return editor.diagram().orElseThrow().canvas().isEditingLabel()
        || Arrays.stream(window.getShells()).anyMatch(Shell::isVisible);
  }

  private void watch() {
    notices.getDisplay().timerExec(WATCH_MILLIS, watcher);
    checkDisk();
  }

  /** Reads the file again. The editor's document stays until that has succeeded. */
  private void revert() {
    if (editor.getEditorInput() instanceof UntitledInput) {
      editor.close();
      return;
    }
    try {
      ModalProgress.run(notices.getShell(), "Reloading " + editor.getPartName(), store::read)
          .ifPresent(
              opened -> {
                store.discardAutosave();
                editor.display(opened);
              });
    } catch (IOException failure) {
      notices.show(
          NoticeBar.Topic.FAILED,
          "Cannot reload " + editor.getPartName() + ": " + SafeFiles.describe(failure) + ".",
          new NoticeBar.Choice("Save Mine As…", this::saveAs));
    }
  }

  private void autosave() {
    autosaveDue = false;
    if (!isDirty()) {
      store.discardAutosave();
      return;
    }
    long start = System.nanoTime();
    try {
      Display display = notices.getDisplay();
      store.autosave(
          editor.diagram().orElseThrow().document(),
          failure -> {
            if (!display.isDisposed()) {
              display.asyncExec(() -> showAutosaveFailure(failure));
            }
          });
    } catch (FormatException invalid) {
      if (notices.text(NoticeBar.Topic.FAILED).isEmpty()) {
        String cause = invalid.getMessage();
        notices.show(
            NoticeBar.Topic.FAILED, "The diagram cannot be saved as it is: " + cause + ".");
      }
    }
    autosaveCostMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  /** Once is enough: the failure would come again after every change. */
  private void showAutosaveFailure(IOException failure) {
    if (!notices.isDisposed() && !autosaveFailureShown) {
      autosaveFailureShown = true;
      notices.show(
          NoticeBar.Topic.AUTOSAVE,
          "Unsaved work would be lost in a crash, since no copy can be kept: "
              + SafeFiles.describe(failure)
              + ".",
          new NoticeBar.Choice("Save", this::save));
    }
  }

  private void offerRecovered(Instant kept) {
    String when =
        DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", Locale.ENGLISH)
            .format(kept.atZone(ZoneId.systemDefault()));
    notices.show(
        NoticeBar.Topic.RECOVERED,
        "This is unsaved work from "
            + when
            + ", when QOCA was not closed properly or could not save.",
        new NoticeBar.Choice("Save", this::save),
        new NoticeBar.Choice("Discard", this::revert));
  }

  private void summarise(ImportResult imported) {
    String losses =
        imported.simplified().isEmpty()
            ? ""
            : "\nSimplified: " + Controls.oneLine(String.join("; ", imported.simplified())) + ".";
    notices.show(
        NoticeBar.Topic.IMPORTED,
        "Imported from "
            + editor.getPartName()
            + ". Save makes a new .qoca file and leaves the original alone."
            + losses);
  }
}
