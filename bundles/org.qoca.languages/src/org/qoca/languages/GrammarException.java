package org.qoca.languages;

/** A grammar cannot be read. The message is one line, with the place and the cause. */
public final class GrammarException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Takes the whole message. */
  public GrammarException(String message) {
    super(message);
  }

  /** Reports a fault in a line, counted from 1. */
  public GrammarException(int line, String cause) {
    this("line " + line + ": " + cause);
  }
}
