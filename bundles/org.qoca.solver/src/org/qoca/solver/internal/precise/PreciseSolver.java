package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.SolverException;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Metric;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Solves components of a graph in many-digit arithmetic, adding digits until they suffice. It keeps
 * each variable's last value as a warm start, and a component's tableau until its rows change.
 */
public final class PreciseSolver {
  /** Beyond this many variables the tableau could take minutes and gigabytes, so none is made. */
  public static final int MAX_VARIABLES = 2000;

  /** Enough for most systems whose weights and coefficients span twenty decimal orders. */
  private static final int FIRST_PRECISION = 384;

  /** Each try has this many times the bits of the last, so the failed ones add only a fraction. */
  private static final int PRECISION_GROWTH = 3;

  /** Allows five tries. The last is some thousand times slower than the first. */
  private static final int MAX_PRECISION = 32_768;

  /**
   * A few ulps. A value this near its desired one, relative to each of its rows, is reported as
   * that.
   */
  private static final double SNAP_TOLERANCE = 0x1p-50;

  /** Caps what other values add to that scale, so that a huge one cannot hide a small true move. */
  private static final double MAX_SNAP_SCALE = 1024;

  /**
   * In bits below a row's largest term, how far dropping rounded entries may leave the point from
   * it.
   */
  private static final int RESIDUAL_BITS_BELOW_TERMS = 40;

  /** The same for a row of small terms, below its least coefficient times the largest value. */
  private static final int RESIDUAL_BITS_BELOW_SCALE = 45;

  /** A residual within this many bits of those limits is refined. */
  private static final int REFINEMENT_BITS = 2;

  /**
   * The largest value counts as at least 2 to this power, for what the point has passed through.
   */
  private static final int MIN_SCALE_BITS = 12;

  /**
   * Caps that use of the constants, so that a huge one cannot hide a small conflict: to some 1e-11.
   */
  private static final double MAX_SIZE_FROM_CONSTANTS = 1024;

  private record KeptTableau(ProblemGraph.Component component, PreciseTableau tableau) {}

  private final ProblemGraph graph;
  private final Metric metric;
  private final WorkMonitor monitor;
  private final Map<Integer, BigFloat> starts = new HashMap<>();
  private final Map<Integer, KeptTableau> kept = new HashMap<>();

  public PreciseSolver(ProblemGraph graph, Metric metric, WorkMonitor monitor) {
    this.graph = graph;
    this.metric = metric;
    this.monitor = monitor;
  }

  /** Drops the tableau of a variable whose rows have changed. */
  public void invalidate(int variable) {
    KeptTableau solved = kept.get(variable);
    if (solved != null) {
      Arrays.stream(solved.component().variables()).forEach(kept::remove);
    }
  }

  /** Drops all that is known of a variable. */
  public void forget(int variable) {
    invalidate(variable);
    starts.remove(variable);
  }

  /**
   * Returns the constraints of a conflict, or null if the rows can hold. No constraint in it is
   * spare unless a variable is non-negative.
   *
   * @param keepPoint whether a feasible point is to be the next warm start
   */
  public int @Nullable [] findConflict(ProblemGraph.Component component, boolean keepPoint) {
    monitor.note(WorkMonitor.Event.PRECISE_SOLVE);
    Optional<int[]> found =
        withEnoughDigits(
            component,
            tableau -> {
              int[] conflict = new PrecisePhaseOne(tableau, sizes(component), false).run();
              if (conflict != null) {
                verifyRows(tableau);
                if (tableau.isPerturbed()) {
                  confirm(graph.subsystem(conflict), component);
                }
                return Optional.of(conflict);
              }
              verifyPoint(tableau);
              if (keepPoint) {
                keepPoint(component, tableau);
              }
              return Optional.<int[]>empty();
            });
    return found.isPresent() ? found.get() : null;
  }

  /** Entries dropped from other rows may have made a conflict, so its rows are tested alone. */
  private void confirm(ProblemGraph.Component conflict, ProblemGraph.Component whole) {
    if (conflict.rows().length < whole.rows().length && findConflict(conflict, false) == null) {
      throw new BigFloat.PrecisionLoss(true);
    }
  }

  /**
   * Tries some work on new tableaux until it loses no precision. If dropping entries as rounding
   * may be to blame, the rows are next taken exactly as given. Otherwise there are more digits.
   */
  private <T> T withEnoughDigits(
      ProblemGraph.Component component, Function<PreciseTableau, T> work) {
    int precision = FIRST_PRECISION;
    boolean dropsRounding = true;
    while (true) {
      PreciseTableau tableau = null;
      try {
        tableau = newTableau(component, precision, dropsRounding);
        return work.apply(tableau);
      } catch (BigFloat.PrecisionLoss loss) {
        if (tableau != null
            && tableau.isPerturbed()
            && (loss.isResidual() || precision > FIRST_PRECISION)) {
          dropsRounding = false;
        } else {
          precision = morePrecision(precision);
        }
      }
    }
  }

  /** Reports the closest solution of a variable's component, and returns the variables in it. */
  public int[] solve(int seed, Engine.ValueSink sink) {
    monitor.note(WorkMonitor.Event.PRECISE_SOLVE);
    KeptTableau last = kept.get(seed);
    invalidate(seed);
    ProblemGraph.Component component = last == null ? graph.componentOf(seed) : last.component();
    PreciseTableau tableau = last == null ? null : last.tableau();
    if (tableau == null || tableau.isPerturbed() || !reoptimise(component, tableau)) {
      tableau = withEnoughDigits(component, fresh -> solveAfresh(component, fresh));
    }
    if (tableau.isPerturbed()) {
      // A dropped entry errs in proportion to the distance moved, so a second solve refines the
      // first.
      keepPoint(component, tableau);
      tableau = withEnoughDigits(component, fresh -> solveAfresh(component, fresh));
    }
    KeptTableau solved = new KeptTableau(component, tableau);
    Arrays.stream(component.variables()).forEach(variable -> kept.put(variable, solved));
    keepPoint(component, tableau);
    report(component, tableau, sink);
    return component.variables();
  }

  private PreciseTableau solveAfresh(ProblemGraph.Component component, PreciseTableau tableau) {
    if (new PrecisePhaseOne(tableau, sizes(component), true).run() != null) {
      if (tableau.isPerturbed()) {
        throw new BigFloat.PrecisionLoss(true);
      }
      throw cannotVouch("constraints that were accepted contradict each other");
    }
    optimise(component, tableau);
    return tableau;
  }

  /** Returns whether the digits sufficed. */
  private boolean reoptimise(ProblemGraph.Component component, PreciseTableau tableau) {
    try {
      optimise(component, tableau);
      return true;
    } catch (BigFloat.PrecisionLoss loss) {
      return false;
    }
  }

  private void optimise(ProblemGraph.Component component, PreciseTableau tableau) {
    tableau.resetStepLimit();
    PreciseObjective objective = new PreciseObjective(tableau, graph, component.variables());
    if (metric == Metric.EUCLIDEAN) {
      new PreciseEuclidean(tableau, objective).run();
    } else {
      new PreciseManhattan(tableau, objective).run();
    }
    verifyPoint(tableau);
  }

  private static int morePrecision(int precision) {
    if (precision * PRECISION_GROWTH > MAX_PRECISION) {
      throw cannotVouch("the constraints are too ill-conditioned");
    }
    return precision * PRECISION_GROWTH;
  }

  /** Returns the exception for a component of more than {@link #MAX_VARIABLES}. */
  public static SolverException tooLarge() {
    return cannotVouch(
        "the constraints are too ill-conditioned for doubles, and too many for more digits");
  }

  private static SolverException cannotVouch(String cause) {
    return new SolverException("the solver cannot vouch for an answer: " + cause);
  }

  /** A warm start may be what lacked digits, so a second try starts from its nearest doubles. */
  private PreciseTableau newTableau(
      ProblemGraph.Component component, int precision, boolean dropsRounding) {
    if (component.variables().length > MAX_VARIABLES) {
      throw tooLarge();
    }
    BigFloat[] start = new BigFloat[component.variables().length];
    for (int i = 0; i < start.length; i++) {
      int variable = component.variables()[i];
      BigFloat known = starts.get(variable);
      if (known == null || !Double.isFinite(known.toDouble())) {
        start[i] = BigFloat.ofDecimal(graph.desired(variable), precision);
      } else {
        start[i] = precision == FIRST_PRECISION ? known : BigFloat.of(known.toDouble(), precision);
      }
    }
    return new PreciseTableau(graph, component, start, precision, dropsRounding, monitor);
  }

  /**
   * Returns the size of each variable's values. Where all rows are plain, the variables share one
   * unit, so even one that is at zero counts as no smaller than the constants that may move it.
   */
  private double[] sizes(ProblemGraph.Component component) {
    double constant = 0;
    if (Arrays.stream(component.rows()).allMatch(Scaling::isPlain)) {
      for (LinearRow row : component.rows()) {
        constant = Math.max(constant, Math.abs(row.rhs() / row.coefficients()[0]));
      }
    }
    double floor = Math.min(MAX_SIZE_FROM_CONSTANTS, constant);
    return Arrays.stream(component.variables())
        .mapToDouble(variable -> Math.max(floor, Math.abs(graph.desired(variable))))
        .toArray();
  }

  private void keepPoint(ProblemGraph.Component component, PreciseTableau tableau) {
    for (int i = 0; i < tableau.variableCount; i++) {
      starts.put(component.variables()[i], tableau.values[i]);
    }
  }

  /** Checks the point against the original rows. */
  private static void verifyPoint(PreciseTableau tableau) {
    if (tableau.isPerturbed()) {
      if (!meetsRowsToRounding(tableau, REFINEMENT_BITS)) {
        tableau.refine();
        if (!meetsRowsToRounding(tableau, 0)) {
          throw new BigFloat.PrecisionLoss(true);
        }
      }
      return;
    }
    for (int marker = tableau.variableCount; marker < tableau.size; marker++) {
      if (!tableau.original(marker).dot(tableau.values).minus(tableau.values[marker]).isZero()) {
        throw new BigFloat.PrecisionLoss();
      }
    }
  }

  private static boolean meetsRowsToRounding(PreciseTableau tableau, int marginBits) {
    int scale =
        Arrays.stream(tableau.values, 0, tableau.variableCount)
            .mapToInt(BigFloat::log2)
            .max()
            .orElse(0);
    for (int marker = tableau.variableCount; marker < tableau.size; marker++) {
      BigRow terms = tableau.original(marker);
      BigFloat slack = terms.dot(tableau.values).minus(tableau.bounds[marker]);
      int least = Arrays.stream(terms.entries).mapToInt(BigFloat::log2).min().orElse(0);
      int allowed = Math.max(MIN_SCALE_BITS, scale) + least - RESIDUAL_BITS_BELOW_SCALE;
      for (int i = 0; i < terms.size(); i++) {
        allowed =
            Math.max(
                allowed,
                terms.entries[i].log2()
                    + tableau.values[terms.columns[i]].log2()
                    - RESIDUAL_BITS_BELOW_TERMS);
      }
      if ((slack.signum() < 0 || tableau.isFixed(marker)) && slack.log2() > allowed - marginBits) {
        return false;
      }
    }
    return true;
  }

  /**
   * Checks that each violated row of the solved form is the sum of original rows that it claims to
   * be.
   */
  private static void verifyRows(PreciseTableau tableau) {
    for (int marker = tableau.variableCount;
        marker < tableau.size && !tableau.isPerturbed();
        marker++) {
      BigRow row = tableau.row(marker);
      if (row.size() > 0 && tableau.isMarker(row.columns[0]) && !tableau.slack(marker).isZero()) {
        BigRow sum = tableau.original(marker);
        for (int i = 0; i < row.size(); i++) {
          sum =
              sum.plus(
                  row.entries[i].negate(), tableau.original(row.columns[i]), PreciseTableau.NONE);
        }
        if (sum.size() > 0) {
          throw new BigFloat.PrecisionLoss();
        }
      }
    }
  }

  private void report(
      ProblemGraph.Component component, PreciseTableau tableau, Engine.ValueSink sink) {
    int[] variables = component.variables();
    double[] values =
        Arrays.stream(tableau.values, 0, variables.length)
            .mapToDouble(BigFloat::toDouble)
            .toArray();
    double scale = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (!Double.isFinite(scale)) {
      throw cannotVouch("a value is beyond the range of a double");
    }
    double[] scales = new double[variables.length];
    Arrays.setAll(scales, i -> Math.min(scale, Math.abs(values[i]) + MAX_SNAP_SCALE));
    for (int marker = variables.length; marker < tableau.size; marker++) {
      BigRow terms = tableau.original(marker);
      double magnitude = 0;
      for (int i = 0; i < terms.size(); i++) {
        magnitude += Math.abs(terms.entries[i].toDouble() * values[terms.columns[i]]);
      }
      for (int i = 0; i < terms.size(); i++) {
        scales[terms.columns[i]] =
            Math.min(scales[terms.columns[i]], magnitude / Math.abs(terms.entries[i].toDouble()));
      }
    }
    for (int i = 0; i < variables.length; i++) {
      double desired = graph.desired(variables[i]);
      double value =
          Math.abs(values[i] - desired) <= SNAP_TOLERANCE * scales[i] ? desired : values[i];
      sink.put(variables[i], graph.isNonNegative(variables[i]) ? Math.max(0, value) : value);
    }
  }
}
