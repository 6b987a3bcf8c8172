package org.qoca.exchange.picture;

import java.awt.Font;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.qoca.scene.GlyphRun;

/** Sets text in an embedded TrueType font where that is possible, and in Type 3 fonts elsewhere. */
final class PdfFonts {
  private record EmbeddedFont(PDType0Font font, COSName name) {}

  /** The installed TrueType files by PostScript name, listed when first needed. */
  private static final class InstalledFonts {
    static final Map<String, File> FILES = list();

    private static Map<String, File> list() {
      Map<String, File> files = new HashMap<>();
      for (URI uri : new TreeSet<>(new FontFileFinder().find())) {
        if (uri.getPath().toLowerCase(Locale.ROOT).endsWith(".ttf")) {
          files.putIfAbsent(postScriptName(new File(uri)), new File(uri));
        }
      }
      return files;
    }

    private static String postScriptName(File file) {
      try (RandomAccessRead content = new RandomAccessReadBufferedFile(file)) {
        return String.valueOf(new TTFParser().parseTableHeaders(content).getName());
      } catch (IOException unreadable) {
        return "";
      }
    }
  }

  private final PDDocument document;
  private final PDResources resources;
  private final Type3Fonts type3Fonts;
  private final Map<Font, Optional<EmbeddedFont>> embedded = new LinkedHashMap<>();

  PdfFonts(PDDocument document, PDResources resources) {
    this.document = document;
    this.resources = resources;
    this.type3Fonts = new Type3Fonts(document, resources);
  }

  /** Writes the operators that show the run at size 1 and move on to its end. */
  void show(GlyphRun run, ContentBuffer out) {
    Optional<EmbeddedFont> font =
        run.isPlain() ? embedded.computeIfAbsent(run.font(), this::load) : Optional.empty();
    if (font.isEmpty() || !show(run.text(), font.get(), out)) {
      type3Fonts.show(run, out);
    }
    out.add(run.advance() / GlyphRun.EM, 0).add(" Td ");
  }

  /** Puts the glyphs that were used into the document. */
  void embed() throws IOException {
    for (Optional<EmbeddedFont> font : embedded.values()) {
      if (font.isPresent()) {
        font.get().font().subset();
      }
    }
    type3Fonts.embed();
  }

  private static boolean show(String text, EmbeddedFont font, ContentBuffer out) {
    try {
      String codes = HexFormat.of().formatHex(font.font().encode(text));
      text.codePoints().forEach(font.font()::addToSubset);
      out.add("/").add(font.name().getName()).add(" 1 Tf <").add(codes).add("> Tj ");
      return true;
    } catch (IOException | IllegalArgumentException noGlyph) {
      return false;
    }
  }

  /**
   * Empty if the font has no TrueType file, has only a synthesised bold or italic, or forbids
   * embedding.
   */
  private Optional<EmbeddedFont> load(Font wanted) {
    File file = InstalledFonts.FILES.get(wanted.getPSName());
    if (file == null) {
      return Optional.empty();
    }
    try {
      TrueTypeFont face =
          new TTFParser().parse(new RandomAccessReadBuffer(Files.readAllBytes(file.toPath())));
      if ((face.getHeader().getMacStyle() & (Font.BOLD | Font.ITALIC)) != wanted.getStyle()) {
        return Optional.empty();
      }
      PDType0Font font = PDType0Font.load(document, face, true);
      return Optional.of(new EmbeddedFont(font, resources.add(font)));
    } catch (IOException refused) {
      return Optional.empty();
    }
  }
}
