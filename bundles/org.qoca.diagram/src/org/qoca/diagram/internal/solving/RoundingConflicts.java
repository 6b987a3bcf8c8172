package org.qoca.diagram.internal.solving;

import java.util.List;
import org.qoca.diagram.Condition;
import org.qoca.diagram.internal.solving.ConstraintRow.RowRole;
import org.qoca.model.support.Decimals;

/**
 * Resolves conflicts among rows that each hold to within {@link Condition#TOLERANCE}. They come
 * from rounded coordinates, and are not for the user to settle.
 */
final class RoundingConflicts {
  /** How far a row is widened: above rounding errors, and within the noise removed from results. */
  private static final double MARGIN = Decimals.NOISE / 4;

  private RoundingConflicts() {}

  /**
   * Accepts the present residuals of the rows, or else widens one row into a narrow band. Returns
   * false for a real conflict.
   */
  static boolean resolve(SolverSession session, List<ConstraintRow> conflictRows) {
    return conflictRows.stream().allMatch(row -> row.editVariable == null && row.holdsAtDesired())
        && (absorbResiduals(session, conflictRows) || widenOneRow(session, conflictRows));
  }

  private static boolean absorbResiduals(SolverSession session, List<ConstraintRow> conflictRows) {
    boolean changed = false;
    for (ConstraintRow row : conflictRows) {
      double residual = row.residualAtDesired();
      if (Condition.violation(row.comparison, residual - row.acceptedResidual)
          > MARGIN / conflictRows.size()) {
        row.acceptedResidual = residual;
        session.reinstall(row);
        changed = true;
      }
    }
    return changed;
  }

  private static boolean widenOneRow(SolverSession session, List<ConstraintRow> conflictRows) {
    for (ConstraintRow row : conflictRows) {
      if (row.role == RowRole.RELATION) {
        List<ConstraintRow> bounds = row.widened(MARGIN);
        session.suspend(List.of(row));
        bounds.forEach(session::add);
        session.onRollback(
            () -> {
              session.remove(bounds);
              session.resume(row);
            });
        return true;
      }
    }
    return false;
  }
}
