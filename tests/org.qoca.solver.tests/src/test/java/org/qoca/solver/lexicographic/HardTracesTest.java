package org.qoca.solver.lexicographic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.solver.lexicographic.Tally.Event;

/** Traces that solvers have got wrong, with every answer judged by the oracle. */
class HardTracesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/traces/cassowary-hang",
        "/traces/conflict-is-satisfiable",
        "/traces/false-refusal-doubling",
        "/traces/fraction-columns",
        "/traces/zero-weight-pulls",
        "nearly-parallel-rows",
        "redundant-row-on-a-steep-chain",
        "refusal-after-cancellation",
        "rounding-of-a-large-row",
        "unrelated-to-rounding"
      })
  void everyAnswerIsRight(String name) throws IOException {
    List<Call> calls;
    try (InputStream in = HardTracesTest.class.getResourceAsStream(name + ".trace")) {
      calls = Call.parseAll(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    for (String solver : List.of("active-set", "linineq", "cassowary")) {
      Tally tally = new Tally();
      JudgedReplay replay = new JudgedReplay(solver, tally);
      assertEquals(Optional.empty(), replay.run(calls).or(replay::unvouched), solver);
      assertTrue(tally.count(Event.VALUES) + tally.count(Event.CONFLICTS) > 0, solver + tally);
    }
  }
}
