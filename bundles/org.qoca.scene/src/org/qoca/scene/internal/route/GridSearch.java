package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The cheapest path through a {@link TrackGrid}, by A*. A state is a vertex and a heading. */
final class GridSearch {
  private static final int HEADINGS = 4;

  /** Marks a state that a path starts in. */
  private static final int NO_STATE = -1;

  /** A vertex that a straight stub joins to an end, and the cost of that stub. */
  private record Terminal(Vec exit, Side side, int vertex, double cost) {}

  private final TrackGrid grid;
  private final RouteEnd target;
  private final Box targetBounds;
  private final float[] costs;
  private final int[] previous;
  private final boolean[] closed;
  private final Map<Integer, Terminal> starts = new HashMap<>();
  private final Map<Integer, List<Terminal>> goals = new HashMap<>();
  private final boolean[] isGoal;

  /**
   * A binary heap. The high half of an entry is the estimate's bits, and the low half its state.
   */
  private long[] heap = new long[256];

  private int heapSize;
  private int expanded;

  /** What a path has to beat. */
  private double least = Double.POSITIVE_INFINITY;

  GridSearch(TrackGrid grid, List<Attachment> exits, List<Attachment> entries) {
    this.grid = grid;
    target = entries.get(0).end();
    targetBounds = target.bounds();
    costs = new float[HEADINGS * grid.size()];
    previous = new int[costs.length];
    closed = new boolean[costs.length];
    isGoal = new boolean[grid.size()];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    for (Terminal goal : terminals(entries, exits.get(0).end().bounds())) {
      goals.computeIfAbsent(goal.vertex(), vertex -> new ArrayList<>(1)).add(goal);
      isGoal[goal.vertex()] = true;
    }
    for (Terminal start : terminals(exits, targetBounds)) {
      double cost = start.cost() + RouteCost.ofSourceSide(start.side());
      if (reach(start.vertex(), start.side(), (float) cost, NO_STATE)) {
        starts.put(HEADINGS * start.vertex() + start.side().ordinal(), start);
      }
    }
  }

  /** From bounding box to bounding box; null if no path costs less than the limit. */
  @Nullable
  List<Vec> cheapest(double limit) {
    least = limit;
    Terminal bestGoal = null;
    int bestState = NO_STATE;
    while (heapSize > 0 && Float.intBitsToFloat((int) (heap[0] >>> Integer.SIZE)) < least) {
      int state = pop();
      if (closed[state]) {
        continue;
      }
      closed[state] = true;
      expanded++;
      int vertex = state / HEADINGS;
      Side heading = Side.ALL.get(state % HEADINGS);
      if (isGoal[vertex]) {
        for (Terminal goal : goals.get(vertex)) {
          double cost =
              costs[state] + goal.cost() + (heading == goal.side().opposite() ? 0 : RouteCost.BEND);
          if (heading != goal.side() && cost < least) {
            least = cost;
            bestGoal = goal;
            bestState = state;
          }
        }
      }
      expand(state, vertex, heading);
    }
    return bestGoal == null ? null : path(bestState, bestGoal);
  }

  /** A measure of the time taken, in states. */
  int work() {
    return expanded + grid.size() / HEADINGS;
  }

  private void expand(int state, int vertex, Side heading) {
    for (int turn = -1; turn <= 1; turn++) {
      Side next = Side.ALL.get((heading.ordinal() + turn + HEADINGS) % HEADINGS);
      int neighbour = grid.neighbour(vertex, next);
      if (neighbour >= 0) {
        float step = grid.stepCost(vertex, neighbour, next);
        reach(
            neighbour, next, costs[state] + step + (turn == 0 ? 0 : (float) RouteCost.BEND), state);
      }
    }
  }

  private boolean reach(int vertex, Side heading, float cost, int from) {
    int state = HEADINGS * vertex + heading.ordinal();
    if (closed[state] || isDominated(vertex, heading.ordinal(), cost)) {
      return false;
    }
    float estimate = cost + (float) remaining(grid.point(vertex), heading);
    if (estimate >= least) {
      return false;
    }
    costs[state] = cost;
    previous[state] = from;
    push((long) Float.floatToIntBits(estimate) << Integer.SIZE | state);
    return true;
  }

  /**
   * Whether the vertex has been reached as well in another way: on the same track from either side,
   * or across it with a bend to spare.
   */
  private boolean isDominated(int vertex, int heading, float cost) {
    int first = HEADINGS * vertex;
    return cost >= costs[first + heading]
        || cost > costs[first + (heading + 2) % HEADINGS] && !isGoal[vertex]
        || cost
            > Math.min(
                    costs[first + (heading + 1) % HEADINGS],
                    costs[first + (heading + 3) % HEADINGS])
                + RouteCost.BEND;
  }

  /** A lower bound on the cost from a state to the target. */
  private double remaining(Vec at, Side heading) {
    double dx = Math.max(targetBounds.x(), Math.min(targetBounds.right(), at.x())) - at.x();
    double dy = Math.max(targetBounds.y(), Math.min(targetBounds.bottom(), at.y())) - at.y();
    double length =
        Math.min(
            Math.abs(dx) + Math.abs(at.y() - target.anchor().y()),
            Math.abs(dy) + Math.abs(at.x() - target.anchor().x()));
    double ahead = dx * heading.outward().x() + dy * heading.outward().y();
    double aside = heading.isHorizontal() ? dy : dx;
    int bends = ahead < -TrackGrid.EPSILON ? 2 : Math.abs(aside) > TrackGrid.EPSILON ? 1 : 0;
    return length + bends * RouteCost.BEND;
  }

  /**
   * Every vertex on a track that leaves an attachment, up to the length of a whole stub. The part
   * of a side that the other end covers has none.
   */
  private List<Terminal> terminals(List<Attachment> attachments, Box otherEnd) {
    List<Terminal> terminals = new ArrayList<>();
    for (Attachment attachment : attachments) {
      double[] tracks = attachment.isVertical() ? grid.xs : grid.ys;
      Side side = attachment.side();
      for (int track = TrackGrid.firstFrom(tracks, attachment.low() - 2 * TrackGrid.EPSILON);
          track < tracks.length && tracks[track] <= attachment.high() + 2 * TrackGrid.EPSILON;
          track++) {
        Vec exit = attachment.exit(tracks[track]);
        if (Polylines.enters(exit, exit, otherEnd)) {
          continue;
        }
        int vertex = grid.vertex(exit);
        double cost = 0;
        double stub = 0;
        while (stub < RouteCost.STUB - TrackGrid.EPSILON && grid.neighbour(vertex, side) >= 0) {
          int next = grid.neighbour(vertex, side);
          cost += grid.stepCost(vertex, next, side);
          vertex = next;
          stub = exit.distance(grid.point(vertex));
          double total = cost + RouteCost.ofEnd(attachment, tracks[track], stub);
          terminals.add(new Terminal(exit, side, vertex, total));
        }
      }
    }
    return terminals;
  }

  private List<Vec> path(int last, Terminal goal) {
    List<Vec> path = new ArrayList<>(List.of(goal.exit()));
    int first = last;
    for (int state = last; state != NO_STATE; state = previous[state]) {
      path.add(grid.point(state / HEADINGS));
      first = state;
    }
    path.add(starts.get(first).exit());
    Collections.reverse(path);
    return Polylines.simplified(path);
  }

  private void push(long entry) {
    if (heapSize == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heapSize);
    }
    int at = heapSize++;
    while (at > 0 && heap[(at - 1) / 2] > entry) {
      heap[at] = heap[(at - 1) / 2];
      at = (at - 1) / 2;
    }
    heap[at] = entry;
  }

  private int pop() {
    int state = (int) heap[0];
    long last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= last) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return state;
  }
}
