package org.qoca.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.requests.Pointer;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;

/** Selects what lies wholly within a rectangle. */
public final class MarqueeTracker extends CanvasDragTracker {
  private final @Nullable ClickSelection container;

  /** The container is the one in whose body the marquee begins, which a mere click selects. */
  public MarqueeTracker(DiagramViewer viewer, @Nullable ClickSelection container) {
    super(viewer);
    this.container = container;
  }

  @Override
  protected Request createRequest(Pointer pointer) {
    return pointer.request(REQ_SELECTION);
  }

  @Override
  protected void showSourceFeedback() {
    super.showSourceFeedback();
    Rgba color = viewer.accents().selection();
    Box box = viewer.camera().toScreen(area());
    viewer
        .feedback()
        .show(new MarkBuilder().box(box, color.withAlpha(24), MarkBuilder.solid(color, 1)).marks());
  }

  @Override
  protected void eraseSourceFeedback() {
    if (isShowingFeedback()) {
      viewer.feedback().clear();
    }
    super.eraseSourceFeedback();
  }

  @Override
  protected void performDrag() {
    Box area = area();
    List<Element> chosen =
        new ArrayList<>(start().extendsSelection() ? viewer.selection() : List.of());
    for (GraphicFigure figure : viewer.pageFigure().figuresIn(area)) {
      if (area.contains(figure.outlineBounds())) {
        chosen.add(figure.graphic());
      }
    }
    viewer.selectElements(chosen);
  }

  @Override
  protected void handleClick(Pointer pointer) {
    ClickSelection clicked = container;
    if (clicked != null) {
      clicked.press(start());
    } else if (!start().extendsSelection()) {
      viewer.selectElements(List.of());
    }
  }

  private Box area() {
    return Box.spanning(start().page(), pointer().page());
  }
}
