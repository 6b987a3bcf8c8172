package org.qoca.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.model.Axis;
import org.qoca.scene.Box;

/** An edge of one box and an edge of another that are drawn on the same line. */
public record CommonEdge(Measure ofOne, Measure ofOther) {
  /** How many edges two boxes have in common if they share the whole of a side. */
  public static final int WHOLE_SIDE = 3;

  /** Edges that are drawn this many pixels apart, or less, count as one line. */
  public static final double TOLERANCE = 1;

  /**
   * Returns the edges by which two boxes are neighbouring cells: the side at which they touch,
   * which runs along the axis, and its ends where they are flush. With no such end there are none.
   */
  public static List<CommonEdge> between(Box one, Box other, Axis along) {
    Axis across = along == Axis.X ? Axis.Y : Axis.X;
    Measure start = Measure.start(across);
    Measure end = Measure.end(across);
    List<CommonEdge> sides =
        drawnAsOne(one, other, new CommonEdge(start, end), new CommonEdge(end, start));
    List<CommonEdge> ends =
        drawnAsOne(
            one,
            other,
            new CommonEdge(Measure.start(along), Measure.start(along)),
            new CommonEdge(Measure.end(along), Measure.end(along)));
    return sides.size() != 1 || ends.isEmpty()
        ? List.of()
        : Stream.concat(sides.stream(), ends.stream()).toList();
  }

  private static List<CommonEdge> drawnAsOne(Box one, Box other, CommonEdge... candidates) {
    return Stream.of(candidates)
        .filter(edge -> Math.abs(edge.offset(one, other)) <= TOLERANCE)
        .toList();
  }

  /** Returns how far the edge of the other box is beyond that of the one. */
  public double offset(Box one, Box other) {
    return ofOther.of(other) - ofOne.of(one);
  }
}
