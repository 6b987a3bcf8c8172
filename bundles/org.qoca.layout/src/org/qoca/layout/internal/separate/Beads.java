package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qoca.model.support.Progress;

/**
 * Points on a line that want to stay where they are, but must keep least distances in a given
 * order.
 *
 * <p>In a large crowd the order and the distances together tie every point to far-off ones, and a
 * general factorisation fills in. This finds a placement that is always feasible and is close to
 * the least squared movement, in a bounded number of linear rounds. It starts midway between
 * pushing everything up and pushing everything down. Each round then joins the points that press on
 * each other into blocks, cuts a block where its parts pull apart, and slides each as far as it can
 * go.
 */
final class Beads {
  /** The weight of a point that cannot move. */
  static final double FIXED = Double.POSITIVE_INFINITY;

  /** Large crowds get fewer rounds: by then their movement is mostly settled by the start. */
  private static final int WORK = 600_000;

  private static final int FEWEST_ROUNDS = 40;

  private static final double STILL = 1e-9;

  /** The higher point is at least the distance beyond the lower, whose number is smaller. */
  record Rod(int low, int high, double distance) {}

  private final double[] wanted;
  private final double[] weights;

  /** How low the fixed points let each point go. */
  private final double[] floors;

  private final Rod[] rods;
  private final int[][] rodsAt;
  private final boolean[] pressed;
  private final double[] at;

  /** The points block by block, each after the one that it hangs from, by the rod in hangers. */
  private final int[] walk;

  /** All points, the fixed ones first, so that a block that has one hangs from it. */
  private final int[] roots;

  private final int[] hangers;
  private final int[] blocks;
  private final double[] pulls;

  private Beads(double[] wanted, double[] weights, List<Rod> rodList) {
    this.wanted = wanted;
    this.weights = weights;
    int count = wanted.length;
    floors = new double[count];
    Arrays.setAll(floors, i -> isFixed(i) ? wanted[i] : Double.NEGATIVE_INFINITY);
    rods = fitting(rodList.stream().sorted(Comparator.comparingInt(Rod::low)).toArray(Rod[]::new));
    int[] degrees = new int[count];
    for (Rod rod : rods) {
      degrees[rod.low]++;
      degrees[rod.high]++;
    }
    rodsAt = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int r = 0; r < rods.length; r++) {
      rodsAt[rods[r].low][--degrees[rods[r].low]] = r;
      rodsAt[rods[r].high][--degrees[rods[r].high]] = r;
    }
    pressed = new boolean[rods.length];
    at = new double[count];
    walk = new int[count];
    roots =
        IntStream.concat(
                IntStream.range(0, count).filter(this::isFixed),
                IntStream.range(0, count).filter(i -> !isFixed(i)))
            .toArray();
    hangers = new int[count];
    blocks = new int[count];
    pulls = new double[count];
  }

  private boolean isFixed(int point) {
    return weights[point] == FIXED;
  }

  /** Leaves out the rods for which there is no room between fixed points. */
  private Rod[] fitting(Rod[] all) {
    double[] ceilings =
        ceilings(Arrays.stream(all).filter(rod -> rod.distance == 0).toArray(Rod[]::new));
    List<Rod> kept = new ArrayList<>();
    for (Rod rod : all) {
      if (floors[rod.low] + rod.distance <= ceilings[rod.high] + STILL) {
        floors[rod.high] = Math.max(floors[rod.high], floors[rod.low] + rod.distance);
        kept.add(rod);
      }
    }
    return kept.toArray(Rod[]::new);
  }

  /** How high the fixed points let each point go. */
  private double[] ceilings(Rod[] sorted) {
    double[] ceilings = new double[wanted.length];
    Arrays.setAll(ceilings, i -> isFixed(i) ? wanted[i] : Double.POSITIVE_INFINITY);
    pushDown(ceilings, sorted);
    return ceilings;
  }

  private static void pushDown(double[] points, Rod[] sorted) {
    for (int r = sorted.length - 1; r >= 0; r--) {
      Rod rod = sorted[r];
      points[rod.low] = Math.min(points[rod.low], points[rod.high] - rod.distance);
    }
  }

  /** The weights are positive. */
  static double[] place(double[] wanted, double[] weights, List<Rod> rods, Progress progress) {
    Beads beads = new Beads(wanted, weights, rods);
    beads.start();
    boolean changed = true;
    int rounds = Math.max(FEWEST_ROUNDS, WORK / Math.max(1000, wanted.length));
    for (int round = 0; round < rounds && changed; round++) {
      progress.report("", 0);
      changed = beads.forEachBlock(beads::cut) | beads.forEachBlock(beads::slide);
    }
    return beads.at;
  }

  private void start() {
    double[] up = wanted.clone();
    double[] down = wanted.clone();
    for (Rod rod : rods) {
      up[rod.high] = Math.max(up[rod.high], up[rod.low] + rod.distance);
    }
    pushDown(down, rods);
    // The mean, the least and the greatest of two feasible placements are all feasible.
    double[] ceilings = ceilings(rods);
    Arrays.setAll(at, i -> Math.max(floors[i], Math.min(ceilings[i], (up[i] + down[i]) / 2)));
  }

  /** Acts on the block that is the start of the walk, and says whether it changed anything. */
  private interface BlockAction {
    boolean apply(int size);
  }

  private boolean forEachBlock(BlockAction action) {
    Arrays.fill(blocks, -1);
    boolean changed = false;
    for (int root : roots) {
      if (blocks[root] < 0) {
        changed |= action.apply(gather(root));
      }
    }
    return changed;
  }

  /**
   * Walks the pressed rods from the root, and releases those that would close a loop or reach a
   * second fixed point.
   */
  private int gather(int root) {
    int size = 1;
    walk[0] = root;
    blocks[root] = root;
    hangers[root] = -1;
    for (int i = 0; i < size; i++) {
      int point = walk[i];
      for (int r : rodsAt[point]) {
        if (pressed[r] && r != hangers[point]) {
          int other = rods[r].low + rods[r].high - point;
          if (blocks[other] < 0 && !isFixed(other)) {
            blocks[other] = root;
            hangers[other] = r;
            walk[size++] = other;
          } else if (blocks[other] == root || isFixed(other)) {
            pressed[r] = false;
          }
        }
      }
    }
    return size;
  }

  /** How far the block would move if nothing were in its way. */
  private double wish(int size) {
    if (isFixed(walk[0])) {
      return 0;
    }
    double pull = 0;
    double weight = 0;
    for (int i = 0; i < size; i++) {
      pull += weights[walk[i]] * (wanted[walk[i]] - at[walk[i]]);
      weight += weights[walk[i]];
    }
    return pull / weight;
  }

  private boolean cut(int size) {
    double shared = wish(size);
    for (int i = 1; i < size; i++) {
      pulls[walk[i]] = weights[walk[i]] * (wanted[walk[i]] - at[walk[i]] - shared);
    }
    boolean changed = false;
    for (int i = size - 1; i > 0; i--) {
      int point = walk[i];
      Rod rod = rods[hangers[point]];
      if ((point == rod.high ? pulls[point] : -pulls[point]) > STILL) {
        pressed[hangers[point]] = false;
        changed = true;
      } else {
        pulls[rod.low + rod.high - point] += pulls[point];
      }
    }
    return changed;
  }

  private boolean slide(int size) {
    double wish = wish(size);
    double room = Math.abs(wish);
    if (room < STILL) {
      return false;
    }
    int stop = -1;
    for (int i = 0; i < size; i++) {
      int point = walk[i];
      for (int r : rodsAt[point]) {
        Rod rod = rods[r];
        if (point == (wish > 0 ? rod.low : rod.high) && blocks[rod.low] != blocks[rod.high]) {
          double slack = Math.max(0, at[rod.high] - at[rod.low] - rod.distance);
          if (slack < room) {
            room = slack;
            stop = r;
          }
        }
      }
    }
    for (int i = 0; i < size; i++) {
      at[walk[i]] += Math.copySign(room, wish);
    }
    if (stop >= 0) {
      pressed[stop] = true;
    }
    return true;
  }
}
