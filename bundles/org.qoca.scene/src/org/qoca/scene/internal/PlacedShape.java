package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.LabelPlacement;
import org.qoca.model.LineStyle;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Drawing;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.route.Obstacle;
import org.qoca.scene.internal.route.Obstacle.ObstacleKind;

/** What a scene caches for one shape, so that moving it does not lay out its label again. */
public final class PlacedShape {
  /** The cache key: every model attribute that the drawing depends on. */
  private record AppearanceKey(
      OutlineSpec spec,
      @Nullable String label,
      @Nullable String fill,
      @Nullable String stroke,
      @Nullable String textColor,
      double strokeWidth,
      LineStyle lineStyle,
      Typeface font,
      boolean underline,
      TextAlign textAlign,
      VerticalAlign verticalAlign,
      LabelPlacement placement,
      double labelRotation,
      boolean wrap) {
    static AppearanceKey of(Shape s, OutlineSpec spec) {
      return new AppearanceKey(
          spec,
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

  private record CachedLabel(AppearanceKey key, ShapeLabel label) {}

  private record CachedDrawing(
      CachedLabel label, Rgba background, Rgba labelBackground, Drawing drawing) {}

  /** The state of the shape that cached routes and default colours were computed from. */
  public record Footprint(
      FlattenedOutline outline, List<Obstacle> obstacles, Rgba fill, @Nullable Shape parent) {
    /** The box round the outline and the obstacles. */
    public Box bounds() {
      Box bounds = outline.bounds();
      for (Obstacle obstacle : obstacles) {
        bounds = bounds.union(obstacle.box());
      }
      return bounds;
    }
  }

  private final Shape shape;
  private int zIndex = Integer.MAX_VALUE;
  private boolean recognised;
  private FlattenedOutline outline;
  private Footprint footprint;
  private @Nullable CachedLabel cachedLabel;
  private @Nullable CachedDrawing cachedDrawing;

  public PlacedShape(Shape shape, Box box, Theme theme) {
    this.shape = shape;
    this.outline = FlattenedOutline.of(shape, box);
    this.footprint = computeFootprint(theme);
  }

  public Shape shape() {
    return shape;
  }

  /** The place in the page's order, from back to front. */
  public int zIndex() {
    return zIndex;
  }

  public void setZIndex(int zIndex) {
    this.zIndex = zIndex;
  }

  /** Whether a visual language has given the shape a role. */
  public boolean isRecognised() {
    return recognised;
  }

  public void setRecognised(boolean recognised) {
    this.recognised = recognised;
  }

  public FlattenedOutline outline(Box box) {
    outline = outline.updated(shape, box);
    return outline;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Recomputes the footprint, and returns whether it changed. */
  public boolean updateFootprint(Box box, Theme theme) {
    outline(box);
    Footprint before = footprint;
    footprint = computeFootprint(theme);
    return before.outline() != outline || !before.equals(footprint);
  }

  /** Has the shape drawn again, as after a change of theme. */
  public void forgetDrawing() {
    cachedDrawing = null;
  }

  /** The box of the label on the page. */
  public Box labelBox(Box box) {
    ShapeLabel label = label(box);
    return label.box().rotated(label.rotation()).moved(box.x(), box.y());
  }

  /** Relative to the top left corner of the box. */
  public ShapeLabel label(Box box) {
    return layOutLabel(box).label();
  }

  /**
   * The marks of the shape in the box.
   *
   * @param backgroundAt gives the colour behind the shape at a point of the page
   */
  public Drawing draw(Box box, Theme theme, Function<Vec, Rgba> backgroundAt) {
    CachedLabel now = layOutLabel(box);
    Rgba background = backgroundAt.apply(box.center());
    boolean centered =
        shape.getLabelPlacement() == LabelPlacement.INSIDE
            && shape.getVerticalAlign() == VerticalAlign.MIDDLE;
    Rgba labelBackground =
        centered
            ? background
            : backgroundAt.apply(now.label().box().moved(box.x(), box.y()).center());
    CachedDrawing last = cachedDrawing;
    if (last == null
        || last.label() != now
        || !last.background().equals(background)
        || !last.labelBackground().equals(labelBackground)) {
      last =
          new CachedDrawing(
              now,
              background,
              labelBackground,
              ShapePainter.draw(
                  shape, now.key().spec(), now.label(), theme, background, labelBackground));
      cachedDrawing = last;
    }
    return last.drawing().moved(box.x(), box.y());
  }

  private CachedLabel layOutLabel(Box box) {
    AppearanceKey key = AppearanceKey.of(shape, outline(box).spec());
    CachedLabel last = cachedLabel;
    if (last == null || !last.key().equals(key)) {
      last = new CachedLabel(key, ShapeLabel.of(shape, key.spec()));
      cachedLabel = last;
    }
    return last;
  }

  private Footprint computeFootprint(Theme theme) {
    Rgba fill = shape.isHidden() ? Rgba.TRANSPARENT : ShapePainter.fill(shape, theme);
    boolean coversBox = !outline.spec().hasHeader() && shape.getKind() != ShapeKind.ACTOR;
    return new Footprint(
        outline,
        shape.isHidden() ? List.of() : obstacles(fill),
        coversBox ? fill : Rgba.TRANSPARENT,
        shape.getParent());
  }

  private List<Obstacle> obstacles(Rgba fill) {
    List<Obstacle> obstacles = new ArrayList<>(1);
    BiConsumer<Box, ObstacleKind> add =
        (box, kind) -> obstacles.add(new Obstacle(shape, outline, box, kind));
    boolean body = false;
    switch (shape.getKind()) {
      case GROUP, JOINT -> {}
      case CONTAINER -> {
        add.accept(outline.bounds(), ObstacleKind.BORDER);
        if (outline.spec().hasHeader()) {
          add.accept(onPage(outline.spec().headerSeparator()), ObstacleKind.BORDER);
        }
      }
      case LINE -> add.accept(onPage(outline.spec().outline()), ObstacleKind.BORDER);
      case LIFELINE -> add.accept(onPage(outline.spec().lifeline()), ObstacleKind.BORDER);
      case TEXT ->
          body =
              !fill.isTransparent()
                  || !Rgba.parse(shape.getStroke(), Rgba.TRANSPARENT).isTransparent();
      default -> body = true;
    }
    if (body) {
      add.accept(outline.bounds(), ObstacleKind.BODY);
    }
    // A label that is off the middle may be the title of a frame, which connectors do enter.
    boolean withinBody =
        body
            && shape.getLabelPlacement() == LabelPlacement.INSIDE
            && shape.getVerticalAlign() == VerticalAlign.MIDDLE;
    if (!withinBody && shape.getLabel() != null && !shape.getLabel().isBlank()) {
      add.accept(labelBox(outline.box()), ObstacleKind.TEXT);
    }
    return obstacles;
  }

  private Box onPage(Contour part) {
    return part.bounds().moved(outline.origin().x(), outline.origin().y());
  }
}
