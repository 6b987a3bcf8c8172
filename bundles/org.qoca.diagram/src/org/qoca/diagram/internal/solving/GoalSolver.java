package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.model.Relation;
import org.qoca.solver.Constraint;

/**
 * Solves a session for its goals: the targets, and the rows that are not required. The solver ranks
 * them by level. Where one falls short, this asks the solver what holds it back, and solves again
 * if the {@link SizeRules} let a size among that change.
 */
final class GoalSolver {
  /** What held a goal back in one direction. That stays true while these constraints are tight. */
  private record Blockage(double direction, List<Constraint> constraints) {}

  /**
   * Each question costs a search, so a round asks about only so many targets and so many rows. In a
   * large selection the first targets stand for the rest.
   */
  private static final int MAX_QUESTIONS = 8;

  /** Bounds the time of a frame. When it is reached, the goals stay short. */
  private static final int MAX_ROUNDS = 200;

  private final SolverSession session;
  private final boolean stretchesAligned;
  private final List<AnchorTarget> targets = new ArrayList<>();
  private final Map<ConstraintRow, Blockage> blockages = new HashMap<>();

  /** The rows of the first targets at the pointer's level that the last solution did not reach. */
  private final List<ConstraintRow> unreached = new ArrayList<>();

  /** Says whether the pointer may stretch a shape that is aligned at two places. */
  GoalSolver(SolverSession session, boolean stretchesAligned) {
    this.session = session;
    this.stretchesAligned = stretchesAligned;
  }

  AnchorTarget addTarget(AxisSpan span, double anchor, Level level) {
    AnchorTarget target = new AnchorTarget(session, span, anchor, level);
    targets.add(target);
    return target;
  }

  boolean hasTargets() {
    return !targets.isEmpty();
  }

  void solve() {
    session.resolve();
    for (int round = 0; round < MAX_ROUNDS && (freeForRows() || freeForTargets()); round++) {
      session.install();
      session.resolve();
    }
  }

  private boolean freeForRows() {
    int questions = 0;
    for (ConstraintRow row : session.newlyViolatedRows()) {
      if (row.level.compareTo(Level.SIZE) < 0) {
        // It would lose to any size that was freed for it.
        continue;
      }
      if (row.installed == null) {
        // It has only constant sizes in it, so the solver has not heard of it.
        if (SizeRules.freeNamedSizes(session, List.of(row), false)) {
          return true;
        }
      } else if (questions < MAX_QUESTIONS && isNewlyBlocked(row, row.solvedResidual())) {
        questions++;
        if (SizeRules.freeNamedSizes(session, blockingRows(row), false)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean freeForTargets() {
    unreached.clear();
    for (AnchorTarget target : targets) {
      if (target.level == Level.POINTER && Math.abs(target.shortfall()) > Condition.TOLERANCE) {
        unreached.add(target.row);
        if (isNewlyBlocked(target.row, target.shortfall())
            && SizeRules.freeForPointer(session, blockingRows(target.row), stretchesAligned)) {
          return true;
        }
        if (unreached.size() == MAX_QUESTIONS) {
          break;
        }
      }
    }
    return false;
  }

  /** Asks the solver what holds a goal back, and returns true, unless its last answer stands. */
  private boolean isNewlyBlocked(ConstraintRow goal, double shortfall) {
    Blockage known = blockages.get(goal);
    if (known != null && known.direction() == Math.signum(shortfall) && stands(known)) {
      return false;
    }
    blockages.put(goal, new Blockage(Math.signum(shortfall), session.pageSolver.holding(goal)));
    return true;
  }

  private boolean stands(Blockage blockage) {
    for (Constraint constraint : blockage.constraints()) {
      ConstraintRow row = session.pageSolver.rowOf(constraint);
      if (row == null || !row.isTight()) {
        return false;
      }
    }
    return !blockage.constraints().isEmpty();
  }

  /** Returns a goal and the rows that were last found to hold it back. */
  private List<ConstraintRow> blockingRows(ConstraintRow goal) {
    List<ConstraintRow> rows = session.pageSolver.rowsOf(blockages.get(goal).constraints());
    rows.add(goal);
    return rows;
  }

  boolean isBlocked() {
    return !unreached.isEmpty();
  }

  /** Returns the relations that keep the last solution from the pointer. */
  List<Relation> blockingRelations() {
    return ConstraintRow.relationsOf(
        unreached.stream().flatMap(goal -> blockingRows(goal).stream()).toList());
  }
}
