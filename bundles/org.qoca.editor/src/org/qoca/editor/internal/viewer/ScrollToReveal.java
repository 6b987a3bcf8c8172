package org.qoca.editor.internal.viewer;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.GraphicFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Works out the least scrolling that brings elements into view. */
@NonNullByDefault
final class ScrollToReveal {
  /** Screen pixels left round what is revealed, so that its handles are in view too. */
  private static final double MARGIN = 32;

  private ScrollToReveal() {}

  /** The camera that shows the elements, or the middle of them if they are too large. */
  static Camera camera(PageFigure page, Collection<? extends Element> elements) {
    Camera camera = page.camera();
    Box area = camera.area();
    return boundsOf(page, elements)
        .filter(box -> !area.contains(box) && !box.contains(area))
        .map(box -> box.grown(MARGIN / camera.zoom()))
        .map(
            box ->
                new Vec(
                    center(area.centerX(), area.width(), box.x(), box.right()),
                    center(area.centerY(), area.height(), box.y(), box.bottom())))
        .map(camera::centeredOn)
        .orElse(camera);
  }

  private static double center(double now, double size, double from, double to) {
    return to - from > size
        ? (from + to) / 2
        : Math.max(to - size / 2, Math.min(from + size / 2, now));
  }

  private static Optional<Box> boundsOf(PageFigure page, Collection<? extends Element> elements) {
    return elements.stream()
        .filter(element -> element.eContainer() == page.live().page())
        .map(element -> boundsOf(page, element))
        .flatMap(Optional::stream)
        .reduce(Box::union);
  }

  private static Optional<Box> boundsOf(PageFigure page, Element element) {
    if (element instanceof Relation relation) {
      return boundsOf(page, relation.getMembers());
    }
    if (element instanceof Guideline line) {
      // Any point of the line will do, so take the nearest.
      Vec center = page.camera().area().center();
      return Optional.of(
          line.getAxis() == Axis.X
              ? new Box(line.getPosition(), center.y(), 0, 0)
              : new Box(center.x(), line.getPosition(), 0, 0));
    }
    GraphicFigure figure = page.figureOf(element);
    return figure == null ? Optional.empty() : Optional.of(figure.box());
  }
}
