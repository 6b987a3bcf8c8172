package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qoca.exchange.Samples.assertRefused;
import static org.qoca.exchange.Samples.bytes;
import static org.qoca.exchange.Samples.compressed;
import static org.qoca.exchange.Samples.model;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.text;
import static org.qoca.exchange.Samples.vertex;
import static org.qoca.exchange.Samples.withoutProperties;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Document;
import org.qoca.model.support.Limits;
import org.qoca.model.support.Progress;

class InputFormsTest {
  @ParameterizedTest
  @ValueSource(strings = {"orders.drawio", "kitchen.gv"})
  void aFileReadsAlikeHoweverItWasSaved(String name) throws IOException {
    String text = text(name);
    String clean = withoutProperties(read(text).document());
    for (byte[] saved :
        List.of(
            bytes("\ufeff" + text),
            bytes("\n\n" + text.replace("\n", "\r\n")),
            bytes(text.replace("\n", "\r")),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.ISO_8859_1))) {
      assertEquals(clean, withoutProperties(read(saved).document()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.drawio", "kitchen.gv"})
  void theLocaleChangesNothing(String name) throws IOException {
    byte[] usual = asDrawio(name);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertArrayEquals(usual, asDrawio(name), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void contentComesBeforeTheExtension() throws IOException {
    ImportResult read = DiagramFiles.read(bytes("graph { a }"), Path.of("a.drawio"), Progress.NONE);
    assertEquals(FileFormat.DOT, read.format());
  }

  @Test
  void aWrongFileIsNamedForWhatItIs() throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", png);
    assertRefused("PNG picture has no diagram", png.toByteArray(), "a.drawio.png");
    assertRefused("SVG picture has no diagram", bytes("<svg/>"), "a.svg");
    assertRefused("root element is <html>", bytes("<!-- <mxfile> --><html></html>"), "a.xml");
    assertRefused("ZIP archive", bytes("PK\3\4"), "a.drawio");
    assertRefused("PDF", bytes("%PDF-1.4"), "a.pdf");
    assertRefused("empty", bytes(" \n"), "a.gv");
    assertRefused("truncated", bytes(text("orders.drawio").substring(0, 900)), "a.drawio");
    String cut = compressed(text("orders.drawio")).substring(0, 400);
    assertRefused("page 1: the compressed diagram is truncated", inDiagram(cut), "a.drawio");
  }

  @Test
  void entitiesAreNotLoaded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String xml = "<!DOCTYPE a [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>" + model();
    assertRefused("entities are not loaded", bytes(xml), "a.drawio");
    assertRefused("entities are not loaded", inDiagram(compressed(xml)), "a.drawio");
  }

  @Test
  void whatIsBeyondALimitIsRefused() {
    String deep = "limit of 200 levels";
    assertRefused(deep, bytes("graph " + "{".repeat(9000)), "a.gv");
    assertRefused(
        deep, bytes("graph { a [shape=record label=\"" + "{".repeat(9000) + "\"] }"), "a.gv");
    assertRefused(deep, bytes("graph { a [label=<" + "<b>".repeat(9000) + ">] }"), "a.gv");
    String chain =
        IntStream.range(2, 9000)
            .mapToObj(i -> "<mxCell vertex='1' id='" + i + "' parent='" + (i - 1) + "'/>")
            .collect(Collectors.joining());
    assertRefused(deep, bytes(model(chain)), "a.drawio");
    assertRefused("form a cycle", bytes(model("<mxCell id='a' parent='a'/>")), "a.drawio");
    String many = IntStream.range(0, 1001).mapToObj(i -> "n" + i).collect(Collectors.joining(" "));
    assertRefused("nodes and edges", bytes("graph { {" + many + "} -- {" + many + "} }"), "a.gv");
    assertRefused("limit of 1e9", bytes(model(vertex("a", "", "", 2_000_000_000, 0))), "a.drawio");
  }

  @Test
  void whatInflatesBeyondTheLimitIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(1, true);
    deflater.setInput(new byte[1 << 20]);
    byte[] block = new byte[1 << 16];
    int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
    deflater.end();
    for (int i = 0; i <= Limits.FILE_BYTES >> 20; i++) {
      packed.write(block, 0, length);
    }
    String bomb = Base64.getEncoder().encodeToString(packed.toByteArray());
    assertRefused("inflates to more than the limit", inDiagram(bomb), "a.drawio");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.drawio", "kitchen.gv"})
  void readingCanBeCancelledAtAnyStep(String name) throws IOException {
    int[] steps = {0};
    DiagramFiles.read(bytes(text(name)), Path.of(name), (stage, fraction) -> steps[0]++);
    for (int last : List.of(1, steps[0] / 2, steps[0])) {
      int[] left = {last};
      Progress cancelling =
          (stage, fraction) -> {
            if (--left[0] == 0) {
              throw new CancellationException();
            }
          };
      assertThrows(
          CancellationException.class,
          () -> DiagramFiles.read(bytes(text(name)), Path.of(name), cancelling));
    }
  }

  private static byte[] asDrawio(String name) throws IOException {
    Document document = read(text(name).replace("digraph", "DIGRAPH")).document();
    return DiagramFiles.toBytes(document, FileFormat.DRAWIO, ExportOptions.DEFAULT, Progress.NONE);
  }

  private static byte[] inDiagram(String content) {
    return bytes("<mxfile><diagram>" + content + "</diagram></mxfile>");
  }
}
