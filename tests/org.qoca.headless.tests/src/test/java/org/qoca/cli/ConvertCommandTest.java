package org.qoca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.exchange.DiagramFiles;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;

class ConvertCommandTest {
  private static final String TWO_GRAPHS = "digraph one { a -> b } digraph two { c [shape=star] }";

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(strings = {"qoca", "DRAWIO", "xml", "svg", "Png", "drawio.svg", "drawio.png"})
  void whatIsWrittenOpensAgainWithAllPages(String extension) throws IOException {
    Path out = folder.resolve("my copy." + extension);
    assertEquals(0, convert(TWO_GRAPHS, out));
    assertEquals(List.of("one", "two"), pageNames(out));
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains("simplified: 1 shape"), err.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"qoca", "drawio", "svg", "png"})
  void aChosenPageIsAllThatIsWritten(String extension) throws IOException {
    Path out = folder.resolve("out." + extension);
    assertEquals(0, convert(TWO_GRAPHS, out, "--page", "2"));
    assertEquals(List.of("two"), pageNames(out));
  }

  @Test
  void aPictureNamedForDrawioCarriesItsFormatToo() throws IOException {
    Path svg = folder.resolve("out.drawio.svg");
    convert(TWO_GRAPHS, svg);
    Files.writeString(svg, Files.readString(svg).replaceAll("(?s)<metadata>.*</metadata>", ""));
    assertEquals(List.of("one", "two"), pageNames(svg));
    Path png = folder.resolve("out.drawio.png");
    convert(TWO_GRAPHS, png);
    assertNotNull(ImageIO.read(png.toFile()));
    assertTrue(
        Files.readString(png, StandardCharsets.ISO_8859_1).contains("tEXtmxfile\0%3Cmxfile"));
  }

  @Test
  void theScaleMultipliesPixels() throws IOException {
    Path out = folder.resolve("out.png");
    convert(TWO_GRAPHS, out);
    int width = ImageIO.read(out.toFile()).getWidth();
    convert(TWO_GRAPHS, out, "--scale", "3");
    assertEquals(3 * width, ImageIO.read(out.toFile()).getWidth());
  }

  @ParameterizedTest
  @CsvSource({
    "'graph { a', out.svg, --page=1, 2, truncated",
    "graph { a }, out.svg, --page=2, 2, no page 2",
    "graph { a }, out.gv, --page=1, 2, not a format that can be written",
    "graph { a }, out.png, --scale=0, 2, positive",
    "graph { a }, out.png, --scale=9000, 1, beyond the limit",
  })
  void aFailureIsOneLineAndLeavesTheOutputAlone(
      String dot, String name, String option, int status, String cause) throws IOException {
    Path out = Files.writeString(folder.resolve(name), "old");
    assertEquals(status, convert(dot, out, option));
    assertEquals("old", Files.readString(out));
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(cause), err.toString());
  }

  private int convert(String dot, Path out, String... options) throws IOException {
    Path in = Files.writeString(folder.resolve("my graph.GV"), dot);
    List<String> arguments =
        new ArrayList<>(List.of("convert", in.toString(), "-o", out.toString()));
    arguments.addAll(List.of(options));
    return Main.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err, true),
        arguments.toArray(String[]::new));
  }

  private static List<String> pageNames(Path file) throws IOException {
    return DiagramFiles.read(file, Progress.NONE).document().getPages().stream()
        .map(Page::getName)
        .toList();
  }
}
