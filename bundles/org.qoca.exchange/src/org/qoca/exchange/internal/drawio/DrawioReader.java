package org.qoca.exchange.internal.drawio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.Notes;
import org.qoca.exchange.internal.Numbers;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Progress;

/** Reads one draw.io file, which may be inside a picture. */
public final class DrawioReader {
  private final Packing packing = new Packing();
  private final Notes notes;
  private final Progress progress;

  /** A reader is good for one file. */
  public DrawioReader(Notes notes, Progress progress) {
    this.notes = notes;
    this.progress = progress;
  }

  /** Reads the diagram inside an SVG picture, if there is one. */
  public Optional<Document> readSvg(String svg) throws FormatException {
    return readPacked(Wrappings.inSvg(svg));
  }

  /** Reads the diagram inside a PNG picture, if there is one. */
  public Optional<Document> readPng(byte[] png) throws FormatException {
    return readPacked(Wrappings.inPng(png, packing));
  }

  private Optional<Document> readPacked(String packed) throws FormatException {
    if (packed.isBlank()) {
      return Optional.empty();
    }
    try {
      return Optional.of(read(packing.unpack(packed)));
    } catch (FormatException damaged) {
      throw new FormatException("in the embedded diagram: " + damaged.getMessage());
    }
  }

  /** Reads an mxfile or a bare mxGraphModel. */
  public Document read(String xml) throws FormatException {
    List<Sheet> sheets = SheetParser.parse(xml, packing, progress);
    Document document = DocumentFormat.newDocument();
    document.getPages().clear();
    Ids ids = new Ids(List.of());
    for (Sheet sheet : sheets) {
      int number = document.getPages().size() + 1;
      Page page = QocaFactory.eINSTANCE.createPage();
      page.setId(!sheet.id.isEmpty() && ids.claim(sheet.id) ? sheet.id : ids.next("page"));
      page.setName(sheet.name.isEmpty() ? "Page " + number : sheet.name);
      document.getPages().add(page);
      readSettings(sheet.settings, page);
      String cargo = sheet.cells.isEmpty() ? null : sheet.cells.get(0).data.remove(Cargo.ATTRIBUTE);
      StyleReader styles = new StyleReader(variables(page, number, sheets.size()), notes);
      new PageReader(new CellTree(sheet.cells, notes), page, styles, notes).read(progress);
      if (cargo != null) {
        unload(cargo, page, document);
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

  /** Colours in draw.io are chosen for white paper, so a page that names none gets that. */
  static String background(Map<String, String> settings) {
    String color = Colors.css(settings.getOrDefault("background", ""));
    return color == null || color.equals(Colors.NONE) ? Colors.WHITE : color;
  }

  private static void readSettings(Map<String, String> settings, Page page) {
    boolean themed = "1".equals(settings.remove(PageWriter.THEMED));
    boolean plain = !settings.containsKey("background");
    page.setBackground(themed && plain ? null : background(settings));
    page.setGrid("1".equals(settings.remove("grid")));
    double gridSize = Numbers.leading(settings.remove("gridSize"), 0);
    if (gridSize > 0) {
      page.setGridSize(gridSize);
    }
    settings.forEach((name, value) -> page.getProperties().put(Kept.SETTING + name, value));
  }

  private void unload(String cargo, Page page, Document document) {
    try {
      document.setSolver(Cargo.unpack(cargo, page, notes));
    } catch (FormatException damaged) {
      notes.add(Notes.Kind.DAMAGED, "relations: " + damaged.getMessage());
    }
  }
}
