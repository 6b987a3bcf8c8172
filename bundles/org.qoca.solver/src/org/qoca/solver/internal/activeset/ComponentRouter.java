package org.qoca.solver.internal.activeset;

import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.Scaling;
import org.qoca.solver.internal.WorkMonitor;

/**
 * Gives each connected component to one of two methods. It starts with the augmented Lagrangian
 * method, and moves for good to the lexicographic one as soon as any of its variables needs that.
 */
final class ComponentRouter {
  private final ConstraintMatrix matrix;
  private final IncrementalQp penalty;
  private final LexicographicQp lexicographic;
  private final IntList queue = new IntList();

  ComponentRouter(ConstraintMatrix matrix, IntList doubts, WorkMonitor monitor) {
    this.matrix = matrix;
    penalty = new IncrementalQp(matrix, doubts, monitor);
    lexicographic = new LexicographicQp(matrix, doubts, monitor);
  }

  void addVariable(int variable, double value, double weight) {
    if (PenaltyParameters.supports(weight) && !Scaling.isExtreme(value)) {
      penalty.addVariable(variable, value, weight);
    } else {
      lexicographic.addVariable(variable, value, value);
      lexicographic.setWeight(variable, 0, weight, false);
    }
  }

  void removeVariable(int variable) {
    if (lexicographic.has(variable)) {
      lexicographic.removeVariable(variable);
    } else {
      penalty.removeVariable(variable);
    }
  }

  void setDesired(int variable, double value) {
    if (Scaling.isExtreme(value)) {
      migrate(variable);
    }
    if (lexicographic.has(variable)) {
      lexicographic.setDesired(variable, value);
    } else {
      penalty.setDesired(variable, value);
    }
  }

  void setWeight(int variable, int level, double weight, boolean edited) {
    if (level > 0 || !PenaltyParameters.supports(weight)) {
      migrate(variable);
    }
    if (lexicographic.has(variable)) {
      lexicographic.setWeight(variable, level, weight, edited);
    } else {
      penalty.setWeight(variable, weight, edited);
    }
  }

  /** Announces a row that is new or has a new constant. */
  void changeRow(int row) {
    if (!Scaling.isExtreme(matrix.constant(row)) && !touchesLexicographic(row)) {
      penalty.changeRow(row);
      return;
    }
    for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
      migrate(matrix.byRow.indices()[p]);
    }
    lexicographic.changeRow(row);
  }

  private boolean touchesLexicographic(int row) {
    for (int p = matrix.byRow.start(row);
        !lexicographic.isEmpty() && p < matrix.byRow.end(row);
        p++) {
      if (lexicographic.has(matrix.byRow.indices()[p])) {
        return true;
      }
    }
    return false;
  }

  /** To be called while the row is still in the matrix. */
  void removeRow(int row) {
    penalty.removeRow(row);
    lexicographic.removeRow(row);
  }

  private void migrate(int seed) {
    move(seed);
    while (!queue.isEmpty()) {
      int variable = queue.pop();
      for (int u = matrix.byColumn.start(variable); u < matrix.byColumn.end(variable); u++) {
        int row = matrix.byColumn.indices()[u];
        penalty.removeRow(row);
        lexicographic.changeRow(row);
        for (int p = matrix.byRow.start(row); p < matrix.byRow.end(row); p++) {
          move(matrix.byRow.indices()[p]);
        }
      }
    }
  }

  private void move(int variable) {
    if (!lexicographic.has(variable)) {
      lexicographic.addVariable(variable, penalty.desired(variable), penalty.lastReport(variable));
      lexicographic.setWeight(variable, 0, penalty.weight(variable), penalty.isEdited(variable));
      penalty.evict(variable);
      queue.add(variable);
    }
  }

  void solve(Engine.ValueSink sink) {
    penalty.solve(sink);
    lexicographic.solve(sink);
  }

  void restart() {
    penalty.restart();
    lexicographic.restart();
  }
}
