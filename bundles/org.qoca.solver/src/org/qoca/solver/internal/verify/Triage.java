package org.qoca.solver.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.precise.PreciseSolver;

/** Decides which components are worth the time of the many-digit solver. */
final class Triage {
  /**
   * The most variables in a component that goes there on suspicion alone. A larger one, on which
   * that could take minutes, goes only when the engine has failed, or doubts it and it is badly
   * scaled.
   */
  static final int MAX_SUSPECT_VARIABLES = 600;

  /**
   * The same for a component of plain rows and like weights. Its cancellations are nearly always
   * exact in truth, so the engine's thresholds judge them rightly, and a larger one could take
   * seconds.
   */
  private static final int MAX_PLAIN_VARIABLES = 100;

  /** The widest ratio of like weights. */
  private static final double MAX_PLAIN_WEIGHT_RATIO = 0x1p20;

  /**
   * The widest ratio of weights in a level that doubles are trusted with. It covers 1 and 1e9. The
   * simplex method, whose reduced costs are sums with a tolerance of 1e-13, raises no doubt beyond
   * it.
   */
  private static final double MAX_WEIGHT_RATIO = 0x1p32;

  private final ProblemGraph graph;
  private final double maxWeightRatio;

  /** Variables found in a component that is too large, since a row was last removed. */
  private final BitSet large = new BitSet();

  /**
   * Variables found in a component that is plain and not small, since a row or a weight last
   * changed.
   */
  private final BitSet trusted = new BitSet();

  /** Variables found in a component that is not badly scaled, since the same. */
  private final BitSet wellScaled = new BitSet();

  private double leastWeight = Double.POSITIVE_INFINITY;
  private double greatestWeight;

  Triage(ProblemGraph graph, Metric metric) {
    this.graph = graph;
    maxWeightRatio = metric == Metric.MANHATTAN ? MAX_WEIGHT_RATIO : Double.POSITIVE_INFINITY;
  }

  /** Takes in a weight, and returns whether those seen so far could make some component suspect. */
  boolean includeWeight(double weight) {
    if (weight > 0 && (weight < leastWeight || weight > greatestWeight)) {
      leastWeight = Math.min(leastWeight, weight);
      greatestWeight = Math.max(greatestWeight, weight);
    }
    return greatestWeight > maxWeightRatio * leastWeight;
  }

  void noteChange() {
    trusted.clear();
    wellScaled.clear();
  }

  void noteRemoval() {
    noteChange();
    large.clear();
  }

  /** Returns the components of the seeds as one, or null if together they are too large. */
  ProblemGraph.@Nullable Component smallUnion(int[] seeds) {
    return graph.componentOf(seeds, MAX_SUSPECT_VARIABLES, large::get);
  }

  List<ProblemGraph.Component> smallComponents(int[] seeds) {
    return components(seeds, MAX_SUSPECT_VARIABLES, large);
  }

  /** Returns each component of the seeds that the many-digit solver can take at all. */
  List<ProblemGraph.Component> tractableComponents(int[] seeds) {
    return components(seeds, PreciseSolver.MAX_VARIABLES, new BitSet());
  }

  /** Returns the components in which an engine's doubts are to be followed up. */
  List<ProblemGraph.Component> doubted(IntList doubts) {
    int known = 0;
    while (known < doubts.size()
        && (large.get(doubts.get(known)) || trusted.get(doubts.get(known)))) {
      known++;
    }
    if (known == doubts.size()) {
      return List.of();
    }
    List<ProblemGraph.Component> found = new ArrayList<>();
    for (ProblemGraph.Component component : smallComponents(doubts.toArray())) {
      if (component.variables().length > MAX_PLAIN_VARIABLES
          && Arrays.stream(component.rows()).allMatch(Scaling::isPlain)
          && !isBadlyScaled(component, MAX_PLAIN_WEIGHT_RATIO)) {
        Arrays.stream(component.variables()).forEach(trusted::set);
      } else {
        found.add(component);
      }
    }
    return found;
  }

  /** Returns whether the weights seen so far could make some component too wide for doubles. */
  boolean hasWideWeights() {
    return greatestWeight > MAX_WEIGHT_RATIO * leastWeight;
  }

  /**
   * Returns the doubted components that were passed over for their size, but are badly scaled too.
   * The two together can put an answer far out, and not only in its last digits.
   */
  List<ProblemGraph.Component> largeAndUnsafe(IntList doubts) {
    List<ProblemGraph.Component> found = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int i = 0; i < doubts.size(); i++) {
      int seed = doubts.get(i);
      if (large.get(seed) && !wellScaled.get(seed) && !seen.get(seed)) {
        ProblemGraph.Component component = graph.componentOf(seed);
        boolean unsafe = isBadlyScaled(component, MAX_WEIGHT_RATIO);
        Arrays.stream(component.variables()).forEach((unsafe ? seen : wellScaled)::set);
        if (unsafe) {
          found.add(component);
        }
      }
    }
    return found;
  }

  /** Returns whether a component's numbers alone put it beyond the engine. */
  boolean isBadlyScaled(ProblemGraph.Component component) {
    return isBadlyScaled(component, maxWeightRatio);
  }

  private boolean isBadlyScaled(ProblemGraph.Component component, double weightRatio) {
    Map<Integer, double[]> ranges = new HashMap<>();
    for (int variable : component.variables()) {
      double weight = graph.weight(variable);
      double[] range =
          ranges.computeIfAbsent(graph.level(variable), level -> new double[] {weight, weight});
      range[0] = Math.min(range[0], weight);
      range[1] = Math.max(range[1], weight);
      if (Scaling.isExtreme(graph.desired(variable)) || range[1] > weightRatio * range[0]) {
        return true;
      }
    }
    return Arrays.stream(component.rows()).anyMatch(Scaling::isBadlyScaled);
  }

  /**
   * Returns each component of the seeds that has at most so many variables, and marks those of the
   * others.
   */
  private List<ProblemGraph.Component> components(int[] seeds, int limit, BitSet tooLarge) {
    List<ProblemGraph.Component> found = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int seed : seeds) {
      if (!seen.get(seed) && !tooLarge.get(seed) && graph.hasVariable(seed)) {
        ProblemGraph.Component component =
            graph.componentOf(new int[] {seed}, limit, tooLarge::get);
        for (int i = 0; i < graph.lastReached().size(); i++) {
          (component == null ? tooLarge : seen).set(graph.lastReached().get(i));
        }
        if (component != null) {
          found.add(component);
        }
      }
    }
    return found;
  }
}
