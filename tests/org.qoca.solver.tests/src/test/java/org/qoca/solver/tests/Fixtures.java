package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;
import org.qoca.solver.trace.Trace;
import org.qoca.solver.trace.TraceException;

/** What the tests share. */
final class Fixtures {
  static final Path TRACES = Path.of("src", "test", "resources", "traces");

  private Fixtures() {}

  static List<String> inequalitySolvers() {
    return Solvers.names().stream().filter(name -> !name.equals("lineq")).toList();
  }

  static boolean isManhattan(String solver) {
    return solver.equals("cassowary");
  }

  /** Nomadic variables, all at zero. */
  static Variable[] variables(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Variable.nomadic("v" + i, 0))
        .toArray(Variable[]::new);
  }

  static void assertValues(List<Variable> variables, double... expected) {
    double[] actual = variables.stream().mapToDouble(Variable::value).toArray();
    assertArrayEquals(expected, actual, 1e-9, () -> Arrays.toString(actual));
  }

  static void assertFails(Class<? extends Exception> kind, String message, Executable call) {
    String actual = assertThrows(kind, call).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  static String replay(String solver, Trace trace) throws IOException, TraceException {
    StringBuilder output = new StringBuilder();
    trace.replay(Solvers.named(solver), output);
    return output.toString();
  }
}
