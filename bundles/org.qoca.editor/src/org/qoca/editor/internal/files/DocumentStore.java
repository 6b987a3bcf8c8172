package org.qoca.editor.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.qoca.diagram.LivePage;
import org.qoca.exchange.DiagramFiles;
import org.qoca.exchange.FileFormat;
import org.qoca.exchange.ImportResult;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeFiles;

/**
 * Where one editor's document is kept: its file, if it has one, and the autosaved copy of unsaved
 * work.
 */
public final class DocumentStore {
  /**
   * A document that was read.
   *
   * @param snapshot that of the file; null if Save has to ask for a name
   * @param imported how it was read, if from another format
   * @param recovered when it was last kept, if it is unsaved work from an earlier run
   */
  public record Opened(
      Document document,
      @Nullable FileSnapshot snapshot,
      Optional<ImportResult> imported,
      Optional<Instant> recovered) {}

  private IEditorInput input;
  private AutosaveFile autosave;
  private boolean recovering;
  private @Nullable FileSnapshot snapshot;

  /** Takes over the input's abandoned autosave file, if there is one. */
  public DocumentStore(IEditorInput input) {
    this.input = input;
    Optional<AutosaveFile> abandoned = AutosaveFile.adopt(autosaveKey());
    recovering = abandoned.isPresent();
    autosave = abandoned.orElseGet(AutosaveFile::new);
  }

  /** Whether the editor can make anything of the input. */
  public static boolean accepts(IEditorInput input) {
    return input instanceof UntitledInput || fileOf(input) != null;
  }

  /** The input's file; null for an untitled one. */
  public @Nullable Path file() {
    return fileOf(input);
  }

  /** The input now stands for the same content under another name. */
  public void rename(IEditorInput renamed) {
    input = renamed;
  }

  /** The file that {@link #read} will read; null for a blank diagram. */
  public @Nullable Path source() {
    if (recovering) {
      return autosave.content();
    }
    return input instanceof UntitledInput untitled ? untitled.template() : file();
  }

  /** Reads the document and changes nothing, so that it may run on any thread. */
  public Opened read(Progress progress) throws IOException {
    Path source = source();
    if (source == null) {
      return new Opened(DocumentFormat.newDocument(), null, Optional.empty(), Optional.empty());
    }
    byte[] content = SafeFiles.read(source);
    ImportResult read = DiagramFiles.read(content, source, progress);
    progress.report("Setting up the relations", 0);
    LivePage.of(read.document().getPages().get(0));
    if (recovering) {
      String digest = autosave.metadata().map(AutosaveFile.Metadata::digest).orElse("");
      return new Opened(
          read.document(),
          digest.isEmpty() ? null : new FileSnapshot(digest),
          Optional.empty(),
          Optional.of(Files.getLastModifiedTime(source).toInstant()));
    }
    if (read.format() != FileFormat.QOCA) {
      return new Opened(read.document(), null, Optional.of(read), Optional.empty());
    }
    FileSnapshot own = file() == null ? null : FileSnapshot.of(content);
    return new Opened(read.document(), own, Optional.empty(), Optional.empty());
  }

  /** What was read is now the editor's document. */
  public void use(Opened opened) {
    snapshot = opened.snapshot();
    recovering = false;
    Path file = file();
    if (file != null) {
      RecentFiles.add(file);
    }
  }

  /**
   * Gives up an autosave file that cannot be read, and leaves it on disk. Says whether there was
   * one.
   */
  public boolean skipAutosave() {
    if (!recovering) {
      return false;
    }
    recovering = false;
    autosave.release();
    autosave = new AutosaveFile();
    return true;
  }

  /** False for an untitled or imported diagram, for which Save has to ask for a name. */
  public boolean hasOwnFile() {
    return snapshot != null;
  }

  /** Whether another program has changed or removed the file, as far as its attributes show. */
  public FileSnapshot.State pollDisk() {
    FileSnapshot known = snapshot;
    Path file = file();
    return known == null || file == null ? FileSnapshot.State.SAME : known.compareIfModified(file);
  }

  /** Whether saving would replace content that the editor has not seen. */
  public boolean wouldOverwriteChanges() {
    FileSnapshot known = snapshot;
    Path file = file();
    return known != null && file != null && known.compare(file) == FileSnapshot.State.CHANGED;
  }

  /** Writes the target's file in one step. From then on the target is the input. */
  public void save(Document document, IEditorInput target) throws IOException {
    Path file = fileOf(target);
    if (file == null) {
      throw new IOException("it is not a local file");
    }
    byte[] content = DocumentFormat.toBytes(document);
    SafeFiles.replace(file, content);
    input = target;
    snapshot = FileSnapshot.of(content);
    discardAutosave();
    RecentFiles.add(file);
    InputOwner owner = Adapters.adapt(target, InputOwner.class);
    if (owner != null) {
      owner.saved(document);
    }
  }

  /**
   * Keeps a copy of the document, to be offered again if the process is killed. The listener hears
   * of a failure on another thread.
   */
  public void autosave(Document document, Consumer<IOException> failed) throws FormatException {
    FileSnapshot known = snapshot;
    String digest = known == null ? "" : known.digest();
    autosave.save(
        new AutosaveFile.Metadata(autosaveKey(), input.getName(), file() == null, digest),
        DocumentFormat.toBytes(document),
        failed);
  }

  /** Leaves the copy on disk, to be offered again. */
  public void leaveAutosave() {
    autosave.leave();
  }

  /** There is no unsaved work, or the user does not want it. */
  public void discardAutosave() {
    if (!skipAutosave()) {
      autosave.discard();
    }
  }

  private String autosaveKey() {
    return input instanceof UntitledInput untitled
        ? untitled.autosaveKey()
        : String.valueOf(file());
  }

  private static @Nullable Path fileOf(IEditorInput input) {
    IPathEditorInput local = Adapters.adapt(input, IPathEditorInput.class);
    if (local instanceof PathInput outside) {
      return outside.file();
    }
    IPath path = local == null ? null : local.getPath();
    return path == null ? null : path.toPath();
  }
}
