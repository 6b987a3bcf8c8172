package org.qoca.editor.internal.gestures;

import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Axis;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;

/** Draws the line on which a shape has snapped to another, or to a guideline. */
final class SnapLines {
  private SnapLines() {}

  static void draw(DiagramViewer viewer, Snap snap, Box moving, Sketch sketch) {
    Axis axis = Measure.of(snap.anchor()).axis();
    Pen pen = Sketch.solid(viewer.accents().snap(), 1);
    Camera camera = viewer.camera();
    if (snap.target() instanceof Shape target) {
      Box both = moving.union(viewer.live().box(target)).grown(14 / camera.zoom());
      Box line =
          axis == Axis.X
              ? new Box(snap.position(), both.y(), 0, both.height())
              : new Box(both.x(), snap.position(), both.width(), 0);
      sketch.line(camera.toScreen(line.at(0, 0)), camera.toScreen(line.at(1, 1)), pen);
    } else {
      sketch.across(camera, axis, snap.position(), pen);
    }
  }
}
