package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IdAllocator;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Turns constraints and sign restrictions into scaled rows of the constraint matrix. A row reaches
 * the quadratic program only after the feasible point has shown that it can be met.
 */
public final class ActiveSetEngine implements Engine {
  private static final int NONE = -1;

  /**
   * A row of n terms puts a dense n by n block in the Newton matrix, so one with more terms than
   * this is split by auxiliary variables for partial sums.
   */
  private static final int MAX_ROW_TERMS = 12;

  /** Terms in a partial sum. Fewer would give smaller blocks, but more auxiliary variables. */
  private static final int PARTIAL_SUM_TERMS = 4;

  private final ConstraintMatrix matrix = new ConstraintMatrix();
  private final IntList doubts = new IntList();
  private final FeasiblePoint feasiblePoint;
  private final ComponentRouter qp;
  private final IdAllocator variableNumbers = new IdAllocator();
  private final IdAllocator rowNumbers = new IdAllocator();
  private final ValueSink relay = this::relay;
  private ValueSink listener = (variable, value) -> {};

  /** The column of each variable, by the caller's number for it. */
  private int[] variableOf = {};

  /** By column: the caller's number for the variable, and its row {@code x >= 0} if it has one. */
  private int[] externalIds = {};

  private int[] signRows = {};

  /** By the caller's number for a constraint: its main row, and what that row was scaled by. */
  private int[] rowOf = {};

  private double[] rowScales = {};

  /** By row: the constraint it is part of, and the part made before it. */
  private int[] owners = {};

  private int[] earlierParts = {};

  private int[] conflict = {};
  private double[] certificate = {};

  /** Makes an engine with no variables. */
  public ActiveSetEngine(WorkMonitor monitor) {
    feasiblePoint = new FeasiblePoint(matrix, doubts, monitor);
    qp = new ComponentRouter(matrix, doubts, monitor);
  }

  @Override
  public void addVariable(int number, double desired, double weight, boolean nonNegative) {
    if (number >= variableOf.length) {
      variableOf = Arrays.copyOf(variableOf, 2 * number + 16);
    }
    int variable = newVariable(number, desired, weight);
    variableOf[number] = variable;
    if (nonNegative) {
      int row = newRow(NONE, NONE, 1, false, 0);
      matrix.setTerm(row, 0, variable, 1);
      signRows[variable] = row;
      feasiblePoint.place(variable, Math.max(0, desired));
      qp.changeRow(row);
    }
  }

  private int newVariable(int number, double value, double weight) {
    int variable = variableNumbers.take();
    if (variable >= signRows.length) {
      matrix.reserveVariables(Math.max(16, variable + 1));
      externalIds = Arrays.copyOf(externalIds, matrix.variableCapacity());
      signRows = Arrays.copyOf(signRows, matrix.variableCapacity());
    }
    externalIds[variable] = number;
    signRows[variable] = NONE;
    feasiblePoint.place(variable, value);
    qp.addVariable(variable, value, weight);
    return variable;
  }

  private int newRow(int owner, int earlierPart, int size, boolean equality, double constant) {
    int row = rowNumbers.take();
    if (row >= owners.length) {
      matrix.reserveRows(Math.max(16, row + 1));
      owners = Arrays.copyOf(owners, matrix.rowCapacity());
      earlierParts = Arrays.copyOf(earlierParts, matrix.rowCapacity());
    }
    owners[row] = owner;
    earlierParts[row] = earlierPart;
    matrix.addRow(row, size, equality, constant);
    qp.noteRow(row);
    return row;
  }

  @Override
  public void removeVariable(int number) {
    int variable = variableOf[number];
    if (signRows[variable] != NONE) {
      dropRow(signRows[variable]);
    }
    dropVariable(variable);
  }

  private void dropVariable(int variable) {
    qp.removeVariable(variable);
    variableNumbers.release(variable);
  }

  private void dropRow(int row) {
    qp.removeRow(row);
    feasiblePoint.count(row, -1);
    matrix.removeRow(row);
    rowNumbers.release(row);
  }

  @Override
  public boolean add(LinearRow row) {

    addRows(row);
    if (!restoreFeasibility()) {
      remove(row.id());
      return false;
    }
    passToQp(row.id());
    return true;
  }

  @Override
  public boolean addAll(LinearRow[] rows) {

    for (LinearRow row : rows) {
      addRows(row);
    }
    if (!restoreFeasibility()) {
      for (int i = rows.length - 1; i >= 0; i--) {
        remove(rows[i].id());
      }
      return false;
    }
    for (LinearRow row : rows) {
      passToQp(row.id());
    }
    return true;
  }

  private void addRows(LinearRow given) {
    int id = given.id();
    if (id >= rowOf.length) {
      rowOf = Arrays.copyOf(rowOf, 2 * id + 16);
      rowScales = Arrays.copyOf(rowScales, rowOf.length);
    }
    int size = given.variables().length;
    double largest = 0;
    for (double coefficient : given.coefficients()) {
      largest = Math.abs(coefficient) > largest ? Math.abs(coefficient) : largest;
    }
    // 2^-exponent, built from its bits. Scaling by a power of two is exact.
    double rowScale =
        Double.longBitsToDouble((1023L - Math.min(1022, Math.getExponent(largest))) << 52);
    rowScales[id] = given.comparison() == Comparison.AT_MOST ? -rowScale : rowScale;
    rowOf[id] = NONE;
    boolean equality = given.comparison() == Comparison.EQUAL;
    if (size > MAX_ROW_TERMS) {
      addSplitRows(given);
      return;
    }
    int row = newRow(id, NONE, size, equality, rowScales[id] * given.rhs());
    for (int i = 0; i < size; i++) {
      matrix.setTerm(
          row, i, variableOf[given.variables()[i]], rowScales[id] * given.coefficients()[i]);
    }
    finishRow(id, row);
  }

  /**
   * Splits a long row. The first few terms are replaced by an auxiliary variable for their sum,
   * which goes to the end of the list, until few terms are left.
   */
  private void addSplitRows(LinearRow given) {
    int id = given.id();
    int end = given.variables().length;
    int[] variables = new int[2 * end];
    double[] coefficients = new double[2 * end];
    for (int i = 0; i < end; i++) {
      variables[i] = variableOf[given.variables()[i]];
      coefficients[i] = rowScales[id] * given.coefficients()[i];
    }
    int next = 0;
    while (end - next > PARTIAL_SUM_TERMS) {
      int row = newRow(id, rowOf[id], PARTIAL_SUM_TERMS + 1, true, 0);
      double sum = 0;
      for (int i = 1; i <= PARTIAL_SUM_TERMS; i++, next++) {
        matrix.setTerm(row, i, variables[next], coefficients[next]);
        sum += coefficients[next] * feasiblePoint.value(variables[next]);
      }
      variables[end] = newVariable(NONE, sum, PenaltyParameters.AUXILIARY);
      coefficients[end] = 1;
      matrix.setTerm(row, 0, variables[end++], -1);
      finishRow(id, row);
    }
    boolean equality = given.comparison() == Comparison.EQUAL;
    int row = newRow(id, rowOf[id], end - next, equality, rowScales[id] * given.rhs());
    for (int i = next; i < end; i++) {
      matrix.setTerm(row, i - next, variables[i], coefficients[i]);
    }
    finishRow(id, row);
  }

  private void finishRow(int id, int row) {
    rowOf[id] = row;
    feasiblePoint.count(row, 1);
    feasiblePoint.admit(row);
  }

  private boolean restoreFeasibility() {
    if (feasiblePoint.restoreFeasibility()) {
      renumberDoubts();
      return true;
    }
    FarkasRay ray = feasiblePoint.conflict();
    IntList constraints = new IntList();
    certificate = new double[ray.size()];
    for (int i = 0; i < ray.size(); i++) {
      int owner = owners[ray.row(i)];
      if (owner != NONE && rowOf[owner] == ray.row(i)) {
        certificate[constraints.size()] = ray.multiplier(i) * rowScales[owner];
        constraints.add(owner);
      }
    }
    conflict = constraints.toArray();
    return false;
  }

  private void passToQp(int id) {
    for (int row = rowOf[id]; row != NONE; row = earlierParts[row]) {
      qp.changeRow(row);
    }
  }

  @Override
  public void remove(int id) {
    int row = earlierParts[rowOf[id]];
    dropRow(rowOf[id]);
    for (; row != NONE; row = earlierParts[row]) {
      int sum = matrix.byRow.indices()[matrix.byRow.start(row)];
      dropRow(row);
      dropVariable(sum);
    }
  }

  @Override
  public boolean changeRhs(int id, double rhs) {
    int row = rowOf[id];

    double old = matrix.constant(row);
    matrix.setConstant(row, rowScales[id] * rhs);
    feasiblePoint.admit(row);
    if (!restoreFeasibility()) {
      matrix.setConstant(row, old);
      return false;
    }
    qp.changeRow(row);
    return true;
  }

  @Override
  public int[] conflict() {
    return conflict;
  }

  @Override
  public double[] certificate() {
    return certificate;
  }

  @Override
  public IntList doubts() {
    return doubts;
  }

  /**
   * Turns the doubted columns into the caller's numbers. An auxiliary one stands for its
   * constraint.
   */
  private void renumberDoubts() {
    for (int i = 0; i < doubts.size(); i++) {
      int variable = doubts.get(i);
      while (externalIds[variable] == NONE && matrix.byColumn.size(variable) > 0) {
        int definition = matrix.byColumn.indices()[matrix.byColumn.start(variable)];
        variable = matrix.byRow.indices()[matrix.byRow.start(definition) + 1];
      }
      doubts.set(i, Math.max(0, externalIds[variable]));
    }
  }

  @Override
  public boolean takesLevels() {
    return true;
  }

  @Override
  public void setDesired(int number, double desired) {
    qp.setDesired(variableOf[number], desired);
  }

  @Override
  public void setWeight(int number, int level, double weight, boolean edited) {
    qp.setWeight(variableOf[number], level, weight, edited);
  }

  @Override
  public void solve(ValueSink sink) {
    listener = sink;
    feasiblePoint.resetToLastSolution();
    qp.solve(relay);
    renumberDoubts();
  }

  private void relay(int variable, double value) {
    feasiblePoint.place(variable, value);
    if (externalIds[variable] != NONE) {
      listener.put(externalIds[variable], value < 0 && signRows[variable] != NONE ? 0 : value);
    }
  }

  @Override
  public void recompute() {
    qp.restart();
  }
}
