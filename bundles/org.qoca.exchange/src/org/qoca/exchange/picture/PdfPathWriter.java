package org.qoca.exchange.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.qoca.scene.Contour;

/** Writes a contour as PDF operators. */
record PdfPathWriter(ContentBuffer out) implements Contour.SegmentVisitor {
  /** The content as a compressed stream of the document. */
  static PDStream stream(PDDocument document, ContentBuffer content) throws IOException {
    return new PDStream(document, new ByteArrayInputStream(content.bytes()), COSName.FLATE_DECODE);
  }

  @Override
  public void moveTo(double x, double y) {
    out.add(x, y).add(" m ");
  }

  @Override
  public void lineTo(double x, double y) {
    out.add(x, y).add(" l ");
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    out.add(x1, y1, x2, y2, x, y).add(" c ");
  }

  @Override
  public void close() {
    out.add("h ");
  }
}
