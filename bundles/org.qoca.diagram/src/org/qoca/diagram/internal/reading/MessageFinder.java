package org.qoca.diagram.internal.reading;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.LineStyle;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.BoxIndex;
import org.qoca.scene.Rerouting;
import org.qoca.scene.Vec;

/** Finds the messages of a sequence diagram, whose order from the top carries meaning. */
public final class MessageFinder {
  /** A connector with a loose end that hangs this many pixels straight down may be a lifeline. */
  private static final double MIN_LIFELINE = 80;

  /** Pixels by which a message may miss its lifeline, and a lifeline may slant. */
  private static final double TOLERANCE = 16;

  private MessageFinder() {}

  /** Returns the connectors that have both ends on lifelines or activation bars. */
  public static List<Connector> find(Page page) {
    BoxIndex<Graphic> lifelines = new BoxIndex<>();
    for (Shape shape : page.getShapes()) {
      if (shape.getKind() == ShapeKind.LIFELINE) {
        lifelines.put(shape, Box.centered(Box.of(shape).center(), 0, shape.getHeight()));
      }
    }
    for (Connector line : page.getConnectors()) {
      Box span = Box.spanning(end(line, ConnectorEnd.SOURCE), end(line, ConnectorEnd.TARGET));
      if (line.getLineStyle() != LineStyle.SOLID
          && line.getTargetArrow() == Arrow.NONE
          && line.getSourceArrow() == Arrow.NONE
          && span.width() <= TOLERANCE
          && span.height() >= MIN_LIFELINE) {
        lifelines.put(line, span);
      }
    }
    return lifelines.size() < 2
        ? List.of()
        : page.getConnectors().stream()
            .filter(line -> !line.isHidden() && lifelines.box(line) == null)
            .filter(
                line ->
                    Stream.of(ConnectorEnd.values())
                        .allMatch(
                            end ->
                                Rerouting.isTimeline(end.shapeOf(line))
                                    || !lifelines
                                        .query(Box.centered(end(line, end), 2 * TOLERANCE, 0))
                                        .isEmpty()))
            .toList();
  }

  private static Vec end(Connector line, ConnectorEnd end) {
    Shape shape = end.shapeOf(line);
    Point loose = end == ConnectorEnd.SOURCE ? line.getSourcePoint() : line.getTargetPoint();
    return shape != null ? Box.of(shape).center() : loose == null ? Vec.ZERO : Vec.of(loose);
  }
}
