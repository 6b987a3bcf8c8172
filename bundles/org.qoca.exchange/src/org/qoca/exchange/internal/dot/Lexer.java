package org.qoca.exchange.internal.dot;

import java.util.Locale;
import java.util.Set;
import org.qoca.model.io.FormatException;

/** Cuts DOT text into tokens, one ahead of the parser. */
final class Lexer {
  /** Keywords, in lower case, and punctuation are symbols; the other kinds are identifiers. */
  enum Kind {
    SYMBOL,
    WORD,
    QUOTED,
    HTML,
    END
  }

  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final String source;
  private int at;
  private int start;
  private Kind kind = Kind.END;
  private String text = "";

  Lexer(String source) throws FormatException {
    this.source = source;
    advance();
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return text;
  }

  double fraction() {
    return (double) at / Math.max(1, source.length());
  }

  boolean isId() {
    return kind != Kind.SYMBOL && kind != Kind.END;
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** Passes the symbol if it is next. */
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
    if (kind == Kind.END) {
      return fault("the file is truncated: expected " + what);
    }
    String found = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return fault("expected " + what + " but found '" + found + "'");
  }

  /** A fault at the present token. */
  FormatException fault(String cause) {
    long line = source.substring(0, Math.min(start + 1, source.length())).lines().count();
    return new FormatException("line " + Math.max(1, line) + ": " + cause);
  }

  void advance() throws FormatException {
    skipSpace();
    start = at;
    char c = peek(0);
    if (at >= source.length()) {
      set(Kind.END, "");
    } else if (c == '"') {
      readQuoted();
    } else if (c == '<') {
      readHtml();
    } else if (c == '-' && (peek(1) == '>' || peek(1) == '-')) {
      at += 2;
      set(Kind.SYMBOL, source.substring(start, at));
    } else if (startsNumber(0) || c == '-' && startsNumber(1)) {
      readNumber();
    } else if (isLetter(c)) {
      readWord();
    } else if ("{}[]=;,:+".indexOf(c) >= 0) {
      set(Kind.SYMBOL, source.substring(start, ++at));
    } else {
      String shown = c < ' ' ? String.format(Locale.ROOT, "U+%04X", (int) c) : "'" + c + "'";
      throw fault("unexpected character " + shown + "; a name with one needs double quotes");
    }
  }

  private void skipSpace() throws FormatException {
    while (at < source.length()) {
      char c = peek(0);
      if (isSpace(c)) {
        at++;
      } else if (c == '#' || c == '/' && peek(1) == '/') {
        while (at < source.length() && peek(0) != '\n' && peek(0) != '\r') {
          at++;
        }
      } else if (c == '/' && peek(1) == '*') {
        start = at;
        int end = source.indexOf("*/", at + 2);
        if (end < 0) {
          throw fault("the file is truncated, or the comment that starts here is not closed");
        }
        at = end + 2;
      } else {
        return;
      }
    }
  }

  /** Only an escaped quote and an escaped line end are undone here; labels undo the rest. */
  private void readQuoted() throws FormatException {
    StringBuilder value = new StringBuilder();
    for (at++; peek(0) != '"'; at++) {
      if (at >= source.length()) {
        throw fault("the file is truncated, or the string that starts here is not closed");
      }
      char c = peek(0);
      if (c == '\\' && (peek(1) == '"' || peek(1) == '\\')) {
        value.append(source.charAt(++at) == '"' ? "\"" : "\\\\");
      } else if (c == '\\' && (peek(1) == '\n' || peek(1) == '\r')) {
        at += peek(1) == '\r' && peek(2) == '\n' ? 2 : 1;
      } else if (c != '\r' || peek(1) != '\n') {
        value.append(c == '\r' ? '\n' : c);
      }
    }
    at++;
    set(Kind.QUOTED, value.toString());
  }

  private void readHtml() throws FormatException {
    int depth = 0;
    do {
      if (at >= source.length()) {
        throw fault("the file is truncated, or the HTML label that starts here is not closed");
      }
      char c = source.charAt(at++);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    } while (depth > 0);
    set(Kind.HTML, source.substring(start + 1, at - 1));
  }

  /** As in Graphviz, letters straight after a number begin the next token. */
  private void readNumber() {
    boolean dotted = peek(0) == '.';
    at++;
    while (isDigit(peek(0)) || peek(0) == '.' && !dotted) {
      dotted |= source.charAt(at++) == '.';
    }
    set(Kind.WORD, source.substring(start, at));
  }

  private void readWord() {
    while (isLetter(peek(0)) || isDigit(peek(0))) {
      at++;
    }
    String word = source.substring(start, at);
    String lower = word.toLowerCase(Locale.ROOT);
    set(
        KEYWORDS.contains(lower) ? Kind.SYMBOL : Kind.WORD,
        KEYWORDS.contains(lower) ? lower : word);
  }

  private void set(Kind newKind, String newText) {
    kind = newKind;
    text = newText;
  }

  private char peek(int ahead) {
    return at + ahead < source.length() ? source.charAt(at + ahead) : '\0';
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
