package org.qoca.editor.internal.gestures;

import org.qoca.diagram.Edits;
import org.qoca.diagram.End;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Shape;

/** Takes an end of a connector to another shape, to a port, or to a loose point. */
public final class ReconnectGesture extends ConnectorGesture {
  private final End end;

  public ReconnectGesture(DiagramViewer viewer, Connector connector, End end) {
    super(viewer, connector, "Reconnect");
    this.end = end;
  }

  @Override
  public void drag(Pointer pointer) {
    super.drag(pointer);
    viewer.feedback().show(Berth.under(viewer, pointer).sketch(viewer, new Sketch()).marks());
  }

  @Override
  protected void alter(Connector subject, Pointer pointer) {
    Berth.under(viewer, pointer).take(subject, end);
  }

  @Override
  protected void commit(Transaction tx, Pointer pointer) {
    Berth berth = Berth.under(viewer, pointer);
    Shape shape = berth.shape();
    if (shape == null) {
      Edits.reconnect(tx, connector, end, berth.point());
    } else {
      Edits.reconnect(tx, connector, end, shape);
      berth.take(connector, end);
    }
  }
}
