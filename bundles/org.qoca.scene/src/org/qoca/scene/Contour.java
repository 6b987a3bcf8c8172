package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable path of lines and cubic Bézier curves, in one or more subpaths. */
public final class Contour {
  public static final Contour EMPTY = new Builder().build();

  /** Keeps a flattened quarter circle within 0.15% of its radius of the curve. */
  private static final int CHORDS_PER_CURVE = 16;

  /** Receives the segments of a contour in order. */
  public interface SegmentVisitor {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void curveTo(double x1, double y1, double x2, double y2, double x, double y);

    void close();
  }

  private enum SegmentType {
    MOVE,
    LINE,
    CURVE,
    CLOSE
  }

  private final List<SegmentType> segments;
  private final List<Vec> points;

  private Contour(List<SegmentType> segments, List<Vec> points) {
    this.segments = segments;
    this.points = points;
  }

  /** Straight lines through the points. */
  public static Contour polyline(List<Vec> points) {
    return new Builder().through(points).build();
  }

  /** Straight lines through the points and back to the first. */
  public static Contour polygon(List<Vec> points) {
    return new Builder().through(points).close().build();
  }

  public boolean isEmpty() {
    return segments.isEmpty();
  }

  /** A box that holds the contour and its control points. */
  public Box bounds() {
    return isEmpty() ? Box.EMPTY : Box.around(points);
  }

  /** The image under an affine map. */
  public Contour map(UnaryOperator<Vec> affine) {
    List<Vec> mapped = new ArrayList<>(points.size());
    for (Vec point : points) {
      mapped.add(affine.apply(point));
    }
    return new Contour(segments, mapped);
  }

  public void accept(SegmentVisitor visitor) {
    int next = 0;
    for (SegmentType segment : segments) {
      if (segment == SegmentType.CLOSE) {
        visitor.close();
        continue;
      }
      Vec a = points.get(next++);
      if (segment == SegmentType.MOVE) {
        visitor.moveTo(a.x(), a.y());
      } else if (segment == SegmentType.LINE) {
        visitor.lineTo(a.x(), a.y());
      } else {
        Vec b = points.get(next++);
        Vec c = points.get(next++);
        visitor.curveTo(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
      }
    }
  }

  /** Each subpath as a polyline that follows it closely; a closed one ends where it began. */
  public List<List<Vec>> flattened() {
    List<List<Vec>> subpaths = new ArrayList<>(1);
    List<Vec> subpath = new ArrayList<>();
    int next = 0;
    for (SegmentType segment : segments) {
      switch (segment) {
        case MOVE -> {
          subpath = new ArrayList<>();
          subpaths.add(subpath);
          subpath.add(points.get(next++));
        }
        case LINE -> subpath.add(points.get(next++));
        case CURVE -> {
          flatten(subpath, points.get(next), points.get(next + 1), points.get(next + 2));
          next += 3;
        }
        case CLOSE -> subpath.add(subpath.get(0));
      }
    }
    return subpaths;
  }

  private static void flatten(List<Vec> subpath, Vec b, Vec c, Vec d) {
    Vec a = subpath.get(subpath.size() - 1);
    for (int i = 1; i <= CHORDS_PER_CURVE; i++) {
      double t = (double) i / CHORDS_PER_CURVE;
      double s = 1 - t;
      double wa = s * s * s;
      double wb = 3 * s * s * t;
      double wc = 3 * s * t * t;
      double wd = t * t * t;
      subpath.add(
          new Vec(
              wa * a.x() + wb * b.x() + wc * c.x() + wd * d.x(),
              wa * a.y() + wb * b.y() + wc * c.y() + wd * d.y()));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contour that
        && segments.equals(that.segments)
        && points.equals(that.points);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  /** Collects the segments of a contour; each subpath begins with a move. */
  public static final class Builder {
    /** How far along the tangents the control points of a quarter circle lie. */
    private static final double KAPPA = 0.5522847498;

    private final List<SegmentType> segments = new ArrayList<>();
    private final List<Vec> points = new ArrayList<>();

    public Builder move(Vec to) {
      segments.add(SegmentType.MOVE);
      points.add(to);
      return this;
    }

    public Builder move(double x, double y) {
      return move(new Vec(x, y));
    }

    public Builder line(Vec to) {
      segments.add(SegmentType.LINE);
      points.add(to);
      return this;
    }

    public Builder line(double x, double y) {
      return line(new Vec(x, y));
    }

    public Builder curve(Vec first, Vec second, Vec to) {
      segments.add(SegmentType.CURVE);
      Collections.addAll(points, first, second, to);
      return this;
    }

    /** A quadratic Bézier curve. */
    public Builder quad(Vec control, Vec to) {
      return roundCorner(control, to, 2.0 / 3);
    }

    /** A quarter of an ellipse whose tangents meet at the corner. */
    public Builder arc(Vec corner, Vec to) {
      return roundCorner(corner, to, KAPPA);
    }

    public Builder arc(double cornerX, double cornerY, double x, double y) {
      return arc(new Vec(cornerX, cornerY), new Vec(x, y));
    }

    /** A new subpath of straight lines. */
    public Builder through(List<Vec> vertices) {
      for (int i = 0; i < vertices.size(); i++) {
        segments.add(i == 0 ? SegmentType.MOVE : SegmentType.LINE);
      }
      points.addAll(vertices);
      return this;
    }

    /** A new closed subpath: the ellipse inscribed in the box. */
    public Builder ellipse(Box box) {
      return move(box.at(0.5, 0))
          .arc(box.at(1, 0), box.at(1, 0.5))
          .arc(box.at(1, 1), box.at(0.5, 1))
          .arc(box.at(0, 1), box.at(0, 0.5))
          .arc(box.at(0, 0), box.at(0.5, 0))
          .close();
    }

    public Builder close() {
      segments.add(SegmentType.CLOSE);
      return this;
    }

    public Contour build() {
      return new Contour(List.copyOf(segments), List.copyOf(points));
    }

    private Builder roundCorner(Vec corner, Vec to, double fraction) {
      return curve(
          points.get(points.size() - 1).towards(corner, fraction),
          to.towards(corner, fraction),
          to);
    }
  }
}
