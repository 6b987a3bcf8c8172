package org.qoca.editor.internal.figures;

import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Drawing;
import org.qoca.scene.Geometry;
import org.qoca.scene.Rgba;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * The figure of a shape or connector, in page coordinates. It asks the scene for its marks only
 * when it comes into view, so text out of sight is not laid out, nor a connector routed.
 */
public final class GraphicFigure extends Figure {
  /** Room for a connector's way round obstacles, before its route is known. */
  static final double DETOUR = 160;

  /** Below this zoom, a shape of fewer pixels than a speck is painted as a plain box. */
  private static final double SPECK_ZOOM = 0.12;

  private static final double SPECK = 10;
  private static final double SLACK = 48;

  private final Graphic graphic;
  private final Scene scene;
  private final Geometry geometry;
  private Graphic shown;
  private @Nullable Drawing drawing;
  private Box box = Box.EMPTY;
  private Box extent = Box.EMPTY;
  private @Nullable Box filed;
  private double margin;
  private int depth;

  GraphicFigure(Graphic graphic, Scene scene, Geometry geometry) {
    this.graphic = graphic;
    this.scene = scene;
    this.geometry = geometry;
    shown = graphic;
  }

  public Graphic graphic() {
    return graphic;
  }

  /** The graphic, or the altered copy that stands in for it during a gesture. */
  public Graphic shown() {
    return shown;
  }

  /** The exact box of a shape; for a connector, the box round its ends and bend points. */
  public Box box() {
    return box;
  }

  public Drawing drawing() {
    Drawing known = drawing;
    if (known == null) {
      known = draw();
      drawing = known;
      extent =
          known.marks().isEmpty()
              ? body()
              : shown instanceof Shape ? known.bounds().union(body()) : known.bounds();
    }
    return known;
  }

  @Override
  public Rectangle getBounds() {
    return new Rectangle(
        (int) Math.round(box.x()),
        (int) Math.round(box.y()),
        (int) Math.round(box.width()),
        (int) Math.round(box.height()));
  }

  int depth() {
    return depth;
  }

  void setDepth(int depth) {
    this.depth = depth;
  }

  /** Also takes note of the label and style that it has now. */
  void setShown(Graphic shown) {
    this.shown = shown;
    margin =
        Math.min(600, 0.7 * shown.getFontSize() * shown.getLabel().length())
            + shown.getStrokeWidth()
            + (shown instanceof Connector connector ? DETOUR + labelReach(connector) : 0);
  }

  boolean isDrawn() {
    return drawing != null;
  }

  /** Forgets the marks and takes the present geometry. */
  void reset() {
    drawing = null;
    box = shown instanceof Shape shape ? geometry.box(shape) : span((Connector) shown);
    extent = body().grown(margin);
  }

  /** Holds what is painted and what can be picked: exactly once drawn, and generously before. */
  Box extent() {
    return extent;
  }

  /** Files the figure anew if it has left its box in the index. The slack makes that rare. */
  void fileIn(BoxIndex<GraphicFigure> index) {
    Box known = filed;
    if (known == null || !known.contains(extent) || !extent.grown(3 * SLACK).contains(known)) {
      Box roomy = extent.grown(SLACK);
      filed = roomy;
      index.put(this, roomy);
    }
  }

  private Box body() {
    return shown instanceof Shape shape ? box.rotated(shape.getRotation()) : box;
  }

  /** Holds what is painted at that zoom. */
  Box reach(double zoom) {
    return isSpeck(zoom) ? box : extent();
  }

  /** Whether it is too small on the screen for its outline, label or route to be made out. */
  boolean isSpeck(double zoom) {
    double largest = shown instanceof Shape ? SPECK : 3 * SPECK;
    return zoom < SPECK_ZOOM && Math.max(box.width(), box.height()) * zoom < largest;
  }

  void paint(Painter painter, Camera camera) {
    if (!isSpeck(camera.zoom())) {
      drawing().marks().forEach(mark -> painter.paint(mark, camera));
      return;
    }
    Rgba ink = Theme.on(scene.paper()).ink();
    if (shown instanceof Connector connector) {
      Vec from = end(connector.getSource(), connector.getSourcePoint()).center();
      Vec to = end(connector.getTarget(), connector.getTargetPoint()).center();
      painter.hairline(
          camera.toScreen(from),
          camera.toScreen(to),
          Rgba.parse(shown.getStroke(), ink).withAlpha(90));
    } else {
      painter.fill(camera.toScreen(box), Rgba.parse(shown.getFill(), ink.withAlpha(130)));
    }
  }

  private Drawing draw() {
    if (!(shown instanceof Shape shape)) {
      return scene.draw((Connector) shown);
    }
    Drawing own = scene.draw(shape);
    Drawing aid = scene.drawEditingAid(shape);
    return aid.marks().isEmpty()
        ? own
        : Drawing.of(Stream.concat(aid.marks().stream(), own.marks().stream()).toList());
  }

  private Box span(Connector connector) {
    Box span =
        end(connector.getSource(), connector.getSourcePoint())
            .union(end(connector.getTarget(), connector.getTargetPoint()));
    for (Point bend : connector.getBendPoints()) {
      span = span.union(end(null, bend));
    }
    return span;
  }

  private Box end(@Nullable Shape shape, @Nullable Point point) {
    if (shape != null) {
      return geometry.box(shape);
    }
    return point == null ? Box.EMPTY : Box.centered(geometry.point(point), 0, 0);
  }

  private static double labelReach(Connector connector) {
    double reach = Math.abs(connector.getLabelDx()) + Math.abs(connector.getLabelDy());
    for (Caption caption : connector.getCaptions()) {
      reach = Math.max(reach, Math.abs(caption.getDx()) + Math.abs(caption.getDy()));
    }
    return reach;
  }
}
