package org.qoca.editor.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.qoca.model.support.SafeFiles;

/** The folder for what all running instances share: recent files, settings and unsaved work. */
public final class UserState {
  private UserState() {}

  /** A place in that folder. Nothing is created. */
  public static Path resolve(String name) {
    String chosen = System.getProperty("qoca.state", "");
    Path folder =
        chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".qoca") : Path.of(chosen);
    return folder.resolve(name);
  }

  /** The lines of a small file; none if it cannot be read. */
  public static List<String> read(String name) {
    try {
      return Files.readAllLines(resolve(name));
    } catch (IOException absent) {
      return List.of();
    }
  }

  /** Replaces a small file. These are conveniences, so a failure is only logged. */
  public static void write(String name, List<String> lines) {
    Path file = resolve(name);
    try {
      Files.createDirectories(file.getParent());
      SafeFiles.replace(file, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      ILog.get().warn("Cannot write " + file + ": " + SafeFiles.describe(failure));
    }
  }
}
