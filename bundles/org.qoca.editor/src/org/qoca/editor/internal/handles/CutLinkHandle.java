package org.qoca.editor.internal.handles;

import java.util.function.Consumer;
import org.eclipse.gef.DragTracker;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Link;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.figures.ToolGlyph;
import org.qoca.editor.internal.tools.ClickTracker;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.editor.internal.viewer.OverlayHandle;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** The cross on the badge of a relation by which shapes have followed the last drag. */
public record CutLinkHandle(DiagramViewer viewer, Vec at, Link link, Consumer<Link> cut)
    implements OverlayHandle {
  private static final double RADIUS = 6.5;

  @Override
  public DragTracker getDragTracker() {
    return new ClickTracker(viewer, () -> cut.accept(link));
  }

  @Override
  public double pickRadius() {
    return RADIUS + 1;
  }

  @Override
  public String toolTip() {
    return "Cut here, and put back what followed: " + Descriptions.of(link.relation());
  }

  /** The first click has cut, and the second must not write text where the handle was. */
  @Override
  public boolean doubleClick() {
    return true;
  }

  @Override
  public void draw(MarkBuilder marks, AccentColors accents, boolean highlighted) {
    Vec center = MarkBuilder.pixelCenter(at);
    marks.dot(
        center,
        RADIUS,
        highlighted ? accents.link() : accents.background(),
        MarkBuilder.solid(accents.link(), 1));
    marks.path(
        ToolGlyph.CROSS.at(center),
        Rgba.TRANSPARENT,
        MarkBuilder.solid(highlighted ? accents.background() : accents.link(), 1.4));
  }
}
