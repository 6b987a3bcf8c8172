package org.qoca.editor.internal.editparts;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Connector;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Makes the edit part for each kind of element. */
public final class DiagramEditPartFactory implements EditPartFactory {
  private final DiagramViewer viewer;
  private final LabelEditor labels;

  public DiagramEditPartFactory(DiagramViewer viewer, LabelEditor labels) {
    this.viewer = viewer;
    this.labels = labels;
  }

  @Override
  public EditPart createEditPart(EditPart parent, Object model) {
    if (model instanceof Page page) {
      return new PageEditPart(viewer, page);
    }
    if (model instanceof Shape shape) {
      ModelTree tree = ((ParentEditPart) parent).tree;
      return shape.getKind() == ShapeKind.CONTAINER
          ? new ContainerEditPart(viewer, shape, tree, labels)
          : new ShapeEditPart(viewer, shape, tree, labels);
    }
    if (model instanceof Connector connector) {
      return new ConnectorEditPart(viewer, connector, labels);
    }
    if (model instanceof Guideline guideline) {
      return new GuidelineEditPart(viewer, guideline);
    }
    if (model instanceof Relation relation) {
      return new RelationEditPart(viewer, relation);
    }
    throw new IllegalArgumentException("there is no edit part for " + model);
  }
}
