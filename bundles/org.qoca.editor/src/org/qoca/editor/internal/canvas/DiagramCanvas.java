package org.qoca.editor.internal.canvas;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.scene.Box;
import org.qoca.diagram.scene.Theme;
import org.qoca.diagram.scene.Vec;
import org.qoca.editor.internal.commands.CanvasHost;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** The palette and the drawing of one page at a time. */
public final class DiagramCanvas extends Composite {
  private final GraphicalViewer viewer = new GraphicalViewerImpl();

  public DiagramCanvas(Composite parent, EditDomain domain, CanvasHost host) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    viewer.createControl(this);
    domain.addViewer(viewer);
  }

  /** Shows a page, where it was last left. */
  public void show(LivePage page) {}

  /** A selection provider of edit parts, whose models are the elements. */
  public GraphicalViewer viewer() {
    return viewer;
  }

  /** The selected shapes, connectors, guidelines and relations, in the order of picking. */
  public List<Element> selection() {
    return List.of();
  }

  public void select(Collection<? extends Element> elements) {}

  public void reveal(Collection<? extends Element> elements) {}

  public void lightUp(Collection<? extends Relation> relations) {}

  public void setTheme(Theme theme) {}

  public double zoom() {
    return 1;
  }

  public void setZoom(double zoom) {}

  public void zoomIn() {}

  public void zoomOut() {}

  public void zoomToFit() {}

  public void addViewListener(Runnable listener) {}

  public void removeViewListener(Runnable listener) {}

  public Box visibleArea() {
    return Box.EMPTY;
  }

  public Optional<Vec> pointer() {
    return Optional.empty();
  }

  public void editLabel() {}

  public boolean isEditingLabel() {
    return false;
  }

  public void finishEditing() {}

  public Control createThumbnail(Composite parent) {
    return new Composite(parent, SWT.NONE);
  }
}
