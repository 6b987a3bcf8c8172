package org.qoca.editor.internal.requests;

import java.util.List;
import org.eclipse.gef.requests.CreateRequest;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Snap;
import org.qoca.diagram.Snaps;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Axis;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Asks the page for a new shape. */
public final class CreateShapeRequest extends CreateRequest {
  /** A drag makes no side shorter, and a drag of fewer screen pixels counts as a click. */
  private static final double MIN_SIZE = 10;

  private final ShapeKind kind;
  private final Box box;
  private final List<Snap> snaps;
  private final boolean dragged;

  private CreateShapeRequest(ShapeKind kind, Box box, List<Snap> snaps, boolean dragged) {
    this.kind = kind;
    this.box = box;
    this.snaps = snaps;
    this.dragged = dragged;
  }

  /** For a shape of the default size round the pointer, or on the snap lines near it. */
  public static CreateShapeRequest at(DiagramViewer viewer, ShapeKind kind, Pointer pointer) {
    Vec size = ShapeDefaults.size(kind);
    Vec corner = GridSnap.point(viewer, pointer, pointer.page().minus(size.times(0.5)));
    Box box = new Box(corner.x(), corner.y(), size.x(), size.y());
    List<Snap> snaps =
        pointer.primary() || pointer.alt()
            ? List.of()
            : Snaps.near(
                viewer.live(), ShapeDefaults.preview(kind, box), GridSnap.range(viewer, pointer));
    for (Snap snap : snaps) {
      double shift = Snaps.shift(snap, box);
      box = Measure.of(snap.anchor()).axis() == Axis.X ? box.moved(shift, 0) : box.moved(0, shift);
    }
    return new CreateShapeRequest(kind, box, snaps, false);
  }

  /** For a shape as large as the drag, or with Shift a square one. */
  public static CreateShapeRequest spanning(
      DiagramViewer viewer, ShapeKind kind, Pointer start, Pointer pointer) {
    Vec from = GridSnap.point(viewer, pointer, start.page());
    Vec span = GridSnap.point(viewer, pointer, pointer.page()).minus(from);
    double longer = Math.max(Math.abs(span.x()), Math.abs(span.y()));
    if (longer * viewer.camera().zoom() < MIN_SIZE) {
      CreateShapeRequest click = at(viewer, kind, start);
      return new CreateShapeRequest(kind, click.box, click.snaps, true);
    }
    double least = pointer.shift() ? longer : MIN_SIZE;
    Vec size = new Vec(atLeast(span.x(), least), atLeast(span.y(), least));
    return new CreateShapeRequest(kind, Box.spanning(from, from.plus(size)), List.of(), true);
  }

  private static double atLeast(double span, double least) {
    return Math.copySign(Math.max(Math.abs(span), least), span);
  }

  public ShapeKind kind() {
    return kind;
  }

  public Box box() {
    return box;
  }

  /** The snap lines that the shape would lie on, and stay on. */
  public List<Snap> snaps() {
    return snaps;
  }

  /** Whether the user is dragging its size out. */
  public boolean isDragged() {
    return dragged;
  }

  @Override
  public Object getNewObjectType() {
    return kind;
  }

  @Override
  public Object getNewObject() {
    return ShapeDefaults.preview(kind, box);
  }
}
