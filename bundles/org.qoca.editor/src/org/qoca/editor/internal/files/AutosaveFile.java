package org.qoca.editor.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.qoca.model.support.SafeFiles;

/**
 * A copy of one editor's unsaved work, in the user's state folder. The editor holds a lock on it,
 * which the system lets go when the process dies: an autosave file that can be locked was
 * abandoned.
 */
public final class AutosaveFile {
  private static final String CONTENT = ".qoca";
  private static final String METADATA = ".properties";
  private static final String LOCK = ".lock";
  private static final ExecutorService WRITER =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  // Closing any channel to a file drops the process's lock on it, so ours are never tried again.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /**
   * What an autosave file is of.
   *
   * @param key the path of the file, or the key of an untitled input
   * @param digest that of the file's snapshot; empty if Save has to ask for a name
   */
  record Metadata(String key, String name, boolean untitled, String digest) {}

  private final Path base;
  private @Nullable FileChannel lock;

  AutosaveFile() {
    this(UserState.resolve("unsaved").resolve(UUID.randomUUID().toString()));
  }

  private AutosaveFile(Path base) {
    this.base = base;
  }

  /**
   * The inputs that have abandoned autosave files. Opening one in an editor brings its autosave
   * file back.
   */
  public static List<IEditorInput> abandonedInputs() {
    List<IEditorInput> inputs = new ArrayList<>();
    for (AutosaveFile autosave : unheld()) {
      Optional<Metadata> metadata = autosave.metadata();
      if (metadata.isPresent() && autosave.tryLock()) {
        autosave.release();
        String key = metadata.get().key();
        inputs.add(
            metadata.get().untitled()
                ? new UntitledInput(metadata.get().name(), key, null)
                : new PathInput(Path.of(key)));
      }
    }
    return inputs;
  }

  /** Takes over an abandoned autosave file with this key. */
  static Optional<AutosaveFile> adopt(String key) {
    for (AutosaveFile autosave : unheld()) {
      if (autosave.metadata().filter(metadata -> metadata.key().equals(key)).isPresent()
          && autosave.tryLock()) {
        return Optional.of(autosave);
      }
    }
    return Optional.empty();
  }

  Path content() {
    return file(CONTENT);
  }

  Optional<Metadata> metadata() {
    Properties values = new Properties();
    try (InputStream in = Files.newInputStream(file(METADATA))) {
      values.load(in);
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
    return Optional.of(
        new Metadata(
            values.getProperty("key", ""),
            values.getProperty("name", "Recovered"),
            !"false".equals(values.getProperty("untitled")),
            values.getProperty("digest", "")));
  }

  /** Writes the autosave file in the background, where the listener also hears of a failure. */
  void save(Metadata metadata, byte[] content, Consumer<IOException> failed) {
    WRITER.execute(
        () -> {
          try {
            write(metadata, content);
          } catch (IOException failure) {
            failed.accept(failure);
          }
        });
  }

  /** Removes the autosave file, after any write that is under way. */
  void discard() {
    CompletableFuture.runAsync(this::delete, WRITER).join();
  }

  /** As {@link #release}, after any write that is under way. */
  void leave() {
    CompletableFuture.runAsync(this::release, WRITER).join();
  }

  /** Leaves the autosave file on disk for another editor to adopt. */
  void release() {
    FileChannel channel = lock;
    lock = null;
    if (channel != null) {
      try {
        channel.close();
      } catch (IOException failure) {
        ILog.get().warn("Cannot unlock " + content(), failure);
      }
      HELD.remove(base);
    }
  }

  private void write(Metadata metadata, byte[] content) throws IOException {
    Files.createDirectories(base.getParent());
    if (lock == null) {
      tryLock();
    }
    Properties values = new Properties();
    values.setProperty("key", metadata.key());
    values.setProperty("name", metadata.name());
    values.setProperty("untitled", String.valueOf(metadata.untitled()));
    values.setProperty("digest", metadata.digest());
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    values.store(text, null);
    SafeFiles.replace(file(METADATA), text.toByteArray());
    SafeFiles.replace(content(), content);
  }

  private void delete() {
    file(CONTENT).toFile().delete();
    file(METADATA).toFile().delete();
    release();
    file(LOCK).toFile().delete();
  }

  private boolean tryLock() {
    if (!HELD.add(base)) {
      return false;
    }
    try {
      FileChannel channel =
          FileChannel.open(file(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock = channel;
      if (channel.tryLock() != null) {
        return true;
      }
    } catch (IOException failure) {
      ILog.get().warn("Cannot lock " + content(), failure);
    }
    release();
    HELD.remove(base);
    return false;
  }

  private Path file(String extension) {
    return base.resolveSibling(base.getFileName() + extension);
  }

  private static List<AutosaveFile> unheld() {
    Path folder = UserState.resolve("unsaved");
    String[] names = folder.toFile().list((parent, name) -> name.endsWith(CONTENT));
    return Arrays.stream(names == null ? new String[0] : names)
        .sorted()
        .map(name -> folder.resolve(name.substring(0, name.length() - CONTENT.length())))
        .filter(base -> !HELD.contains(base))
        .map(AutosaveFile::new)
        .toList();
  }
}
