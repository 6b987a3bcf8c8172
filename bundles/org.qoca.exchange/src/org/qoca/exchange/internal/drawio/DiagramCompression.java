package org.qoca.exchange.internal.drawio;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;
import org.qoca.model.support.TextDecoder;

/** Undoes draw.io's compression. All that is inflated from one file counts against one limit. */
final class DiagramCompression {
  private long remainingBytes = Limits.FILE_BYTES;

  /**
   * Decodes XML that may have been percent-encoded, deflated and put in base 64, or only some of
   * these.
   */
  String decode(String text) throws FormatException {
    String encoded = text.strip();
    if (encoded.startsWith("<")) {
      return encoded;
    }
    if (encoded.startsWith("%")) {
      return requireXml(percentDecoded(encoded), "its percent-encoded content");
    }
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(encoded.replaceAll("\\s+", ""));
    } catch (IllegalArgumentException notBase64) {
      throw new FormatException("the compressed diagram is damaged: it is not base 64");
    }
    String head = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    boolean deflated = !head.equals("<mxf") && !head.equals("<mxG") && !head.equals("<?xm");
    String inner = TextDecoder.decode(deflated ? inflate(bytes, 0, bytes.length) : bytes, null);
    return requireXml(
        inner.startsWith("%") ? percentDecoded(inner) : inner, "the compressed diagram");
  }

  private static String requireXml(String xml, String what) throws FormatException {
    if (!xml.stripLeading().startsWith("<")) {
      throw new FormatException(what + " is damaged: it holds no XML");
    }
    return xml;
  }

  /** Inflates data with or without the header of zlib. */
  byte[] inflate(byte[] bytes, int start, int end) throws FormatException {
    boolean zlib =
        end - start > 2
            && (bytes[start] & 0x8f) == 8
            && ((bytes[start] & 0xff) << 8 | bytes[start + 1] & 0xff) % 31 == 0;
    // Measure first, so that oversized content is refused before any memory is spent on it.
    byte[] content = new byte[(int) runInflater(bytes, start, end, zlib, new byte[1 << 16], true)];
    runInflater(bytes, start, end, zlib, content, false);
    remainingBytes -= content.length;
    return content;
  }

  private long runInflater(
      byte[] bytes, int start, int end, boolean zlib, byte[] out, boolean measuring)
      throws FormatException {
    Inflater inflater = new Inflater(!zlib);
    try {
      inflater.setInput(bytes, start, end - start);
      int size = 0;
      while (!inflater.finished() && (measuring || size < out.length)) {
        int at = measuring ? 0 : size;
        int count = inflater.inflate(out, at, out.length - at);
        if (count == 0 && !inflater.finished()) {
          throw new FormatException("the compressed diagram is truncated");
        }
        size += count;
        if (size > remainingBytes) {
          throw new FormatException(
              "inflates to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
        }
      }
      return size;
    } catch (DataFormatException damaged) {
      throw new FormatException("the compressed diagram is damaged: " + damaged.getMessage());
    } finally {
      inflater.end();
    }
  }

  /** As decodeURIComponent, but a stray percent sign stays. */
  static String percentDecoded(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '%'
          && i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        out.write(HexFormat.fromHexDigit(bytes[++i]) << 4 | HexFormat.fromHexDigit(bytes[++i]));
      } else {
        out.write(bytes[i]);
      }
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** As encodeURIComponent. */
  static String percentEncoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
