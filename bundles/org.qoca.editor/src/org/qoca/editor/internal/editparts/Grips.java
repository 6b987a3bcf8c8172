package org.qoca.editor.internal.editparts;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.End;
import org.qoca.diagram.Handle;
import org.qoca.editor.internal.figures.Accents;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.editor.internal.figures.Symbol;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Pen;
import org.qoca.scene.Rgba;
import org.qoca.scene.Route;
import org.qoca.scene.Scene;
import org.qoca.scene.Vec;

/** Places and draws the grips of shapes and connectors. */
final class Grips {
  /** How far outside a shape its connector arrows lie. */
  static final double SPROUT_DISTANCE = 22;

  private static final double ROOM_FOR_SIDE_GRIP = 28;
  private static final double SMALL_SHAPE = 24;
  private static final List<Vec> WAYS =
      List.of(new Vec(0, -1), new Vec(1, 0), new Vec(0, 1), new Vec(-1, 0));

  private final DiagramViewer viewer;
  private final Camera camera;

  Grips(DiagramViewer viewer) {
    this.viewer = viewer;
    camera = viewer.camera();
  }

  /** The frame of a small shape stands off it, so that its grips leave something to drag. */
  Box frame(Shape shape) {
    Box box = camera.toScreen(viewer.live().box(shape));
    return Math.min(box.width(), box.height()) < SMALL_SHAPE ? box.grown(6) : box;
  }

  List<Grip> resizers(Shape shape) {
    Box box = frame(shape);
    List<Grip> grips = new ArrayList<>();
    for (Handle handle : Handle.values()) {
      int across = handle.side(Axis.X);
      int down = handle.side(Axis.Y);
      if ((across != 0 || box.width() >= ROOM_FOR_SIDE_GRIP)
          && (down != 0 || box.height() >= ROOM_FOR_SIDE_GRIP)) {
        grips.add(
            new Grip.Resize(
                box.at((across + 1) / 2.0, (down + 1) / 2.0)
                    .rotated(shape.getRotation(), box.center()),
                shape,
                handle));
      }
    }
    return grips;
  }

  /** An arrow is left out where it would cover another shape. */
  List<Grip> sprouts(Shape shape) {
    Box box = frame(shape).rotated(shape.getRotation()).grown(SPROUT_DISTANCE);
    List<Grip> grips = new ArrayList<>();
    for (Vec way : WAYS) {
      Vec at = box.at((way.x() + 1) / 2, (way.y() + 1) / 2);
      Shape under = new Picker(viewer).shapeAt(at);
      if (under == null || viewer.live().box(under).contains(viewer.live().box(shape))) {
        grips.add(new Grip.Sprout(at, shape, way));
      }
    }
    return grips;
  }

  List<Grip> of(Connector connector) {
    Connector shown = (Connector) viewer.sheet().figureOf(connector).shown();
    Scene scene = viewer.sheet().scene();
    Route route = scene.route(shown);
    List<Grip> grips = new ArrayList<>();
    grips.add(new Grip.Tip(camera.toScreen(route.start()), connector, End.SOURCE));
    grips.add(new Grip.Tip(camera.toScreen(route.end()), connector, End.TARGET));
    for (int i = 0; i < shown.getBendPoints().size(); i++) {
      grips.add(
          new Grip.Bend(
              camera.toScreen(viewer.live().point(shown.getBendPoints().get(i))), connector, i));
    }
    Box label = shown.getLabel().isEmpty() ? null : camera.toScreen(scene.labelBox(shown)).grown(4);
    for (int i = 1; i < route.points().size(); i++) {
      Vec from = route.points().get(i - 1);
      Vec to = route.points().get(i);
      Vec at = camera.toScreen(route.at(route.fractionNearest(from.towards(to, 0.5))));
      if (from.distance(to) * camera.zoom() >= ROOM_FOR_SIDE_GRIP
          && (label == null || !label.contains(at))) {
        grips.add(new Grip.Stretch(at, connector));
      }
    }
    return grips;
  }

  static void draw(Grip grip, boolean hot, Accents accents, Sketch sketch) {
    Rgba color = accents.selection();
    Rgba inside = hot ? color : accents.paper();
    Pen rim = Sketch.solid(color, 1.5);
    Vec at = Sketch.sharp(grip.at());
    if (grip instanceof Grip.Sprout sprout) {
      sketch.dot(at, 8, hot ? color : color.withAlpha(40).over(accents.paper()), Pen.NONE);
      sketch.path(
          Symbol.ARROW.along(at, sprout.way()),
          Rgba.CLEAR,
          Sketch.solid(hot ? accents.paper() : color, 1.4));
    } else if (grip instanceof Grip.Resize) {
      sketch.rounded(Box.centered(at, 7, 7), 1.5, inside, Sketch.solid(color, 1.2));
    } else if (grip instanceof Grip.Tip) {
      sketch.dot(at, 4.5, inside, rim);
    } else if (grip instanceof Grip.Bend) {
      sketch.dot(at, hot ? 5.5 : 4.5, color, Sketch.solid(accents.paper(), 1));
    } else {
      sketch.dot(
          at,
          3.5,
          hot ? color : color.withAlpha(110).over(accents.paper()),
          Sketch.solid(accents.paper(), 1));
    }
  }
}
