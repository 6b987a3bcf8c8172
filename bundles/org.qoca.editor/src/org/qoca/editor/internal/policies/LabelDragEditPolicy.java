package org.qoca.editor.internal.policies;

import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.requests.GridSnap;
import org.qoca.editor.internal.requests.MoveLabelRequest;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.scene.Route;
import org.qoca.scene.Vec;

/** Slides a label along its connector, or off it. */
public final class LabelDragEditPolicy extends ConnectorEditPolicy {
  /** The role under which this policy is installed. */
  public static final String ROLE = "LabelDragEditPolicy";

  /** A label's position along the route is rounded to thousandths, to keep the file readable. */
  private static final double POSITION_STEPS = 1000;

  /** A fraction of the route's length, and an offset from that point. */
  private record LabelPosition(double fraction, Vec offset) {}

  @Override
  public boolean understandsRequest(Request request) {
    return request instanceof MoveLabelRequest;
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    if (!(request instanceof MoveLabelRequest move)) {
      return null;
    }
    Connector connector = connector();
    LabelPosition position = positionFor(move);
    return edit("Move Label", tx -> place(connector, captionIndex(move), position));
  }

  @Override
  void alter(Connector subject, Request request) {
    MoveLabelRequest move = (MoveLabelRequest) request;
    place(subject, captionIndex(move), positionFor(move));
  }

  /** The index among the captions, or -1 for the connector's own label. */
  private int captionIndex(MoveLabelRequest request) {
    return connector().getCaptions().indexOf(request.label());
  }

  private LabelPosition positionFor(MoveLabelRequest request) {
    Route route = route();
    Vec before = viewer().pageFigure().scene().labelAnchor(request.label());
    Vec anchor = request.pointer().page().plus(before.minus(request.start().page()));
    double fraction = Math.round(route.fractionNearest(anchor) * POSITION_STEPS) / POSITION_STEPS;
    Vec offset = anchor.minus(route.at(fraction));
    boolean onRoute = offset.length() < GridSnap.range(viewer(), request.pointer());
    return new LabelPosition(fraction, onRoute ? Vec.ZERO : GridSnap.toPixels(viewer(), offset));
  }

  private static void place(Connector subject, int captionIndex, LabelPosition position) {
    if (captionIndex < 0) {
      subject.setLabelFixed(position.fraction() == 0.5);
      subject.setLabelPosition(position.fraction());
      subject.setLabelDx(position.offset().x());
      subject.setLabelDy(position.offset().y());
    } else {
      Caption caption = subject.getCaptions().get(captionIndex);
      caption.setPosition(position.fraction());
      caption.setDx(position.offset().x());
      caption.setDy(position.offset().y());
    }
  }
}
