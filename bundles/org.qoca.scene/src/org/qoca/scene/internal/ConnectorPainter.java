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
import org.qoca.scene.internal.route.Course;
import org.qoca.scene.internal.route.Segments;

/** The marks of one connector: its line, its arrowheads and its labels. */
public final class ConnectorPainter {
  private static final double PAD_ACROSS = 3;
  private static final double PAD_DOWN = 1;

  private ConnectorPainter() {}

  /**
   * Draws the connector.
   *
   * @param ground the colour behind a point of the page
   */
  public static Drawing draw(
      Connector connector, Course course, Route route, Covers covers, Function<Vec, Rgba> ground) {
    List<Mark> marks = new ArrayList<>(3);
    Rgba ink =
        connector.getStroke() == null
            ? Theme.inkOn(ground.apply(route.at(0.5)))
            : Rgba.parse(connector.getStroke(), Rgba.CLEAR);
    Pen pen = new Pen(ink, connector.getStrokeWidth(), connector.getLineStyle());
    if (pen.isVisible()) {
      List<Vec> points = new ArrayList<>(course.points());
      int last = points.size() - 1;
      Vec start =
          covers.hidesHead(points.get(0), points.get(1))
              ? points.get(0)
              : Head.of(connector.getSourceArrow()).draw(points.get(0), points.get(1), pen, marks);
      Vec end =
          covers.hidesHead(points.get(last), points.get(last - 1))
              ? points.get(last)
              : Head.of(connector.getTargetArrow())
                  .draw(points.get(last), points.get(last - 1), pen, marks);
      points.set(0, start);
      points.set(last, end);
      Contour line = covers.visiblePart(new Course(points, course.radius()).contour());
      marks.add(0, new Mark.Path(line, Rgba.CLEAR, pen));
    }
    label(connector, route, ground, marks);
    for (Caption caption : connector.getCaptions()) {
      if (!caption.isHidden()) {
        label(caption, route, ground, marks);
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
                    out.x() * (block.width() / 2 + 2 * PAD_ACROSS),
                    out.y() * (block.height() / 2 + PAD_ACROSS)));
      }
    }
    return block.placed(Box.centered(anchor, 0, 0), graphic.getTextAlign(), VerticalAlign.MIDDLE);
  }

  /** A loop is too short to carry a label, so one that nobody has placed goes beyond its tip. */
  private static boolean isUnplacedLoopLabel(Connector connector) {
    return connector.getSource() != null
        && connector.getSource() == connector.getTarget()
        && connector.getBendPoints().isEmpty()
        && connector.getLabelDx() == 0
        && connector.getLabelDy() == 0
        && connector.getLabelPosition() == 0.5;
  }

  private static void label(
      Graphic graphic, Route route, Function<Vec, Rgba> ground, List<Mark> marks) {
    if (graphic.getLabel() == null || graphic.getLabel().isBlank()) {
      return;
    }
    TextBlock block = TextBlock.unwrapped(graphic);
    Box box = labelBox(graphic, block, route);
    Box plate =
        Box.centered(box.center(), box.width() + 2 * PAD_ACROSS, box.height() + 2 * PAD_DOWN);
    Rgba behind = ground.apply(box.center());
    // By default a plate only hides the line, so a label beside the line has none.
    Rgba fill =
        Rgba.parse(graphic.getFill(), Segments.enters(route.trace(), box) ? behind : Rgba.CLEAR);
    Pen border =
        graphic instanceof Caption
            ? new Pen(
                Rgba.parse(graphic.getStroke(), Rgba.CLEAR),
                graphic.getStrokeWidth(),
                graphic.getLineStyle())
            : Pen.NONE;
    if (!fill.isClear() || border.isVisible()) {
      marks.add(new Mark.Path(Stencil.rounded(plate, PAD_ACROSS), fill, border));
    }
    block.draw(
        graphic,
        box,
        0,
        Rgba.parse(graphic.getTextColor(), Theme.textOn(fill.over(behind))),
        marks);
  }
}
