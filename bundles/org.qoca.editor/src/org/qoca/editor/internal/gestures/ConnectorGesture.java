package org.qoca.editor.internal.gestures;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.scene.Route;

/** Alters a connector: a copy shows the alteration during the drag, and the drop makes it. */
abstract class ConnectorGesture implements Gesture {
  protected final DiagramViewer viewer;
  protected final Connector connector;
  protected final Route route;
  private final String label;

  ConnectorGesture(DiagramViewer viewer, Connector connector, String label) {
    this.viewer = viewer;
    this.connector = connector;
    this.label = label;
    route = viewer.sheet().scene().route(connector);
  }

  /** Alters the connector, or a copy of it, for a pointer at this place. */
  protected abstract void alter(Connector subject, Pointer pointer);

  protected void commit(Transaction tx, Pointer pointer) {
    alter(connector, pointer);
  }

  @Override
  public void drag(Pointer pointer) {
    Connector copy = EcoreUtil.copy(connector);
    alter(copy, pointer);
    show(copy);
  }

  @Override
  public final void drop(Pointer pointer) {
    cancel();
    viewer.edit(label, tx -> commit(tx, pointer));
  }

  @Override
  public final void cancel() {
    show(connector);
  }

  private void show(Connector shown) {
    viewer.sheet().substitute(connector, shown);
    viewer.overlay().refresh();
  }
}
