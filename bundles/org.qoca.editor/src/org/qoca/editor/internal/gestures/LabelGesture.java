package org.qoca.editor.internal.gestures;

import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Graphic;
import org.qoca.scene.Vec;

/** Slides a label along its connector, or off it. */
public final class LabelGesture extends ConnectorGesture {
  /** The index among the captions, or -1 for the connector's own label. */
  private final int caption;

  private final Vec grab;

  public LabelGesture(DiagramViewer viewer, Connector connector, Graphic label, Pointer start) {
    super(viewer, connector, "Move Label");
    caption = connector.getCaptions().indexOf(label);
    Vec anchor =
        label instanceof Caption own
            ? route.at(own.getPosition()).plus(new Vec(own.getDx(), own.getDy()))
            : route
                .at(connector.getLabelPosition())
                .plus(new Vec(connector.getLabelDx(), connector.getLabelDy()));
    grab = anchor.minus(start.page());
  }

  @Override
  protected void alter(Connector subject, Pointer pointer) {
    Vec anchor = pointer.page().plus(grab);
    double position = Math.round(route.fractionNearest(anchor) * 1000) / 1000.0;
    Vec off = anchor.minus(route.at(position));
    off = off.length() < Magnet.range(viewer, pointer) ? Vec.ZERO : Magnet.whole(viewer, off);
    if (caption < 0) {
      subject.setLabelPosition(position);
      subject.setLabelDx(off.x());
      subject.setLabelDy(off.y());
    } else {
      Caption own = subject.getCaptions().get(caption);
      own.setPosition(position);
      own.setDx(off.x());
      own.setDy(off.y());
    }
  }
}
