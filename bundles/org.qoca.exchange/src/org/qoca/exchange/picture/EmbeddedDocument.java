package org.qoca.exchange.picture;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Limits;

/** The .qoca file embedded in a picture, compressed with zlib. */
final class EmbeddedDocument {
  private EmbeddedDocument() {}

  static byte[] compress(Document document) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(compressed)) {
      out.write(DocumentFormat.toBytes(document));
    }
    return compressed.toByteArray();
  }

  static byte[] decompress(byte[] compressed) throws FormatException {
    try {
      // Measured first, so that what is too large is refused without being held in memory.
      if (inflate(compressed).skip(Limits.FILE_BYTES + 1L) <= Limits.FILE_BYTES) {
        return inflate(compressed).readAllBytes();
      }
    } catch (IOException corrupt) {
      throw damaged();
    }
    throw new FormatException(
        "the diagram inside is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
  }

  static FormatException damaged() {
    return new FormatException("the diagram inside the picture is damaged");
  }

  private static InputStream inflate(byte[] compressed) {
    return new InflaterInputStream(new ByteArrayInputStream(compressed));
  }
}
