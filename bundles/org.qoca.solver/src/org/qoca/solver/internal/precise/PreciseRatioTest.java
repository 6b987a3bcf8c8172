package org.qoca.solver.internal.precise;

import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The exact ratio test. Ties are broken at random, from a fixed seed, which rules out lasting
 * cycles.
 */
final class PreciseRatioTest {
  private final Random random = new Random(1);
  private int blocker;
  private int ties;
  private BigFloat room = BigFloat.ZERO;
  private BigFloat rate = BigFloat.ZERO;

  void start() {
    blocker = PreciseTableau.NONE;
  }

  /** Offers an unknown that can go so far, or without end if null, and moves at the given rate. */
  void offer(int unknown, @Nullable BigFloat itsRoom, BigFloat itsRate) {
    if (itsRoom == null) {
      return;
    }
    BigFloat speed = itsRate.abs();
    int order =
        blocker == PreciseTableau.NONE ? -1 : itsRoom.times(rate).minus(room.times(speed)).signum();
    ties = order < 0 ? 1 : order == 0 ? ties + 1 : ties;
    if (order < 0 || order == 0 && random.nextInt(ties) == 0) {
      blocker = unknown;
      room = itsRoom;
      rate = speed;
    }
  }

  int blocker() {
    return blocker;
  }

  BigFloat step() {
    return room.dividedBy(rate);
  }

  /** Returns a place from which to begin pricing. */
  int anyBelow(int limit) {
    return random.nextInt(limit);
  }
}
