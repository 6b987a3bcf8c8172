package org.qoca.exchange.internal.dot;

import java.util.Locale;
import java.util.Set;
import org.qoca.model.io.FormatException;

/** Splits DOT text into tokens, one ahead of the parser. */
final class DotLexer {
  /** How many characters of a token an error message quotes, so that it stays on one line. */
  private static final int MAX_QUOTED_LENGTH = 40;

  /** Keywords, in lower case, and punctuation are symbols; the other kinds are identifiers. */
  enum DotTokenKind {
    SYMBOL,
    WORD,
    QUOTED,
    HTML,
    END
  }

  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final String source;
  private int position;
  private int start;
  private DotTokenKind kind = DotTokenKind.END;
  private String text = "";

  DotLexer(String source) throws FormatException {
    this.source = source;
    advance();
  }

  DotTokenKind kind() {
    return kind;
  }

  String text() {
    return text;
  }

  double fractionRead() {
    return (double) position / Math.max(1, source.length());
  }

  boolean isId() {
    return kind != DotTokenKind.SYMBOL && kind != DotTokenKind.END;
  }

  boolean is(String symbol) {
    return kind == DotTokenKind.SYMBOL && text.equals(symbol);
  }

  /** Consumes the symbol if it is next. */
  boolean accept(String symbol) throws FormatException {
    boolean found = is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) throws FormatException {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  FormatException expected(String what) {
    if (kind == DotTokenKind.END) {
      return error("the file is truncated: expected " + what);
    }
    String found =
        text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
    return error("expected " + what + " but found '" + found + "'");
  }

  /** A syntax error at the current token. */
  FormatException error(String cause) {
    long line = source.substring(0, Math.min(start + 1, source.length())).lines().count();
    return new FormatException("line " + Math.max(1, line) + ": " + cause);
  }

  void advance() throws FormatException {
    skipSpace();
    start = position;
    char c = peek(0);
    if (position >= source.length()) {
      set(DotTokenKind.END, "");
    } else if (c == '"') {
      readQuoted();
    } else if (c == '<') {
      readHtml();
    } else if (c == '-' && (peek(1) == '>' || peek(1) == '-')) {
      position += 2;
      set(DotTokenKind.SYMBOL, source.substring(start, position));
    } else if (startsNumber(0) || c == '-' && startsNumber(1)) {
      readNumber();
    } else if (isLetter(c)) {
      readWord();
    } else if ("{}[]=;,:+".indexOf(c) >= 0) {
      set(DotTokenKind.SYMBOL, source.substring(start, ++position));
    } else {
      String shown = c < ' ' ? String.format(Locale.ROOT, "U+%04X", (int) c) : "'" + c + "'";
      throw error("unexpected character " + shown + "; a name with one needs double quotes");
    }
  }

  private void skipSpace() throws FormatException {
    while (position < source.length()) {
      char c = peek(0);
      if (isSpace(c)) {
        position++;
      } else if (c == '#' || c == '/' && peek(1) == '/') {
        while (position < source.length() && peek(0) != '\n' && peek(0) != '\r') {
          position++;
        }
      } else if (c == '/' && peek(1) == '*') {
        start = position;
        int end = source.indexOf("*/", position + 2);
        if (end < 0) {
          throw error("the file is truncated, or the comment that starts here is not closed");
        }
        position = end + 2;
      } else {
        return;
      }
    }
  }

  /** Only an escaped quote and an escaped line end are unescaped here; labels handle the rest. */
  private void readQuoted() throws FormatException {
    StringBuilder value = new StringBuilder();
    for (position++; peek(0) != '"'; position++) {
      if (position >= source.length()) {
        throw error("the file is truncated, or the string that starts here is not closed");
      }
      char c = peek(0);
      if (c == '\\' && (peek(1) == '"' || peek(1) == '\\')) {
        value.append(source.charAt(++position) == '"' ? "\"" : "\\\\");
      } else if (c == '\\' && (peek(1) == '\n' || peek(1) == '\r')) {
        position += peek(1) == '\r' && peek(2) == '\n' ? 2 : 1;
      } else if (c != '\r' || peek(1) != '\n') {
        value.append(c == '\r' ? '\n' : c);
      }
    }
    position++;
    set(DotTokenKind.QUOTED, value.toString());
  }

  private void readHtml() throws FormatException {
    int depth = 0;
    do {
      if (position >= source.length()) {
        throw error("the file is truncated, or the HTML label that starts here is not closed");
      }
      char c = source.charAt(position++);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    } while (depth > 0);
    set(DotTokenKind.HTML, source.substring(start + 1, position - 1));
  }

  /** As in Graphviz, letters straight after a number begin the next token. */
  private void readNumber() {
    boolean dotted = peek(0) == '.';
    position++;
    while (isDigit(peek(0)) || peek(0) == '.' && !dotted) {
      dotted |= source.charAt(position++) == '.';
    }
    set(DotTokenKind.WORD, source.substring(start, position));
  }

  private void readWord() {
    while (isLetter(peek(0)) || isDigit(peek(0))) {
      position++;
    }
    String word = source.substring(start, position);
    String lower = word.toLowerCase(Locale.ROOT);
    set(
        KEYWORDS.contains(lower) ? DotTokenKind.SYMBOL : DotTokenKind.WORD,
        KEYWORDS.contains(lower) ? lower : word);
  }

  private void set(DotTokenKind newKind, String newText) {
    kind = newKind;
    text = newText;
  }

  private char peek(int ahead) {
    return position + ahead < source.length() ? source.charAt(position + ahead) : '\0';
  }

  private boolean startsNumber(int ahead) {
    return isDigit(peek(ahead)) || peek(ahead) == '.' && isDigit(peek(ahead + 1));
  }

  /** Text pasted from web pages brings no-break spaces, and old editors end a file with ^Z. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || c == '\u00a0' || c == '\ufeff' || c == '\u001a';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_' || c >= 0x80 && !isSpace(c);
  }
}
