package org.qoca.editor.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that were last opened or saved, by any running instance. */
public final class RecentFiles {
  private static final String LIST = "recent-files";

  /** As many as a menu shows at a glance. */
  private static final int MAX_FILES = 12;

  private RecentFiles() {}

  /** Those that still exist, the latest first. */
  public static List<Path> list() {
    return UserState.read(LIST).stream()
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  /** Puts a file first. */
  public static void add(Path file) {
    UserState.write(
        LIST,
        Stream.concat(Stream.of(file.toString()), UserState.read(LIST).stream())
            .distinct()
            .limit(MAX_FILES)
            .toList());
  }

  /** Forgets them all. */
  public static void clear() {
    UserState.write(LIST, List.of());
  }
}
