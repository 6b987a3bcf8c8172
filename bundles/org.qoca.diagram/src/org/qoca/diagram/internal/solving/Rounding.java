package org.qoca.diagram.internal.solving;

import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.model.support.Decimals;

/** Settles conflicts among rows that all hold to the eye, and so are conflicts only by rounding. */
final class Rounding {
  /** Enough for the rounding of double precision, and too little to be written to a file. */
  private static final double PLAY = Decimals.NOISE / 4;

  private Rounding() {}

  /**
   * Takes the geometry as exact, or else gives the rows some play. Returns false for a real
   * conflict.
   */
  static boolean absorb(Session session, List<Row> blame) {
    return blame.stream().allMatch(row -> row.handle == null && row.holdsAtHome())
        && (takeAsExact(session, blame) || givePlay(session, blame));
  }

  private static boolean takeAsExact(Session session, List<Row> blame) {
    boolean changed = false;
    for (Row row : blame) {
      double excess = row.excessAtHome();
      if (Condition.violation(row.comparison, excess - row.slack) > PLAY / blame.size()) {
        row.slack = excess;
        session.renew(row);
        changed = true;
      }
    }
    return changed;
  }

  private static boolean givePlay(Session session, List<Row> blame) {
    for (Row row : blame) {
      if (row.role == Row.Role.RELATION) {
        List<Row> bounds = row.loosened(PLAY);
        session.suspend(List.of(row));
        bounds.forEach(session::add);
        session.concede(
            () -> {
              session.remove(bounds);
              session.wake(row);
            });
        return true;
      }
    }
    return false;
  }
}
