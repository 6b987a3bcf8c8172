package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * The lines on which a right-angled route may run, and what each step between two of their
 * crossings costs. A track lies in every gap between parallel barriers, so a path also says on
 * which side it passes each other connector: that is the order which {@link Nudger} keeps.
 */
final class TrackGrid {
  /** Coordinates this close, in pixels, differ by rounding only and share a track. */
  static final double EPSILON = 1e-6;

  /** A gap of fewer pixels gets no track. */
  private static final double MIN_GAP = 1.5;

  /**
   * A gap of fewer pixels gets one track, at its middle. Less gives shorter routes, more slowly.
   */
  private static final double WIDE_GAP = 100;

  /** A wider one gets a track this many pixels from each side. */
  private static final double WIDE_GAP_MARGIN = 14;

  /** Makes the tracks midway between the ends a little cheaper, so that they win a tie. */
  private static final double MIDWAY_DISCOUNT = 0.999;

  private record Track(double position, double gap) {}

  final double[] xs;
  final double[] ys;

  /** By vertex, the cost of the step to the next vertex east, and to the next one south. */
  private final float[] eastward;

  private final float[] southward;

  TrackGrid(double[] xs, double[] ys, Vec midway, List<Barrier> barriers) {
    this.xs = xs;
    this.ys = ys;
    eastward = new float[xs.length * ys.length];
    southward = new float[eastward.length];
    addLengths(false, midway.y());
    addLengths(true, midway.x());
    for (Barrier barrier : barriers) {
      addCosts(barrier, false);
      addCosts(barrier, true);
    }
  }

  /**
   * The positions of the vertical or horizontal tracks.
   *
   * @param required positions that get a track in any case
   * @param limit about how many more there may be; the widest gaps then keep theirs
   */
  static double[] tracks(
      boolean vertical, Box window, List<Barrier> barriers, double[] required, int limit) {
    double low = vertical ? window.x() : window.y();
    double high = vertical ? window.right() : window.bottom();
    double[] walls = new double[barriers.size() + 2];
    int count = 0;
    walls[count++] = low;
    walls[count++] = high;
    for (Barrier barrier : barriers) {
      double position = barrier.position(vertical);
      if (barrier.runs(vertical) && low < position && position < high) {
        walls[count++] = position;
      }
    }
    Arrays.sort(walls, 0, count);
    List<Track> tracks = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      double gap = walls[i] - walls[i - 1];
      if (gap > WIDE_GAP) {
        tracks.add(new Track(walls[i - 1] + WIDE_GAP_MARGIN, gap));
        tracks.add(new Track(walls[i] - WIDE_GAP_MARGIN, gap));
      } else if (gap >= MIN_GAP) {
        tracks.add(new Track(walls[i - 1] + gap / 2, gap));
      }
    }
    int stride = Math.max(1, (tracks.size() + limit - 1) / limit);
    double[] positions = Arrays.copyOf(required, required.length + tracks.size());
    count = required.length;
    for (int i = 0; i < tracks.size(); i += stride) {
      Track widest = tracks.get(i);
      for (int j = i + 1; j < Math.min(tracks.size(), i + stride); j++) {
        widest = tracks.get(j).gap() > widest.gap() ? tracks.get(j) : widest;
      }
      positions[count++] = widest.position();
    }
    return distinct(Arrays.copyOf(positions, count));
  }

  /** Sorts the positions, and leaves out repeats. */
  static double[] distinct(double[] positions) {
    Arrays.sort(positions);
    int count = 1;
    for (double position : positions) {
      if (position > positions[count - 1] + EPSILON) {
        positions[count++] = position;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /** The index of the first track at or after a position, or the number of tracks. */
  static int firstFrom(double[] tracks, double position) {
    int found = Arrays.binarySearch(tracks, position);
    return found >= 0 ? found : -found - 1;
  }

  int size() {
    return eastward.length;
  }

  Vec point(int vertex) {
    return new Vec(xs[vertex % xs.length], ys[vertex / xs.length]);
  }

  /** The vertex at a point where two tracks cross. */
  int vertex(Vec point) {
    return firstFrom(ys, point.y() - 2 * EPSILON) * xs.length
        + firstFrom(xs, point.x() - 2 * EPSILON);
  }

  /** The next vertex in a direction, or -1 at the edge of the grid. */
  int neighbour(int vertex, Side heading) {
    int columns = xs.length;
    return switch (heading) {
      case EAST -> vertex % columns == columns - 1 ? -1 : vertex + 1;
      case WEST -> vertex % columns == 0 ? -1 : vertex - 1;
      case SOUTH -> vertex + columns >= size() ? -1 : vertex + columns;
      case NORTH -> vertex < columns ? -1 : vertex - columns;
    };
  }

  /** The cost of the step between two neighbours. */
  float stepCost(int from, int to, Side heading) {
    return (heading.isHorizontal() ? eastward : southward)[Math.min(from, to)];
  }

  private void addLengths(boolean vertical, double midway) {
    double[] tracks = vertical ? xs : ys;
    double[] stops = vertical ? ys : xs;
    for (int track = 0; track < tracks.length; track++) {
      double rate = Math.abs(tracks[track] - midway) < EPSILON ? MIDWAY_DISCOUNT : 1;
      for (int stop = 0; stop + 1 < stops.length; stop++) {
        add(vertical, track, stop, rate * (stops[stop + 1] - stops[stop]));
      }
    }
  }

  /** Adds what {@link Barrier#cost} would to the steps on the vertical or horizontal tracks. */
  private void addCosts(Barrier barrier, boolean vertical) {
    double[] tracks = vertical ? xs : ys;
    double[] stops = vertical ? ys : xs;
    if (barrier.runs(vertical)) {
      addProximityCosts(barrier, vertical, tracks, stops);
      return;
    }
    double last = barrier.high(!vertical) + barrier.slack();
    boolean perpendicular = barrier.runs(!vertical);
    int stop = stepAt(stops, barrier.position(!vertical));
    for (int track = firstFrom(tracks, barrier.low(!vertical) - barrier.slack());
        track < tracks.length && tracks[track] <= last;
        track++) {
      stop = perpendicular ? stop : stepAt(stops, barrier.intercept(vertical, tracks[track]));
      if (stop >= 0 && stop + 1 < stops.length) {
        add(vertical, track, stop, barrier.kind().crossingCost());
      }
    }
  }

  private void addProximityCosts(
      Barrier barrier, boolean vertical, double[] tracks, double[] stops) {
    double position = barrier.position(vertical);
    double low = barrier.low(vertical);
    double high = barrier.high(vertical);
    int first = Math.max(0, stepAt(stops, low));
    for (int track = firstFrom(tracks, position - Barrier.SPACING);
        track < tracks.length && tracks[track] < position + Barrier.SPACING;
        track++) {
      double rate = barrier.proximityCost(Math.abs(tracks[track] - position));
      for (int stop = first; stop + 1 < stops.length && stops[stop] < high; stop++) {
        double shared = Math.min(high, stops[stop + 1]) - Math.max(low, stops[stop]);
        add(vertical, track, stop, rate * shared);
      }
    }
  }

  /** The index of the last stop at or before a position; -1 if there is none. */
  private static int stepAt(double[] stops, double position) {
    int found = Arrays.binarySearch(stops, position);
    return found >= 0 ? found : -found - 2;
  }

  private void add(boolean vertical, int track, int stop, double cost) {
    if (vertical) {
      southward[stop * xs.length + track] += (float) cost;
    } else {
      eastward[track * xs.length + stop] += (float) cost;
    }
  }
}
