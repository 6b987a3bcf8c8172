package org.qoca.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.qoca.editor.internal.files.FileNames;
import org.qoca.exchange.FileFormat;

/** The example diagrams, in the folder that the launcher names. */
final class Examples {
  private Examples() {}

  static Path folder() {
    return Path.of(System.getProperty("qoca.examples", "examples"));
  }

  static Optional<Path> welcome() {
    return Optional.of(folder().resolve("welcome.qoca")).filter(Files::isRegularFile);
  }

  /** The diagrams in a folder, and the folders in it, by name. */
  static List<Path> in(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isDirectory(entry) || FileFormat.byExtension(entry).isPresent())
          .sorted(Comparator.comparing(Examples::title))
          .toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  /** "state-machine.qoca" becomes "State machine". */
  static String title(Path example) {
    String words = FileNames.stem(String.valueOf(example.getFileName())).replace('-', ' ');
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
