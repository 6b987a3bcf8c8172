package org.qoca.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that writes a diagram. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .qoca, .drawio, .svg, .png or .pdf file.")
  private Path file = Path.of("");

  /** Ask before doing any work, so that a name that cannot be written is refused at once. */
  Path writableFile() {
    CommandFiles.requireWritable(file);
    return file;
  }
}
