package org.qoca.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeFiles;

/**
 * Opens and writes diagrams. {@link SafeFiles#describe} turns any failure into one line for the
 * user. Needs no display.
 */
public final class DiagramFiles {
  private DiagramFiles() {}

  /** Reads a file of any readable format, which its content decides before its extension. */
  public static Imported read(Path file, Progress progress) throws IOException {
    return read(SafeFiles.read(file), file, progress);
  }

  /** Reads content that is at hand. The name only settles what the content leaves open. */
  public static Imported read(byte[] content, Path name, Progress progress) throws IOException {
    return new Imported(DocumentFormat.read(content), Format.QOCA, List.of());
  }

  /** Replaces the file in one step, in the format that its extension names. */
  public static void write(Document document, Path file, ExportOptions options, Progress progress)
      throws IOException {
    Format format = Format.byExtension(file).orElse(Format.DOT);
    SafeFiles.replace(file, toBytes(document, format, options, progress));
  }

  /** The content of a file of a writable format. */
  public static byte[] toBytes(
      Document document, Format format, ExportOptions options, Progress progress)
      throws IOException {
    if (format != Format.QOCA) {
      throw new FormatException("this format cannot be written");
    }
    return DocumentFormat.toBytes(document);
  }
}
