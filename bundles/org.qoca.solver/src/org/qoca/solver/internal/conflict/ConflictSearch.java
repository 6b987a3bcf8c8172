package org.qoca.solver.internal.conflict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.NumericalFailure;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.precise.PreciseSolver;
import org.qoca.solver.internal.tableau.MinimalConflict;
import org.qoca.solver.internal.verify.VerifyingEngine;

/** Narrows the rows of a certificate down to an irreducible infeasible subset. */
public final class ConflictSearch {
  /**
   * A tableau finds a minimal set, but may fill in on more candidates than this, so the active-set
   * engine narrows them first. A set up to this size is also confirmed in many-digit arithmetic.
   */
  private static final int MAX_TABLEAU_CANDIDATES = 60;

  private final RowSystem system;
  private final ProblemGraph graph;

  public ConflictSearch(RowSystem system) {
    this.system = system;
    this.graph = system.graph;
  }

  /** Takes rows that are known to conflict, and returns some of them in ascending order. */
  public int[] minimal(int[] candidates) {
    if (candidates.length <= 1) {
      return candidates;
    }
    boolean small =
        graph.subsystem(candidates).variables().length <= VerifyingEngine.MAX_SUSPECT_VARIABLES;
    if (small && Arrays.stream(candidates).mapToObj(graph::row).anyMatch(Scaling::isBadlyScaled)) {
      return narrowPrecisely(candidates);
    }
    try {
      int[] found = narrow(candidates);
      if (found.length == candidates.length || system.findConflict(found) != null) {
        return found.length <= MAX_TABLEAU_CANDIDATES ? narrowPrecisely(found) : found;
      }
    } catch (NumericalFailure failure) {
      return narrowPrecisely(candidates);
    }
    return narrowPrecisely(candidates);
  }

  private int[] narrow(int[] given) {
    int[] candidates = given;
    while (true) {
      RowSystem subset = system.subset(candidates);
      MinimalConflict exact = new MinimalConflict(subset.graph, subset.size(), system.monitor);
      if (exact.isProvablyMinimal()) {
        return Arrays.stream(candidates).sorted().toArray();
      }
      int[] order = candidates;
      int[] fewer = order.length > MAX_TABLEAU_CANDIDATES ? firstConflict(subset) : null;
      if (fewer == null || fewer.length == order.length) {
        return Arrays.stream(exact.find()).map(position -> order[position]).sorted().toArray();
      }
      // Coming from the other end next time drops what only led up to the conflict.
      candidates =
          IntStream.range(0, fewer.length).map(i -> order[fewer[fewer.length - 1 - i]]).toArray();
    }
  }

  /** A refused block may hold many conflicts at once. Adding its constraints singly finds one. */
  private static int @Nullable [] firstConflict(RowSystem subset) {
    VerifyingEngine engine = subset.newEngine();
    for (int id = 0; id < subset.size(); id++) {
      if (!engine.addAll(new LinearRow[] {subset.graph.row(id)})) {
        return Arrays.stream(engine.conflict()).sorted().toArray();
      }
    }
    return null;
  }

  /**
   * A contradiction that is within this solver's tolerance, though not the engine's, stays as it
   * is.
   */
  private int[] narrowPrecisely(int[] candidates) {
    PreciseSolver precise = new PreciseSolver(graph, Metric.EUCLIDEAN, system.monitor);
    int[] proof = precise.findConflict(graph.subsystem(candidates), false);
    if (proof == null) {
      return candidates;
    }
    if (Arrays.stream(graph.subsystem(proof).variables()).noneMatch(graph::isNonNegative)) {
      return proof;
    }
    // The sign of a variable can make a row spare, which the deletion filter finds.
    int[] kept = proof;
    for (int spare : proof) {
      int[] rest = Arrays.stream(kept).filter(id -> id != spare).toArray();
      if (precise.findConflict(graph.subsystem(rest), false) != null) {
        kept = rest;
      }
    }
    return kept;
  }
}
