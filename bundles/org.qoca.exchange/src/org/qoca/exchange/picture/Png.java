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

/** PNG pictures, which carry their whole document. Drawn in strips, so size costs little memory. */
public final class Png {
  /** The most pixels along either side of a picture. */
  public static final int LONGEST_SIDE = 65_535;

  /** The most pixels in a picture. */
  public static final long MOST_PIXELS = 250_000_000;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** By the case of its letters: ancillary, private, and safe to copy. */
  private static final String CARGO = "qoCa";

  private static final int CHUNK_FRAME = 12;
  private static final int STRIP_PIXELS = 4 << 20;
  private static final double PIXELS_PER_METRE = 96 / 0.0254;

  private Png() {}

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
    checkSize(leastArea(page), scale);
    Sheet sheet = Sheet.of(page, progress);
    checkSize(sheet.area(), scale);
    int width = (int) Math.ceil(sheet.area().width() * scale);
    int height = (int) Math.ceil(sheet.area().height() * scale);
    int channels = sheet.paper().isOpaque() ? 3 : 4;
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
    chunk(file, CARGO, Cargo.pack(document));
    byte[] pixels = pixels(new Raster(sheet, scale), width, height, channels, progress);
    for (int from = 0; from < pixels.length; from += 1 << 20) {
      chunk(
          file,
          "IDAT",
          Arrays.copyOfRange(pixels, from, Math.min(pixels.length, from + (1 << 20))));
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
    byte[] cargo = null;
    for (int at = SIGNATURE.length; file.length - at >= CHUNK_FRAME; ) {
      int length = ByteBuffer.wrap(file).getInt(at);
      if (length < 0 || length > file.length - at - CHUNK_FRAME) {
        break;
      }
      String type = new String(file, at + 4, 4, StandardCharsets.ISO_8859_1);
      if (type.equals("IEND")) {
        return cargo == null ? Optional.empty() : Optional.of(Cargo.unpack(cargo));
      }
      if (type.equals(CARGO)) {
        cargo = Arrays.copyOfRange(file, at + 8, at + 8 + length);
      }
      at += CHUNK_FRAME + length;
    }
    throw new FormatException("the file is truncated");
  }

  /** What the picture must cover, known without laying anything out. */
  private static Box leastArea(Page page) {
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
                        && Rgba.parse(shape.getStroke(), Theme.LIGHT.ink()).alpha() > 0)
            .map(shape -> Box.of(shape).center())
            .toList();
    return centers.isEmpty() ? Box.EMPTY : Box.around(centers);
  }

  private static void checkSize(Box area, double scale) throws FormatException {
    double width = Math.ceil(area.width() * scale);
    double height = Math.ceil(area.height() * scale);
    if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
      throw new FormatException(
          String.format(
              Locale.ROOT,
              "the picture would be at least %.0f x %.0f pixels, beyond the limit of %d a side and %d million in all; use a smaller scale, SVG or PDF",
              width,
              height,
              LONGEST_SIDE,
              MOST_PIXELS / 1_000_000));
    }
  }

  private static byte[] pixels(
      Raster raster, int width, int height, int channels, Progress progress) throws IOException {
    BufferedImage strip =
        new BufferedImage(
            width, Math.min(height, STRIP_PIXELS / width), BufferedImage.TYPE_INT_ARGB);
    int[] argb = ((DataBufferInt) strip.getRaster().getDataBuffer()).getData();
    // The first byte of a row stays 0, for no filter: flat colours compress best that way.
    byte[] row = new byte[1 + width * channels];
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    // Compression is most of the cost of a large picture.
    Deflater deflater =
        new Deflater(
            height > 4 * strip.getHeight() ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      for (int y = 0; y < height; y++) {
        int line = y % strip.getHeight();
        if (line == 0) {
          progress.report("Writing PNG", (double) y / height);
          raster.paint(strip, y);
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
    return packed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_FRAME + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.ISO_8859_1)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
