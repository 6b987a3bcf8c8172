package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.Comparison;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.LinearRow;
import org.qoca.solver.internal.Numbering;

/**
 * The active-set engine. It turns constraints and signs into the rows of a matrix, has the witness
 * decide whether they can be met, and passes those that can to the optimiser.
 */
public final class ActiveSetEngine implements Engine {
  private static final int NONE = -1;

  /** A row couples all of its variables, so a longer one is cut into partial sums. */
  private static final int LONGEST_ROW = 12;

  private static final int PARTIAL_SUM = 4;

  private final Matrix matrix = new Matrix();
  private final Witness witness = new Witness(matrix);
  private final Session session = new Session(matrix);
  private final Numbering variableNumbers = new Numbering();
  private final Numbering rowNumbers = new Numbering();
  private final Sink relay = this::relay;
  private Sink listener = (variable, value) -> {};

  /** By the front's number for a variable. */
  private int[] variableOf = {};

  /** By variable: the front's number for it, and the row that keeps it from being negative. */
  private int[] frontVariables = {};

  private int[] signRows = {};

  /** By the front's number for a constraint: its main row, and what that row was multiplied by. */
  private int[] rowOf = {};

  private double[] factors = {};

  /** By row: the constraint it is part of, and the part made before it. */
  private int[] owners = {};

  private int[] earlierParts = {};

  private int[] conflict = {};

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
      witness.place(variable, Math.max(0, desired));
      session.changeRow(row);
    }
  }

  private int newVariable(int number, double value, double weight) {
    int variable = variableNumbers.take();
    if (variable >= signRows.length) {
      matrix.reserveVariables(Math.max(16, variable + 1));
      frontVariables = Arrays.copyOf(frontVariables, matrix.variableCapacity());
      signRows = Arrays.copyOf(signRows, matrix.variableCapacity());
    }
    frontVariables[variable] = number;
    signRows[variable] = NONE;
    witness.place(variable, value);
    session.addVariable(variable, value, weight);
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
    session.removeVariable(variable);
    variableNumbers.release(variable);
  }

  private void dropRow(int row) {
    session.removeRow(row);
    witness.count(row, -1);
    matrix.removeRow(row);
    rowNumbers.release(row);
  }

  @Override
  public boolean add(LinearRow row) {
    if (isAbsurd(row.id(), row.variables().length, row.comparison(), row.rhs())) {
      return false;
    }
    enter(row);
    if (!decide()) {
      remove(row.id());
      return false;
    }
    announce(row.id());
    return true;
  }

  @Override
  public boolean addAll(LinearRow[] rows) {
    for (LinearRow row : rows) {
      if (isAbsurd(row.id(), row.variables().length, row.comparison(), row.rhs())) {
        return false;
      }
    }
    for (LinearRow row : rows) {
      enter(row);
    }
    if (!decide()) {
      for (int i = rows.length - 1; i >= 0; i--) {
        remove(rows[i].id());
      }
      return false;
    }
    for (LinearRow row : rows) {
      announce(row.id());
    }
    return true;
  }

  private boolean isAbsurd(int id, int size, Comparison comparison, double rhs) {
    boolean holds =
        size > 0 || rhs == 0 || comparison == (rhs > 0 ? Comparison.AT_MOST : Comparison.AT_LEAST);
    if (!holds) {
      conflict = new int[] {id};
    }
    return !holds;
  }

  private void enter(LinearRow given) {
    int id = given.id();
    if (id >= rowOf.length) {
      rowOf = Arrays.copyOf(rowOf, 2 * id + 16);
      factors = Arrays.copyOf(factors, rowOf.length);
    }
    int size = given.variables().length;
    double largest = size == 0 ? 1 : 0;
    for (double coefficient : given.coefficients()) {
      largest = Math.abs(coefficient) > largest ? Math.abs(coefficient) : largest;
    }
    double factor =
        Double.longBitsToDouble((1023L - Math.min(1022, Math.getExponent(largest))) << 52);
    factors[id] = given.comparison() == Comparison.AT_MOST ? -factor : factor;
    rowOf[id] = NONE;
    boolean equality = given.comparison() == Comparison.EQUAL;
    if (size > LONGEST_ROW) {
      enterInParts(given);
      return;
    }
    int row = newRow(id, NONE, size, equality, factors[id] * given.rhs());
    for (int i = 0; i < size; i++) {
      matrix.setTerm(
          row, i, variableOf[given.variables()[i]], factors[id] * given.coefficients()[i]);
    }
    finishRow(id, row);
  }

  /** Replaces the first few terms by a variable for their sum, at the back, until few are left. */
  private void enterInParts(LinearRow given) {
    int id = given.id();
    int end = given.variables().length;
    int[] variables = new int[2 * end];
    double[] coefficients = new double[2 * end];
    for (int i = 0; i < end; i++) {
      variables[i] = variableOf[given.variables()[i]];
      coefficients[i] = factors[id] * given.coefficients()[i];
    }
    int next = 0;
    while (end - next > PARTIAL_SUM) {
      int row = newRow(id, rowOf[id], PARTIAL_SUM + 1, true, 0);
      double sum = 0;
      for (int i = 1; i <= PARTIAL_SUM; i++, next++) {
        matrix.setTerm(row, i, variables[next], coefficients[next]);
        sum += coefficients[next] * witness.value(variables[next]);
      }
      variables[end] = newVariable(NONE, sum, Strengths.DEFINED);
      coefficients[end] = 1;
      matrix.setTerm(row, 0, variables[end++], -1);
      finishRow(id, row);
    }
    boolean equality = given.comparison() == Comparison.EQUAL;
    int row = newRow(id, rowOf[id], end - next, equality, factors[id] * given.rhs());
    for (int i = next; i < end; i++) {
      matrix.setTerm(row, i - next, variables[i], coefficients[i]);
    }
    finishRow(id, row);
  }

  private void finishRow(int id, int row) {
    rowOf[id] = row;
    witness.count(row, 1);
    if (matrix.terms.size(row) > 0) {
      witness.admit(row);
    }
  }

  private boolean decide() {
    if (witness.decide()) {
      return true;
    }
    IntList rows = witness.conflict();
    IntSet constraints = new IntSet();
    for (int i = 0; i < rows.size(); i++) {
      if (owners[rows.get(i)] != NONE) {
        constraints.add(owners[rows.get(i)]);
      }
    }
    conflict = constraints.toArray();
    return false;
  }

  private void announce(int id) {
    for (int row = rowOf[id]; row != NONE; row = earlierParts[row]) {
      if (matrix.terms.size(row) > 0) {
        session.changeRow(row);
      }
    }
  }

  @Override
  public void remove(int id) {
    int row = earlierParts[rowOf[id]];
    dropRow(rowOf[id]);
    for (; row != NONE; row = earlierParts[row]) {
      int sum = matrix.terms.indices()[matrix.terms.start(row)];
      dropRow(row);
      dropVariable(sum);
    }
  }

  @Override
  public boolean changeRhs(int id, double rhs) {
    int row = rowOf[id];
    if (matrix.terms.size(row) == 0) {
      Comparison inequality = factors[id] < 0 ? Comparison.AT_MOST : Comparison.AT_LEAST;
      return !isAbsurd(id, 0, matrix.isEquality(row) ? Comparison.EQUAL : inequality, rhs);
    }
    double old = matrix.constant(row);
    matrix.setConstant(row, factors[id] * rhs);
    witness.admit(row);
    if (!decide()) {
      matrix.setConstant(row, old);
      return false;
    }
    session.changeRow(row);
    return true;
  }

  @Override
  public int[] conflict() {
    return conflict;
  }

  @Override
  public void setDesired(int number, double desired) {
    session.setDesired(variableOf[number], desired);
  }

  @Override
  public void setWeight(int number, double weight, boolean edited) {
    session.setWeight(variableOf[number], weight, edited);
  }

  @Override
  public void solve(Sink sink) {
    listener = sink;
    witness.returnToAnchors();
    session.solve(relay);
  }

  private void relay(int variable, double value) {
    witness.place(variable, value);
    if (frontVariables[variable] != NONE) {
      listener.put(frontVariables[variable], value < 0 && signRows[variable] != NONE ? 0 : value);
    }
  }

  @Override
  public void recompute() {
    session.restart();
  }
}
