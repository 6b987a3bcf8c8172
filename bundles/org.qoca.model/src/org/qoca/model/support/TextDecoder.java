package org.qoca.model.support;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the bytes of a text file into text, however an editor saved them. */
public final class TextDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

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

  private static String decodeNarrow(byte[] bytes, @Nullable Charset declared) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      if (bytes.length > 2 && (bytes[0] & 0xFF) == 0xEF && (bytes[1] & 0xFF) == 0xBB) {
        return new String(bytes, StandardCharsets.UTF_8);
      }
      boolean usable = declared != null && !declared.name().matches("UTF-.*|US-ASCII|ISO-8859-1");
      return new String(bytes, usable ? declared : WESTERN);
    }
  }

  /** Without a mark, the zero bytes of the first character tell: all our formats begin in ASCII. */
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
