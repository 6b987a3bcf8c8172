package org.qoca.solver.lexicographic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.qoca.solver.lexicographic.Problem.Row;

/**
 * Writes a seeded sequence of calls: it builds some structures, and then drags and changes them. It
 * never sees a solver's answers, so some calls name a constraint that turns out to be refused.
 */
final class SequenceGenerator {
  private static final int[] LEVELS = {0, 0, 1, 1, 2, 3, 1000};

  private final Random random;
  private final Numbers numbers;
  private final boolean inequalities;
  private final boolean levels;
  private final Structures structures;
  private final List<Call> calls = new ArrayList<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final List<String> preferences = new ArrayList<>();
  private final List<Row> unadded = new ArrayList<>();
  private int rowCount;

  private SequenceGenerator(long seed, Numbers numbers, boolean inequalities) {
    // Neighbouring seeds would start alike.
    random = new Random(new Random(seed).nextLong() + numbers.ordinal());
    this.numbers = numbers;
    this.inequalities = inequalities;
    levels = random.nextInt(3) > 0;
    structures = new Structures(random, numbers, inequalities, this::emit, unadded::add);
  }

  /**
   * Returns calls that build so many variables and then take so many steps, each of a few calls.
   */
  static List<Call> generate(
      long seed, Numbers numbers, boolean inequalities, int variables, int steps) {
    SequenceGenerator generator = new SequenceGenerator(seed, numbers, inequalities);
    generator.build(variables);
    for (int step = 0; step < steps; step++) {
      if (generator.oneIn(3)) {
        generator.drag();
      } else {
        generator.change();
        generator.change();
        generator.emitCancellable("solve");
        generator.askWhatHolds(generator.anyVariable());
      }
    }
    generator.emit("solve");
    return generator.calls;
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String anyVariable() {
    return any(structures.names());
  }

  private void emit(String text) {
    calls.add(Call.parse(text));
  }

  /** Now and then the call is cancelled at first, and usually then made again. */
  private void emitCancellable(String text) {
    boolean cancelled = oneIn(12);
    if (cancelled) {
      emit(text + " # cancel after " + random.nextInt(oneIn(2) ? 2 : 12) + " polls");
    }
    if (!cancelled || !oneIn(3)) {
      emit(text);
    }
  }

  private void askWhatHolds(String variable) {
    emitCancellable("holding " + variable);
    if (!preferences.isEmpty() && oneIn(2)) {
      emitCancellable("holding-preference " + any(preferences));
    }
  }

  private void build(int variables) {
    List<String> names = structures.names();
    boolean joined = oneIn(2);
    if (variables > 4 && oneIn(3)) {
      // Far larger numbers in a component of their own, which must not disturb the others.
      emit("var far 3e12 stay=1e15 sedentary");
      emit("var farther 1e12 stay=0.001 edit=1e15");
      emit("add far: farther = 1000 far");
      variables -= 2;
    }
    while (names.size() < variables) {
      int start = names.size();
      int left = variables - start;
      structures.add(oneIn(3) ? left : random.nextInt(1, left + 1));
      if (start > 0 && (joined || oneIn(3))) {
        unadded.add(structures.apart(any(names.subList(0, start)), names.get(start)));
      }
      if (oneIn(3)) {
        Collections.shuffle(unadded, random);
      }
      if (oneIn(3)) {
        addBlock(unadded);
      } else {
        unadded.forEach(this::add);
      }
      unadded.clear();
    }
    for (int i = random.nextInt(variables / 4 + 2); i > 0; i--) {
      switch (random.nextInt(4)) {
        case 0 -> add(combination(false));
        case 1 -> emit("stay " + anyVariable() + priority());
        default -> prefer();
      }
    }
    if (!oneIn(5)) {
      emit("solve");
    }
  }

  private String name(Row row) {
    String name = "c" + rowCount++;
    rows.put(name, row);
    return name;
  }

  private String add(Row row) {
    String name = name(row);
    emitCancellable("add " + name + ": " + numbers.asGiven(row, random));
    return name;
  }

  private void addBlock(List<Row> block) {
    StringBuilder text = new StringBuilder("begin-add\n");
    block.forEach(
        row -> text.append("add " + name(row) + ": " + numbers.asGiven(row, random) + "\n"));
    if (!block.isEmpty()) {
      emitCancellable(text + "end-add");
    }
  }

  private String level() {
    return levels ? " level=" + LEVELS[random.nextInt(LEVELS.length)] : "";
  }

  private String priority() {
    return (oneIn(4) ? "" : level()) + (oneIn(4) ? "" : " weight=" + numbers.weight(random));
  }

  private void prefer() {
    Row row = shifted(oneIn(4) ? combination(false) : nearbyRow());
    String name = name(row);
    preferences.add(name);
    emitCancellable("prefer " + name + ": " + row + priority());
  }

  /** A row that holds at the planted point, on variables that are probably related already. */
  private Row nearbyRow() {
    List<String> names = structures.names();
    int start = random.nextInt(names.size());
    List<String> near = names.subList(start, Math.min(names.size(), start + 6));
    return switch (random.nextInt(4)) {
      case 0 -> structures.through(Map.of(any(near), BigDecimal.ONE), structures.anySense());
      case 1 -> structures.apart(any(near), anyVariable());
      default -> structures.randomRow(near);
    };
  }

  /** Moves a row by about what moving one of its variables would take. */
  private Row shifted(Row row) {
    BigDecimal factor =
        row.terms().isEmpty() ? BigDecimal.ONE : any(List.copyOf(row.terms().values()));
    return row.withRhs(row.rhs().add(numbers.offset(random).multiply(factor)));
  }

  /**
   * Returns a sum of consecutive rows, which they imply. Turned round, it makes them all tight, or
   * with a gap contradicts them.
   */
  private Row combination(boolean turnedRound) {
    List<Row> all = List.copyOf(rows.values());
    if (all.isEmpty()) {
      return nearbyRow();
    }
    int start = random.nextInt(all.size());
    int end = Math.min(all.size(), start + 1 + random.nextInt(oneIn(4) ? 30 : 3));
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    BigDecimal rhs = BigDecimal.ZERO;
    int sense = 0;
    for (Row row :
        structures.differencesOnly() ? path(all.get(start), all) : all.subList(start, end)) {
      boolean tripled = oneIn(6) && !structures.differencesOnly();
      BigDecimal factor = BigDecimal.valueOf((row.sense() < 0 ? -1 : 1) * (tripled ? 3 : 1));
      row.terms().forEach((name, a) -> terms.merge(name, a.multiply(factor), BigDecimal::add));
      rhs = rhs.add(row.rhs().multiply(factor));
      sense = Math.max(sense, Math.abs(row.sense()));
    }
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    if (!turnedRound) {
      return new Row(terms, sense, rhs, null);
    }
    BigDecimal gap = oneIn(3) ? BigDecimal.ZERO : numbers.distance(random);
    BigDecimal largest =
        terms.values().stream().map(BigDecimal::abs).reduce(BigDecimal.ONE, BigDecimal::max);
    return new Row(terms, inequalities ? -1 : 0, rhs.subtract(gap.multiply(largest)), null);
  }

  /** Returns differences of which each starts where the last ends, so that their sum is one too. */
  private List<Row> path(Row first, List<Row> all) {
    List<Row> path = new ArrayList<>(List.of(first));
    while (!oneIn(8)) {
      Optional<String> end = endOf(path.get(path.size() - 1), 1);
      List<Row> onward =
          all.stream().filter(row -> end.isPresent() && endOf(row, -1).equals(end)).toList();
      if (onward.isEmpty()) {
        break;
      }
      path.add(any(onward));
    }
    return path;
  }

  /** The variable that has this sign when a difference is written as a lower bound. */
  private static Optional<String> endOf(Row row, int sign) {
    int wanted = row.sense() < 0 ? -sign : sign;
    return row.terms().keySet().stream()
        .filter(name -> row.terms().get(name).signum() == wanted)
        .findFirst();
  }

  private void change() {
    String existing = rows.isEmpty() ? add(nearbyRow()) : any(List.copyOf(rows.keySet()));
    switch (random.nextInt(16)) {
      case 0 -> add(nearbyRow());
      case 1 -> add(shifted(nearbyRow()));
      case 2 -> add(combination(false));
      case 3, 4 -> add(combination(true));
      case 5 -> addBlock(List.of(nearbyRow(), shifted(nearbyRow()), combination(oneIn(2))));
      case 6, 7 -> {
        emit("remove " + existing);
        Row row = rows.remove(existing);
        if (oneIn(3)) {
          add(row);
        }
      }
      case 8, 9 -> {
        rows.put(existing, shifted(rows.get(existing)));
        emitCancellable("rhs " + existing + " " + Problem.text(rows.get(existing).rhs()));
      }
      case 10 -> prefer();
      case 11 -> {
        if (preferences.isEmpty()) {
          prefer();
        }
        emitCancellable("priority " + any(preferences) + priority());
      }
      case 12 -> emit("stay " + anyVariable() + priority());
      case 13 -> emit("suggest " + anyVariable() + " " + Problem.text(numbers.coordinate(random)));
      case 14 -> replaceVariable();
      default -> emit(oneIn(2) ? "recompute" : "suggest far " + random.nextInt(-9, 10) + "e12");
    }
  }

  /** Takes out a variable with its constraints, and declares another of the same name. */
  private void replaceVariable() {
    String variable = anyVariable();
    for (String name : List.copyOf(rows.keySet())) {
      if (rows.get(name).terms().containsKey(variable)) {
        emit("remove " + name);
        rows.remove(name);
      }
    }
    emit("remove-var " + variable);
    emit(
        "var %s %s stay=%s"
            .formatted(variable, numbers.coordinate(random), numbers.weight(random)));
  }

  /** Frames mostly go on in a line, as a hand does, so that the solver's fast paths are taken. */
  private void drag() {
    Map<String, BigDecimal> places = new LinkedHashMap<>();
    Map<String, BigDecimal> steps = new LinkedHashMap<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      places.computeIfAbsent(anyVariable(), structures::planted);
    }
    emit("edit " + String.join(" ", places.keySet()) + level());
    for (int frame = random.nextInt(2, 9); frame > 0; frame--) {
      switch (random.nextInt(16)) {
        case 0 -> change();
        case 1 -> {
          String variable = oneIn(2) ? anyVariable() : any(List.copyOf(places.keySet()));
          places.computeIfAbsent(variable, structures::planted);
          emit("edit-add " + variable + priority());
        }
        case 2, 3, 4 -> steps.remove(any(List.copyOf(places.keySet())));
        default -> {}
      }
      places.replaceAll(
          (name, place) -> place.add(steps.computeIfAbsent(name, n -> numbers.offset(random))));
      places.forEach((name, place) -> emit("suggest " + name + " " + Problem.text(place)));
      emitCancellable(oneIn(30) ? "solve" : "resolve");
      if (oneIn(2)) {
        askWhatHolds(any(List.copyOf(places.keySet())));
      }
    }
    if (oneIn(3)) {
      emitCancellable("cancel-edit");
    }
    emit("end-edit");
  }
}
