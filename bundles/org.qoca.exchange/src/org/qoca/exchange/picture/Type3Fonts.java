package org.qoca.exchange.picture;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.GlyphRun;
import org.qoca.scene.Vec;

/**
 * Shaped text as Type 3 fonts made from outlines. Each cluster of glyphs becomes one character that
 * knows its text, so that any script can be selected and searched for.
 */
final class Type3Fonts {
  /** One block of a ToUnicode character map holds at most 100 entries. */
  private static final int GLYPHS_PER_FONT = 100;

  private static final double UNITS_PER_EM = 1000;

  private record GlyphCluster(Font font, List<Integer> glyphs, String text) {}

  private record Type3Glyph(int number, Contour outline, double advance, String text) {}

  private final PDDocument document;
  private final PDResources resources;
  private final Map<GlyphCluster, Type3Glyph> glyphsByCluster = new LinkedHashMap<>();

  Type3Fonts(PDDocument document, PDResources resources) {
    this.document = document;
    this.resources = resources;
  }

  /** Writes the operators that show the run at size 1. */
  void show(GlyphRun run, ContentBuffer out) {
    GlyphVector glyphs = run.glyphs();
    int count = glyphs.getNumGlyphs();
    TreeSet<Integer> starts = new TreeSet<>(List.of(run.text().length()));
    for (int i = 0; i < count; i++) {
      if (!isBlankFiller(glyphs, i)) {
        starts.add(glyphs.getGlyphCharIndex(i));
      }
    }
    double pen = 0;
    for (int from = 0, to = 1; from < count; from = to++) {
      int start = glyphs.getGlyphCharIndex(from);
      while (to < count && (glyphs.getGlyphCharIndex(to) == start || isBlankFiller(glyphs, to))) {
        to++;
      }
      Type3Glyph glyph =
          glyphFor(glyphs, from, to, run.text().substring(start, starts.ceiling(start + 1)));
      double x = glyphs.getGlyphPosition(from).getX() * UNITS_PER_EM / GlyphRun.EM;
      out.add("/" + name(glyph.number() / GLYPHS_PER_FONT) + " 1 Tf [")
          .add(pen - x)
          .add(" <" + code(glyph) + ">] TJ ");
      pen = x + glyph.advance();
    }
  }

  void embed() throws IOException {
    List<Type3Glyph> all = new ArrayList<>(glyphsByCluster.values());
    for (int from = 0; from < all.size(); from += GLYPHS_PER_FONT) {
      COSDictionary font = font(all.subList(from, Math.min(all.size(), from + GLYPHS_PER_FONT)));
      resources.put(COSName.getPDFName(name(from / GLYPHS_PER_FONT)), new PDType3Font(font));
    }
  }

  /** Java pads a cluster that has fewer glyphs than characters with glyphs that draw nothing. */
  private static boolean isBlankFiller(GlyphVector glyphs, int index) {
    return (glyphs.getGlyphCode(index) & 0xfffe) == 0xfffe;
  }

  private Type3Glyph glyphFor(GlyphVector glyphs, int from, int to, String text) {
    List<Integer> codes =
        Arrays.stream(glyphs.getGlyphCodes(from, to - from, null)).boxed().toList();
    return glyphsByCluster.computeIfAbsent(
        new GlyphCluster(glyphs.getFont(), codes, text),
        cluster -> {
          double left = glyphs.getGlyphPosition(from).getX();
          double scale = UNITS_PER_EM / GlyphRun.EM;
          Contour.Builder outline = new Contour.Builder();
          for (int i = from; i < to; i++) {
            append(glyphs.getGlyphOutline(i).getPathIterator(null), outline);
          }
          Contour upright =
              outline.build().map(p -> new Vec((p.x() - left) * scale, -p.y() * scale));
          return new Type3Glyph(
              glyphsByCluster.size(),
              upright,
              Math.max(0, Math.round((glyphs.getGlyphPosition(to).getX() - left) * scale)),
              text);
        });
  }

  private static void append(PathIterator path, Contour.Builder outline) {
    double[] c = new double[6];
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(c)) {
        case PathIterator.SEG_MOVETO -> outline.move(c[0], c[1]);
        case PathIterator.SEG_LINETO -> outline.line(c[0], c[1]);
        case PathIterator.SEG_QUADTO -> outline.quad(new Vec(c[0], c[1]), new Vec(c[2], c[3]));
        case PathIterator.SEG_CUBICTO ->
            outline.curve(new Vec(c[0], c[1]), new Vec(c[2], c[3]), new Vec(c[4], c[5]));
        default -> outline.close();
      }
    }
  }

  private COSDictionary font(List<Type3Glyph> glyphs) throws IOException {
    COSDictionary procedures = new COSDictionary();
    COSArray names = new COSArray(List.of(COSInteger.ONE));
    COSArray widths = new COSArray();
    Box extent = Box.EMPTY;
    for (Type3Glyph glyph : glyphs) {
      Box box = glyph.outline().bounds();
      extent = extent.union(box);
      ContentBuffer procedure =
          new ContentBuffer()
              .add(glyph.advance(), 0, box.x(), box.y(), box.right(), box.bottom())
              .add(" d1 ");
      glyph.outline().accept(new PdfPathWriter(procedure));
      COSName name = COSName.getPDFName("cluster" + glyph.number());
      procedures.setItem(
          name,
          PdfPathWriter.stream(document, procedure.add(glyph.outline().isEmpty() ? "" : "f")));
      names.add(name);
      widths.add(new COSFloat((float) glyph.advance()));
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(
        COSName.FONT_BBOX, numbers(extent.x(), extent.y(), extent.right(), extent.bottom()));
    font.setItem(COSName.FONT_MATRIX, numbers(1 / UNITS_PER_EM, 0, 0, 1 / UNITS_PER_EM, 0, 0));
    font.setItem(COSName.CHAR_PROCS, procedures);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, 1);
    font.setInt(COSName.LAST_CHAR, glyphs.size());
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.TO_UNICODE, PdfPathWriter.stream(document, characterMap(glyphs)));
    return font;
  }

  private static ContentBuffer characterMap(List<Type3Glyph> glyphs) {
    ContentBuffer map =
        new ContentBuffer()
            .add("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n")
            .add("/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n")
            .add("/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n")
            .add("1 begincodespacerange <00> <ff> endcodespacerange\n")
            .add(glyphs.size() + " beginbfchar\n");
    for (Type3Glyph glyph : glyphs) {
      map.add(
          "<"
              + code(glyph)
              + "> <"
              + HexFormat.of().formatHex(glyph.text().getBytes(StandardCharsets.UTF_16BE))
              + ">\n");
    }
    return map.add("endbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end\n");
  }

  private static COSArray numbers(double... values) {
    COSArray array = new COSArray();
    for (double value : values) {
      array.add(new COSFloat((float) value));
    }
    return array;
  }

  private static String name(int font) {
    return "Traced" + font;
  }

  private static String code(Type3Glyph glyph) {
    return HexFormat.of().toHexDigits((byte) (1 + glyph.number() % GLYPHS_PER_FONT));
  }
}
