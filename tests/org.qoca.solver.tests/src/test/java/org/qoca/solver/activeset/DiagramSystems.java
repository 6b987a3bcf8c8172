package org.qoca.solver.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Variable;
import org.qoca.solver.Weights;

/** Systems like those of diagrams. The same seed gives the same system on new variables. */
enum DiagramSystems {
  /** Boxes that push each other along a row, some of them touching. */
  ROW {
    @Override
    void build(Instance system, int size) {
      Variable last = system.variable(0);
      double at = 0;
      for (int i = 1; i < size; i++) {
        at += 50.1 + system.random.nextInt(3);
        Variable next = system.variable(at);
        system.constraints.add(next.atLeast(last.plus(50.1)));
        last = next;
      }
    }
  },

  /** Boxes of a least size centred between shared lines, with redundant margins. */
  TABLE {
    @Override
    void build(Instance system, int size) {
      int side = (int) Math.sqrt(size / 2.0);
      Variable left = system.variable(0);
      for (int column = 1; column <= side; column++) {
        Variable right = system.variable(100 * column);
        for (int row = 0; row < side; row++) {
          Variable low = system.variable(100 * column - 80 + system.random.nextDouble());
          Variable high = system.variable(100 * column - 20);
          system.constraints.add(low.atLeast(left.plus(5)));
          system.constraints.add(high.atMost(right.minus(5)));
          system.constraints.add(high.atLeast(low.plus(system.random.nextInt(20, 50))));
          system.constraints.add(low.plus(high).equalTo(left.plus(right)));
        }
        left = right;
      }
    }
  },

  /** Parents centred over their children, and neighbours kept apart. */
  TREE {
    @Override
    void build(Instance system, int size) {
      List<Variable> nodes = system.variables;
      for (int i = 1; i <= size; i++) {
        int first = Integer.highestOneBit(i);
        Variable node = system.variable(50.0 * size * (i - first + 0.5) / first);
        if (i > first) {
          system.constraints.add(node.atLeast(nodes.get(i - 2).plus(40)));
        }
        if (i > 1 && i % 2 == 1) {
          system.constraints.add(
              nodes.get(i / 2 - 1).times(2).equalTo(node.plus(nodes.get(i - 2))));
        }
      }
    }
  },

  /** A heap of boxes, each kept to the right of those it would overlap. */
  HEAP {
    @Override
    void build(Instance system, int size) {
      int side = (int) Math.sqrt(size * 1500.0);
      int[] lastAtHeight = new int[side + 60];
      Arrays.fill(lastAtHeight, -1);
      for (int i = 0; i < size; i++) {
        Variable box = system.variable(side * (i + system.random.nextDouble()) / size);
        TreeSet<Integer> neighbours = new TreeSet<>();
        int top = system.random.nextInt(side);
        for (int y = top + system.random.nextInt(20, 60); y >= top; y--) {
          neighbours.add(lastAtHeight[y]);
          lastAtHeight[y] = i;
        }
        for (int other : neighbours.tailSet(0)) {
          system.constraints.add(box.atLeast(system.variables.get(other).plus(40.1 + other % 7)));
        }
      }
    }
  },

  /** Shares that are not negative and add up along each row and column of a square. */
  SHARES {
    @Override
    void build(Instance system, int size) {
      int side = (int) Math.sqrt(size);
      for (int i = 0; i < side * side; i++) {
        system.constraints.add(system.variable(100 * system.random.nextGaussian()).atLeast(0));
      }
      for (int line = 0; line < side; line++) {
        Expression.Builder row = Expression.builder();
        Expression.Builder column = Expression.builder();
        for (int k = 0; k < side; k++) {
          row.plus(system.variables.get(line * side + k));
          column.plus(system.variables.get(k * side + line));
        }
        system.constraints.add(row.build().equalTo(300));
        system.constraints.add(column.build().equalTo(300));
      }
    }
  };

  /** The variables and constraints of one system. */
  static final class Instance {
    final List<Variable> variables = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    private final Random random;
    private final double[] stays;

    private Instance(long seed, double[] stays) {
      this.random = new Random(seed);
      this.stays = stays;
    }

    private Variable variable(double value) {
      Weights weights = Weights.of(stays[random.nextInt(stays.length)], 1e9);
      variables.add(Variable.nomadic("v" + variables.size(), value, weights));
      return variables.get(variables.size() - 1);
    }
  }

  abstract void build(Instance system, int size);

  /** Returns a system of about so many variables, with stay weights drawn from those given. */
  Instance make(int size, long seed, double... stays) {
    Instance system = new Instance(seed, stays);
    build(system, size);
    return system;
  }
}
