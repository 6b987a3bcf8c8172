package org.qoca.scene.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;
import org.qoca.scene.Box;
import org.qoca.scene.Route;
import org.qoca.scene.Typeface;
import org.qoca.scene.Vec;
import org.qoca.scene.internal.TextBlock;

/**
 * What the model says of a connector's own label, or of a caption.
 *
 * @param byHand whether it stays at its fraction of the route and its offset from there
 */
public record ConnectorLabel(
    Graphic graphic,
    String text,
    Typeface font,
    TextAlign align,
    boolean byHand,
    double fraction,
    Vec offset) {
  /** In ems: a little more than the mean width of a character in a sans-serif font. */
  private static final double CHARACTER_WIDTH = 0.56;

  /** In ems. */
  private static final double LINE_HEIGHT = 1.2;

  /** The connector's own label, which may be blank, and then its captions. */
  static List<ConnectorLabel> allOf(Connector connector) {
    List<ConnectorLabel> labels = new ArrayList<>(1);
    Vec offset = new Vec(connector.getLabelDx(), connector.getLabelDy());
    labels.add(of(connector, isPlacedByHand(connector), connector.getLabelPosition(), offset));
    for (Caption caption : connector.getCaptions()) {
      labels.add(
          of(caption, true, caption.getPosition(), new Vec(caption.getDx(), caption.getDy())));
    }
    return labels;
  }

  public static boolean isPlacedByHand(Connector connector) {
    return connector.isLabelFixed()
        || connector.getLabelPosition() != 0.5
        || connector.getLabelDx() != 0
        || connector.getLabelDy() != 0;
  }

  /** About the size of a connector's own label, without measuring it. */
  static Vec roomFor(Connector connector) {
    String text = connector.getLabel();
    if (text == null || text.isBlank()) {
      return Vec.ZERO;
    }
    int longest = text.lines().mapToInt(String::length).max().orElse(0);
    return new Vec(CHARACTER_WIDTH * longest, LINE_HEIGHT * text.lines().count())
        .times(connector.getFontSize());
  }

  private static ConnectorLabel of(Graphic graphic, boolean byHand, double fraction, Vec offset) {
    return new ConnectorLabel(
        graphic,
        graphic.isHidden() ? "" : Objects.requireNonNullElse(graphic.getLabel(), ""),
        Typeface.of(graphic),
        graphic.getTextAlign(),
        byHand,
        fraction,
        offset);
  }

  boolean isShown() {
    return !text.isBlank();
  }

  /** Its box where it was put by hand. */
  Box boxOn(Route route, TextBlock block) {
    return block.alignedIn(
        Box.centered(route.at(fraction).plus(offset), 0, 0), align, VerticalAlign.MIDDLE);
  }
}
