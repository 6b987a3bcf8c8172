package org.qoca.solver.internal.tableau;

import org.qoca.solver.internal.IntList;
import org.qoca.solver.internal.IntSet;

/** What the two Euclidean solvers share: each disturbed cluster heads for its minimum in turn. */
abstract class EuclideanEngine extends TableauEngine {
  /** A move this much larger than where it ends has left rounding that a second one removes. */
  private static final double LONG_WAY = 64;

  private final Point point = tableau().point();
  private final SparseMatrix solved = tableau().solved();
  private final Clusters clusters = new Clusters(tableau(), goals());
  private final Accumulator changes = new Accumulator();
  private final StepLimit limit = new StepLimit();

  EuclideanEngine(EqualitySystem system) {
    super(system);
  }

  /**
   * Moves a cluster towards its minimum, and returns true if no constraint came into or out of
   * play.
   */
  abstract boolean approach(Cluster cluster);

  final Clusters clusters() {
    return clusters;
  }

  /** How each unknown changes on the whole way to the present cluster's minimum. */
  final Accumulator changes() {
    return changes;
  }

  @Override
  void reserve(int capacity) {
    clusters.reserve(capacity);
    changes.reserve(capacity);
  }

  @Override
  public final void removeVariable(int variable) {
    super.removeVariable(variable);
    clusters.forgetIfKept(Unknowns.ofVariable(variable));
  }

  @Override
  public final void setWeight(int variable, double weight, boolean edited) {
    super.setWeight(variable, weight, edited);
    clusters.forget();
  }

  @Override
  final void optimise() {
    limit.reset(tableau());
    IntSet disturbed = point.disturbed();
    while (!disturbed.isEmpty()) {
      int seed = disturbed.pop();
      if (Unknowns.isMarker(seed) && (point.isBasic(seed) || point.isFixed(seed))) {
        continue;
      }
      if (!point.isBasic(seed) && solved.size(seed) == 0) {
        point.setValue(seed, point.clamp(seed, goals().desired(seed)));
        disturbed.remove(seed);
        continue;
      }
      Cluster cluster = clusters.around(seed);
      while (!approach(aim(cluster))) {
        cluster = clusters.after(cluster);
      }
      arrive(cluster);
    }
  }

  private Cluster aim(Cluster cluster) {
    limit.count();
    cluster.aim(point, goals());
    changes.clear();
    IntList members = cluster.members();
    for (int i = 0; i < members.size(); i++) {
      int member = members.get(i);
      double change = cluster.solution(i);
      if (!point.isBasic(member) && change != 0) {
        changes.add(member, change);
        for (int k = 0; k < solved.size(member); k++) {
          changes.add(solved.crossing(member, k), change * solved.inColumn(member, k));
        }
      }
    }
    return cluster;
  }

  /** Goes a fraction of the way to the minimum. */
  final void advance(double fraction) {
    for (int i = 0; fraction > 0 && i < changes.size(); i++) {
      int unknown = changes.unknown(i);
      point.setValue(unknown, point.value(unknown) + fraction * changes.sum(unknown));
    }
  }

  /** Notes that a cluster is at its minimum. */
  private void arrive(Cluster cluster) {
    double size = 0;
    for (int i = 0; i < cluster.members().size(); i++) {
      int member = cluster.members().get(i);
      point.disturbed().remove(member);
      size = Math.max(size, Math.abs(point.value(member)) + Math.abs(goals().desired(member)));
    }
    for (int i = 0; i < cluster.held().size(); i++) {
      point.disturbed().remove(cluster.held().get(i));
    }
    if (cluster.scale() > LONG_WAY * size && cluster.scale() > 1e-9 * point.reach() && size > 0) {
      point.disturbed().add(cluster.members().get(0));
    }
  }
}
