package org.qoca.solver.internal.activeset;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.qoca.solver.internal.Engine;
import org.qoca.solver.internal.IntSet;
import org.qoca.solver.internal.ProblemGraph;
import org.qoca.solver.internal.WorkMonitor;

/**
 * The components whose rows are all difference constraints. They need no factorisation, and take
 * any levels and weights. This collects their changes between solves, and reports each solution.
 */
final class BlockQp extends ComponentMethod {
  private static final int NONE = BlockForest.NONE;

  /**
   * Relative to a block's values, the distance within which one is reported as its desired value,
   * or zero.
   */
  private static final double SNAP_TOLERANCE = 0x1p-49;

  private final BlockForest forest;
  private final BlockIteration iteration;
  private final IntConsumer giveUp;

  /** The roots of the blocks that have lost a row, and are to be taken apart. */
  private final IntSet brokenBlocks = new IntSet();

  private boolean[] inForest = {};
  private double[] reported = {};

  /**
   * @param giveUp moves the component of a variable to another method
   */
  BlockQp(ConstraintMatrix matrix, WorkMonitor monitor, IntConsumer giveUp) {
    forest = new BlockForest(matrix);
    iteration = new BlockIteration(forest, monitor);
    this.giveUp = giveUp;
  }

  @Override
  void addVariable(int variable, double desired, double lastReport) {
    if (variable >= reported.length) {
      forest.reserveObjective();
      reported = Arrays.copyOf(reported, forest.desired.length);
      inForest = Arrays.copyOf(inForest, reported.length);
    }
    forest.desired[variable] = desired;
    reported[variable] = lastReport;
    newVariables.add(variable);
  }

  @Override
  void removeVariable(int variable) {
    if (inForest[variable]) {
      dissolve(forest.roots[variable]);
    }
    newVariables.remove(variable);
    changedVariables.remove(variable);
  }

  /** Takes a block apart, at a cost that the next solve would have anyway. */
  private void dissolve(int root) {
    brokenBlocks.remove(root);
    for (int variable = root; variable != NONE; variable = forest.nexts[variable]) {
      if (forest.parentRows[variable] != NONE) {
        forest.inForest[forest.parentRows[variable]] = false;
      }
      inForest[variable] = false;
      newVariables.add(variable);
    }
  }

  @Override
  void setDesired(int variable, double desired) {
    forest.desired[variable] = desired;
    changedVariables.add(variable);
  }

  @Override
  void setWeight(int variable, int level, double weight, boolean edited) {
    forest.levels[variable] = weight == 0 ? ProblemGraph.TIE_BREAK_LEVEL : level;
    forest.weights[variable] = weight == 0 ? 1 : weight;
    if (inForest[variable]) {
      changedVariables.add(variable);
    }
  }

  @Override
  void changeRow(int row) {
    removeRow(row);
    super.changeRow(row);
  }

  @Override
  void forgetRow(int row) {
    if (row < forest.inForest.length && forest.inForest[row]) {
      forest.inForest[row] = false;
      brokenBlocks.add(forest.roots[Math.max(forest.lows[row], forest.highs[row])]);
    }
  }

  @Override
  double desired(int variable) {
    return forest.desired[variable];
  }

  @Override
  double lastReport(int variable) {
    return reported[variable];
  }

  @Override
  void restart() {
    for (int variable = 0; variable < inForest.length; variable++) {
      if (inForest[variable]) {
        dissolve(forest.roots[variable]);
      }
    }
  }

  @Override
  void solve(Engine.ValueSink sink) {
    while (!brokenBlocks.isEmpty()) {
      dissolve(brokenBlocks.get(0));
    }
    if (newVariables.isEmpty() && changedVariables.isEmpty() && changedRows.isEmpty()) {
      return;
    }
    forest.reserveBlocks();
    iteration.reserve();
    applyChanges();
    if (!iteration.run()) {
      int[] stuck = iteration.unsettled().toArray();
      iteration.unsettled().clear();
      Arrays.stream(stuck).forEach(giveUp);
    }
    Worklist touched = iteration.touched();
    for (int i = 0; i < touched.size(); i++) {
      int root = touched.get(i);
      if (inForest[root] && forest.roots[root] == root) {
        report(root, sink);
      }
    }
    touched.clear();
  }

  private void applyChanges() {
    Worklist unsettled = iteration.unsettled();
    while (!newVariables.isEmpty()) {
      int variable = newVariables.pop();
      inForest[variable] = true;
      forest.makeRoot(variable, NONE, forest.desired[variable]);
      unsettled.add(variable);
    }
    while (!changedVariables.isEmpty()) {
      unsettled.add(forest.roots[changedVariables.pop()]);
    }
    while (!changedRows.isEmpty()) {
      int row = changedRows.pop();
      forest.readRow(row);
      if (forest.slack(row) < 0 || forest.matrix.isEquality(row)) {
        unsettled.add(Math.max(forest.lows[row], forest.highs[row]));
      }
    }
  }

  private void report(int root, Engine.ValueSink sink) {
    double position = forest.positions[root];
    double tolerance = SNAP_TOLERANCE * iteration.scale(root);
    for (int variable = root; variable != NONE; variable = forest.nexts[variable]) {
      double value = position + forest.offsets[variable];
      if (Math.abs(value - forest.desired[variable]) <= tolerance) {
        value = forest.desired[variable];
      } else if (Math.abs(value) <= tolerance) {
        value = 0;
      }
      if (value != reported[variable]) {
        reported[variable] = value;
        sink.put(variable, value);
      }
    }
  }
}
