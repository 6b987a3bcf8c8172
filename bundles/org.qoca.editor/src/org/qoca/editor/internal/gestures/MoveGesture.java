package org.qoca.editor.internal.gestures;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Measure;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Sketch;
import org.qoca.model.Align;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Rgba;
import org.qoca.scene.Vec;

/** Moves the selection, and drops it into or out of containers. */
public final class MoveGesture extends SolvedGesture {
  private final List<Element> selection;

  private final @Nullable Axis only;

  /** The pressed element leads: it is the one that snaps. */
  public MoveGesture(DiagramViewer viewer, Pointer start, Element pressed) {
    this(
        viewer,
        start,
        Stream.concat(Stream.of(pressed), movable(viewer).stream()).distinct().toList(),
        null);
  }

  /** Drags an alignment like a guideline: all its members, across the line. */
  public MoveGesture(DiagramViewer viewer, Pointer start, Align align) {
    this(viewer, start, List.copyOf(align.getMembers()), Measure.of(align.getAnchor()).axis());
  }

  private MoveGesture(
      DiagramViewer viewer, Pointer start, List<Element> selection, @Nullable Axis only) {
    super(viewer, start);
    this.selection = selection;
    this.only = only;
  }

  /** Moves the selection by a step, as the arrow keys do. Returns whether there was any. */
  public static boolean nudge(DiagramViewer viewer, Vec step) {
    List<Element> selection = movable(viewer);
    if (selection.isEmpty()) {
      return false;
    }
    Drag drag = viewer.live().beginMove(selection);
    drag.moveBy(step.x(), step.y());
    List<Relation> holders = drag.holders();
    viewer.host().run(drag::commit);
    viewer.host().status(holders.isEmpty() ? "" : heldBy(holders));
    viewer.revealElements(selection.subList(0, 1));
    return true;
  }

  @Override
  protected Drag begin() {
    return viewer.live().beginMove(selection);
  }

  @Override
  protected Vec offset(Vec travel, Pointer pointer) {
    if (only == null && !pointer.shift()) {
      return travel;
    }
    boolean level = only == null ? Math.abs(travel.x()) >= Math.abs(travel.y()) : only == Axis.X;
    return level ? new Vec(travel.x(), 0) : new Vec(0, travel.y());
  }

  @Override
  protected void sketch(Drag drag, Sketch sketch) {
    Shape target = drag.dropTarget();
    if (target != null) {
      Rgba color = viewer.accents().selection();
      sketch.rounded(
          viewer.camera().toScreen(viewer.live().box(target)),
          3,
          color.withAlpha(18),
          Sketch.solid(color, 2));
    }
  }

  @Override
  protected String hint() {
    return "Drop on a snap line to keep the alignment. Alt breaks free, Shift keeps to one axis, "
        + Keys.PRIMARY
        + " stops snapping.";
  }

  private static List<Element> movable(DiagramViewer viewer) {
    return viewer.selection().stream().filter(element -> !(element instanceof Relation)).toList();
  }
}
