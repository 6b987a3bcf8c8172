package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.solver.tests.Fixtures.assertFails;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.solver.AbortedException;
import org.qoca.solver.Solvers;
import org.qoca.solver.trace.Timing;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;

class TraceTest {
  private static final String SAMPLE =
      "# Gr\u00f6\u00dfe\nvar x 1\n\nadd\u00a0c: x = 2.5 # pin\nadd d: x = 3\nsolve\nprint\n";

  @TempDir private Path folder;

  private static String run(String lines) throws IOException, TraceException {
    return Fixtures.replay("linineq", Trace.of(lines.replace(';', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = 12",
        "-2 x == -24",
        "+0.5*x=6",
        "1e-05 x = 12E-5",
        "x + x - 4 = x + 8",
        "36 - 2x = .5 * x + 6.",
        "x + -2 = 8 - -2",
        "x > 12",
        "12 < x"
      })
  void readsEveryFormOfExpression(String constraint) throws Exception {
    String value = run("var x 0;add c: " + constraint + ";solve;print x").split("=")[1];
    assertEquals(12, Double.parseDouble(value), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          frobnicate                        | 2 | unknown operation 'frobnicate'
          var x 1                           | 2 | variable 'x' is already declared
          var 1y 1                          | 2 | expected the name of a variable, found '1y'
          var y                             | 2 | expected a finite number at the end of the line
          var y 1,5                         | 2 | expected a finite number, found '1,5'
          var y NaN                         | 2 | expected a finite number, found 'NaN'
          var y 1e999                       | 2 | expected a finite number, found '1e999'
          var y 1 stay=-1                   | 2 | the stay weight must not be negative
          var y 1 heavy                     | 2 | unknown option 'heavy'
          var y 1 stay=1 stay=2             | 2 | option 'stay' is given twice
          add c x = 1                       | 2 | expected ':'
          add c: x = z                      | 2 | unknown variable 'z'
          add c: x 2 = 1                    | 2 | found '2'
          add c: x * x = 1                  | 2 | found '*'
          add c: x =                        | 2 | expected a number or a variable
          add c: 0 <= x <= 1                | 2 | found '<='
          add c: x = 1;add c: x = 1         | 3 | constraint 'c' already exists
          add c: x = 1;remove-var x         | 3 | variable 'x' is in use
          begin-add;add c: x=1;remove-var x | 4 | variable 'x' is in use
          add c: 1 = 2;remove c             | 3 | unknown constraint 'c'
          begin-add;add c: x = 1            | 2 | 'begin-add' has no 'end-add'
          begin-add;begin-add               | 3 | still open
          end-add                           | 2 | has no 'begin-add'
          resolve                           | 2 | outside an edit
          edit x;edit x                     | 3 | already open
          suggest x                         | 2 | expected a finite number
          solve now                         | 2 | expected the end of the line, found 'now'
          prefer p: x = 1 level=1.5         | 2 | a level must be a whole number
          prefer p: x = 1 level=1001        | 2 | a level must be from 0 to 1000
          prefer p: x = 1 strength=1        | 2 | unknown option 'strength'
          add c: x = 1 level=1              | 2 | unknown variable 'level'
          add c: x = 1;priority c level=1   | 3 | is not a preference
          edit-add x                        | 2 | outside an edit
          aborted                           | 2 | must directly follow
          """)
  void namesTheLineAndTheCause(String lines, int line, String cause) {
    TraceException fault = assertThrows(TraceException.class, () -> run("var x 0;" + lines));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }

  @Test
  void readsLevelsEvenWhereAVariableIsNamedLikeAnOption() throws Exception {
    assertEquals(
        "values level=8.0\nvalues level=3.0\nvalues level=5.0\n",
        run(
            "var level 0;prefer a: 6 = 2 level level=1;prefer b: level = 8 weight=2 level=2;solve;print;"
                + "priority a level=3;solve;print;edit level level=4;suggest level 5;resolve;print"));
  }

  @Test
  void aSolverThatGivesUpIsTheCause() {
    TraceException fault =
        assertThrows(
            TraceException.class, () -> run("var x 0;time-limit 1e-9;add c: 1e6 x = 1e30"));
    assertInstanceOf(AbortedException.class, fault.getCause());
  }

  @Test
  void aRefusedBlockIsReportedAtItsEndAndFreesItsNames() throws Exception {
    assertEquals(
        "refused 5: a b\nvalues x=4.0\n",
        run("var x 0;begin-add;add a: x >= 2;add b: x <= 1;end-add;add a: x = 4;solve;print"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1"})
  void readsAFileHoweverItWasSaved(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    Path file = folder.resolve("saved.trace");
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        Files.write(file, (mark + SAMPLE.replace("\n", ending)).getBytes(charset));
        assertEquals(
            "refused 5: c d\nvalues x=2.5\n", Fixtures.replay("linineq", Trace.read(file)));
      }
    }
  }

  @Test
  void anOversizedFileIsRefused() throws IOException {
    Path file = folder.resolve("huge.trace");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Trace.MAX_BYTES + 1L);
    }
    assertFails(IOException.class, "at most 64 MiB", () -> Trace.read(file));
  }

  @Test
  void timingsCountEachKindOfLine() throws Exception {
    List<Timing> timings =
        Trace.of("var x 0\nvar y 0\nsolve\nvar z 0")
            .replay(Solvers.cassowary(), new StringBuilder());
    assertEquals(
        List.of("var 3", "solve 1"),
        timings.stream().map(timing -> timing.operation() + " " + timing.count()).toList());
  }

  @Test
  void theLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals(
          "time resolve count=180 total_ms=1.2345 max_ms=0.0456",
          new Timing("resolve", 180, Duration.ofNanos(1_234_500), Duration.ofNanos(45_600))
              .toString());
    } finally {
      Locale.setDefault(usual);
    }
  }
}
