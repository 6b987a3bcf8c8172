package org.qoca.solver.trace;

/** Reads the words of one line. Whatever is malformed throws {@link IllegalArgumentException}. */
final class LineScanner {
  /** Keeps an error message to one line, however long the word it quotes. */
  private static final int MAX_QUOTE_LENGTH = 40;

  private final String text;
  private int at;

  LineScanner(String line) {
    int comment = line.indexOf('#');
    text = comment < 0 ? line : line.substring(0, comment);
  }

  /** Editors also leave no-break spaces, byte-order marks and end-of-file marks between words. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsName(char c) {
    return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean continuesName(char c) {
    return startsName(c) || isDigit(c) || c == '.';
  }

  private char charAt(int position) {
    return position < text.length() ? text.charAt(position) : '#';
  }

  boolean hasMore() {
    while (isBlank(charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  void expectEnd() {
    if (hasMore()) {
      throw expected("the end of the line");
    }
  }

  /** Reads the symbol if it comes next. */
  boolean take(String symbol) {
    boolean found = hasMore() && text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  /** Reads up to the next blank. */
  String word() {
    hasMore();
    int start = at;
    while (at < text.length() && !isBlank(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean hasName() {
    return hasMore() && startsName(charAt(at));
  }

  /** Returns whether a name and {@code =} come next, as in {@code level=2}. */
  boolean hasOption() {
    if (!hasName()) {
      return false;
    }
    int start = at;
    name("an option");
    boolean found = take("=");
    at = start;
    return found;
  }

  String name(String role) {
    if (!hasName()) {
      throw expected(role);
    }
    int start = at;
    while (continuesName(charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean hasUnsignedNumber() {
    return hasMore() && isDigit(charAt(charAt(at) == '.' ? at + 1 : at));
  }

  double unsignedNumber() {
    int start = at;
    skipDigits();
    if (charAt(at) == '.') {
      at++;
      skipDigits();
    }
    int exponent = charAt(at + 1) == '-' || charAt(at + 1) == '+' ? at + 2 : at + 1;
    if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(exponent))) {
      at = exponent;
      skipDigits();
    }
    double number = Double.parseDouble(text.substring(start, at));
    if (Double.isInfinite(number)) {
      at = start;
      throw expected("a finite number");
    }
    return number;
  }

  private void skipDigits() {
    while (isDigit(charAt(at))) {
      at++;
    }
  }

  /** Reads a signed number that stands as a word of its own. */
  double number() {
    hasMore();
    int start = at;
    boolean negative = !take("+") && take("-");
    if (hasUnsignedNumber()) {
      double size = unsignedNumber();
      if (at == text.length() || isBlank(text.charAt(at))) {
        return negative ? -size : size;
      }
    }
    at = start;
    throw expected("a finite number");
  }

  IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "expected " + what + (hasMore() ? ", found " + quote(word()) : " at the end of the line"));
  }

  /** Shortens a word and blanks its control characters, since it may come from a binary file. */
  static String quote(String word) {
    String shown =
        word.length() > MAX_QUOTE_LENGTH ? word.substring(0, MAX_QUOTE_LENGTH) + "..." : word;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }
}
