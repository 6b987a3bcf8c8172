package org.qoca.solver.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qoca.solver.Solvers;
import org.qoca.solver.trace.TraceException;

/**
 * Random call sequences on every solver, against exact arithmetic. For a longer search set the
 * properties {@code qoca.seeds}, {@code qoca.firstSeed}, {@code qoca.variables}, {@code
 * qoca.steps}, {@code qoca.solvers} and {@code qoca.regimes}. Each failing run is saved as a trace.
 */
class RandomSessionsTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 15);
  private static final int FIRST_SEED = Integer.getInteger("qoca.firstSeed", 0);
  private static final int VARIABLES = Integer.getInteger("qoca.variables", 7);
  private static final int STEPS = Integer.getInteger("qoca.steps", 60);

  static Stream<Arguments> solversAndRegimes() {
    return Solvers.names().stream()
        .filter(name -> name.matches(System.getProperty("qoca.solvers", ".*")))
        .flatMap(
            name ->
                Stream.of(Regime.values())
                    .filter(
                        regime -> regime.name().matches(System.getProperty("qoca.regimes", ".*")))
                    .map(regime -> Arguments.of(name, regime)));
  }

  @ParameterizedTest
  @MethodSource("solversAndRegimes")
  void everyAnswerIsRight(String solver, Regime regime) throws IOException {
    List<String> faults = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS && faults.size() < 5; seed++) {
      RandomSession session = new RandomSession(solver, regime, seed, VARIABLES);
      try {
        session.run(STEPS);
      } catch (AssertionError | RuntimeException | TraceException fault) {
        Path file = Path.of("target", "failures", solver + "-" + regime + "-" + seed + ".trace");
        Files.createDirectories(file.getParent());
        Files.writeString(file, session.trace());
        faults.add(file + ": " + fault + " at " + fault.getStackTrace()[0]);
      }
    }
    assertTrue(faults.isEmpty(), () -> String.join("\n", faults));
  }
}
