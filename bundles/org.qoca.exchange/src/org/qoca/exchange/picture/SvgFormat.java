package org.qoca.exchange.picture;

import java.io.IOException;
import java.text.Bidi;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Document;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.model.support.SafeXml;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.LabelMetrics;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Writes SVG pictures with real text and their document embedded, and reads that back. */
public final class SvgFormat {
  private static final String DOCUMENT_ELEMENT = "qoca:diagram";

  private final ContentBuffer out = new ContentBuffer();
  private final Map<String, String> fontLists = new HashMap<>();

  private SvgFormat() {}

  /** The picture of one page, counted from 0. */
  public static byte[] write(Document document, int pageIndex, Progress progress)
      throws IOException {
    Page page = document.getPages().get(pageIndex);
    PageDrawing drawing = PageDrawing.of(page, progress);
    SvgFormat svg = new SvgFormat();
    svg.begin(drawing, page.getName(), EmbeddedDocument.compress(document));
    drawing.paint(
        "Writing SVG",
        progress,
        mark -> {
          if (mark instanceof Mark.Path path) {
            svg.path(path);
          } else if (mark instanceof Mark.Text text) {
            svg.text(text);
          }
        });
    return svg.out.add("</g>\n</svg>\n").bytes();
  }

  /**
   * The .qoca file inside a picture; empty if it carries none.
   *
   * @throws FormatException if the file is not whole XML, or what it carries is damaged or too
   *     large
   */
  public static Optional<byte[]> embedded(byte[] file) throws FormatException {
    DocumentFinder finder = new DocumentFinder();
    SafeXml.parse(SafeXml.decode(file), finder);
    if (!finder.found) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          EmbeddedDocument.decompress(Base64.getMimeDecoder().decode(finder.content.toString())));
    } catch (IllegalArgumentException notBase64) {
      throw EmbeddedDocument.damaged();
    }
  }

  private void begin(PageDrawing drawing, @Nullable String title, byte[] compressedDocument) {
    Box area = drawing.area();
    out.add(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
    number("width", area.width());
    number("height", area.height());
    out.add(" viewBox=\"").add(0, 0, area.width(), area.height()).add("\">\n");
    if (title != null && !title.isBlank()) {
      out.add("<title>").add(escaped(title)).add("</title>\n");
    }
    out.add("<metadata><" + DOCUMENT_ELEMENT + " xmlns:qoca=\"urn:qoca:embedded\">\n");
    out.add(Base64.getMimeEncoder(100, new byte[] {'\n'}).encodeToString(compressedDocument));
    out.add("\n</" + DOCUMENT_ELEMENT + "></metadata>\n");
    if (!drawing.background().isTransparent()) {
      out.add("<rect width=\"100%\" height=\"100%\"");
      color("fill", drawing.background());
      out.add("/>\n");
    }
    out.add("<g transform=\"translate(").add(-area.x(), -area.y());
    out.add(")\" stroke-linejoin=\"round\" style=\"font-kerning:none\">\n");
  }

  private void path(Mark.Path path) {
    out.add("<path d=\"");
    path.contour()
        .accept(
            new Contour.SegmentVisitor() {
              @Override
              public void moveTo(double x, double y) {
                out.add("M").add(x, y);
              }

              @Override
              public void lineTo(double x, double y) {
                out.add("L").add(x, y);
              }

              @Override
              public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                out.add("C").add(x1, y1, x2, y2, x, y);
              }

              @Override
              public void close() {
                out.add("Z");
              }
            });
    out.add("\"");
    color("fill", path.fill());
    Pen pen = path.pen();
    if (pen.isVisible()) {
      color("stroke", pen.color());
      number("stroke-width", pen.width());
      if (pen.style() != LineStyle.SOLID) {
        out.add(" stroke-dasharray=\"").add(pen.dashes()).add("\"");
      }
    }
    out.add("/>\n");
  }

  /** The length is stated, so that a viewer with other fonts keeps the text within its shape. */
  private void text(Mark.Text text) {
    Typeface font = text.font();
    Vec origin = text.origin();
    boolean rightToLeft =
        !new Bidi(text.text(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    out.add(rightToLeft ? "<text direction=\"rtl\" text-anchor=\"middle\"" : "<text");
    number("x", origin.x() + (rightToLeft ? text.width() / 2 : 0));
    number("y", origin.y());
    out.add(" font-family=\"")
        .add(fontLists.computeIfAbsent(font.family(), SvgFormat::fontList))
        .add("\"");
    number("font-size", font.size());
    out.add(font.bold() ? " font-weight=\"bold\"" : "")
        .add(font.italic() ? " font-style=\"italic\"" : "");
    color("fill", text.color());
    if (text.rotation() != 0) {
      out.add(" transform=\"rotate(").add(text.rotation(), origin.x(), origin.y()).add(")\"");
    }
    number("textLength", text.width());
    out.add(" lengthAdjust=\"spacingAndGlyphs\"");
    out.add(
        text.text().startsWith(" ") || text.text().contains("  ")
            ? " xml:space=\"preserve\">"
            : ">");
    out.add(escaped(text.text())).add("</text>\n");
  }

  private static String fontList(String family) {
    return escaped("'" + family.replaceAll("['\\\\]", "") + "', " + Typeface.cssFallback(family));
  }

  private void number(String attribute, double value) {
    out.add(" ").add(attribute).add("=\"").add(value).add("\"");
  }

  private void color(String attribute, Rgba color) {
    out.add(" ")
        .add(attribute)
        .add("=\"")
        .add(color.isTransparent() ? "none" : color.hex())
        .add("\"");
    if (!color.isTransparent() && !color.isOpaque()) {
      number(attribute + "-opacity", color.alpha() / 255.0);
    }
  }

  private static String escaped(String text) {
    return LabelMetrics.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @NonNullByDefault({})
  private static final class DocumentFinder extends DefaultHandler {
    private final StringBuilder content = new StringBuilder();
    private boolean inside;
    private boolean found;

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      inside = !found && name.equals(DOCUMENT_ELEMENT);
      found |= inside;
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      inside = false;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (inside) {
        content.append(characters, start, length);
      }
    }
  }
}
