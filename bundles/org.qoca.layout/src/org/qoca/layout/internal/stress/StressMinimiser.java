package org.qoca.layout.internal.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qoca.scene.Vec;

/**
 * Finds a drawing of low stress. Majorisation alone stops at the nearest local minimum, so it
 * starts from the best of several runs of stochastic gradient descent (Zheng, Pawar and Goodman).
 */
public final class StressMinimiser {
  /** The coordinates of each node. */
  public record Embedding(double[] x, double[] y) {
    /** Turns the drawing clockwise round the origin. */
    public void rotate(double degrees) {
      for (int node = 0; node < x.length; node++) {
        Vec turned = new Vec(x[node], y[node]).rotated(degrees, Vec.ZERO);
        x[node] = turned.x();
        y[node] = turned.y();
      }
    }
  }

  /**
   * Runs are repeated while they visit no more terms than this in an epoch: about half a second.
   */
  private static final int TERM_BUDGET = 600_000;

  /** A small graph has few local minima, and more runs find no new one. */
  private static final int MAX_RUNS = 40;

  /** The step falls from the largest to a tenth of the smallest over this many epochs. */
  private static final int EPOCHS = 30;

  private static final double LAST_STEP = 0.1;

  /** Majorisation ends when a sweep gains less than this share, or after so many sweeps. */
  private static final double LEAST_GAIN = 1e-6;

  private static final int MAX_SWEEPS = 300;

  private StressMinimiser() {}

  /** Returns the same drawing every time, turned so that it is wider than high. */
  public static Embedding minimise(StressFunction stress, Runnable cancellation) {
    int terms = Stream.of(stress.partners).mapToInt(each -> each.length).sum();
    Random random = new Random(0);
    Embedding best = descend(stress, random, cancellation);
    for (int run = 1; run < Math.min(MAX_RUNS, TERM_BUDGET / terms); run++) {
      Embedding next = descend(stress, random, cancellation);
      best = stress.of(next.x, next.y) < stress.of(best.x, best.y) ? next : best;
    }
    double last = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < Math.min(MAX_SWEEPS, EPOCHS * (1 + TERM_BUDGET / terms)); sweep++) {
      cancellation.run();
      stress.majorise(best.x, best.y);
      double now = stress.of(best.x, best.y);
      if (now > (1 - LEAST_GAIN) * last) {
        break;
      }
      last = now;
    }
    return alongPrincipalAxis(best);
  }

  private static Embedding descend(StressFunction stress, Random random, Runnable cancellation) {
    int count = stress.size();
    double[] x = random.doubles(count).toArray();
    double[] y = random.doubles(count).toArray();
    DoubleSummaryStatistics weights =
        Stream.of(stress.weights)
            .flatMapToDouble(Arrays::stream)
            .filter(weight -> weight > 0)
            .summaryStatistics();
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    for (int epoch = 0; epoch < EPOCHS && count > 1; epoch++) {
      cancellation.run();
      double step =
          Math.pow(LAST_STEP * weights.getMin() / weights.getMax(), epoch / (EPOCHS - 1.0))
              / weights.getMin();
      Collections.shuffle(order, random);
      int rounds = Stream.of(stress.partners).mapToInt(each -> each.length).min().orElseThrow();
      int[] firstTerm = random.ints(count, 0, Integer.MAX_VALUE / 2).toArray();
      // The nodes take turns, each going once through its terms from a place of its own.
      for (int round = 0; round < rounds; round++) {
        for (int node : order) {
          int terms = stress.partners[node].length;
          for (int term = round; term < terms; term += rounds) {
            relax(stress, x, y, node, (firstTerm[node] + term) % terms, step);
          }
        }
      }
    }
    return new Embedding(x, y);
  }

  private static void relax(
      StressFunction stress, double[] x, double[] y, int node, int term, double step) {
    int other = stress.partners[node][term];
    double apart = StressFunction.distance(x, y, node, other);
    if (apart > 0) {
      double share =
          Math.min(1, step * stress.weights[node][term])
              * (apart - stress.distances[node][term])
              / (2 * apart);
      x[node] -= share * (x[node] - x[other]);
      y[node] -= share * (y[node] - y[other]);
    }
  }

  private static Embedding alongPrincipalAxis(Embedding drawing) {
    Vec mean =
        new Vec(
            Arrays.stream(drawing.x).average().orElseThrow(),
            Arrays.stream(drawing.y).average().orElseThrow());
    double spread = 0;
    double covariance = 0;
    for (int node = 0; node < drawing.x.length; node++) {
      Vec at = new Vec(drawing.x[node], drawing.y[node]).minus(mean);
      spread += at.x() * at.x() - at.y() * at.y();
      covariance += 2 * at.x() * at.y();
    }
    drawing.rotate(-Math.toDegrees(Math.atan2(covariance, spread) / 2));
    return drawing;
  }
}
