package org.qoca.diagram.internal.formula;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qoca.diagram.FormulaException;

/** Splits the text of a formula into names, numbers and signs. */
final class FormulaLexer {
  enum FormulaTokenType {
    NAME,
    NUMBER,
    OPERATOR,
    END
  }

  /** For a quoted name, the text is without its quotes and escapes. */
  record FormulaToken(FormulaTokenType kind, String text, int start, int end) {
    boolean is(String sign) {
      return kind == FormulaTokenType.OPERATOR && text.equals(sign);
    }

    FormulaException fault(String message) {
      return new FormulaException(message, start, end - start);
    }
  }

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern OPERATOR = Pattern.compile("<=|>=|==|[-+*/().=<>≤≥×−]");
  private static final Map<String, String> SPELLINGS =
      Map.of("==", "=", "≤", "<=", "≥", ">=", "×", "*", "−", "-");

  private final String text;
  private int position;

  FormulaLexer(String text) {
    this.text = text;
  }

  /** Returns the id as a formula has to spell it. */
  static String spell(String id) {
    return NAME.matcher(id).matches()
        ? id
        : '"' + id.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  FormulaToken next() throws FormulaException {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    int start = position;
    if (start == text.length()) {
      return new FormulaToken(FormulaTokenType.END, "", start, start);
    }
    if (text.charAt(start) == '"' || text.charAt(start) == '\'') {
      return quoted();
    }
    if (skip(NAME)) {
      return new FormulaToken(
          FormulaTokenType.NAME, text.substring(start, position), start, position);
    }
    if (skip(NUMBER)) {
      return new FormulaToken(
          FormulaTokenType.NUMBER, text.substring(start, position), start, position);
    }
    if (skip(OPERATOR)) {
      String sign = text.substring(start, position);
      return new FormulaToken(
          FormulaTokenType.OPERATOR, SPELLINGS.getOrDefault(sign, sign), start, position);
    }
    String unexpected = Character.toString(text.codePointAt(start));
    String hint = unexpected.equals(",") ? "; write decimals with a point" : "";
    throw new FormulaException(
        "'" + unexpected + "' has no meaning in a formula" + hint, start, unexpected.length());
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  private boolean skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    boolean found = matcher.lookingAt();
    position = found ? matcher.end() : position;
    return found;
  }

  private FormulaToken quoted() throws FormulaException {
    int start = position;
    char quote = text.charAt(position++);
    StringBuilder name = new StringBuilder();
    while (position < text.length()) {
      char character = text.charAt(position++);
      if (character == quote) {
        return new FormulaToken(FormulaTokenType.NAME, name.toString(), start, position);
      }
      boolean escape = character == '\\' && position < text.length();
      name.append(escape ? text.charAt(position++) : character);
    }
    throw new FormulaException("this quotation is not closed", start, position - start);
  }
}
