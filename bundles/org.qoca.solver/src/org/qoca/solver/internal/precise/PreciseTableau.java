package org.qoca.solver.internal.precise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/**
 * A solved form and a point on it. The unknowns are the variables, which are free, and after them a
 * marker for each row, which stands for the sum of its terms and is at least, or exactly, its
 * bound. A non-negative variable has a row of its own. A non-basic marker is at its bound.
 */
final class PreciseTableau {
  static final int NONE = -1;

  /** An entry that one pivot shrinks by this many bits is checked for being a rounded zero. */
  private static final int SUSPECT_BITS = 16;

  /**
   * An entry this many bits below the products of coefficients that make it up would vanish if
   * those changed by some tens of ulps. It is taken as rounding in the caller's numbers.
   */
  private static final int ROUNDING_BITS = 46;

  /**
   * An entry that shrinks by this many bits on being recomputed was an effect of one dropped
   * earlier.
   */
  private static final int ARTEFACT_BITS = 8;

  /** With the next, the steps after which cycling is assumed. This part serves small systems. */
  private static final int BASE_STEPS = 2000;

  /** Far above the usual few steps for each unknown, since reaching the limit is a failure. */
  private static final int STEPS_PER_UNKNOWN = 100;

  final int variableCount;
  final int size;
  final int precision;
  final BigFloat[] values;
  final BigFloat[] bounds;

  private final WorkMonitor monitor;
  private final boolean[] fixed;
  private final boolean[] basic;
  private final BigRow[] originals;
  private final BigRow[] rows;

  /** For each marker, the variables whose coefficients the caller has had to round. */
  private final BitSet[] rounded;

  /** For each non-basic unknown, the basic ones that depend on it. */
  private final BitSet[] columns;

  /** For each marker, the number of its constraint, or NONE for the sign of a variable. */
  private final int[] constraints;

  private final boolean dropsRounding;
  private boolean perturbed;
  private long stepsLeft;

  /**
   * Starts with every variable non-basic, at the given values.
   *
   * @param dropsRounding whether rows that are dependent but for rounding count as dependent
   */
  PreciseTableau(
      ProblemGraph graph,
      ProblemGraph.Component component,
      BigFloat[] start,
      int precision,
      boolean dropsRounding,
      WorkMonitor monitor) {

    int[] variables = component.variables();
    this.precision = precision;
    this.monitor = monitor;
    variableCount = variables.length;
    size =
        variableCount
            + component.rows().length
            + (int) Arrays.stream(variables).filter(graph::isNonNegative).count();
    values = Arrays.copyOf(start, size);
    bounds = new BigFloat[size];
    fixed = new boolean[size];
    basic = new boolean[size];
    originals = new BigRow[size];
    rows = new BigRow[size];
    columns = new BitSet[size];
    constraints = new int[size];
    Arrays.setAll(columns, unknown -> new BitSet());
    rounded = new BitSet[size];
    Arrays.setAll(rounded, unknown -> new BitSet());
    Arrays.fill(rows, BigRow.empty());
    int marker = variableCount;
    for (int variable = 0; variable < variableCount; variable++) {
      originals[variable] = BigRow.of(variable, number(1));
      if (graph.isNonNegative(variables[variable])) {
        define(marker++, NONE, originals[variable], 0);
      }
    }
    for (LinearRow row : component.rows()) {
      double sign = row.comparison() == Comparison.AT_MOST ? -1 : 1;
      TreeMap<Integer, BigFloat> terms = new TreeMap<>();
      for (int i = 0; i < row.variables().length; i++) {
        int variable = Arrays.binarySearch(variables, row.variables()[i]);
        terms.put(variable, number(sign * row.coefficients()[i]));
        rounded[marker].set(variable, BigFloat.isRounded(row.coefficients()[i]));
      }
      fixed[marker] = row.comparison() == Comparison.EQUAL;
      define(marker++, row.id(), BigRow.of(terms), sign * row.rhs());
    }
    this.dropsRounding = dropsRounding && !Arrays.stream(rounded).allMatch(BitSet::isEmpty);
    resetStepLimit();
  }

  private void define(int marker, int constraint, BigRow terms, double bound) {
    constraints[marker] = constraint;
    originals[marker] = terms;
    bounds[marker] = number(bound);
    values[marker] = terms.dot(values);
    basic[marker] = true;
    setRow(marker, terms);
  }

  BigFloat number(double value) {
    return BigFloat.ofDecimal(value, precision);
  }

  boolean isMarker(int unknown) {
    return unknown >= variableCount;
  }

  boolean isBasic(int unknown) {
    return basic[unknown];
  }

  boolean isFixed(int unknown) {
    return fixed[unknown];
  }

  int constraint(int marker) {
    return constraints[marker];
  }

  BigRow original(int marker) {
    return originals[marker];
  }

  BigRow row(int basicUnknown) {
    return rows[basicUnknown];
  }

  BitSet column(int nonBasic) {
    return columns[nonBasic];
  }

  /**
   * Returns whether an entry was dropped as rounding, so that the solved form is no longer exact.
   */
  boolean isPerturbed() {
    return perturbed;
  }

  BigFloat slack(int marker) {
    return values[marker].minus(bounds[marker]);
  }

  /** Returns how far a basic marker can go at a rate of the given sign, or null if without end. */
  @Nullable
  BigFloat room(int marker, int sign) {
    if (fixed[marker]) {
      return BigFloat.ZERO;
    }
    if (sign > 0) {
      return null;
    }
    BigFloat slack = slack(marker);
    return slack.signum() < 0 ? BigFloat.ZERO : slack;
  }

  void resetStepLimit() {
    stepsLeft = BASE_STEPS + (long) STEPS_PER_UNKNOWN * size;
  }

  /** Counts a step of any method. With enough digits none cycles, so more digits are the remedy. */
  void countStep() {
    monitor.check();
    if (--stepsLeft < 0) {
      throw new BigFloat.PrecisionLoss();
    }
  }

  void checkMonitor() {
    monitor.check();
  }

  /** Changes a non-basic unknown, and the basic ones with it. */
  void move(int nonBasic, BigFloat change) {
    if (!change.isZero()) {
      values[nonBasic] = values[nonBasic].plus(change);
      BitSet column = columns[nonBasic];
      for (int row = column.nextSetBit(0); row >= 0; row = column.nextSetBit(row + 1)) {
        values[row] = values[row].plus(rows[row].get(nonBasic).times(change));
      }
    }
  }

  /**
   * A step of iterative refinement, after entries were dropped: moves the basic variables so that
   * the non-basic rows hold as given, and then gives each basic marker its true value.
   */
  void refine() {
    for (int marker = variableCount; marker < size; marker++) {
      if (!basic[marker]) {
        BigFloat held = values[marker];
        move(marker, held.minus(originals[marker].dot(values)));
        values[marker] = held;
      }
    }
    for (int marker = variableCount; marker < size; marker++) {
      values[marker] = basic[marker] ? originals[marker].dot(values) : values[marker];
    }
  }

  private void setRow(int unknown, BigRow row) {
    for (int column : rows[unknown].columns) {
      columns[column].clear(unknown);
    }
    rows[unknown] = row;
    for (int column : row.columns) {
      columns[column].set(unknown);
    }
  }

  /** The Gauss-Jordan pivot. No value changes. */
  void pivot(int leaving, int entering) {
    countStep();
    BigFloat inverse = rows[leaving].get(entering).reciprocal();
    BigRow solved = BigRow.of(leaving, inverse).plus(inverse.negate(), rows[leaving], entering);
    setRow(leaving, BigRow.empty());
    IntList suspects = new IntList();
    for (int row : columns[entering].stream().toArray()) {
      BigRow before = rows[row];
      BigRow after = before.plus(before.get(entering), solved, entering);
      for (int i = 0; dropsRounding && i < solved.size(); i++) {
        int column = solved.columns[i];
        BigFloat entry = after.get(column);
        if (!entry.isZero() && (entry.log2() < before.get(column).log2() - SUSPECT_BITS)) {
          suspects.add(row);
          suspects.add(column);
        }
      }
      setRow(row, after);
    }
    setRow(entering, solved);
    basic[leaving] = false;
    basic[entering] = true;
    for (int i = 0; i < suspects.size(); i += 2) {
      int row = suspects.get(i);
      if (isRounding(row, suspects.get(i + 1))) {
        perturbed = true;
        setRow(row, rows[row].without(suspects.get(i + 1)));
      }
    }
  }

  /**
   * An entry is {@code y' A d}, for its row y of the basis inverse and its column d. The largest
   * single product in that sum is its sensitivity to the coefficients.
   */
  private boolean isRounding(int row, int column) {
    BigRow solved = rows[row];
    int sensitivity = isMarker(row) ? largestTerm(row, column) : BigFloat.ZERO.log2();
    for (int i = 0; i < solved.size(); i++) {
      if (isMarker(solved.columns[i])) {
        sensitivity =
            Math.max(
                sensitivity, solved.entries[i].log2() + largestTerm(solved.columns[i], column));
      }
    }
    int entrySize = solved.get(column).log2();
    return entrySize < sensitivity - ROUNDING_BITS
        || perturbed && recompute(row, column).log2() < entrySize - ARTEFACT_BITS;
  }

  private BigFloat direction(int variable, int column) {
    return variable == column ? number(1) : rows[variable].get(column);
  }

  private int largestTerm(int marker, int column) {
    BigRow terms = originals[marker];
    int largest = BigFloat.ZERO.log2();
    for (int i = 0; i < terms.size(); i++) {
      if (rounded[marker].get(terms.columns[i])) {
        largest =
            Math.max(largest, terms.entries[i].log2() + direction(terms.columns[i], column).log2());
      }
    }
    return largest;
  }

  /** Works an entry out from the original rows, so that errors in its row and column cancel. */
  private BigFloat recompute(int row, int column) {
    BigRow solved = rows[row];
    BigFloat sum = rate(row, column).plus(isMarker(column) ? solved.get(column) : BigFloat.ZERO);
    for (int i = 0; i < solved.size(); i++) {
      if (isMarker(solved.columns[i])) {
        sum = sum.minus(solved.entries[i].times(rate(solved.columns[i], column)));
      }
    }
    return sum;
  }

  private BigFloat rate(int unknown, int column) {
    BigRow terms = originals[unknown];
    BigFloat sum = BigFloat.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      sum = sum.plus(terms.entries[i].times(direction(terms.columns[i], column)));
    }
    return sum;
  }
}
