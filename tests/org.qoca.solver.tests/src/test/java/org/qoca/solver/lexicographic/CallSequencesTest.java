package org.qoca.solver.lexicographic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qoca.solver.Solvers;
import org.qoca.solver.lexicographic.Tally.Event;

/**
 * Seeded call sequences on every solver, with each answer judged by the {@link ExactSolver}. For a
 * longer search set {@code qoca.seeds}, {@code qoca.firstSeed}, {@code qoca.variables} (one size
 * for all), {@code qoca.solvers} and {@code qoca.numbers}. The first failures of each kind are
 * shrunk and saved as traces in {@code target/failures}.
 */
class CallSequencesTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 12);
  private static final int FIRST_SEED = Integer.getInteger("qoca.firstSeed", 0);

  /** Variables, by seed. Small sequences are cheap, and their faults easy to read. */
  private static final int[] SIZES = {3, 4, 5, 6, 7, 8, 10, 12, 16, 24, 40, 200};

  /** Steps times variables, so that each sequence costs the oracle a moderate time. */
  private static final int WORK = 600;

  private static final int MAX_STEPS = 10;

  /**
   * At most one in this many sequences or conflicts may be infeasible only within the tolerance.
   * The generator makes a few such, and more would mean that little is judged.
   */
  private static final int MARGINAL_RARITY = 100;

  /** The same for values that are off in their sixth digit, which their inputs leave open. */
  private static final int ILL_DETERMINED_RARITY = 1000;

  private static final int SAVED_OF_EACH_KIND = 2;

  private final Tally tally = new Tally();
  private final Map<String, List<String>> faults = new TreeMap<>();

  static Stream<String> solvers() {
    return Solvers.names().stream().filter(name -> isChosen("qoca.solvers", name));
  }

  private static boolean isChosen(String property, String name) {
    return name.matches(System.getProperty(property, ".*"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyAnswerIsRight(String solver) throws IOException {
    for (Numbers numbers : Numbers.values()) {
      for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        if (isChosen("qoca.numbers", numbers.name())) {
          judge(solver, numbers, seed);
        }
      }
    }
    System.out.println(solver + ": " + tally);
    assertTrue(faults.isEmpty(), () -> solver + ": " + faults);

    assertTrue(
        tally.count(Event.MARGINAL_SEQUENCES) <= tally.count(Event.SEQUENCES) / MARGINAL_RARITY,
        tally::toString);
    assertTrue(
        tally.count(Event.MARGINAL_CONFLICTS) <= tally.count(Event.CONFLICTS) / MARGINAL_RARITY,
        tally::toString);
    assertTrue(
        tally.count(Event.ILL_DETERMINED_VALUES)
            <= tally.count(Event.VALUES) / ILL_DETERMINED_RARITY,
        tally::toString);
    for (Event event :
        List.of(Event.VALUES, Event.CONFLICTS, Event.GROUP_CONFLICTS, Event.HOLDINGS)) {
      assertTrue(tally.count(event) > 0, () -> "no " + event + " were judged");
    }
  }

  private void judge(String solver, Numbers numbers, int seed) throws IOException {
    int variables = Integer.getInteger("qoca.variables", SIZES[seed % SIZES.length]);
    int steps = Math.min(MAX_STEPS, WORK / variables);
    JudgedReplay replay = new JudgedReplay(solver, tally);
    Optional<Fault> fault =
        replay.run(
            SequenceGenerator.generate(seed, numbers, !solver.equals("lineq"), variables, steps));

    if (fault.isPresent()) {
      List<String> alike = faults.computeIfAbsent(fault.get().kind(), kind -> new ArrayList<>());
      alike.add(numbers + "-" + seed);
      if (alike.size() <= SAVED_OF_EACH_KIND) {
        Path file = Path.of("target", "failures", solver + "-" + numbers + "-" + seed + ".trace");
        Files.createDirectories(file.getParent());
        Files.writeString(file, Shrinker.shrink(solver, replay.made(), fault.get()));
      }
    }
  }
}
