package org.qoca.model.io;

import java.io.IOException;

/**
 * Content that is damaged, of the wrong kind, too new or beyond a limit. The message is one line
 * for the user that names the cause; the caller adds the name of the file.
 */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** A cause may quote a whole line of a damaged file, which no dialog could show. */
  private static final int MAX_MESSAGE_LENGTH = 400;

  /** Line breaks in the cause become spaces, and a very long cause is cut short. */
  public FormatException(String cause) {
    super(oneLine(cause));
  }

  private static String oneLine(String text) {
    String cut =
        text.length() > MAX_MESSAGE_LENGTH ? text.substring(0, MAX_MESSAGE_LENGTH) + "..." : text;
    return cut.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }
}
