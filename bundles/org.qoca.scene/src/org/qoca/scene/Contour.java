package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable path of lines and cubic curves, in one or more parts. */
public final class Contour {
  public static final Contour EMPTY = new Builder().build();

  private static final int STEPS_PER_CURVE = 16;

  /** Receives the pieces of a contour in order. */
  public interface Sink {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void curveTo(double x1, double y1, double x2, double y2, double x, double y);

    void close();
  }

  private enum Step {
    MOVE,
    LINE,
    CURVE,
    CLOSE
  }

  private final List<Step> steps;
  private final List<Vec> points;

  private Contour(List<Step> steps, List<Vec> points) {
    this.steps = steps;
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
    return steps.isEmpty();
  }

  /** A box that holds the contour and its control points. */
  public Box bounds() {
    return isEmpty() ? Box.EMPTY : Box.around(points);
  }

  /** The image under a map that keeps straight lines straight. */
  public Contour map(UnaryOperator<Vec> affine) {
    List<Vec> mapped = new ArrayList<>(points.size());
    for (Vec point : points) {
      mapped.add(affine.apply(point));
    }
    return new Contour(steps, mapped);
  }

  public void trace(Sink sink) {
    int next = 0;
    for (Step step : steps) {
      if (step == Step.CLOSE) {
        sink.close();
        continue;
      }
      Vec a = points.get(next++);
      if (step == Step.MOVE) {
        sink.moveTo(a.x(), a.y());
      } else if (step == Step.LINE) {
        sink.lineTo(a.x(), a.y());
      } else {
        Vec b = points.get(next++);
        Vec c = points.get(next++);
        sink.curveTo(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
      }
    }
  }

  /** Each part as a polyline that follows it closely; a closed one ends where it began. */
  public List<List<Vec>> flattened() {
    List<List<Vec>> parts = new ArrayList<>(1);
    List<Vec> part = new ArrayList<>();
    int next = 0;
    for (Step step : steps) {
      switch (step) {
        case MOVE -> {
          part = new ArrayList<>();
          parts.add(part);
          part.add(points.get(next++));
        }
        case LINE -> part.add(points.get(next++));
        case CURVE -> {
          flatten(part, points.get(next), points.get(next + 1), points.get(next + 2));
          next += 3;
        }
        case CLOSE -> part.add(part.get(0));
      }
    }
    return parts;
  }

  private static void flatten(List<Vec> part, Vec b, Vec c, Vec d) {
    Vec a = part.get(part.size() - 1);
    for (int i = 1; i <= STEPS_PER_CURVE; i++) {
      double t = (double) i / STEPS_PER_CURVE;
      double s = 1 - t;
      double wa = s * s * s;
      double wb = 3 * s * s * t;
      double wc = 3 * s * t * t;
      double wd = t * t * t;
      part.add(
          new Vec(
              wa * a.x() + wb * b.x() + wc * c.x() + wd * d.x(),
              wa * a.y() + wb * b.y() + wc * c.y() + wd * d.y()));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contour that && steps.equals(that.steps) && points.equals(that.points);
  }

  @Override
  public int hashCode() {
    return points.hashCode();
  }

  /** Collects the pieces of a contour; each part begins with a move. */
  public static final class Builder {
    /** How far along the tangents the control points of a quarter circle lie. */
    private static final double KAPPA = 0.5522847498;

    private final List<Step> steps = new ArrayList<>();
    private final List<Vec> points = new ArrayList<>();

    public Builder move(Vec to) {
      steps.add(Step.MOVE);
      points.add(to);
      return this;
    }

    public Builder move(double x, double y) {
      return move(new Vec(x, y));
    }

    public Builder line(Vec to) {
      steps.add(Step.LINE);
      points.add(to);
      return this;
    }

    public Builder line(double x, double y) {
      return line(new Vec(x, y));
    }

    public Builder curve(Vec first, Vec second, Vec to) {
      steps.add(Step.CURVE);
      Collections.addAll(points, first, second, to);
      return this;
    }

    /** A parabola whose tangents meet at the control point. */
    public Builder quad(Vec control, Vec to) {
      return cut(control, to, 2.0 / 3);
    }

    /** A quarter of an ellipse whose tangents meet at the corner. */
    public Builder arc(Vec corner, Vec to) {
      return cut(corner, to, KAPPA);
    }

    public Builder arc(double cornerX, double cornerY, double x, double y) {
      return arc(new Vec(cornerX, cornerY), new Vec(x, y));
    }

    /** A new part of straight lines. */
    public Builder through(List<Vec> vertices) {
      for (int i = 0; i < vertices.size(); i++) {
        steps.add(i == 0 ? Step.MOVE : Step.LINE);
      }
      points.addAll(vertices);
      return this;
    }

    /** A new closed part that fills the box. */
    public Builder ellipse(Box box) {
      return move(box.at(0.5, 0))
          .arc(box.at(1, 0), box.at(1, 0.5))
          .arc(box.at(1, 1), box.at(0.5, 1))
          .arc(box.at(0, 1), box.at(0, 0.5))
          .arc(box.at(0, 0), box.at(0.5, 0))
          .close();
    }

    public Builder close() {
      steps.add(Step.CLOSE);
      return this;
    }

    public Contour build() {
      return new Contour(List.copyOf(steps), List.copyOf(points));
    }

    private Builder cut(Vec corner, Vec to, double pull) {
      return curve(
          points.get(points.size() - 1).towards(corner, pull), to.towards(corner, pull), to);
    }
  }
}
