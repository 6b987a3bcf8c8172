package org.qoca.model.internal.xmi;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes as _xHHHH_ the characters that XML cannot hold, or that would break up a reference. */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-F]{4})_");

  private Escapes() {}

  static String text(String text) {
    return escape(text, c -> false);
  }

  /** XMI separates references by white space, and gives the other three a meaning of its own. */
  static String reference(String id) {
    return escape(id, c -> c <= ' ' || c == '#' || c == ':' || c == '/' || isMarkup(c));
  }

  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)))));
  }

  private static String escape(String text, IntPredicate reserved) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (!fitsXml(c) || reserved.test(c) || beginsLikeEscape(text, at)) {
        escaped.append("_x").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
        escaped.append('_');
      } else {
        escaped.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return escaped.toString();
  }

  /** The closing underscore is not required: the escape of the next character could supply it. */
  private static boolean beginsLikeEscape(String text, int at) {
    return text.startsWith("_x", at)
        && at + 6 <= text.length()
        && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit);
  }

  /** EMF writes references without XML's own escapes. */
  private static boolean isMarkup(int c) {
    return c == '<' || c == '>' || c == '&' || c == '"';
  }

  private static boolean fitsXml(int c) {
    boolean control = c < ' ' && c != '\n' && c != '\r' && c != '\t';
    boolean loneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return !control && !loneSurrogate && c != 0xFFFE && c != 0xFFFF;
  }
}
