package org.qoca.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.WorkMonitor;
import org.qoca.solver.internal.conflict.ConflictSearch;
import org.qoca.solver.internal.conflict.GroupConflictSearch;
import org.qoca.solver.internal.conflict.RowSystem;

/**
 * What is kept of a refused change, to work out its conflict on demand. It can do so after the
 * solver has changed: all that it reads of the present is the size of values outside the
 * certificate.
 */
final class Refusal {
  private final List<ConstraintEntry> proof;
  private final Supplier<List<ConstraintEntry>> snapshot;
  private final WorkMonitor monitor;

  /** The values of each such constraint's variables at that moment, on which tolerances depend. */
  private final List<double[]> proofValues;

  private @Nullable List<Constraint> conflict;

  /**
   * @param proof the constraints in the certificate of infeasibility
   * @param snapshot all constraints at that moment, the refused ones included
   */
  Refusal(
      List<ConstraintEntry> proof, Supplier<List<ConstraintEntry>> snapshot, WorkMonitor monitor) {
    this.proof = proof;
    this.snapshot = snapshot;
    this.monitor = monitor;
    proofValues = proof.stream().map(Refusal::valuesIn).toList();
  }

  List<Constraint> conflict() {
    List<Constraint> known = conflict;
    if (known == null) {
      List<ConstraintEntry> candidates =
          required(proof.stream().sorted(ConstraintRegistry.BY_SEQUENCE).toList());
      int[] minimal =
          new ConflictSearch(system(candidates))
              .minimal(IntStream.range(0, candidates.size()).toArray());
      known = new ConstraintList(Arrays.stream(minimal).mapToObj(candidates::get).toList());
      conflict = known;
    }
    return known;
  }

  <G> List<G> conflict(Function<? super Constraint, ? extends @Nullable G> groupOf) {
    List<ConstraintEntry> all = required(snapshot.get());
    Set<Constraint> blamed = new HashSet<>(conflict());
    Map<G, Integer> numbers = new HashMap<>();
    List<G> groups = new ArrayList<>();
    int[] groupOfRow = new int[all.size()];
    IntList start = new IntList();
    for (int row = 0; row < all.size(); row++) {
      @Nullable G group = groupOf.apply(all.get(row).constraint());
      groupOfRow[row] = GroupConflictSearch.GIVEN;
      if (group != null) {
        if (!numbers.containsKey(group)) {
          numbers.put(group, groups.size());
          groups.add(group);
        }
        groupOfRow[row] = numbers.getOrDefault(group, 0);
      }
      if (blamed.contains(all.get(row).constraint())) {
        start.add(row);
      }
    }
    int[] minimal = new GroupConflictSearch(system(all), groupOfRow).minimal(start.toArray());
    return Arrays.stream(minimal).mapToObj(groups::get).toList();
  }

  private static List<ConstraintEntry> required(List<ConstraintEntry> entries) {
    return entries.stream().filter(entry -> entry.error() == null).toList();
  }

  private static double[] valuesIn(ConstraintEntry entry) {
    Expression left = entry.constraint().left();
    double[] values = new double[left.size()];
    Arrays.setAll(values, i -> left.variable(i).value());
    return values;
  }

  private static void putValues(
      ConstraintEntry entry, double[] given, Map<Integer, Double> values) {
    for (int i = 0; i < given.length; i++) {
      values.putIfAbsent(entry.row().variables()[i], given[i]);
    }
  }

  private RowSystem system(List<ConstraintEntry> entries) {
    BitSet nonNegative = new BitSet();
    Map<Integer, Double> values = new HashMap<>();
    for (int i = 0; i < proof.size(); i++) {
      putValues(proof.get(i), proofValues.get(i), values);
    }
    for (ConstraintEntry entry : entries) {
      putValues(entry, valuesIn(entry), values);
      int[] variables = entry.row().variables();
      for (int i = 0; i < variables.length; i++) {
        if (entry.constraint().left().variable(i).isNonNegative()) {
          nonNegative.set(variables[i]);
        }
      }
    }
    return new RowSystem(
        entries.stream().map(ConstraintEntry::row).toList(),
        nonNegative::get,
        variable -> values.getOrDefault(variable, 0.0),
        monitor.startSeparately());
  }
}
