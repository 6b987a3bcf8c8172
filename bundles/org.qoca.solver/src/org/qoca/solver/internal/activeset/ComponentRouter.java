package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Gives each connected component to the cheapest of three methods that can solve it. It starts with
 * blocks, and moves on, never back, when one of its rows or variables needs that.
 */
final class ComponentRouter {
  private static final byte BLOCKS = 0;
  private static final byte PENALTY = 1;
  private static final byte LEXICOGRAPHIC = 2;

  private final ConstraintMatrix matrix;
  private final ComponentMethod[] methods;
  private final IntList queue = new IntList();
  private byte[] methodOf = {};
  private int[] levels = {};
  private double[] weights = {};
  private boolean[] edited = {};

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
    }
    levels[variable] = 0;
    weights[variable] = weight;
    edited[variable] = false;
    join(variable, BLOCKS, value, value);
  }

  private void join(int variable, byte method, double desired, double lastReport) {
    methodOf[variable] = method;
    methods[method].addVariable(variable, desired, lastReport);
    methods[method].setWeight(variable, levels[variable], weights[variable], edited[variable]);
  }

  void removeVariable(int variable) {
    methods[methodOf[variable]].removeVariable(variable);
  }

  void setDesired(int variable, double value) {
    if (methodOf[variable] == PENALTY && Scaling.isExtreme(value)) {
      migrate(variable, LEXICOGRAPHIC);
    }
    methods[methodOf[variable]].setDesired(variable, value);
  }

  void setWeight(int variable, int level, double weight, boolean isEdited) {
    levels[variable] = level;
    weights[variable] = weight;
    edited[variable] = isEdited;
    if (methodOf[variable] == PENALTY && !suitsPenalty(variable)) {
      migrate(variable, LEXICOGRAPHIC);
    } else {
      methods[methodOf[variable]].setWeight(variable, level, weight, isEdited);
    }
  }

  private boolean suitsPenalty(int variable) {
    return levels[variable] == 0
        && PenaltyParameters.supports(weights[variable])
        && !Scaling.isExtreme(methods[methodOf[variable]].desired(variable));
  }

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row) {
    int[] variables = matrix.byRow.indices();
    byte method = matrix.isDifference(row) ? BLOCKS : PENALTY;
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      method = (byte) Math.max(method, methodOf[variables[p]]);
    }
    if (method == PENALTY && Scaling.isExtreme(matrix.constant(row))) {
      method = LEXICOGRAPHIC;
    }
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      int variable = variables[p];
      if (methodOf[variable] < method
          && matrix.byColumn.size(variable) == 1
          && method == PENALTY
          && suitsPenalty(variable)) {
        // A variable in no other row brings nothing along.
        transfer(variable, method);
      } else {
        migrate(variable, method);
      }
    }
    methods[methodOf[variables[matrix.byRow.start(row)]]].changeRow(row);
  }

  /** To be called while the row is still in the matrix. */
  void removeRow(int row) {
    methods[methodOf[matrix.byRow.indices()[matrix.byRow.start(row)]]].removeRow(row);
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
        for (int earlier = 0; earlier < method; earlier++) {
          methods[earlier].removeRow(row);
        }
        methods[method].changeRow(row);
        suits &= !Scaling.isExtreme(matrix.constant(row));
        for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
          suits &= move(matrix.byRow.indices()[p], method);
        }
      }
    }
    if (!suits) {
      migrate(seed, LEXICOGRAPHIC);
    }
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
    ComponentMethod old = methods[methodOf[variable]];
    old.removeVariable(variable);
    join(variable, method, old.desired(variable), old.lastReport(variable));
  }

  /** Blocks go first, since they may pass a component on. */
  void solve(Engine.ValueSink sink) {
    for (ComponentMethod method : methods) {
      method.solve(sink);
    }
  }

  void restart() {
    for (ComponentMethod method : methods) {
      method.restart();
    }
  }
}
