package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.scene.Box;
import org.qoca.scene.Contour;
import org.qoca.scene.Drawing;
import org.qoca.scene.Mark;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Route;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.route.Polylines;
import org.qoca.scene.internal.route.RoundedPolyline;
import org.qoca.scene.internal.route.RoutedConnector;

/** The marks of one connector: its line, its arrowheads and its labels. */
public final class ConnectorPainter {

  /** The margin in pixels that keeps the line off the letters of its label. */
  private static final double LABEL_PADDING_X = 3;

  private static final double LABEL_PADDING_Y = 1;

  private ConnectorPainter() {}

  /**
   * Draws the connector.
   *
   * @param hops the points at which it jumps over other connectors
   * @param backgroundAt gives the colour behind a point of the page
   */
  public static Drawing draw(
      RoutedConnector routed,
      List<Vec> hops,
      Occluders occluders,
      Function<Vec, Rgba> backgroundAt) {
    Connector connector = routed.connector();
    RoundedPolyline polyline = routed.polyline();
    Route route = routed.route();
    List<Mark> marks = new ArrayList<>(3);
    Rgba color =
        connector.getStroke() == null
            ? Theme.strokeOn(backgroundAt.apply(route.at(0.5)))
            : Rgba.parse(connector.getStroke(), Rgba.TRANSPARENT);
    Pen pen = new Pen(color, connector.getStrokeWidth(), connector.getLineStyle());
    if (pen.isVisible()) {
      List<Vec> points = new ArrayList<>(polyline.points());
      int last = points.size() - 1;
      Vec start =
          occluders.hidesArrowhead(points.get(0), points.get(1))
              ? points.get(0)
              : Arrowhead.of(connector.getSourceArrow())
                  .draw(points.get(0), points.get(1), pen, marks);
      Vec end =
          occluders.hidesArrowhead(points.get(last), points.get(last - 1))
              ? points.get(last)
              : Arrowhead.of(connector.getTargetArrow())
                  .draw(points.get(last), points.get(last - 1), pen, marks);
      points.set(0, start);
      points.set(last, end);
      Contour line =
          occluders.visiblePart(new RoundedPolyline(points, polyline.radius()).contour(hops));
      marks.add(0, new Mark.Path(line, Rgba.TRANSPARENT, pen));
    }
    drawLabel(connector, routed, backgroundAt, marks);
    for (Caption caption : connector.getCaptions()) {
      if (!caption.isHidden()) {
        drawLabel(caption, routed, backgroundAt, marks);
      }
    }
    return Drawing.of(marks);
  }

  private static void drawLabel(
      Graphic graphic, RoutedConnector routed, Function<Vec, Rgba> backgroundAt, List<Mark> marks) {
    if (graphic.getLabel() == null || graphic.getLabel().isBlank()) {
      return;
    }
    TextBlock block = TextBlock.unwrapped(graphic);
    Box box = routed.labelBox(graphic);
    Box labelBackground =
        Box.centered(
            box.center(), box.width() + 2 * LABEL_PADDING_X, box.height() + 2 * LABEL_PADDING_Y);
    Rgba behind = backgroundAt.apply(box.center());
    // The default label background only hides the line, so a label beside the line has none.
    Rgba fill =
        Rgba.parse(
            graphic.getFill(),
            Polylines.enters(routed.route().polyline(), box) ? behind : Rgba.TRANSPARENT);
    Pen border =
        graphic instanceof Caption
            ? new Pen(
                Rgba.parse(graphic.getStroke(), Rgba.TRANSPARENT),
                graphic.getStrokeWidth(),
                graphic.getLineStyle())
            : Pen.NONE;
    if (!fill.isTransparent() || border.isVisible()) {
      marks.add(new Mark.Path(ShapePaths.rounded(labelBackground, LABEL_PADDING_X), fill, border));
    }
    block.draw(
        graphic,
        box,
        0,
        Rgba.parse(graphic.getTextColor(), Theme.textOn(fill.over(behind))),
        marks);
  }
}
