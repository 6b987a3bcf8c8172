package org.qoca.editor.internal.viewer;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.figures.MarksFigure;

/**
 * The root of the edit parts, with GEF's usual layers. Only the page's figure scrolls and zooms.
 */
final class DiagramRootEditPart extends SimpleRootEditPart implements LayerManager {
  private final IFigure primary = new Figure();
  private final MarksFigure handles = new MarksFigure();
  private final MarksFigure feedback = new MarksFigure();

  MarksFigure handleLayer() {
    return handles;
  }

  MarksFigure feedbackLayer() {
    return feedback;
  }

  /** Skips Draw2D's clipping and saving of state, which cost time and which no layer needs. */
  void paintLayers(Graphics graphics) {
    if (getContents() instanceof GraphicalEditPart page) {
      page.getFigure().paint(graphics);
      handles.paint(graphics);
      feedback.paint(graphics);
    }
  }

  @Override
  public @Nullable IFigure getLayer(Object key) {
    if (LayerConstants.HANDLE_LAYER.equals(key)) {
      return handles;
    }
    if (LayerConstants.FEEDBACK_LAYER.equals(key)) {
      return feedback;
    }
    return LayerConstants.PRIMARY_LAYER.equals(key) || LayerConstants.CONNECTION_LAYER.equals(key)
        ? primary
        : null;
  }

  /** The key under which GEF looks the layers up in the registry of edit parts. */
  @Override
  public Object getModel() {
    return LayerManager.ID;
  }

  @Override
  public IFigure getContentPane() {
    return primary;
  }

  @Override
  protected IFigure createFigure() {
    primary.setLayoutManager(new StackLayout());
    IFigure layers = super.createFigure();
    layers.add(primary);
    layers.add(handles);
    layers.add(feedback);
    return layers;
  }
}
