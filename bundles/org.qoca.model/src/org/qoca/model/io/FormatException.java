package org.qoca.model.io;

import java.io.IOException;

/**
 * Content that is damaged, of the wrong kind, too new or beyond a limit. The message is one line
 * for the user that names the cause; the caller adds the name of the file.
 */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_MESSAGE = 400;

  /** Line breaks in the cause become spaces, and a very long cause is cut short. */
  public FormatException(String cause) {
    super(oneLine(cause));
  }

  private static String oneLine(String text) {
    String cut =
        text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
    return cut.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }
}
