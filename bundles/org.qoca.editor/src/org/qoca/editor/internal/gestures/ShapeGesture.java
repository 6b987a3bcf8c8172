package org.qoca.editor.internal.gestures;

import java.util.List;
import java.util.Optional;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.diagram.Snaps;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Axis;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Adds a shape: of the usual size at a click, or as large as the drag. */
public record ShapeGesture(DiagramViewer viewer, LabelEditor labels, ShapeKind kind, Pointer start)
    implements Gesture {
  private static final double LEAST_SIZE = 10;

  /** Where the shape would go, and the snap lines it would lie on. */
  private record Site(Box box, List<Snap> snaps) {}

  /** The width and height that a click gives. */
  public static Vec usualSize(ShapeKind kind) {
    return switch (kind) {
      case CONTAINER -> new Vec(260, 180);
      case TEXT -> new Vec(100, 30);
      case DIAMOND -> new Vec(120, 80);
      case DOUBLE_ELLIPSE, TRIANGLE -> new Vec(80, 80);
      case CYLINDER, NOTE -> new Vec(80, 90);
      case CLOUD -> new Vec(130, 80);
      case ACTOR -> new Vec(30, 60);
      case LIFELINE -> new Vec(100, 300);
      default -> new Vec(120, 60);
    };
  }

  /** Shows what a click here would add. */
  public void hover() {
    Site site = usualSite();
    Sketch sketch = preview(site.box(), 150);
    site.snaps().forEach(snap -> SnapLines.draw(viewer, snap, site.box(), sketch));
    viewer.feedback().show(sketch.marks());
  }

  @Override
  public void drag(Pointer pointer) {
    Box box = draggedSite(pointer).box();
    Sketch sketch = preview(box, 220);
    ResizeGesture.showSize(viewer, box, sketch);
    viewer.feedback().show(sketch.marks());
  }

  @Override
  public void drop(Pointer pointer) {
    add(draggedSite(pointer));
  }

  @Override
  public void click(Pointer pointer) {
    add(usualSite());
  }

  private void add(Site site) {
    Optional<Shape> added =
        viewer.create(
            "Add Shape",
            tx -> {
              Shape shape = Edits.addShape(tx, kind, site.box());
              dress(shape);
              Snaps.keep(
                  tx,
                  site.snaps().stream()
                      .map(
                          snap ->
                              new Snap(
                                  shape,
                                  snap.anchor(),
                                  snap.target(),
                                  snap.targetAnchor(),
                                  snap.position()))
                      .toList());
              return shape;
            });
    if (kind == ShapeKind.TEXT) {
      added.ifPresent(labels::open);
    }
  }

  private void dress(Shape shape) {
    if (kind == ShapeKind.TEXT) {
      shape.setLabel("Text");
    } else if (kind == ShapeKind.ACTOR) {
      shape.setLabelPlacement(LabelPlacement.BELOW);
    }
  }

  private Site usualSite() {
    Vec size = usualSize(kind);
    Vec corner = Magnet.point(viewer, start, start.page().minus(size.times(0.5)));
    Box box = new Box(corner.x(), corner.y(), size.x(), size.y());
    List<Snap> snaps =
        start.primary() || start.alt()
            ? List.of()
            : Snaps.near(viewer.live(), ghost(kind, box), Magnet.range(viewer, start));
    for (Snap snap : snaps) {
      double shift = Snaps.shift(snap, box);
      box = Measure.of(snap.anchor()).axis() == Axis.X ? box.moved(shift, 0) : box.moved(0, shift);
    }
    return new Site(box, snaps);
  }

  /** A slip of the hand during a click still gives the usual size. */
  private Site draggedSite(Pointer pointer) {
    Vec from = Magnet.point(viewer, pointer, start.page());
    Vec span = Magnet.point(viewer, pointer, pointer.page()).minus(from);
    double longer = Math.max(Math.abs(span.x()), Math.abs(span.y()));
    if (longer * viewer.camera().zoom() < LEAST_SIZE) {
      return usualSite();
    }
    double least = pointer.shift() ? longer : LEAST_SIZE;
    Vec size = new Vec(atLeast(span.x(), least), atLeast(span.y(), least));
    return new Site(Box.spanning(from, from.plus(size)), List.of());
  }

  private static double atLeast(double span, double least) {
    return Math.copySign(Math.max(Math.abs(span), least), span);
  }

  private Sketch preview(Box box, int alpha) {
    Shape ghost = ghost(kind, box);
    Sketch sketch = new Sketch().paths(viewer.sheet().scene().draw(ghost), viewer.camera(), alpha);
    if (kind == ShapeKind.TEXT) {
      sketch.box(
          viewer.camera().toScreen(box), Rgba.CLEAR, Sketch.dashed(viewer.accents().selection()));
    }
    return sketch;
  }

  /** A shape that is on no page, for previews and icons. */
  public static Shape ghost(ShapeKind kind, Box box) {
    Shape ghost = QocaFactory.eINSTANCE.createShape();
    ghost.setKind(kind);
    ghost.setX(box.x());
    ghost.setY(box.y());
    ghost.setWidth(box.width());
    ghost.setHeight(box.height());
    return ghost;
  }
}
