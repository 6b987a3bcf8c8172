package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeMap;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/**
 * The primal active-set method for the lexicographic Euclidean metric, from a feasible point. The
 * working set is the non-basic markers. No basic variable depends on a non-basic one of a lower
 * level, so each level is minimised over its own non-basic variables, and the lower ones follow.
 */
final class PreciseEuclidean {
  /**
   * A basic variable is exchanged with one of its level if its curvature along that one is this
   * many bits greater. That bounds the digits that the normal equations lose.
   */
  private static final int MAX_CURVATURE_BITS = 32;

  private final PreciseTableau tableau;
  private final PreciseObjective objective;
  private final PreciseRatioTest ratios = new PreciseRatioTest();
  private final BigFloat[] slopes;

  /** Whether the last step that a row blocked had length zero. */
  private boolean stalled;

  PreciseEuclidean(PreciseTableau tableau, PreciseObjective objective) {
    this.tableau = tableau;
    this.objective = objective;
    slopes = new BigFloat[tableau.variableCount];
    Arrays.setAll(slopes, this::slopeAt);
  }

  private BigFloat slopeAt(int variable) {
    return objective.weights[variable].times(objective.error(variable));
  }

  private BigFloat slope(int variable) {
    return slopes[variable];
  }

  void run() {
    for (int marker = tableau.variableCount; marker < tableau.size; marker++) {
      if (tableau.isBasic(marker) && tableau.slack(marker).isZero()) {
        hold(marker);
      }
    }
    do {
      tableau.countStep();
      orderBasis();
    } while (!minimiseLevels() || release());
    if (!tableau.isPerturbed()) {
      objective.verifyMultipliers(this::slope);
    }
  }

  /** Puts a marker in the working set, unless the rows there determine it already. */
  private void hold(int marker) {
    int variable = cheapestIn(marker);
    if (variable != PreciseTableau.NONE) {
      tableau.pivot(marker, variable);
    }
  }

  /** Returns the non-basic variable that moves a row at the least cost, if any moves it. */
  private int cheapestIn(int basic) {
    BigRow row = tableau.row(basic);
    int best = PreciseTableau.NONE;
    int leastCost = 0;
    for (int i = 0; i < row.size() && !tableau.isMarker(row.columns[i]); i++) {
      int variable = row.columns[i];
      int cost = objective.weights[variable].log2() - 2 * row.entries[i].log2();
      if (best == PreciseTableau.NONE
          || objective.levels[variable] < objective.levels[best]
          || objective.levels[variable] == objective.levels[best] && cost < leastCost) {
        best = variable;
        leastCost = cost;
      }
    }
    return best;
  }

  private int curvature(int basic, int column) {
    return objective.weights[basic].log2() + 2 * tableau.row(basic).get(column).log2();
  }

  private void orderBasis() {
    for (boolean exchanged = true; exchanged; ) {
      exchanged = false;
      for (int basic = 0; basic < tableau.variableCount; basic++) {
        int other = cheapestIn(basic);
        if (other != PreciseTableau.NONE
            && (objective.levels[basic] > objective.levels[other]
                || objective.levels[basic] == objective.levels[other]
                    && curvature(basic, other)
                        > objective.weights[other].log2() + MAX_CURVATURE_BITS)) {
          tableau.pivot(basic, other);
          exchanged = true;
        }
      }
    }
  }

  /**
   * Returns true at the minimum for this working set, and false if a row has joined it on the way.
   */
  private boolean minimiseLevels() {
    for (int level : objective.distinctLevels) {
      if (!advance(newtonStep(level))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the step of each variable. It is zero but for blocks of this level that have a
   * gradient.
   */
  private BigFloat[] newtonStep(int level) {
    NormalEquations equations = new NormalEquations(tableau.variableCount);
    IntSet reached = new IntSet();
    for (int variable = 0; variable < tableau.variableCount; variable++) {
      if (!tableau.isBasic(variable) && objective.levels[variable] == level) {
        BigFloat gradient = objective.reducedGradient(variable, level, this::slope);
        if (!gradient.isZero()) {
          equations.setConstant(variable, gradient.negate());
          reached.add(variable);
        }
      }
    }
    for (int next = 0; next < reached.size(); next++) {
      int variable = reached.get(next);
      BigRow terms = tableau.original(variable);
      if (tableau.isBasic(variable)) {
        terms = restrict(tableau.row(variable), level);
        Arrays.stream(terms.columns).forEach(reached::add);
      } else {
        tableau.column(variable).stream()
            .filter(row -> !tableau.isMarker(row) && objective.levels[row] == level)
            .forEach(reached::add);
      }
      equations.addSquare(objective.weights[variable], terms);
      tableau.checkMonitor();
    }
    return equations.solve(tableau::checkMonitor);
  }

  private BigRow restrict(BigRow row, int level) {
    TreeMap<Integer, BigFloat> kept = new TreeMap<>();
    for (int i = 0; i < row.size() && !tableau.isMarker(row.columns[i]); i++) {
      if (objective.levels[row.columns[i]] == level) {
        kept.put(row.columns[i], row.entries[i]);
      }
    }
    return BigRow.of(kept);
  }

  /**
   * Takes a step of the non-basic variables as far as the bounds allow. Returns whether it took
   * all.
   */
  private boolean advance(BigFloat[] step) {
    BigFloat[] rates = Arrays.copyOf(step, tableau.size);
    Arrays.fill(rates, step.length, rates.length, BigFloat.ZERO);
    ratios.start();
    for (int unknown = 0; unknown < tableau.size; unknown++) {
      if (tableau.isBasic(unknown)) {
        rates[unknown] = tableau.row(unknown).dot(rates);
        if (tableau.isMarker(unknown) && !rates[unknown].isZero()) {
          ratios.offer(unknown, tableau.room(unknown, rates[unknown].signum()), rates[unknown]);
        }
      }
    }
    BigFloat one = tableau.number(1);
    boolean blocked =
        ratios.blocker() != PreciseTableau.NONE && ratios.step().minus(one).signum() < 0;
    BigFloat fraction = blocked ? ratios.step() : one;
    for (int unknown = 0; unknown < tableau.size; unknown++) {
      if (!rates[unknown].isZero() && !fraction.isZero()) {
        tableau.values[unknown] = tableau.values[unknown].plus(fraction.times(rates[unknown]));
        if (!tableau.isMarker(unknown)) {
          slopes[unknown] = slopeAt(unknown);
        }
      }
    }
    if (blocked) {
      stalled = fraction.isZero();
      hold(ratios.blocker());
    }
    return !blocked;
  }

  /** Takes an inequality with a negative multiplier out of the working set, if there is one. */
  private boolean release() {
    int marker = price();
    if (marker == PreciseTableau.NONE) {
      return false;
    }
    Comparator<Integer> byCost =
        Comparator.<Integer>comparingInt(row -> objective.levels[row])
            .thenComparingInt(row -> curvature(row, marker));
    int costliest =
        tableau.column(marker).stream()
            .filter(row -> !tableau.isMarker(row))
            .boxed()
            .max(byCost)
            .orElseThrow();
    tableau.pivot(costliest, marker);
    return true;
  }

  /**
   * Returns the marker whose release promises most at the highest level. After a step of length
   * zero it is any that promises something, chosen at random, so that no cycle lasts.
   */
  private int price() {
    IntList undecided = new IntList();
    int start = ratios.anyBelow(tableau.size);
    for (int i = 0; i < tableau.size; i++) {
      int marker = (start + i) % tableau.size;
      if (tableau.isMarker(marker) && !tableau.isBasic(marker) && !tableau.isFixed(marker)) {
        undecided.add(marker);
      }
    }
    for (int level : objective.distinctLevels) {
      int best = PreciseTableau.NONE;
      int bestGain = Integer.MIN_VALUE;
      int[] markers = undecided.toArray();
      undecided.clear();
      for (int marker : markers) {
        BigFloat multiplier = objective.reducedGradient(marker, level, this::slope);
        if (multiplier.isZero()) {
          undecided.add(marker);
        } else if (multiplier.signum() < 0) {
          int gain = stalled ? 0 : 2 * multiplier.log2() - greatestCurvature(marker, level);
          if (gain > bestGain) {
            best = marker;
            bestGain = gain;
          }
        }
      }
      if (best != PreciseTableau.NONE) {
        return best;
      }
    }
    return PreciseTableau.NONE;
  }

  private int greatestCurvature(int marker, int level) {
    return tableau.column(marker).stream()
        .filter(row -> !tableau.isMarker(row) && objective.levels[row] == level)
        .map(row -> curvature(row, marker))
        .max()
        .orElseThrow();
  }
}
