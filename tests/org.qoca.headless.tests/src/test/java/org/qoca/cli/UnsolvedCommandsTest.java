package org.qoca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.diagram.Relations;
import org.qoca.diagram.TimeLimit;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;

/** When the solver gives up, a command says so in one line, and writes nothing. */
class UnsolvedCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @BeforeEach
  void leaveNoTime() {
    System.setProperty(TimeLimit.PROPERTY, "1e-9");
  }

  @AfterEach
  void restoreTheLimit() {
    System.clearProperty(TimeLimit.PROPERTY);
  }

  private void assertUnmet(String line, String... arguments) {
    assertEquals(1, Main.run(new PrintWriter(out), new PrintWriter(err), arguments));
    assertEquals(List.of(line), err.toString().lines().toList());
    assertEquals("", out.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "tidy, tidy IN",
    "layout-separate, layout IN --style separate",
    "state-machine-rough, tidy IN --language state-machine",
    "welcome, drag IN FIRST 10 10"
  })
  void outIsUntouched(String example, String command) throws IOException {
    Path in = Path.of("../../examples", example + ".qoca");
    Path result = Files.writeString(folder.resolve("out.qoca"), "as it was");
    String first = DocumentFormat.read(in).getPages().get(0).getShapes().get(0).getId();
    List<String> arguments = new ArrayList<>(List.of(command.replace("FIRST", first).split(" ")));
    arguments.set(1, in.toString());
    arguments.addAll(List.of("-o", result.toString()));
    assertUnmet(
        in + ": the solver ran out of time; nothing was written", arguments.toArray(String[]::new));
    assertEquals("as it was", Files.readString(result));
  }

  @Test
  void checkSaysThatItCouldNot() throws IOException {
    Document document = DocumentFormat.read(Path.of("../../examples/welcome.qoca"));
    Page page = document.getPages().get(0);
    Shape shape = page.getShapes().get(0);
    Relation pin = Relations.command("pin").make(List.of(shape)).get(0);
    pin.setId("broken");
    page.getRelations().add(pin);
    shape.setX(shape.getX() + 5);
    Path in = Files.write(folder.resolve("in.qoca"), DocumentFormat.toBytes(document));
    assertUnmet(in + ": not checked: the solver ran out of time", "check", in.toString());
  }

  @Test
  void replayNamesTheLine() throws IOException {
    Path trace =
        Files.writeString(
            folder.resolve("slow.trace"), "var x 0\ntime-limit 1e-9\nadd c: x >= 4\n");
    assertUnmet(trace + ":3: the solver ran out of time", "replay", trace.toString());
  }
}
