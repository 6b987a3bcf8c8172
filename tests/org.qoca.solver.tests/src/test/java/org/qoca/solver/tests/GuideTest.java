package org.qoca.solver.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.solver.Solver;
import org.qoca.solver.trace.Trace;

/** Runs the examples in the guides, and compares what they print with what the guides show. */
class GuideTest {
  @TempDir private Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("..", "..", "docs", page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void theLibraryExamplesPrintWhatIsShown() throws Exception {
    List<String> code = blocks("library.md", "java");
    List<String> examples = code.subList(1, code.size());
    List<String> shown = blocks("library.md", "text");
    assertFalse(examples.isEmpty());
    assertEquals(examples.size(), shown.size(), "each example has an output");
    compile(code.get(0), examples);
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Solver.class.getClassLoader())) {
      for (int i = 0; i < examples.size(); i++) {
        assertEquals(shown.get(i), outputOf(loader.loadClass("Guide"), i), examples.get(i));
      }
    }
  }

  private void compile(String imports, List<String> examples) throws Exception {
    StringBuilder source = new StringBuilder(imports).append("public class Guide {\n");
    for (int i = 0; i < examples.size(); i++) {
      source.append("public static void example" + i + "() throws Exception {\n");
      source.append(examples.get(i)).append("}\n");
    }
    Path file = Files.writeString(folder.resolve("Guide.java"), source.append("}\n"));
    Path library =
        Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", library.toString(), file.toString());
    assertEquals(0, status, errors.toString(UTF_8));
  }

  private static String outputOf(Class<?> guide, int example) throws ReflectiveOperationException {
    PrintStream console = System.out;
    Locale usual = Locale.getDefault();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      Locale.setDefault(Locale.ROOT);
      guide.getMethod("example" + example).invoke(null);
    } finally {
      System.setOut(console);
      Locale.setDefault(usual);
    }
    return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  @Test
  void theTraceExamplePrintsWhatIsShown() throws Exception {
    Trace trace = Trace.of(blocks("traces.md", "trace").get(0));
    assertEquals(blocks("traces.md", "text").get(0), Fixtures.replay("active-set", trace));
  }
}
