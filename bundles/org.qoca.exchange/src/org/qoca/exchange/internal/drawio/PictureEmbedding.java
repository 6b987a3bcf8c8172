package org.qoca.exchange.internal.drawio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.SafeXml;
import org.qoca.model.support.TextDecoder;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Finds a draw.io diagram in a picture, and puts one there, in the places that draw.io uses. */
public final class PictureEmbedding {
  /** Room for the longer keyword and the separator and flag bytes after it. */
  private static final int MIN_CHUNK_LENGTH = 16;

  private static final int SIGNATURE_LENGTH = 8;

  /** The bytes that the length, the type and the checksum of a chunk take. */
  private static final int CHUNK_OVERHEAD = 12;

  /** The end of the IHDR chunk, which must come first and has 13 bytes of data. */
  private static final int AFTER_HEADER = SIGNATURE_LENGTH + CHUNK_OVERHEAD + 13;

  private PictureEmbedding() {}

  /** The content attribute of the root element; empty if there is none. */
  static String findInSvg(String svg) throws FormatException {
    RootContent handler = new RootContent();
    SafeXml.parse(svg, handler);
    return handler.content;
  }

  /** The text under the keyword mxfile or mxGraphModel; empty if there is none. */
  static String findInPng(byte[] png, DiagramCompression compression) throws FormatException {
    int at = SIGNATURE_LENGTH;
    while (true) {
      int length = png.length - at < CHUNK_OVERHEAD ? -1 : ByteBuffer.wrap(png).getInt(at);
      if (length < 0 || length > png.length - at - CHUNK_OVERHEAD) {
        throw new FormatException("the PNG file is truncated");
      }
      String type = latin1(png, at + 4, at + 8);
      int start = at + 8;
      int end = start + length;
      if (type.equals("IEND")) {
        return "";
      }
      String keyword = type.endsWith("Xt") ? latin1(png, start, nextZero(png, start, end)) : "";
      if ((keyword.equals("mxfile") || keyword.equals("mxGraphModel"))
          && length >= MIN_CHUNK_LENGTH) {
        return text(png, type, start + keyword.length() + 1, end, compression);
      }
      at = end + 4;
    }
  }

  /** The SVG picture with the diagram in it. */
  public static byte[] embedInSvg(byte[] svg, String mxfile) {
    String picture = new String(svg, StandardCharsets.UTF_8);
    int at = picture.indexOf("<svg") + "<svg".length();
    String attribute = " content=\"" + MxFileWriter.escape(mxfile) + "\"";
    return (picture.substring(0, at) + attribute + picture.substring(at))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The PNG picture with the diagram in it. */
  public static byte[] embedInPng(byte[] png, String mxfile) {
    byte[] chunk =
        ("tEXtmxfile\0" + DiagramCompression.percentEncoded(mxfile))
            .getBytes(StandardCharsets.ISO_8859_1);
    CRC32 checksum = new CRC32();
    checksum.update(chunk);
    return ByteBuffer.allocate(png.length + chunk.length + 8)
        .put(png, 0, AFTER_HEADER)
        .putInt(chunk.length - 4)
        .put(chunk)
        .putInt((int) checksum.getValue())
        .put(png, AFTER_HEADER, png.length - AFTER_HEADER)
        .array();
  }

  private static String text(
      byte[] png, String type, int start, int end, DiagramCompression compression)
      throws FormatException {
    int from = type.equals("zTXt") ? start + 1 : start;
    if (type.equals("iTXt")) {
      int afterLanguage = Math.min(end, nextZero(png, start + 2, end) + 1);
      from = Math.min(end, nextZero(png, afterLanguage, end) + 1);
    }
    boolean deflated = type.equals("zTXt") || type.equals("iTXt") && png[start] == 1;
    byte[] bytes =
        deflated ? compression.inflate(png, from, end) : Arrays.copyOfRange(png, from, end);
    String text = TextDecoder.decode(bytes, null);
    // The server that wrote compressed chunks encoded a space as a plus sign.
    return deflated && text.startsWith("%") ? text.replace('+', ' ') : text;
  }

  private static int nextZero(byte[] bytes, int start, int end) {
    int at = start;
    while (at < end && bytes[at] != 0) {
      at++;
    }
    return at;
  }

  private static String latin1(byte[] bytes, int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
  }

  @NonNullByDefault({})
  private static final class RootContent extends DefaultHandler {
    private String content;

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      if (content == null) {
        content = Objects.toString(attributes.getValue("content"), "");
      }
    }
  }
}
