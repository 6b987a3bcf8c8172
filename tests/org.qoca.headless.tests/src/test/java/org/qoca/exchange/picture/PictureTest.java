package org.qoca.exchange.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.qoca.model.LineStyle;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;
import org.qoca.scene.Sketch;
import org.w3c.dom.NodeList;

class PictureTest {
  private final Sketch sketch = new Sketch();

  @Test
  void svgIsXmlAndKeepsLabelsAsText() throws Exception {
    String label = "</text><b a=\"1\">&amp; 'x' ]]>  é";
    sketch.page.setName("<&\u0002>");
    sketch.shape(ShapeKind.RECTANGLE, 0, 0, 400, 60, label + "\u0001\n日本語").setFontFamily("\"><x");
    NodeList texts =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg()))
            .getElementsByTagName("text");
    assertEquals(2, texts.getLength());
    assertEquals(label, texts.item(0).getTextContent());
    assertEquals("日本語", texts.item(1).getTextContent());
  }

  @Test
  void numbersAreWrittenPlainly() {
    assertEquals(
        "0 -0.05 1.235 1000000000 12.5",
        new String(
            new ContentBuffer().add(-0.0001, -0.05, 1.2346, 1e9, 12.5).bytes(),
            StandardCharsets.UTF_8));
  }

  @Test
  void pngHasTheColoursWhereTheShapesAre() throws IOException {
    plain(sketch.box(-500, -500), "#ff0000");
    plain(sketch.box(-460, -500), "#0000ff80");
    BufferedImage image = image(2);
    assertEquals(List.of(304, 144), List.of(image.getWidth(), image.getHeight()));
    assertEquals(0xffffffff, image.getRGB(31, 60));
    assertEquals(0xffff0000, image.getRGB(32, 60));
    assertEquals(0xff7f0080, image.getRGB(150, 60));
    sketch.page.setBackground("none");
    assertEquals(0, image(2).getRGB(31, 60));
    assertEquals(0x800000ff, image(2).getRGB(250, 60));
  }

  @Test
  void theStripsOfALargePngJoinWithoutASeam() throws IOException {
    plain(sketch.shape(ShapeKind.RECTANGLE, 0, 0, 2200, 2200, ""), "#008000");
    BufferedImage image = image(1);
    for (int y = 0; y < image.getHeight(); y++) {
      assertEquals(y < 16 || y >= 2216 ? 0xffffffff : 0xff008000, image.getRGB(1000, y));
    }
  }

  @Test
  void anOversizedPngIsRefusedBeforeAnythingIsDrawn() {
    sketch.box(0, 0);
    sketch.box(1e8, 0);
    Progress untouched =
        (stage, fraction) -> {
          throw new AssertionError(stage);
        };
    assertTrue(
        assertThrows(FormatException.class, () -> PngFormat.write(sketch.document, 0, 1, untouched))
            .getMessage()
            .contains("65535"));
    assertThrows(
        FormatException.class, () -> PngFormat.write(sketch.document, 0, Double.NaN, untouched));
  }

  @Test
  void picturesCarryTheirDocument() throws IOException {
    sketch.shape(ShapeKind.CLOUD, 0, 0, 90, 60, "é<");
    byte[] file = DocumentFormat.toBytes(sketch.document);
    assertArrayEquals(file, SvgFormat.embedded(svg()).orElseThrow());
    assertArrayEquals(file, PngFormat.embedded(png(1)).orElseThrow());
    ByteArrayOutputStream foreign = new ByteArrayOutputStream();
    ImageIO.write(image(1), "png", foreign);
    assertTrue(PngFormat.embedded(foreign.toByteArray()).isEmpty());
    assertTrue(SvgFormat.embedded("<svg/>".getBytes(StandardCharsets.UTF_8)).isEmpty());
  }

  @Test
  void truncatedPicturesAreRefused() throws IOException {
    sketch.box(0, 0);
    byte[] png = png(1);
    byte[] svg = svg();
    for (int cut = 2; cut < Math.min(png.length, svg.length); cut += 13) {
      int lost = cut;
      assertThrows(
          FormatException.class, () -> PngFormat.embedded(Arrays.copyOf(png, png.length - lost)));
      assertThrows(
          FormatException.class, () -> SvgFormat.embedded(Arrays.copyOf(svg, svg.length - lost)));
    }
  }

  @Test
  void aDamagedPngGivesTheDocumentOrAnError() throws IOException {
    sketch.box(0, 0);
    byte[] png = png(1);
    byte[] file = DocumentFormat.toBytes(sketch.document);
    int refused = 0;
    for (int at = 0; at < png.length; at++) {
      byte[] damaged = png.clone();
      damaged[at] ^= 0x55;
      try {
        PngFormat.embedded(damaged).ifPresent(found -> assertArrayEquals(file, found));
      } catch (FormatException expected) {
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  @Test
  void pdfTextCanBeExtractedInAnyScript() throws IOException {
    List<String> labels = List.of("Größe (a) \\ <b>", "Привет", "日本語", "مرحبا", "שלום");
    for (int i = 0; i < labels.size(); i++) {
      sketch.shape(ShapeKind.RECTANGLE, 0, 60 * i, 200, 40, labels.get(i));
    }
    Sketch second = new Sketch();
    second.shape(ShapeKind.TEXT, 0, 0, 90, 30, "overleaf");
    try (PDDocument pdf =
        Loader.loadPDF(PdfWriter.write(List.of(sketch.page, second.page), Progress.NONE))) {
      assertEquals(2, pdf.getNumberOfPages());
      List<String> lines =
          Normalizer.normalize(new PDFTextStripper().getText(pdf), Normalizer.Form.NFKC)
              .lines()
              .toList();
      assertEquals(labels, lines.subList(0, labels.size()));
      assertEquals("overleaf", lines.get(labels.size()));
    }
  }

  @Test
  void pdfLooksLikePng() throws IOException {
    Shape a = sketch.shape(ShapeKind.DIAMOND, 100, 100, 160, 90, "Wide مرحبا");
    a.setFill("#ffcc0080");
    a.setRotation(20);
    Shape b = sketch.shape(ShapeKind.CYLINDER, 300, 160, 90, 90, "日本語");
    b.setFill("#203060");
    sketch.connect(a, b, Routing.ORTHOGONAL).setLineStyle(LineStyle.DASHED);
    BufferedImage png = image(4);
    try (PDDocument pdf = Loader.loadPDF(PdfWriter.write(List.of(sketch.page), Progress.NONE))) {
      BufferedImage printed = new PDFRenderer(pdf).renderImageWithDPI(0, 4 * 96);
      assertEquals(png.getWidth(), printed.getWidth(), 1);
      int differing = 0;
      for (int y = 0; y < png.getHeight() - 1; y++) {
        for (int x = 0; x < png.getWidth() - 1; x++) {
          differing +=
              Math.abs((png.getRGB(x, y) & 255) - (printed.getRGB(x, y) & 255)) > 110 ? 1 : 0;
        }
      }
      assertTrue(differing < 100, differing + " pixels differ");
    }
  }

  @Test
  void aHugePdfPageKeepsItsSizeInALargerUnit() throws IOException {
    plain(sketch.shape(ShapeKind.RECTANGLE, 0, 0, 99_968, 100, ""), "#000000");
    try (PDDocument pdf = Loader.loadPDF(PdfWriter.write(List.of(sketch.page), Progress.NONE))) {
      assertTrue(pdf.getPage(0).getMediaBox().getWidth() <= 14_400);
      assertEquals(
          75_000, pdf.getPage(0).getMediaBox().getWidth() * pdf.getPage(0).getUserUnit(), 0.01);
    }
  }

  @Test
  void everyWriterCanBeCancelled() {
    sketch.box(0, 0);
    Progress cancel =
        (stage, fraction) -> {
          if (stage.startsWith("Writing")) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> SvgFormat.write(sketch.document, 0, cancel));
    assertThrows(CancellationException.class, () -> PngFormat.write(sketch.document, 0, 1, cancel));
    assertThrows(CancellationException.class, () -> PdfWriter.write(List.of(sketch.page), cancel));
  }

  private static void plain(Shape shape, String fill) {
    shape.setFill(fill);
    shape.setStroke("none");
  }

  private byte[] svg() throws IOException {
    return SvgFormat.write(sketch.document, 0, Progress.NONE);
  }

  private byte[] png(double scale) throws IOException {
    return PngFormat.write(sketch.document, 0, scale, Progress.NONE);
  }

  private BufferedImage image(double scale) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png(scale)));
  }
}
