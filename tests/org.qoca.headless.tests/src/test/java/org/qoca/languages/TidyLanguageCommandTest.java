package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.cli.Main;

class TidyLanguageCommandTest {
  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  private int tidy(Path in, Path out, String... options) {
    List<String> words = new ArrayList<>(List.of("tidy", in.toString(), "-o", out.toString()));
    words.addAll(List.of(options));
    PrintWriter writer = new PrintWriter(said, true);
    return Main.run(writer, writer, words.toArray(String[]::new));
  }

  @Test
  void aSecondRunWritesTheSameFile() throws Exception {
    Path once = folder.resolve("once.qoca");
    Path twice = folder.resolve("twice.qoca");
    assertEquals(
        0,
        tidy(
            LanguageFixture.example("flowchart-rough"), once, "--language", "flowchart", "--keep"));
    assertEquals(
        "Recognised: decision, terminal (2), action (4), flow (7), label (2)",
        said.toString().strip());
    assertEquals(0, tidy(once, twice, "--language", "flowchart", "--keep"));
    assertEquals(Files.readString(once), Files.readString(twice));
    assertTrue(Files.readString(once).contains("SameSize"));
  }

  @Test
  void anUnknownLanguageIsWrongUsage() {
    Path out = folder.resolve("out.qoca");
    assertEquals(2, tidy(LanguageFixture.example("tree-rough"), out, "--language", "trees"));
    assertTrue(said.toString().contains("equation, flowchart, sequence, state-machine, tree"));
    assertFalse(Files.exists(out));
  }
}
