package org.qoca.exchange.internal.drawio;

import java.util.List;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;

/** Writes a document as an uncompressed draw.io file. */
public final class DrawioWriter {
  private DrawioWriter() {}

  /** The XML of the file. */
  public static String write(Document document, Progress progress) throws FormatException {
    MxFileWriter out = new MxFileWriter();
    List<Page> pages = document.getPages();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      StyleReader styles =
          new StyleReader(DrawioReader.variables(page, i + 1, pages.size()), new ImportReport());
      out.add(
          new PageWriter(page, styles)
              .write(EmbeddedRelations.encode(page, document.getSolver()), progress));
    }
    return out.finish();
  }
}
