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
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.qoca.editor.internal.dialogs.Controls;
import org.qoca.editor.internal.dialogs.LongWork;
import org.qoca.editor.internal.files.Baseline;
import org.qoca.editor.internal.files.DocumentStore;
import org.qoca.editor.internal.files.FileNames;
import org.qoca.editor.internal.files.InputOwner;
import org.qoca.editor.internal.files.PathInput;
import org.qoca.editor.internal.files.UntitledInput;
import org.qoca.exchange.Format;
import org.qoca.exchange.Imported;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.SafeFiles;

/** Sees that an editor loses nothing: saves, keeps a draft, and watches the file on disk. */
final class Safekeeping {
  private static final int WATCH_MILLIS = 1000;
  private static final int DRAFT_MILLIS = 700;
  private static final int WORK_PER_DRAFT = 30;

  private final DiagramEditor editor;
  private final DocumentStore store;
  private final Notices notices;
  private final Runnable watcher = this::watch;
  private final Runnable drafter = this::keepDraft;
  private @Nullable Command savedAt;
  private boolean recovered;
  private Baseline.State disk = Baseline.State.SAME;
  private boolean draftDue;
  private long draftCostMillis;

  Safekeeping(DiagramEditor editor, DocumentStore store, Notices notices) {
    this.editor = editor;
    this.store = store;
    this.notices = notices;
    Display display = notices.getDisplay();
    display.timerExec(WATCH_MILLIS, watcher);
    notices.addDisposeListener(
        event -> {
          display.timerExec(-1, watcher);
          display.timerExec(-1, drafter);
        });
  }

  boolean isDirty() {
    return hasOwnChanges() || disk != Baseline.State.SAME;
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
    disk = Baseline.State.SAME;
    recovered = opened.recovered().isPresent();
    opened.recovered().ifPresent(this::offerRecovered);
    opened.imported().ifPresent(this::summarise);
  }

  void modelChanged() {
    if (!draftDue) {
      draftDue = true;
      long delay = Math.max(DRAFT_MILLIS, WORK_PER_DRAFT * draftCostMillis);
      notices.getDisplay().timerExec((int) delay, drafter);
    }
  }

  /** Returns whether the document was saved. If not, the user cancelled or has been told why. */
  boolean save() {
    if (!store.hasOwnFile()) {
      return saveAs();
    }
    if (store.wouldOverwriteChanges()) {
      notices.show(
          Notices.Topic.DISK,
          "Not saved: another program has changed " + editor.getPartName() + " since it was read.",
          new Notices.Choice("Overwrite", () -> saveTo(editor.getEditorInput())),
          new Notices.Choice("Save As…", this::saveAs),
          new Notices.Choice("Reload", this::revert));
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
            : FileNames.chooseToWrite(shell, "Save As", Format.QOCA, name, store.file())
                .map(PathInput::new);
    return target.isPresent() && saveTo(target.get());
  }

  private boolean saveTo(IEditorInput target) {
    OpenDiagram diagram = editor.diagram().orElseThrow();
    try {
      store.save(diagram.document(), target);
    } catch (IOException failure) {
      notices.show(
          Notices.Topic.FAILED,
          "Cannot save " + target.getName() + ": " + SafeFiles.describe(failure) + ".",
          new Notices.Choice("Save As…", this::saveAs));
      return false;
    }
    savedAt = diagram.commandStack().getUndoCommand();
    recovered = false;
    disk = Baseline.State.SAME;
    notices.hideAll();
    editor.inputRenamed(target);
    diagram.status("Saved " + store.file());
    return true;
  }

  /** Compares the file with what the editor last saw of it. */
  void lookAtDisk() {
    Optional<OpenDiagram> diagram = editor.diagram();
    Baseline.State now = diagram.isPresent() ? store.glanceAtDisk() : disk;
    if (now == disk) {
      return;
    }
    boolean untouched =
        !isDirty() && !editor.commandStack().canUndo() && !editor.commandStack().canRedo();
    if (now == Baseline.State.CHANGED && untouched && !isBusy()) {
      disk = now;
      revert();
      editor.modelChanged();
      return;
    }
    disk = now;
    String name = editor.getPartName();
    switch (now) {
      case SAME -> notices.hide(Notices.Topic.DISK);
      case MISSING ->
          notices.show(
              Notices.Topic.DISK,
              name + " was deleted or moved. Saving writes it again.",
              new Notices.Choice("Save", this::save));
      case CHANGED ->
          notices.show(
              Notices.Topic.DISK,
              name + " was changed by another program.",
              new Notices.Choice("Reload", this::revert),
              new Notices.Choice("Save Mine As…", this::saveAs));
    }
    editor.modelChanged();
  }

  /** Whether the user is in the middle of something that a reload would cut short. */
  private boolean isBusy() {
    Shell window = notices.getShell();
    return editor.canvas().isEditingLabel()
        || Arrays.stream(window.getShells()).anyMatch(Shell::isVisible);
  }

  private void watch() {
    notices.getDisplay().timerExec(WATCH_MILLIS, watcher);
    lookAtDisk();
  }

  /** Reads the file again. The editor's document stays until that has succeeded. */
  private void revert() {
    if (editor.getEditorInput() instanceof UntitledInput) {
      editor.close();
      return;
    }
    try {
      LongWork.run(notices.getShell(), "Reloading " + editor.getPartName(), store::read)
          .ifPresent(
              opened -> {
                store.discardDraft();
                editor.display(opened);
              });
    } catch (IOException failure) {
      notices.show(
          Notices.Topic.FAILED,
          "Cannot reload " + editor.getPartName() + ": " + SafeFiles.describe(failure) + ".",
          new Notices.Choice("Save Mine As…", this::saveAs));
    }
  }

  private void keepDraft() {
    draftDue = false;
    if (!isDirty()) {
      store.discardDraft();
      return;
    }
    long start = System.nanoTime();
    try {
      store.keepDraft(editor.document());
    } catch (FormatException invalid) {
      if (notices.text(Notices.Topic.FAILED).isEmpty()) {
        String cause = invalid.getMessage();
        notices.show(Notices.Topic.FAILED, "The diagram cannot be saved as it is: " + cause + ".");
      }
    }
    draftCostMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  private void offerRecovered(Instant kept) {
    String when =
        DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", Locale.ENGLISH)
            .format(kept.atZone(ZoneId.systemDefault()));
    notices.show(
        Notices.Topic.RECOVERED,
        "This is unsaved work from " + when + ", when QOCA was not closed properly.",
        new Notices.Choice("Save", this::save),
        new Notices.Choice("Discard", this::revert));
  }

  private void summarise(Imported imported) {
    String losses =
        imported.simplified().isEmpty()
            ? ""
            : "\nSimplified: " + Controls.oneLine(String.join("; ", imported.simplified())) + ".";
    notices.show(
        Notices.Topic.IMPORTED,
        "Imported from "
            + editor.getPartName()
            + ". Save makes a new .qoca file and leaves the original alone."
            + losses);
  }
}
