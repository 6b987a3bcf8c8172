package org.qoca.editor.internal.gestures;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Drag;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Relation;
import org.qoca.scene.Vec;

/** A gesture in which every move of the mouse is one frame of a solver drag. */
abstract class SolvedGesture implements Gesture {
  protected final DiagramViewer viewer;
  private final Pointer start;
  private @Nullable Drag running;
  private List<Relation> holders = List.of();

  SolvedGesture(DiagramViewer viewer, Pointer start) {
    this.viewer = viewer;
    this.start = start;
  }

  protected abstract Drag begin();

  /** The offset to ask for when the pointer has gone so far. */
  protected abstract Vec offset(Vec travel, Pointer pointer);

  protected abstract void sketch(Drag drag, Sketch sketch);

  protected abstract String hint();

  @Override
  public final void drag(Pointer pointer) {
    Drag drag = running;
    if (drag == null) {
      drag = begin();
      running = drag;
      viewer.host().status(hint());
    }
    if (!drag.isOpen()) {
      return;
    }
    Vec offset = Magnet.whole(viewer, offset(pointer.page().minus(start.page()), pointer));
    drag.setFree(pointer.alt());
    drag.moveBy(offset.x(), offset.y(), Magnet.range(viewer, pointer));
    Sketch sketch = new Sketch();
    sketch(drag, sketch);
    drag.snaps()
        .forEach(snap -> SnapLines.draw(viewer, snap, viewer.live().box(snap.shape()), sketch));
    viewer.feedback().show(sketch.marks());
    showHolders(drag.holders());
  }

  @Override
  public final void drop(Pointer pointer) {
    Drag drag = running;
    showHolders(List.of());
    viewer.host().status("");
    if (drag != null && drag.isOpen()) {
      try {
        viewer.host().run(drag::commit);
      } finally {
        drag.cancel();
      }
    }
  }

  @Override
  public final void cancel() {
    Drag drag = running;
    if (drag != null) {
      drag.cancel();
      showHolders(List.of());
      viewer.host().status("");
    }
  }

  /** Names what holds a drag back, for the status line. */
  static String heldBy(List<Relation> relations) {
    String more = relations.size() > 1 ? " (and " + (relations.size() - 1) + " more)" : "";
    return "Held back: " + Descriptions.of(relations.get(0)) + more + ". Hold Alt to break free.";
  }

  private void showHolders(List<Relation> next) {
    if (!next.equals(holders)) {
      holders = next;
      viewer.overlay().showHolders(next);
      viewer.host().status(next.isEmpty() ? hint() : heldBy(next));
    }
  }
}
