package org.qoca.editor.internal.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Measure;
import org.qoca.model.Align;
import org.qoca.model.AspectRatio;
import org.qoca.model.Axes;
import org.qoca.model.Axis;
import org.qoca.model.Concentric;
import org.qoca.model.Contain;
import org.qoca.model.Distribute;
import org.qoca.model.FitText;
import org.qoca.model.Gap;
import org.qoca.model.Midpoint;
import org.qoca.model.Offset;
import org.qoca.model.Pin;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.util.QocaSwitch;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/**
 * Draws the lines that explain one relation, and says what its badge shows and where it belongs.
 * All is in screen coordinates, and lines out of sight are left out.
 */
final class RelationGuide extends QocaSwitch<RelationGuide.Wish> {
  /** A badge with a symbol or else a text, at a place, and the way it steps aside when crowded. */
  record Wish(@Nullable Symbol symbol, Axis axis, String text, Vec place, Vec aside) {}

  private static final double CLEARANCE = 18;

  private final Camera camera;
  private final Sketch sketch;
  private final Pen pen;
  private final List<Box> members;
  private final Box focus;

  /** The focus is the member beside which the badge is put. */
  RelationGuide(Camera camera, Sketch sketch, Pen pen, List<Box> members, Box focus) {
    this.camera = camera;
    this.sketch = sketch;
    this.pen = pen;
    this.members = members;
    this.focus = focus;
  }

  @Override
  public Wish caseAlign(Align align) {
    Measure measure = Measure.of(align.getAnchor());
    Axis axis = measure.axis();
    Axis along = other(axis);
    Box all = members.stream().reduce(focus, Box::union);
    double position = measure.of(focus);
    double from = Math.max(CLEARANCE, Measure.start(along).of(all) - CLEARANCE);
    double to = Math.min(Measure.end(along).of(camera.screen()), Measure.end(along).of(all) + 8);
    // The line shows between the members only, so that it strikes out no label.
    double free = from;
    for (Box box :
        members.stream()
            .filter(camera.screen()::intersects)
            .sorted(Comparator.comparingDouble(Measure.start(along)::of))
            .toList()) {
      if (measure == Measure.center(axis) && Measure.size(axis).of(box) > 0) {
        stretch(axis, position, free, Measure.start(along).of(box));
        free = Math.max(free, Measure.end(along).of(box));
      }
    }
    stretch(axis, position, free, to);
    Symbol symbol =
        measure == Measure.start(axis)
            ? Symbol.ALIGN_START
            : measure == Measure.end(axis) ? Symbol.ALIGN_END : Symbol.ALIGN_CENTER;
    return new Wish(
        symbol,
        axis,
        "",
        point(axis, position, from),
        point(axis, 0, from > 3 * CLEARANCE ? -1 : 1));
  }

  @Override
  public Wish caseDistribute(Distribute distribute) {
    Axis axis = distribute.getAxis();
    return new Wish(Symbol.DISTRIBUTE, axis, "", gaps(axis), point(axis, 0, 1));
  }

  @Override
  public Wish caseGap(Gap gap) {
    String text = (gap.isMinimum() ? "≥ " : "") + number(gap.getDistance());
    return new Wish(null, Axis.X, text, gaps(gap.getAxis()), point(gap.getAxis(), 0, 1));
  }

  @Override
  public Wish caseOffset(Offset offset) {
    Measure first = Measure.of(offset.getFirstAnchor());
    Box a = members.get(0);
    Box b = members.get(members.size() - 1);
    Axis axis = first.axis();
    double from = first.of(a);
    double to = Measure.of(offset.getSecondAnchor()).of(b);
    double level = level(axis, a, b);
    stretch(axis, from, Math.min(level, middle(axis, a, b)), Math.max(level, middle(axis, a, b)));
    stretch(axis, to, Math.min(level, middle(axis, b, a)), Math.max(level, middle(axis, b, a)));
    String sign =
        switch (offset.getComparison()) {
          case EQUAL -> "";
          case AT_LEAST -> "≥ ";
          case AT_MOST -> "≤ ";
        };
    return new Wish(
        null,
        Axis.X,
        sign + number(offset.getDistance()),
        dimension(axis, from, to, level),
        point(axis, 0, 1));
  }

  @Override
  public Wish caseSameSize(SameSize same) {
    Axis axis = same.getAxis();
    for (Box box : members) {
      dimension(
          axis,
          Measure.start(axis).of(box),
          Measure.end(axis).of(box),
          Measure.end(other(axis)).of(box) + 9);
    }
    return corner(Symbol.SAME_SIZE, axis);
  }

  @Override
  public Wish caseConcentric(Concentric concentric) {
    members.forEach(box -> sketch.rounded(box.grown(3), 3, Rgba.CLEAR, pen));
    return corner(Symbol.CONCENTRIC, Axis.X);
  }

  @Override
  public Wish caseMidpoint(Midpoint midpoint) {
    tie(members.get(0));
    return corner(Symbol.MIDPOINT, midpoint.getAxes() == Axes.Y ? Axis.Y : Axis.X);
  }

  @Override
  public Wish caseAspectRatio(AspectRatio ratio) {
    return corner(Symbol.ASPECT, Axis.X);
  }

  @Override
  public Wish casePin(Pin pin) {
    return corner(Symbol.PIN, Axis.X);
  }

  @Override
  public Wish caseContain(Contain contain) {
    sketch.box(
        members.get(0).grown(-Math.min(4, contain.getPadding() * camera.zoom())), Rgba.CLEAR, pen);
    return corner(Symbol.CONTAIN, Axis.X);
  }

  @Override
  public Wish caseFitText(FitText fit) {
    return corner(Symbol.TEXT, Axis.X);
  }

  @Override
  public Wish caseRelation(Relation formula) {
    tie(focus);
    return corner(Symbol.FORMULA, Axis.X);
  }

  /** Joins the hub to each other member, from box to box. */
  private void tie(Box hub) {
    for (Box box : members) {
      if (!box.intersects(hub) && box.union(hub).intersects(camera.screen())) {
        sketch.line(exit(hub, box.center()), exit(box, hub.center()), pen);
      }
    }
  }

  private static Vec exit(Box box, Vec toward) {
    Vec ray = toward.minus(box.center());
    double part =
        Math.min(
            box.width() / 2 / Math.max(1e-9, Math.abs(ray.x())),
            box.height() / 2 / Math.max(1e-9, Math.abs(ray.y())));
    return box.center().plus(ray.times(Math.min(1, part)));
  }

  private Wish corner(Symbol symbol, Axis axis) {
    return new Wish(
        symbol, axis, "", new Vec(focus.x() + 14, focus.y() - CLEARANCE), new Vec(1, 0));
  }

  /** Marks every gap, and returns the middle of the one nearest to the focus. */
  private Vec gaps(Axis axis) {
    Vec nearest = null;
    for (int i = 1; i < members.size(); i++) {
      Box a = members.get(i - 1);
      Box b = members.get(i);
      Vec middle =
          dimension(axis, Measure.end(axis).of(a), Measure.start(axis).of(b), level(axis, a, b));
      if (nearest == null || middle.distance(focus.center()) < nearest.distance(focus.center())) {
        nearest = middle;
      }
    }
    return nearest == null ? focus.center() : nearest;
  }

  /** Where a measure between two boxes runs: off their middle, which connectors take. */
  private static double level(Axis axis, Box a, Box b) {
    Axis across = other(axis);
    double from = Math.max(Measure.start(across).of(a), Measure.start(across).of(b));
    double to = Math.min(Measure.end(across).of(a), Measure.end(across).of(b));
    return from < to ? from + 0.85 * (to - from) : (middle(axis, a, b) + middle(axis, b, a)) / 2;
  }

  /** The middle of a box across the axis. A guideline has none and takes that of the other box. */
  private static double middle(Axis axis, Box box, Box other) {
    return Measure.center(other(axis)).of(Measure.size(axis).of(box) == 0 ? other : box);
  }

  private Vec dimension(Axis axis, double from, double to, double level) {
    Vec a = point(axis, from, level);
    Vec b = point(axis, to, level);
    if (Box.spanning(a, b).intersects(camera.screen())) {
      Vec tick = point(axis, 0, 4);
      sketch
          .line(a, b, pen)
          .line(a.minus(tick), a.plus(tick), pen.solid())
          .line(b.minus(tick), b.plus(tick), pen.solid());
    }
    return a.towards(b, 0.5);
  }

  private void stretch(Axis axis, double position, double from, double to) {
    if (from < to) {
      sketch.line(point(axis, position, from), point(axis, position, to), pen);
    }
  }

  private static Vec point(Axis axis, double on, double across) {
    return axis == Axis.X ? new Vec(on, across) : new Vec(across, on);
  }

  private static Axis other(Axis axis) {
    return axis == Axis.X ? Axis.Y : Axis.X;
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value).replaceFirst("\\.0$", "");
  }
}
