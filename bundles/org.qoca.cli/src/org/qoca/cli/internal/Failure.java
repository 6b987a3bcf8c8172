package org.qoca.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.qoca.model.support.SafeFiles;

/** Ends a command with one line on standard error, and an exit status. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  private Failure(int status, String message) {
    super(message.replaceAll("\\R", " "));
    this.status = status;
  }

  /** Status 1: the diagram fails a check, or the request cannot be met. */
  static Failure unmet(String message) {
    return new Failure(1, message);
  }

  /** Status 2: wrong usage, or input that cannot be read. */
  static Failure badInput(String message) {
    return new Failure(2, message);
  }

  static Failure unreadable(Path file, IOException cause) {
    return badInput(file + ": " + SafeFiles.describe(cause));
  }

  static Failure unwritable(Path file, IOException cause) {
    return unmet(file + ": not written: " + SafeFiles.describe(cause));
  }

  int status() {
    return status;
  }
}
