package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * Spreads the parallel segments that share a channel, and the ends that share a side, one axis at a
 * time. The routes give their order, which is kept so that no crossing is added. The solver then
 * finds the positions nearest to their targets.
 */
final class Nudger {
  /** Pixels between ends on one side, where it is long enough: they read better wider apart. */
  private static final double END_SPACING = 22;

  /** Neighbours always keep this many pixels apart, unless they are nearer already. */
  private static final double MIN_GAP = 2.5;

  /** Against a weight of 1 for a target: a gap hardly gives way. */
  private static final double GAP_WEIGHT = 1000;

  /** A margin is wider than a gap, and so gives way more. */
  private static final double MARGIN_WEIGHT = 400;

  /** Room for a label counts for more than a target, and for less than a gap. */
  private static final double LABEL_WEIGHT = 30;

  /** Keeps the branches of a trunk on one line, whatever pushes them. */
  private static final double TRUNK_WEIGHT = 1e6;

  /** Solved positions are rounded to half pixels, which hides what the weights leave over. */
  private static final double POSITION_STEPS = 2;

  /** A shortfall of fewer pixels is not worth solving for, nor a move worth making. */
  private static final double TOLERANCE = 1e-3;

  /** The gap between two segments, of which the first has the lower position. */
  private record Spacing(ChannelSegment first, ChannelSegment second, double gap, double labelGap) {
    boolean isMet() {
      double distance = second.target - first.target;
      return gap == 0
          ? Math.abs(distance) < TOLERANCE
          : distance > Math.max(gap, labelGap) - TOLERANCE;
    }
  }

  private static final Comparator<ChannelSegment> CHANNEL_ORDER =
      Comparator.<ChannelSegment>comparingDouble(segment -> segment.position)
          .thenComparingDouble(ChannelSegment::lean)
          .thenComparingInt(segment -> segment.owner.order())
          .thenComparingInt(segment -> segment.index);

  private final boolean vertical;
  private final List<ChannelSegment> segments = new ArrayList<>();
  private final Map<ChannelSegment, List<Spacing>> spacings = new HashMap<>();

  private Nudger(boolean vertical) {
    this.vertical = vertical;
  }

  /**
   * The new points of the routes that change.
   *
   * @param members the routes whose vertical, or else horizontal, segments may move
   * @param recentered those of them that have just been routed
   */
  static Map<RoutedConnector, List<Vec>> nudge(
      Set<RoutedConnector> members,
      Set<RoutedConnector> recentered,
      boolean vertical,
      Function<RoutedConnector, Surroundings> surroundings) {
    Nudger nudger = new Nudger(vertical);
    Set<RoutedConnector> bystanders = new LinkedHashSet<>();
    for (RoutedConnector member : members) {
      Surroundings around = surroundings.apply(member);
      for (ChannelSegment segment : nudger.addSegments(member)) {
        segment.release(around, recentered.contains(member));
        if (segment.isMovable() && members.size() < around.routes().size()) {
          bystanders.addAll(around.routes().query(segment.sweep(END_SPACING)));
        }
      }
    }
    bystanders.stream().filter(other -> !members.contains(other)).forEach(nudger::addSegments);
    nudger.segments.sort(CHANNEL_ORDER);
    nudger.joinTrunks();
    nudger.findNeighbours();
    nudger.solve();
    return nudger.movedRoutes();
  }

  private List<ChannelSegment> addSegments(RoutedConnector owner) {
    int start = segments.size();
    List<Vec> course = owner.course();
    for (int i = 0; i + 1 < course.size(); i++) {
      Vec step = course.get(i + 1).minus(course.get(i));
      if (Math.abs(Polylines.across(step, vertical)) < TOLERANCE && step.length() > TOLERANCE) {
        segments.add(new ChannelSegment(owner, i, vertical));
      }
    }
    return segments.subList(start, segments.size());
  }

  /** Puts on one line the segments by which connectors branch off from a shared port. */
  private void joinTrunks() {
    Map<List<Object>, List<ChannelSegment>> trunks = new LinkedHashMap<>();
    for (ChannelSegment segment : segments) {
      for (boolean atSource : new boolean[] {true, false}) {
        RouteRequest request = segment.owner.request();
        RouteEnd end = atSource ? request.source() : request.target();
        if (segment.isMovable()
            && segment.distanceFrom(atSource) == 1
            && segment.distanceFrom(!atSource) > 0
            && end.side() != null) {
          trunks
              .computeIfAbsent(List.of(end.anchor(), atSource), key -> new ArrayList<>())
              .add(segment);
        }
      }
    }
    for (List<ChannelSegment> trunk : trunks.values()) {
      double low = trunk.stream().mapToDouble(segment -> segment.low).max().orElseThrow();
      double high = trunk.stream().mapToDouble(segment -> segment.high).min().orElseThrow();
      double mean = trunk.stream().mapToDouble(segment -> segment.target).average().orElseThrow();
      for (int i = 1; low <= high && i < trunk.size(); i++) {
        add(new Spacing(trunk.get(i - 1), trunk.get(i), 0, 0));
      }
      if (low <= high && trunk.size() > 1) {
        trunk.forEach(segment -> segment.target = Math.max(low, Math.min(high, mean)));
      }
    }
  }

  /** Pairs each segment with those that it can meet on its high side, unless another is between. */
  private void findNeighbours() {
    BoxIndex<Integer> index = new BoxIndex<>();
    for (int i = segments.size() - 1; i >= 0; i--) {
      ChannelSegment segment = segments.get(i);
      Box sweep = segment.sweep(Math.max(END_SPACING / 2, segment.labelReach));
      List<Integer> beyond = index.query(sweep);
      Collections.sort(beyond);
      List<ChannelSegment> nearest = new ArrayList<>();
      for (int rank : beyond) {
        ChannelSegment other = segments.get(rank);
        if ((segment.isMovable() || other.isMovable())
            && mustKeepApart(segment, other)
            && nearest.stream().noneMatch(between -> mustKeepApart(between, other))) {
          nearest.add(other);
          double labelGap =
              segment.owner == other.owner ? 0 : Math.max(segment.labelReach, other.labelReach);
          add(new Spacing(segment, other, gap(segment, other), labelGap));
        }
      }
      index.put(i, sweep);
    }
  }

  private static boolean mustKeepApart(ChannelSegment a, ChannelSegment b) {
    if (!a.overlaps(b)) {
      return false;
    }
    if (a.owner == b.owner) {
      return true;
    }
    for (boolean atSource : new boolean[] {true, false}) {
      if (a.distanceFrom(atSource) <= 1
          && b.distanceFrom(atSource) <= 1
          && a.owner.sharesPort(b.owner, atSource)) {
        return false;
      }
    }
    return true;
  }

  private static double gap(ChannelSegment a, ChannelSegment b) {
    for (Attachment one : a.attachments()) {
      for (Attachment other : b.attachments()) {
        if (one.end().shape() != null
            && one.end().shape() == other.end().shape()
            && !one.end().isPointed()) {
          double third = one.side().lengthOf(one.end().bounds()) / 3;
          return Math.max(Barrier.SPACING, Math.min(END_SPACING, Math.floor(third)));
        }
      }
    }
    return Barrier.SPACING;
  }

  private void add(Spacing spacing) {
    for (ChannelSegment segment : List.of(spacing.first(), spacing.second())) {
      if (segment.isMovable()) {
        spacings.computeIfAbsent(segment, key -> new ArrayList<>(2)).add(spacing);
      }
    }
  }

  /** Solves each connected group in which the targets are too close. */
  private void solve() {
    Set<ChannelSegment> seen = new HashSet<>();
    for (ChannelSegment start : segments) {
      if (!spacings.containsKey(start) || !seen.add(start)) {
        continue;
      }
      List<ChannelSegment> group = new ArrayList<>(List.of(start));
      Set<Spacing> gaps = new LinkedHashSet<>();
      for (int i = 0; i < group.size(); i++) {
        for (Spacing spacing : spacings.get(group.get(i))) {
          gaps.add(spacing);
          ChannelSegment other =
              spacing.first() == group.get(i) ? spacing.second() : spacing.first();
          if (other.isMovable() && seen.add(other)) {
            group.add(other);
          }
        }
      }
      if (!gaps.stream().allMatch(Spacing::isMet)) {
        solve(group, gaps);
      }
    }
  }

  private static void solve(List<ChannelSegment> group, Set<Spacing> gaps) {
    // A variable is a displacement, so that the answer is the same anywhere on the page.
    Map<ChannelSegment, Variable> moves = new HashMap<>();
    Solver solver = Solvers.euclidean();
    List<Constraint> required = new ArrayList<>();
    // Only the segment next to a wall keeps a margin from it, or the inner gaps would be squeezed.
    Set<ChannelSegment> shieldedBelow = new HashSet<>();
    Set<ChannelSegment> shieldedAbove = new HashSet<>();
    for (Spacing spacing : gaps) {
      if (spacing.gap() > 0 && spacing.first().preferredLow >= spacing.second().preferredLow) {
        shieldedBelow.add(spacing.second());
      }
      if (spacing.gap() > 0 && spacing.second().preferredHigh <= spacing.first().preferredHigh) {
        shieldedAbove.add(spacing.first());
      }
    }
    for (ChannelSegment segment : group) {
      double at = segment.position;
      Variable move = Variable.sedentary("move", segment.target - at, segment.weight);
      moves.put(segment, move);
      Collections.addAll(required, move.atLeast(segment.low - at), move.atMost(segment.high - at));
      if (segment.preferredLow > segment.low && !shieldedBelow.contains(segment)) {
        solver.prefer(move.atLeast(segment.preferredLow - at), MARGIN_WEIGHT);
      }
      if (segment.preferredHigh < segment.high && !shieldedAbove.contains(segment)) {
        solver.prefer(move.atMost(segment.preferredHigh - at), MARGIN_WEIGHT);
      }
    }
    for (Spacing spacing : gaps) {
      double now = spacing.second().position - spacing.first().position;
      Expression distance =
          displacement(spacing.second(), moves)
              .minus(displacement(spacing.first(), moves))
              .plus(now);
      if (spacing.gap() == 0) {
        solver.prefer(distance.equalTo(0), TRUNK_WEIGHT);
        continue;
      }
      required.add(distance.atLeast(Math.min(now, MIN_GAP)));
      solver.prefer(distance.atLeast(spacing.gap()), GAP_WEIGHT);
      if (spacing.labelGap() > spacing.gap()) {
        solver.prefer(distance.atLeast(spacing.labelGap()), LABEL_WEIGHT);
      }
    }
    try {
      // The present positions meet all that is required.
      solver.addAll(required).orThrow();
      solver.solve();
    } catch (SolverException unsolved) {
      // They are also in order and clear of shapes, only less evenly spread.
      group.forEach(segment -> segment.target = segment.position);
      return;
    }
    for (ChannelSegment segment : group) {
      double solved = segment.position + moves.get(segment).value();
      if (Math.abs(solved - segment.target) > TOLERANCE) {
        double rounded = Math.rint(solved * POSITION_STEPS) / POSITION_STEPS;
        segment.target = Math.max(segment.low, Math.min(segment.high, rounded));
      }
    }
  }

  private static Expression displacement(
      ChannelSegment segment, Map<ChannelSegment, Variable> moves) {
    Variable move = moves.get(segment);
    return move == null ? Expression.of(0) : move.times(1);
  }

  private Map<RoutedConnector, List<Vec>> movedRoutes() {
    Map<RoutedConnector, List<Vec>> moved = new LinkedHashMap<>();
    for (ChannelSegment segment : segments) {
      if (Math.abs(segment.target - segment.position) > TOLERANCE) {
        List<Vec> points =
            moved.computeIfAbsent(segment.owner, owner -> new ArrayList<>(owner.course()));
        for (int i = segment.index; i <= segment.index + 1; i++) {
          points.set(
              i,
              Polylines.point(segment.target, Polylines.along(points.get(i), vertical), vertical));
        }
      }
    }
    moved.replaceAll(
        (owner, points) ->
            Polylines.clipped(
                Polylines.simplified(points), owner.request().source(), owner.request().target()));
    return moved;
  }
}
