package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.cli.Main;
import org.qoca.diagram.Relations;
import org.qoca.model.Page;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;

class ArrangeCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int qoca(String command, Path in, Path result, String... options) {
    List<String> arguments =
        new ArrayList<>(List.of(command, in.toString(), "-o", result.toString()));
    arguments.addAll(List.of(options));
    return Main.run(
        new PrintWriter(out, true), new PrintWriter(err, true), arguments.toArray(String[]::new));
  }

  private static Path example(String name) {
    return Path.of("../../examples", name + ".qoca");
  }

  private static List<Box> boxes(Path file) throws IOException {
    return DocumentFormat.read(file).getPages().get(0).getShapes().stream().map(Box::of).toList();
  }

  @Test
  void aSecondTidyWritesTheSameBytes() throws IOException {
    Path once = folder.resolve("once.qoca");
    Path twice = folder.resolve("twice.qoca");
    assertEquals(0, qoca("tidy", example("tidy"), once));
    assertEquals(0, qoca("tidy", once, twice));
    assertNotEquals(boxes(example("tidy")), boxes(once));
    assertEquals(-1, Files.mismatch(once, twice));
    assertEquals("Nothing to tidy", out.toString().lines().toList().get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "layered", "separate"})
  void eachStyleLaysOutItsExample(String style) throws IOException {
    Path result = folder.resolve("out.qoca");
    assertEquals(0, qoca("layout", example("layout-" + style), result, "--style", style));
    Page page = DocumentFormat.read(result).getPages().get(0);
    assertNotEquals(boxes(example("layout-" + style)), boxes(result));
    assertEquals(List.of(), Relations.broken(page));
    assertEquals("", err.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--style radial",
        "--style tree --min-area",
        "--style separate --direction up",
        "--style tree --gap NaN",
        "--style tree --within a=up",
        "--style layered --within no-such-shape=up",
        "--gap 5"
      })
  void wrongUsageIsOneLineAndWritesNothing(String options) {
    Path result = folder.resolve("out.qoca");
    assertEquals(2, qoca("layout", example("layout-tree"), result, options.split(" ")));
    assertEquals(1, err.toString().lines().count());
    assertFalse(Files.exists(result));
  }
}
