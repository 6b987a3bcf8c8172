package org.qoca.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.dot.DotReader;
import org.qoca.exchange.internal.drawio.DrawioReader;
import org.qoca.exchange.internal.drawio.DrawioWriter;
import org.qoca.exchange.internal.drawio.PictureEmbedding;
import org.qoca.exchange.picture.PdfWriter;
import org.qoca.exchange.picture.PngFormat;
import org.qoca.exchange.picture.SvgFormat;
import org.qoca.model.Document;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeFiles;
import org.qoca.model.support.SafeXml;

/**
 * Opens and writes diagrams. {@link SafeFiles#describe} turns any failure into one line for the
 * user. Needs no display.
 */
public final class DiagramFiles {
  private DiagramFiles() {}

  /** Reads a file of any readable format, which its content decides before its extension. */
  public static ImportResult read(Path file, Progress progress) throws IOException {
    return read(SafeFiles.read(file), file, progress);
  }

  /**
   * Reads content that is already in memory. The name is used only if the content gives no format.
   */
  public static ImportResult read(byte[] content, Path name, Progress progress) throws IOException {
    FileFormat format = FormatDetector.formatOf(content, name);
    ImportReport report = new ImportReport();
    Document document =
        switch (format) {
          case QOCA -> DocumentFormat.read(content);
          case DRAWIO -> checked(new DrawioReader(report, progress).read(SafeXml.decode(content)));
          case DOT -> checked(DotReader.read(content, report, progress));
          case SVG, PNG -> readPicture(content, format, new DrawioReader(report, progress));
          case PDF -> throw new FormatException("a PDF document has no diagram inside to open");
        };
    return new ImportResult(document, format, report.phrases());
  }

  /**
   * Replaces the file in one step, in the format that its extension names. A picture called
   * .drawio.svg or .drawio.png opens in draw.io as well.
   */
  public static void write(Document document, Path file, ExportOptions options, Progress progress)
      throws IOException {
    FileFormat format =
        FileFormat.byExtension(file)
            .orElseThrow(() -> new FormatException("its extension names no known format"));
    byte[] content = toBytes(document, format, options, progress);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".drawio.svg") || name.endsWith(".drawio.png")) {
      String mxfile = DrawioWriter.write(chosenPages(document, options), progress);
      content =
          format == FileFormat.SVG
              ? PictureEmbedding.embedInSvg(content, mxfile)
              : PictureEmbedding.embedInPng(content, mxfile);
    }
    SafeFiles.replace(file, content);
  }

  /** The content of a file of a writable format. */
  public static byte[] toBytes(
      Document document, FileFormat format, ExportOptions options, Progress progress)
      throws IOException {
    Document chosen = chosenPages(document, options);
    return switch (format) {
      case QOCA -> DocumentFormat.toBytes(chosen);
      case DRAWIO -> DrawioWriter.write(checked(chosen), progress).getBytes(StandardCharsets.UTF_8);
      case SVG -> SvgFormat.write(chosen, 0, progress);
      case PNG -> PngFormat.write(chosen, 0, options.scale(), progress);
      case PDF -> PdfWriter.write(chosen.getPages(), progress);
      case DOT -> throw new FormatException("Graphviz files can be read but not written");
    };
  }

  private static Document readPicture(byte[] content, FileFormat format, DrawioReader drawio)
      throws FormatException {
    boolean svg = format == FileFormat.SVG;
    Optional<byte[]> own = svg ? SvgFormat.embedded(content) : PngFormat.embedded(content);
    if (own.isPresent()) {
      return DocumentFormat.read(own.get());
    }
    Optional<Document> other =
        svg ? drawio.readSvg(SafeXml.decode(content)) : drawio.readPng(content);
    if (other.isEmpty()) {
      throw new FormatException("this " + format.title() + " has no diagram embedded in it");
    }
    return checked(other.get());
  }

  private static Document checked(Document document) throws FormatException {
    DocumentFormat.check(document);
    return document;
  }

  /**
   * The document with only the chosen page, so that a picture of one page does not embed the
   * others.
   */
  private static Document chosenPages(Document document, ExportOptions options)
      throws FormatException {
    int index = options.page().orElse(0);
    if (index < 0 || index >= document.getPages().size()) {
      throw new FormatException("there is no page " + (index + 1));
    }
    if (options.page().isEmpty() || document.getPages().size() == 1) {
      return document;
    }
    Document single = DocumentFormat.newDocument();
    single.setSolver(document.getSolver());
    single.getPages().set(0, EcoreUtil.copy(document.getPages().get(index)));
    return single;
  }
}
