package org.qoca.exchange.internal.drawio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.NumberFormats;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;

/** Reads one draw.io file, which may be inside a picture. */
public final class DrawioReader {
  private final DiagramCompression compression = new DiagramCompression();
  private final ImportReport report;
  private final Progress progress;

  /** Makes a reader for one file; all that it inflates counts against one limit. */
  public DrawioReader(ImportReport report, Progress progress) {
    this.report = report;
    this.progress = progress;
  }

  /** Reads the diagram inside an SVG picture, if there is one. */
  public Optional<Document> readSvg(String svg) throws FormatException {
    return readEmbedded(PictureEmbedding.findInSvg(svg));
  }

  /** Reads the diagram inside a PNG picture, if there is one. */
  public Optional<Document> readPng(byte[] png) throws FormatException {
    return readEmbedded(PictureEmbedding.findInPng(png, compression));
  }

  private Optional<Document> readEmbedded(String embedded) throws FormatException {
    if (embedded.isBlank()) {
      return Optional.empty();
    }
    try {
      return Optional.of(read(compression.decode(embedded)));
    } catch (FormatException damaged) {
      throw new FormatException("in the embedded diagram: " + damaged.getMessage());
    }
  }

  /** Reads an mxfile or a bare mxGraphModel. */
  public Document read(String xml) throws FormatException {
    List<MxDiagram> diagrams = MxFileParser.parse(xml, compression, progress);
    Document document = DocumentFormat.newDocument();
    document.getPages().clear();
    Ids ids = new Ids(List.of());
    for (MxDiagram diagram : diagrams) {
      int number = document.getPages().size() + 1;
      Page page = QocaFactory.eINSTANCE.createPage();
      page.setId(!diagram.id.isEmpty() && ids.claim(diagram.id) ? diagram.id : ids.next("page"));
      page.setName(diagram.name.isEmpty() ? "Page " + number : diagram.name);
      document.getPages().add(page);
      readSettings(diagram.settings, page);
      String relations =
          diagram.cells.isEmpty()
              ? null
              : diagram.cells.get(0).userObject.remove(EmbeddedRelations.ATTRIBUTE);
      StyleReader styles = new StyleReader(variables(page, number, diagrams.size()), report);
      new PageReader(new CellTree(diagram.cells, report), page, styles, report).read(progress);
      if (relations != null) {
        readRelations(relations, page, document);
      }
    }
    return document;
  }

  /** What placeholders in labels may name besides the data of cells. */
  static Map<String, String> variables(Page page, int number, int count) {
    return Map.of(
        "page", page.getName(),
        "pagenumber", Integer.toString(number),
        "pagecount", Integer.toString(count));
  }

  /** Colours in draw.io are chosen for a white background, so a page that names none gets that. */
  static String background(Map<String, String> settings) {
    String color = Colors.parseCss(settings.getOrDefault("background", ""));
    return color == null || color.equals(Colors.NONE) ? Colors.WHITE : color;
  }

  private static void readSettings(Map<String, String> settings, Page page) {
    boolean themed = "1".equals(settings.remove(PageWriter.THEMED));
    boolean plain = !settings.containsKey("background");
    page.setBackground(themed && plain ? null : background(settings));
    page.setGrid("1".equals(settings.remove("grid")));
    double gridSize = NumberFormats.parseLeading(settings.remove("gridSize"), 0);
    if (gridSize > 0) {
      page.setGridSize(gridSize);
    }
    settings.forEach(
        (name, value) -> page.getProperties().put(PassThroughAttributes.SETTING + name, value));
  }

  private void readRelations(String relations, Page page, Document document) {
    try {
      document.setSolver(EmbeddedRelations.decode(relations, page, report));
    } catch (FormatException damaged) {
      report.add(ImportReport.Simplification.DAMAGED, "relations: " + damaged.getMessage());
    }
  }
}
