package org.qoca.editor.internal.gestures;

import java.util.ArrayList;
import java.util.List;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;

/** Selects what lies wholly within a rectangle. */
public record MarqueeGesture(DiagramViewer viewer, Pointer start) implements Gesture {
  @Override
  public void drag(Pointer pointer) {
    Rgba color = viewer.accents().selection();
    Box box = viewer.camera().toScreen(Box.spanning(start.page(), pointer.page()));
    viewer
        .feedback()
        .show(new Sketch().box(box, color.withAlpha(24), Sketch.solid(color, 1)).marks());
  }

  @Override
  public void drop(Pointer pointer) {
    Box area = Box.spanning(start.page(), pointer.page());
    List<Element> chosen = new ArrayList<>(start.adds() ? viewer.selection() : List.of());
    for (GraphicFigure figure : viewer.sheet().figuresIn(area)) {
      Box box =
          figure.graphic() instanceof Connector connector
              ? viewer.sheet().scene().route(connector).bounds()
              : figure.box();
      if (area.contains(box)) {
        chosen.add(figure.graphic());
      }
    }
    viewer.selectElements(chosen);
  }

  @Override
  public void click(Pointer pointer) {
    if (!start.adds()) {
      viewer.selectElements(List.of());
    }
  }
}
