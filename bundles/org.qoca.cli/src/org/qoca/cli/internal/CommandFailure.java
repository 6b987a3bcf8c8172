package org.qoca.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.support.SafeFiles;

/** Ends a command with one line on standard error, and an exit status. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  private CommandFailure(int status, String message) {
    super(message.replaceAll("\\R", " "));
    this.status = status;
  }

  /** Status 1: the diagram fails a check, or the request cannot be met. */
  static CommandFailure unmet(String message) {
    return new CommandFailure(1, message);
  }

  /** Status 2: wrong usage, or input that cannot be read. */
  static CommandFailure badInput(String message) {
    return new CommandFailure(2, message);
  }

  static CommandFailure unsolved(Path file, UnsolvedException cause) {
    return unmet(file + ": " + cause.getMessage() + "; nothing was written");
  }

  static CommandFailure unreadable(Path file, IOException cause) {
    return badInput(file + ": " + SafeFiles.describe(cause));
  }

  static CommandFailure unwritable(Path file, IOException cause) {
    return unmet(file + ": not written: " + SafeFiles.describe(cause));
  }

  int status() {
    return status;
  }
}
