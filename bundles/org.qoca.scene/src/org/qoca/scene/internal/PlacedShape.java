package org.qoca.scene.internal;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Drawing;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;

/** What a scene remembers of a shape, so that a move lays nothing out again. */
public final class PlacedShape {
  /** All of the model, beyond the form, that the marks depend on. */
  private record Look(
      Form form,
      @Nullable String label,
      @Nullable String fill,
      @Nullable String stroke,
      @Nullable String textColor,
      double strokeWidth,
      LineStyle lineStyle,
      Typeface font,
      boolean underline,
      TextAlign across,
      VerticalAlign down,
      LabelPlacement placement,
      double labelRotation,
      boolean wrap) {
    static Look of(Shape s, Form form) {
      return new Look(
          form,
          s.getLabel(),
          s.getFill(),
          s.getStroke(),
          s.getTextColor(),
          s.getStrokeWidth(),
          s.getLineStyle(),
          Typeface.of(s),
          s.isUnderline(),
          s.getTextAlign(),
          s.getVerticalAlign(),
          s.getLabelPlacement(),
          s.getLabelRotation(),
          s.isWrap());
    }
  }

  private record Laid(Look look, ShapeLabel label) {}

  private record Painted(Laid laid, Rgba ground, Rgba labelGround, Drawing drawing) {}

  /** The shape as routes and colours last took account of it. */
  public record Footprint(Rim rim, boolean obstacle, Rgba fill, @Nullable Shape parent) {}

  private final Shape shape;
  private int depth = Integer.MAX_VALUE;
  private Rim rim;
  private Footprint footprint;
  private @Nullable Laid laid;
  private @Nullable Painted painted;

  public PlacedShape(Shape shape, Box box, Theme theme) {
    this.shape = shape;
    this.rim = Rim.of(shape, box);
    this.footprint = measure(theme);
  }

  public Shape shape() {
    return shape;
  }

  /** The place in the page's order from back to front. */
  public int depth() {
    return depth;
  }

  public void setDepth(int depth) {
    this.depth = depth;
  }

  public Rim rim(Box box) {
    rim = rim.updated(shape, box);
    return rim;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Takes a new footprint, and tells whether it differs from the last. */
  public boolean settle(Box box, Theme theme) {
    rim(box);
    Footprint before = footprint;
    footprint = measure(theme);
    return before.rim() != rim || !before.equals(footprint);
  }

  /** Relative to the top left corner of the box. */
  public ShapeLabel label(Box box) {
    return lay(box).label();
  }

  /**
   * The marks of the shape in the box.
   *
   * @param groundAt the colour behind the shape at a point of the page
   */
  public Drawing draw(Box box, Theme theme, Function<Vec, Rgba> groundAt) {
    Laid now = lay(box);
    Rgba ground = groundAt.apply(box.center());
    boolean centered =
        shape.getLabelPlacement() == LabelPlacement.INSIDE
            && shape.getVerticalAlign() == VerticalAlign.MIDDLE;
    Rgba labelGround =
        centered ? ground : groundAt.apply(now.label().box().moved(box.x(), box.y()).center());
    Painted last = painted;
    if (last == null
        || last.laid() != now
        || !last.ground().equals(ground)
        || !last.labelGround().equals(labelGround)) {
      last =
          new Painted(
              now,
              ground,
              labelGround,
              ShapePainter.draw(shape, now.look().form(), now.label(), theme, ground, labelGround));
      painted = last;
    }
    return last.drawing().moved(box.x(), box.y());
  }

  private Laid lay(Box box) {
    Look look = Look.of(shape, rim(box).form());
    Laid last = laid;
    if (last == null || !last.look().equals(look)) {
      last = new Laid(look, ShapeLabel.of(shape, look.form()));
      laid = last;
    }
    return last;
  }

  private Footprint measure(Theme theme) {
    Rgba fill = shape.isHidden() ? Rgba.CLEAR : ShapePainter.fill(shape, theme);
    boolean solid =
        switch (shape.getKind()) {
          case CONTAINER, GROUP, JOINT, LINE, LIFELINE -> false;
          case TEXT -> !fill.isClear() || !Rgba.parse(shape.getStroke(), Rgba.CLEAR).isClear();
          default -> true;
        };
    boolean coversBox = !rim.form().hasHeader() && shape.getKind() != ShapeKind.ACTOR;
    return new Footprint(
        rim, solid && !shape.isHidden(), coversBox ? fill : Rgba.CLEAR, shape.getParent());
  }
}
