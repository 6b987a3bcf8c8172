package org.qoca.exchange.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * Writes PNG pictures with their document embedded, and reads that back. A picture is painted in
 * strips, so its size costs little memory.
 */
public final class PngFormat {
  /** The most pixels along either side of a picture, so that it fits in 16 bits. */
  public static final int MAX_SIDE = 65_535;

  /** The most pixels in a picture. A viewer needs a gigabyte to show this many. */
  public static final long MAX_PIXELS = 250_000_000;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /**
   * The type of our chunk. The case of its letters marks it ancillary, private and safe to copy.
   */
  private static final String DOCUMENT_CHUNK = "qoCa";

  private static final int CHUNK_OVERHEAD = 12;

  /** Makes a strip 16 MB. Smaller ones save memory, but paint more marks twice. */
  private static final int STRIP_PIXELS = 4 << 20;

  /** A picture of more strips than this is compressed at the fastest level. */
  private static final int MAX_STRIPS_FOR_DEFAULT_COMPRESSION = 4;

  /** Splits the image data, since a reader may buffer a whole chunk. */
  private static final int MAX_IDAT_BYTES = 1 << 20;

  private static final double PIXELS_PER_METRE = 96 / 0.0254;

  private PngFormat() {}

  /**
   * The picture of one page, counted from 0.
   *
   * @param scale pixels of the picture for each pixel of the page
   * @throws FormatException if the scale is not positive, or the picture would be beyond the limits
   */
  public static byte[] write(Document document, int pageIndex, double scale, Progress progress)
      throws IOException {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new FormatException("the scale must be a number above 0");
    }
    Page page = document.getPages().get(pageIndex);
    checkSize(minimumArea(page), scale);
    PageDrawing drawing = PageDrawing.of(page, progress);
    checkSize(drawing.area(), scale);
    int width = (int) Math.ceil(drawing.area().width() * scale);
    int height = (int) Math.ceil(drawing.area().height() * scale);
    int channels = drawing.background().isOpaque() ? 3 : 4;
    int density = (int) Math.max(1, Math.round(PIXELS_PER_METRE * scale));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) 8)
            .put((byte) (channels == 3 ? 2 : 6))
            .array());
    chunk(
        file, "pHYs", ByteBuffer.allocate(9).putInt(density).putInt(density).put((byte) 1).array());
    chunk(file, DOCUMENT_CHUNK, EmbeddedDocument.compress(document));
    byte[] pixels = pixels(new Rasterizer(drawing, scale), width, height, channels, progress);
    for (int from = 0; from < pixels.length; from += MAX_IDAT_BYTES) {
      chunk(
          file,
          "IDAT",
          Arrays.copyOfRange(pixels, from, Math.min(pixels.length, from + MAX_IDAT_BYTES)));
    }
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  /**
   * The .qoca file inside a picture; empty if it carries none.
   *
   * @throws FormatException if the file is not a whole PNG, or what it carries is damaged or too
   *     large
   */
  public static Optional<byte[]> embedded(byte[] file) throws FormatException {
    int known = Math.min(file.length, SIGNATURE.length);
    if (known == 0 || !Arrays.equals(file, 0, known, SIGNATURE, 0, known)) {
      throw new FormatException(known == 0 ? "the file is empty" : "not a PNG file");
    }
    byte[] document = null;
    for (int at = SIGNATURE.length; file.length - at >= CHUNK_OVERHEAD; ) {
      int length = ByteBuffer.wrap(file).getInt(at);
      if (length < 0 || length > file.length - at - CHUNK_OVERHEAD) {
        break;
      }
      String type = new String(file, at + 4, 4, StandardCharsets.ISO_8859_1);
      if (type.equals("IEND")) {
        return document == null
            ? Optional.empty()
            : Optional.of(EmbeddedDocument.decompress(document));
      }
      if (type.equals(DOCUMENT_CHUNK)) {
        document = Arrays.copyOfRange(file, at + 8, at + 8 + length);
      }
      at += CHUNK_OVERHEAD + length;
    }
    throw new FormatException("the file is truncated");
  }

  /** An area that the picture must cover, known without laying anything out. */
  private static Box minimumArea(Page page) {
    List<Vec> centers =
        page.getShapes().stream()
            .filter(
                shape ->
                    !shape.isHidden()
                        && shape.getKind() != ShapeKind.GROUP
                        && shape.getKind() != ShapeKind.JOINT)
            .filter(
                shape ->
                    shape.getKind() != ShapeKind.TEXT
                        && shape.getStrokeWidth() > 0
                        && Rgba.parse(shape.getStroke(), Theme.LIGHT.stroke()).alpha() > 0)
            .map(shape -> Box.of(shape).center())
            .toList();
    return centers.isEmpty() ? Box.EMPTY : Box.around(centers);
  }

  private static void checkSize(Box area, double scale) throws FormatException {
    double width = Math.ceil(area.width() * scale);
    double height = Math.ceil(area.height() * scale);
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
      throw new FormatException(
          String.format(
              Locale.ROOT,
              "the picture would be at least %.0f x %.0f pixels, beyond the limit of %d a side and %d million in all; use a smaller scale, SVG or PDF",
              width,
              height,
              MAX_SIDE,
              MAX_PIXELS / 1_000_000));
    }
  }

  private static byte[] pixels(
      Rasterizer rasterizer, int width, int height, int channels, Progress progress)
      throws IOException {
    BufferedImage strip =
        new BufferedImage(
            width, Math.min(height, STRIP_PIXELS / width), BufferedImage.TYPE_INT_ARGB);
    int[] argb = ((DataBufferInt) strip.getRaster().getDataBuffer()).getData();
    // The first byte of a row stays 0, for no filter: flat colours compress best that way.
    byte[] row = new byte[1 + width * channels];
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    // Compression is most of the cost of a large picture, so such a one trades size for speed.
    Deflater deflater =
        new Deflater(
            height > MAX_STRIPS_FOR_DEFAULT_COMPRESSION * strip.getHeight()
                ? Deflater.BEST_SPEED
                : Deflater.DEFAULT_COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
      for (int y = 0; y < height; y++) {
        int line = y % strip.getHeight();
        if (line == 0) {
          progress.report("Writing PNG", (double) y / height);
          rasterizer.paint(strip, y);
        }
        for (int x = 0; x < width; x++) {
          int pixel = argb[line * width + x];
          int at = 1 + x * channels;
          row[at] = (byte) (pixel >> 16);
          row[at + 1] = (byte) (pixel >> 8);
          row[at + 2] = (byte) pixel;
          if (channels == 4) {
            row[at + 3] = (byte) (pixel >> 24);
          }
        }
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_OVERHEAD + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
