package org.qoca.solver.lexicographic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.solver.lexicographic.Tally.Event;

/** Traces, each on a solver that once got it wrong, with every answer judged by the oracle. */
class HardTracesTest {
  @ParameterizedTest
  @CsvSource({
    "cassowary, /traces/cassowary-hang",
    "active-set, /traces/conflict-is-satisfiable",
    "active-set, /traces/false-refusal-doubling",
    "active-set, /traces/fraction-columns",
    "active-set, /traces/zero-weight-pulls",
    "cassowary, tie-between-decimals",
    "active-set, small-values-from-a-large-desired-one",
    "lineq, small-values-in-a-long-drag",
    "lineq, small-value-among-large-ones",
    "active-set, wide-coefficients-on-200-variables",
    "linineq, redundant-decimal-row",
    "active-set, redundant-decimal-rows-in-a-linkage",
    "active-set, redundant-decimal-row-refused",
    "active-set, redundant-computed-row",
    "active-set, redundant-computed-row-refused",
    "active-set, multiplier-of-rounding",
    "active-set, multiplier-of-rounding-with-a-preference",
    "active-set, small-move-after-a-cancelled-edit",
    "active-set, nearly-parallel-rows",
    "lineq, redundant-row-on-a-steep-chain",
    "cassowary, refusal-after-cancellation",
    "active-set, rounding-of-a-large-row",
    "active-set, unrelated-to-rounding"
  })
  void everyAnswerIsRight(String solver, String name) throws IOException {
    List<Call> calls;
    try (InputStream in = HardTracesTest.class.getResourceAsStream(name + ".trace")) {
      calls = Call.parseAll(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    Tally tally = new Tally();
    JudgedReplay replay = new JudgedReplay(solver, tally);
    assertEquals(Optional.empty(), replay.run(calls));
    assertTrue(tally.count(Event.VALUES) + tally.count(Event.CONFLICTS) > 0, tally::toString);
  }
}
