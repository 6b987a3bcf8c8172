package org.qoca.model.support;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.io.FormatException;

/** Turns the bytes of a text file into text, however an editor saved them. */
public final class TextDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Symbols amid accented letters: typical of East Asian text read as Windows-1252, and of no
   * Western word.
   */
  private static final Pattern GARBLED = Pattern.compile("[À-ÿ]{2}[¡-¿]{1,2}[À-ÿ]");

  private TextDecoder() {}

  /**
   * Takes, in this order: UTF-16 or UTF-32 if the first bytes show it; UTF-8 if the bytes are valid
   * as that; the charset that the file declares; Windows-1252, which covers Latin-1. The bytes come
   * before the declaration because editors re-encode a file and leave its declaration as it was.
   */
  public static String decode(byte[] bytes, @Nullable Charset declared) {
    Charset wide = wideCharset(bytes);
    String text = wide != null ? new String(bytes, wide) : decodeNarrow(bytes, declared);
    int start = 0;
    while (text.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    return text.substring(start);
  }

  /** As {@link #decode}, but refuses a file for which Windows-1252 is plainly the wrong guess. */
  public static String decodeOrRefuse(byte[] bytes, @Nullable Charset declared)
      throws FormatException {
    String text = decode(bytes, declared);
    boolean guessed = text.length() == bytes.length && !namesLegacyCharset(declared);
    Matcher garbled = GARBLED.matcher(text);
    if (guessed && garbled.find()) {
      long line = 1 + text.chars().limit(garbled.start()).filter(c -> c == '\n').count();
      throw new FormatException(
          "line " + line + ": the text is in an unknown encoding; save the file as UTF-8");
    }
    return text;
  }

  private static boolean namesLegacyCharset(@Nullable Charset declared) {
    return declared != null && !declared.name().matches("UTF-.*|US-ASCII");
  }

  private static String decodeNarrow(byte[] bytes, @Nullable Charset declared) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      if (bytes.length > 2 && (bytes[0] & 0xFF) == 0xEF && (bytes[1] & 0xFF) == 0xBB) {
        return new String(bytes, StandardCharsets.UTF_8);
      }
      boolean usable =
          namesLegacyCharset(declared) && !StandardCharsets.ISO_8859_1.equals(declared);
      return new String(bytes, usable ? declared : WESTERN);
    }
  }

  /**
   * With no byte order mark, the zero bytes of the first character decide: all formats begin in
   * ASCII.
   */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0x0000FEFF || (head & 0xFFFFFF00) == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : null;
  }
}
