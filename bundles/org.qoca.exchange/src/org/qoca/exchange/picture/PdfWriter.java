package org.qoca.exchange.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.GlyphRun;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Writes PDF documents with selectable text; each page is as large as its drawing. */
public final class PdfWriter {
  private static final double POINTS_PER_PIXEL = 0.75;

  /**
   * In points. Viewers refuse a longer side, so a larger page is measured in a larger user unit.
   */
  private static final double MAX_PAGE_SIDE = 14_400;

  private record Opacity(int fill, int stroke) {}

  private static final Opacity OPAQUE = new Opacity(255, 255);

  private final PdfFonts fonts;
  private final PDResources resources = new PDResources();
  private final Map<Opacity, COSName> opacities = new HashMap<>();
  private Opacity opacity = OPAQUE;
  private ContentBuffer out = new ContentBuffer();

  private PdfWriter(PDDocument document) {
    fonts = new PdfFonts(document, resources);
  }

  /** A document of the given pages, of which there is at least one. */
  public static byte[] write(List<Page> pages, Progress progress) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setCreator("QOCA");
      // Otherwise the clock would make the identifier, and every export would differ.
      document.setDocumentId(0L);
      PdfWriter pdf = new PdfWriter(document);
      for (Page page : pages) {
        document.addPage(pdf.page(document, PageDrawing.of(page, progress), progress));
      }
      pdf.fonts.embed();
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      document.save(file);
      return file.toByteArray();
    }
  }

  private PDPage page(PDDocument document, PageDrawing drawing, Progress progress)
      throws IOException {
    Box area = drawing.area();
    double unit = 1;
    while (Math.max(area.width(), area.height()) * POINTS_PER_PIXEL / unit > MAX_PAGE_SIDE) {
      unit *= 2;
    }
    double scale = POINTS_PER_PIXEL / unit;
    PDPage page =
        new PDPage(
            new PDRectangle((float) (area.width() * scale), (float) (area.height() * scale)));
    if (unit > 1) {
      page.setUserUnit((float) unit);
    }
    out = new ContentBuffer();
    opacity = OPAQUE;
    // Halving step by step keeps the factor exact in three decimals.
    for (double left = unit; left > 1; left /= 2) {
      out.add("0.5 0 0 0.5 0 0 cm\n");
    }
    out.add(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, area.height() * POINTS_PER_PIXEL)
        .add(" cm 1 j\n");
    if (!drawing.background().isTransparent()) {
      path(
          new Mark.Path(Contour.polygon(area.corners()), drawing.background(), Pen.NONE)
              .moved(-area.x(), -area.y()));
    }
    drawing.paint(
        "Writing PDF",
        progress,
        mark -> {
          // Viewers compute in single precision, which is too coarse far from the origin.
          Mark local = mark.moved(-area.x(), -area.y());
          if (local instanceof Mark.Path path) {
            path(path);
          } else if (local instanceof Mark.Text text) {
            text(text);
          }
        });
    page.setResources(resources);
    page.setContents(PdfPathWriter.stream(document, out));
    return page;
  }

  private void path(Mark.Path path) {
    Pen pen = path.pen();
    boolean filled = !path.fill().isTransparent();
    setOpacity(
        new Opacity(
            filled ? path.fill().alpha() : 255, pen.isVisible() ? pen.color().alpha() : 255));
    if (filled) {
      color(path.fill(), " rg ");
    }
    if (pen.isVisible()) {
      color(pen.color(), " RG ");
      out.add(pen.width()).add(" w [").add(pen.dashes()).add("] 0 d ");
    }
    path.contour().accept(new PdfPathWriter(out));
    out.add(pen.isVisible() ? filled ? "B\n" : "S\n" : "f\n");
  }

  private void text(Mark.Text text) {
    setOpacity(new Opacity(text.color().alpha(), 255));
    color(text.color(), " rg BT ");
    Vec along = new Vec(text.font().size(), 0).rotated(text.rotation(), Vec.ZERO);
    out.add(along.x(), along.y(), along.y(), -along.x(), text.origin().x(), text.origin().y())
        .add(" Tm ");
    for (GlyphRun run : text.font().runs(text.text())) {
      fonts.show(run, out);
    }
    out.add("ET\n");
  }

  private void color(Rgba color, String operator) {
    out.add(color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0).add(operator);
  }

  private void setOpacity(Opacity wanted) {
    if (!wanted.equals(opacity)) {
      opacity = wanted;
      out.add("/").add(opacities.computeIfAbsent(wanted, this::declare).getName()).add(" gs ");
    }
  }

  private COSName declare(Opacity wanted) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(wanted.fill() / 255f);
    state.setStrokingAlphaConstant(wanted.stroke() / 255f);
    return resources.add(state);
  }
}
