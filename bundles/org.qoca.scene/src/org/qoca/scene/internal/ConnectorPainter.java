package org.qoca.scene.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.VerticalAlign;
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

/** The marks of one connector: its line, its arrowheads and its labels. */
public final class ConnectorPainter {

  /** The margin in pixels that keeps the line off the letters of its label. */
  private static final double LABEL_PADDING_X = 3;

  private static final double LABEL_PADDING_Y = 1;

  private ConnectorPainter() {}

  /**
   * Draws the connector.
   *
   * @param backgroundAt gives the colour behind a point of the page
   */
  public static Drawing draw(
      Connector connector,
      RoundedPolyline polyline,
      Route route,
      Occluders occluders,
      Function<Vec, Rgba> backgroundAt) {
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
          occluders.visiblePart(new RoundedPolyline(points, polyline.radius()).contour());
      marks.add(0, new Mark.Path(line, Rgba.TRANSPARENT, pen));
    }
    drawLabel(connector, route, backgroundAt, marks);
    for (Caption caption : connector.getCaptions()) {
      if (!caption.isHidden()) {
        drawLabel(caption, route, backgroundAt, marks);
      }
    }
    return Drawing.of(marks);
  }

  /** The box of the text of a connector's own label, or of a caption. */
  public static Box labelBox(Graphic graphic, TextBlock block, Route route) {
    Vec anchor = Vec.ZERO;
    if (graphic instanceof Caption caption) {
      anchor = route.at(caption.getPosition()).plus(new Vec(caption.getDx(), caption.getDy()));
    } else if (graphic instanceof Connector connector) {
      anchor =
          route
              .at(connector.getLabelPosition())
              .plus(new Vec(connector.getLabelDx(), connector.getLabelDy()));
      if (isUnplacedLoopLabel(connector)) {
        Vec out = anchor.minus(route.start().towards(route.end(), 0.5)).unit();
        anchor =
            anchor.plus(
                new Vec(
                    out.x() * (block.width() / 2 + 2 * LABEL_PADDING_X),
                    out.y() * (block.height() / 2 + LABEL_PADDING_X)));
      }
    }
    return block.alignedIn(
        Box.centered(anchor, 0, 0), graphic.getTextAlign(), VerticalAlign.MIDDLE);
  }

  /**
   * A self-loop is too short to carry a label, so a label still at its default place goes outside
   * it.
   */
  private static boolean isUnplacedLoopLabel(Connector connector) {
    return connector.getSource() != null
        && connector.getSource() == connector.getTarget()
        && connector.getBendPoints().isEmpty()
        && connector.getLabelDx() == 0
        && connector.getLabelDy() == 0
        && connector.getLabelPosition() == 0.5;
  }

  private static void drawLabel(
      Graphic graphic, Route route, Function<Vec, Rgba> backgroundAt, List<Mark> marks) {
    if (graphic.getLabel() == null || graphic.getLabel().isBlank()) {
      return;
    }
    TextBlock block = TextBlock.unwrapped(graphic);
    Box box = labelBox(graphic, block, route);
    Box labelBackground =
        Box.centered(
            box.center(), box.width() + 2 * LABEL_PADDING_X, box.height() + 2 * LABEL_PADDING_Y);
    Rgba behind = backgroundAt.apply(box.center());
    // The default label background only hides the line, so a label beside the line has none.
    Rgba fill =
        Rgba.parse(
            graphic.getFill(), Polylines.enters(route.polyline(), box) ? behind : Rgba.TRANSPARENT);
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
