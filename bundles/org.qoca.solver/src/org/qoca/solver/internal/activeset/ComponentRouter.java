package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Gives each connected component to the cheapest of three methods that can solve it. A component
 * moves on, never back, when one of its rows or variables needs that. New rows and variables wait
 * for the next solve, so that most go straight to their last method.
 */
final class ComponentRouter {
  private static final byte WAITING = -1;
  private static final byte BLOCKS = 0;
  private static final byte PENALTY = 1;
  private static final byte LEXICOGRAPHIC = 2;

  private final ConstraintMatrix matrix;
  private final ComponentMethod[] methods;
  private final IntList queue = new IntList();
  private final IntSet waitingRows = new IntSet();

  private byte[] methodOf = {};
  private byte[] methodOfRow = {};
  private int[] levels = {};
  private double[] weights = {};
  private boolean[] edited = {};

  /** For a waiting variable, its desired value, at which it counts as reported. */
  private double[] starts = {};

  ComponentRouter(ConstraintMatrix matrix, IntList doubts, WorkMonitor monitor) {
    this.matrix = matrix;
    methods =
        new ComponentMethod[] {
          new BlockQp(matrix, monitor, variable -> migrate(variable, PENALTY)),
          new IncrementalQp(matrix, doubts, monitor),
          new LexicographicQp(matrix, doubts, monitor)
        };
  }

  void addVariable(int variable, double value, double weight) {
    if (variable >= methodOf.length) {
      methodOf = Arrays.copyOf(methodOf, matrix.variableCapacity());
      levels = Arrays.copyOf(levels, methodOf.length);
      weights = Arrays.copyOf(weights, methodOf.length);
      edited = Arrays.copyOf(edited, methodOf.length);
      starts = Arrays.copyOf(starts, methodOf.length);
    }
    methodOf[variable] = WAITING;
    levels[variable] = 0;
    weights[variable] = weight;
    edited[variable] = false;
    starts[variable] = value;
  }

  void removeVariable(int variable) {
    if (methodOf[variable] != WAITING) {
      methods[methodOf[variable]].removeVariable(variable);
    }
  }

  void setDesired(int variable, double value) {
    if (methodOf[variable] == WAITING) {
      transfer(variable, BLOCKS);
    } else if (methodOf[variable] == PENALTY && Scaling.isExtreme(value)) {
      migrate(variable, LEXICOGRAPHIC);
    }
    methods[methodOf[variable]].setDesired(variable, value);
  }

  void setWeight(int variable, int level, double weight, boolean isEdited) {
    if (methodOf[variable] == PENALTY) {
      // That method may solve at once, and must then know every row of its variables.
      routeWaitingRows();
    }
    levels[variable] = level;
    weights[variable] = weight;
    edited[variable] = isEdited;
    if (methodOf[variable] == PENALTY && !suitsPenalty(variable)) {
      migrate(variable, LEXICOGRAPHIC);
    } else if (methodOf[variable] != WAITING) {
      methods[methodOf[variable]].setWeight(variable, level, weight, isEdited);
    }
  }

  private boolean suitsPenalty(int variable) {
    return levels[variable] == 0
        && PenaltyParameters.supports(weights[variable])
        && !Scaling.isExtreme(methods[methodOf[variable]].desired(variable));
  }

  /** To be called for each row that enters the matrix, even on trial. */
  void noteRow(int row) {
    if (row >= methodOfRow.length) {
      methodOfRow = Arrays.copyOf(methodOfRow, matrix.rowCapacity());
    }
    methodOfRow[row] = WAITING;
  }

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row) {
    if (methodOfRow[row] == WAITING) {
      waitingRows.add(row);
    } else {
      route(row);
    }
  }

  /** Rows that blocks cannot take go first, and bring their whole components along. */
  private void routeWaitingRows() {
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < waitingRows.size(); i++) {
        int row = waitingRows.get(i);
        if (methodOfRow[row] == WAITING && (pass > 0 || !matrix.isDifference(row))) {
          route(row);
        }
      }
    }
    waitingRows.clear();
  }

  private void route(int row) {
    int[] variables = matrix.byRow.indices();
    byte method = matrix.isDifference(row) ? BLOCKS : PENALTY;
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      method = (byte) Math.max(method, methodOf[variables[p]]);
    }
    if (method == PENALTY && Scaling.isExtreme(matrix.constant(row))) {
      method = LEXICOGRAPHIC;
    }
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      if (method > BLOCKS) {
        migrate(variables[p], method);
      } else if (methodOf[variables[p]] == WAITING) {
        transfer(variables[p], BLOCKS);
      }
    }
    methodOfRow[row] = methodOf[variables[matrix.byRow.start(row)]];
    methods[methodOfRow[row]].changeRow(row);
  }

  /** To be called while the row is still in the matrix. */
  void removeRow(int row) {
    waitingRows.remove(row);
    if (methodOfRow[row] != WAITING) {
      methods[methodOfRow[row]].removeRow(row);
    }
  }

  /** Moves a component on to a method, or beyond it if some part of the component needs that. */
  private void migrate(int seed, byte method) {
    if (methodOf[seed] >= method) {
      return;
    }
    boolean suits = move(seed, method);
    while (!queue.isEmpty()) {
      int variable = queue.pop();
      for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
        int row = matrix.byColumn.indices()[u];
        if (methodOfRow[row] < method) {
          suits &= moveRow(row, method);
        }
      }
    }
    if (!suits) {
      migrate(seed, LEXICOGRAPHIC);
    }
  }

  /** Returns false if the row or one of its variables needs the lexicographic method. */
  private boolean moveRow(int row, byte method) {
    if (methodOfRow[row] != WAITING) {
      methods[methodOfRow[row]].removeRow(row);
    }
    methodOfRow[row] = method;
    methods[method].changeRow(row);
    boolean suits = !Scaling.isExtreme(matrix.constant(row));
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      suits &= move(matrix.byRow.indices()[p], method);
    }
    return suits;
  }

  /** Returns false if the variable needs the lexicographic method, or has it already. */
  private boolean move(int variable, byte method) {
    if (methodOf[variable] >= method) {
      return methodOf[variable] == PENALTY;
    }
    transfer(variable, method);
    queue.add(variable);
    return suitsPenalty(variable);
  }

  private void transfer(int variable, byte method) {
    if (methodOf[variable] == WAITING) {
      methods[method].addVariable(variable, starts[variable], starts[variable]);
    } else {
      ComponentMethod old = methods[methodOf[variable]];
      old.removeVariable(variable);
      methods[method].addVariable(variable, old.desired(variable), old.lastReport(variable));
    }
    methodOf[variable] = method;
    methods[method].setWeight(variable, levels[variable], weights[variable], edited[variable]);
  }

  /** Blocks go first, since they may pass a component on. */
  void solve(Engine.ValueSink sink) {
    routeWaitingRows();
    for (ComponentMethod method : methods) {
      method.solve(sink);
    }
  }

  void restart() {
    routeWaitingRows();
    for (ComponentMethod method : methods) {
      method.restart();
    }
  }
}
