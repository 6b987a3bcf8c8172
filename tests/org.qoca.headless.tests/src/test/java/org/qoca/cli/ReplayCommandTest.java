package org.qoca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private Path file;

  @BeforeEach
  void writeTrace(@TempDir Path folder) throws IOException {
    file = folder.resolve("share.trace");
    Files.writeString(
        file, "var a 0\nvar b 0 stay=3\nadd sum: a + b = 40\nadd less: a + b <= 1\nsolve\nprint\n");
  }

  /** Returns the lines of standard output, and then those of standard error. */
  private List<String> replay(int status, String... options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of("replay", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    assertEquals(status, Main.run(new PrintWriter(out), new PrintWriter(err), arguments));
    return Stream.concat(out.toString().lines(), err.toString().lines().map(line -> "! " + line))
        .toList();
  }

  @Test
  void theDefaultIsEuclideanAndARefusalIsNoError() {
    assertEquals(List.of("refused 4: sum less", "values a=30.0 b=10.0"), replay(0));
  }

  @Test
  void onlyTheLastRepeatIsReportedAndTimesComeLast() {
    String times = " total_ms=\\d+\\.\\d{4} max_ms=\\d+\\.\\d{4}";
    assertLinesMatch(
        List.of(
            "refused 4: sum less",
            "values a=40.0 b=0.0",
            "time var count=2" + times,
            "time add count=2" + times,
            "time solve count=1" + times,
            "time print count=1" + times),
        replay(0, "--solver", "cassowary", "--repeat", "3", "--timing"));
  }

  @Test
  void aBadLineIsNamedWithItsFile() {
    String cause = "constraint 'less: a + b <= 1' is an inequality, and this solver takes none";
    assertEquals(List.of("! " + file + ":4: " + cause), replay(2, "--solver", "lineq"));
  }

  @Test
  void wrongUsageAndAMissingFileAreOneLineEach() throws IOException {
    assertLinesMatch(List.of("! .*unknown solver 'kiwi'.*"), replay(2, "--solver", "kiwi"));
    assertLinesMatch(List.of("! .*at least 1.*"), replay(2, "--repeat", "0"));
    Files.delete(file);
    assertLinesMatch(List.of("! .*share.trace: .+"), replay(2));
  }
}
