package org.qoca.editor.internal.figures;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Graphic;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Drawing;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;

/**
 * The figure of a shape or connector. It asks the scene for its marks only when it comes into view,
 * so text out of sight is not laid out, nor a connector routed.
 */
public abstract class GraphicFigure extends ElementFigure {
  /** Below this zoom, small figures are painted as plain boxes and lines, which is much faster. */
  private static final double SIMPLIFY_BELOW_ZOOM = 0.12;

  /** A figure can move so far before its entry in the spatial index has to be replaced. */
  private static final double INDEX_PADDING = 48;

  /** A generous width of a character, in ems, for a label that has not been laid out yet. */
  private static final double CHARACTER_WIDTH = 0.7;

  /** Caps that estimate, or a paragraph of text would be a candidate for every query. */
  private static final double MAX_LABEL_OVERHANG = 600;

  private final Graphic graphic;
  private final Supplier<Scene> scene;
  private Graphic shown;
  private @Nullable Drawing drawing;
  private Box box = Box.EMPTY;
  private Box extent = Box.EMPTY;
  private @Nullable Box indexed;
  private double margin;
  private int zOrder;

  GraphicFigure(Graphic graphic, Supplier<Scene> scene) {
    this.graphic = graphic;
    this.scene = scene;
    shown = graphic;
  }

  public final Graphic graphic() {
    return graphic;
  }

  /** The graphic, or the altered copy that stands in for it as feedback. */
  public final Graphic shown() {
    return shown;
  }

  /** The exact box of a shape; for a connector, the box round its ends and bend points. */
  @Override
  public final Box box() {
    return box;
  }

  /** What must lie within a marquee for the figure to be selected. */
  public abstract Box outlineBounds();

  public final Drawing drawing() {
    Drawing known = drawing;
    if (known == null) {
      known = draw();
      drawing = known;
      extent = known.marks().isEmpty() ? body() : extentOf(known);
    }
    return known;
  }

  /** Reads the present value of {@link #box} from the live page. */
  abstract Box measure();

  abstract Drawing draw();

  /** The upright box that holds the figure without its label. */
  abstract Box body();

  /** What holds the drawing and all that can be picked. */
  abstract Box extentOf(Drawing marks);

  /** How far beyond its body and its own label the figure may turn out to paint. */
  abstract double overhang();

  /** The size on the screen below which the figure's details cannot be made out. */
  abstract double smallestDetailedSize();

  abstract void paintSimplified(Painter painter, Camera camera, Rgba ink);

  final Scene scene() {
    return scene.get();
  }

  final int zOrder() {
    return zOrder;
  }

  final void setZOrder(int zOrder) {
    this.zOrder = zOrder;
  }

  /** Also takes note of the label and style that it has now. */
  final void setShown(Graphic shown) {
    this.shown = shown;
    double label = CHARACTER_WIDTH * shown.getFontSize() * shown.getLabel().length();
    margin = Math.min(MAX_LABEL_OVERHANG, label) + shown.getStrokeWidth() + overhang();
  }

  final boolean isDrawn() {
    return drawing != null;
  }

  /** Forgets the marks and takes the present geometry. */
  final void reset() {
    drawing = null;
    box = measure();
    extent = body().grown(margin);
  }

  /** Holds what is painted and what can be picked: exactly once drawn, and generously before. */
  final Box extent() {
    return extent;
  }

  /** Replaces the figure's entry if it has left it, or has become much smaller. */
  final void updateIndex(BoxIndex<GraphicFigure> index) {
    Box known = indexed;
    if (known == null
        || !known.contains(extent)
        || !extent.grown(3 * INDEX_PADDING).contains(known)) {
      Box padded = extent.grown(INDEX_PADDING);
      indexed = padded;
      index.put(this, padded);
    }
  }

  /** Holds what is painted at that zoom. */
  final Box paintedBounds(double zoom) {
    return isSimplified(zoom) ? box : extent;
  }

  final boolean isSimplified(double zoom) {
    return zoom < SIMPLIFY_BELOW_ZOOM
        && Math.max(box.width(), box.height()) * zoom < smallestDetailedSize();
  }

  final void paint(Painter painter, Camera camera) {
    if (isSimplified(camera.zoom())) {
      paintSimplified(painter, camera, Theme.on(scene().background()).stroke());
    } else {
      drawing().marks().forEach(mark -> painter.paint(mark, camera));
    }
  }
}
