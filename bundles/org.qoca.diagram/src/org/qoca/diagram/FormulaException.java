package org.qoca.diagram;

/** A fault in the text of a formula, and where it is. */
public final class FormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int position;
  private final int length;

  /** Makes one for the characters from that position, which counts from 0. */
  public FormulaException(String message, int position, int length) {
    super(message);
    this.position = position;
    this.length = length;
  }

  /** Returns the index of the first character at fault, or the length of the text for its end. */
  public int position() {
    return position;
  }

  /** Returns how many characters are at fault. */
  public int length() {
    return length;
  }
}
