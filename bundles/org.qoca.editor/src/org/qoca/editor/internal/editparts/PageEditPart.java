package org.qoca.editor.internal.editparts;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.policies.CreationEditPolicy;
import org.qoca.editor.internal.policies.NodeEditPolicy;
import org.qoca.editor.internal.policies.PageLayoutEditPolicy;
import org.qoca.editor.internal.requests.CreateShapeRequest;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.tools.MarqueeTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.ShapeKind;

/**
 * The edit part of a page. It listens to the live page for all the parts in it, because one frame
 * of a drag can move thousands of them and their figures are best updated together.
 */
final class PageEditPart extends ParentEditPart implements LivePage.Listener {
  private final LivePage live;

  PageEditPart(DiagramViewer viewer, Page page) {
    super(viewer, page, new ModelTree(page));
    live = LivePage.of(page);
  }

  @Override
  public void activate() {
    super.activate();
    live.addListener(this);
  }

  @Override
  public void deactivate() {
    live.removeListener(this);
    super.deactivate();
  }

  @Override
  public void refresh() {
    super.refresh();
    pageFigure().refreshZOrder();
  }

  @Override
  public void moved(@NonNull Collection<@NonNull Element> elements) {
    pageFigure().moved(elements);
    viewer.overlay().refresh();
  }

  @Override
  public void changed(@NonNull Set<@NonNull Element> elements) {
    viewer.refreshContents(
        () -> {
          refreshParts(elements);
          pageFigure().changed(elements);
        });
  }

  @Override
  public void finishing() {
    pageFigure().scene().storeRoutes();
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new MarqueeTracker(viewer, null);
  }

  /** A double click on the empty page writes text there. */
  @Override
  public void performRequest(Request request) {
    if (REQ_OPEN.equals(request.getType())) {
      // No snap line has been shown, so none may be kept: as if Alt were down.
      Pointer clicked = Pointer.of(viewer.camera(), request);
      Pointer free = new Pointer(clicked.screen(), clicked.page(), SWT.ALT);
      Command add = getCommand(CreateShapeRequest.at(viewer, ShapeKind.TEXT, free));
      viewer
          .editPartsOf(viewer.execute(add))
          .forEach(part -> part.performRequest(new DirectEditRequest()));
    }
  }

  @Override
  protected IFigure createFigure() {
    return viewer.createPageFigure(live);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new PageLayoutEditPolicy());
    installEditPolicy(EditPolicy.CONTAINER_ROLE, new CreationEditPolicy());
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new NodeEditPolicy());
  }

  @Override
  List<Connector> candidateConnectors() {
    return live.page().getConnectors();
  }

  private PageFigure pageFigure() {
    return (PageFigure) getFigure();
  }

  /**
   * All removals come first. If a shape's new part took over its connections while the old one was
   * still there, GEF would deactivate them along with the old one.
   */
  private void refreshParts(Set<Element> changed) {
    Set<Element> nodes = new LinkedHashSet<>(List.of(live.page()));
    for (Element element : changed) {
      if (element instanceof Connector connector) {
        nodes.add(tree.orPage(connector.getSource()));
        nodes.add(tree.orPage(connector.getTarget()));
        if (viewer.editPartOf(connector) instanceof ConnectionEditPart old) {
          Stream.of(old.getSource(), old.getTarget())
              .forEach(node -> nodes.add((Element) node.getModel()));
        }
      }
    }
    tree.refresh();
    removeObsoleteParts();
    addMissingParts();
    viewer.editPartsOf(nodes).forEach(node -> ((ParentEditPart) node).refreshConnections());
  }
}
