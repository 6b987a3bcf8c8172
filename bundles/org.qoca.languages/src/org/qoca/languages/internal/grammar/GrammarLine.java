package org.qoca.languages.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.languages.GrammarException;

/** The tokens of one line of a grammar, read from left to right. */
final class GrammarLine {

  /** Bounds the depth of recursion in parsing and evaluating an expression. */
  private static final int MAX_LENGTH = 500;

  private static final Pattern TOKEN =
      Pattern.compile(
          "#.*|\"[^\"]*\"|\\d+(?:\\.\\d+)?|\\p{L}(?:[\\p{L}\\d_]|-\\p{L})*+|[<>]=|[^\\s\\h]");

  /** Numbers are distances or factors; a larger one would make every search cover the page. */
  private static final double MAX_NUMBER = 10_000;

  private final int number;
  private final List<String> tokens = new ArrayList<>();
  private int position;

  GrammarLine(int number, String text) throws GrammarException {
    this.number = number;
    if (text.length() > MAX_LENGTH) {
      throw error("a line may have at most " + MAX_LENGTH + " characters");
    }
    Matcher matcher = TOKEN.matcher(text);
    while (matcher.find() && !matcher.group().startsWith("#")) {
      tokens.add(matcher.group());
    }
    if (tokens.contains("\"")) {
      throw error("a quotation mark is not closed");
    }
  }

  /** How an enum constant is written in a grammar. */
  static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  GrammarException error(String cause) {
    return new GrammarException(number, cause);
  }

  GrammarException expected(String what) {
    return error(
        "expected "
            + what
            + " but found "
            + (atEnd() ? "the end of the line" : "'" + peek() + "'"));
  }

  boolean atEnd() {
    return position == tokens.size();
  }

  String peek() {
    return peek(0);
  }

  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  boolean accept(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String token) throws GrammarException {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  void expectEnd() throws GrammarException {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  String word(String what) throws GrammarException {
    if (atEnd() || !Character.isLetter(peek().codePointAt(0))) {
      throw expected(what);
    }
    return tokens.get(position++);
  }

  boolean atNumber() {
    return !atEnd() && peek().charAt(0) >= '0' && peek().charAt(0) <= '9';
  }

  double number() throws GrammarException {
    if (!atNumber()) {
      throw expected("a number");
    }
    double value = Double.parseDouble(tokens.get(position++));
    if (value > MAX_NUMBER) {
      throw error("a number may be at most " + (int) MAX_NUMBER);
    }
    return value;
  }

  List<String> strings() throws GrammarException {
    List<String> texts = new ArrayList<>();
    while (peek().startsWith("\"")) {
      String quoted = tokens.get(position++);
      texts.add(quoted.substring(1, quoted.length() - 1));
    }
    if (texts.isEmpty()) {
      throw expected("a text in quotation marks");
    }
    return texts;
  }
}
