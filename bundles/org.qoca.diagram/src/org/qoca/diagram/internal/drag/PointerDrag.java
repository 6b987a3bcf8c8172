package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.DragStyle;
import org.qoca.diagram.Link;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Result;
import org.qoca.diagram.Snap;
import org.qoca.diagram.SnapStrength;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.LabelFit;
import org.qoca.diagram.internal.edits.LightAlignments;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.solving.DragSolver;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Point;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/**
 * A drag, and the geometry of its page while it lasts. Each frame is of one of two sorts: the
 * selection keeps its relations and the solver moves the rest, or it has let go and the page shows
 * a preview of the drop.
 */
public final class PointerDrag implements Drag, GeometrySource {

  private final DragHost live;
  private final DragSelection selection;
  private final DragStyle style;
  private final Snapper snapper;
  private final DropFinder dropFinder;
  private final DropPreview preview;
  private final GeometryOverlay geometry = new GeometryOverlay();
  private @Nullable FollowerSolver followers;
  private @Nullable Drop drop;
  private Vec pointer = Vec.ZERO;
  private boolean free;
  private boolean open = true;

  /** Begins; nothing moves before the pointer does. */
  public PointerDrag(DragHost live, DragSelection selection, DragStyle style, @Nullable Vec grab) {
    this.live = live;
    this.selection = selection;
    this.style = style;
    snapper = new Snapper(live, selection);
    dropFinder = new DropFinder(live, selection, style, grab);
    preview = new DropPreview(live, selection);
    if (style != DragStyle.LIFT) {
      followers();
    }
  }

  private FollowerSolver followers() {
    FollowerSolver known = followers;
    FollowerSolver current =
        known != null
            ? known
            : new FollowerSolver(live, selection, style != DragStyle.PLAIN, geometry);
    followers = current;
    return current;
  }

  private void stopFollowers() {
    FollowerSolver current = followers;
    followers = null;
    if (current != null) {
      current.solver.close();
    }
  }

  @Override
  public void moveBy(double dx, double dy, double snapRange) {
    requireOpen();
    if (!(Math.abs(dx) <= Limits.MAGNITUDE && Math.abs(dy) <= Limits.MAGNITUDE)) {
      throw new IllegalArgumentException("cannot drag by " + dx + ", " + dy + ": the limit is 1e9");
    }
    // Offsets from a zoomed view have endless decimals, which would end up in the file.
    Vec requested = new Vec(Decimals.round(dx), Decimals.round(dy));
    Drop meant = requested.length() == 0 ? null : dropFinder.find(requested, free);
    boolean snaps = !free && (meant == null || meant.sequence() == null);
    pointer = snapper.snap(requested, snaps ? snapRange : 0, this::isStationary);
    boolean done = false;
    try {
      live.fireMoved(withConnectors(frame(meant)));
      done = true;
    } finally {
      if (!done) {
        cancel();
      }
    }
  }

  /** Brings the geometry in line with the pointer, and returns what has moved. */
  private List<Element> frame(@Nullable Drop meant) {
    drop = null;
    if (meant != null) {
      if (preview.needsTrial(meant, pointer)) {
        stopFollowers();
      }
      boolean isInRange =
          selection.members().stream()
              .allMatch(
                  each ->
                      GeometryOverlay.isInRange(
                          GeometryOverlay.inModel(each).moved(pointer.x(), pointer.y())));
      if (isInRange && preview.isPossible(meant, pointer) || free || style == DragStyle.LIFT) {
        stopFollowers();
        drop = meant;
        preview.show(pointer, geometry);
        return geometry.takeChanged();
      }
    }
    return followers().moveTo(pointer);
  }

  private boolean isStationary(Element element, Axis axis) {
    Box box = geometry.boxOf(element);
    Box original = GeometryOverlay.inModel(element);
    FollowerSolver current = followers;
    return (current == null || !current.solver.drives(element, axis))
        && Measure.start(axis).of(box) == Measure.start(axis).of(original)
        && Measure.size(axis).of(box) == Measure.size(axis).of(original);
  }

  private List<Element> withConnectors(List<Element> elements) {
    Set<Connector> bent = new LinkedHashSet<>(selection.connectors());
    if (live.hasBends()) {
      for (Shape shape : Elements.ofType(Shape.class, elements)) {
        for (Connector connector : live.connectorsOf(shape)) {
          if (connector.eIsSet(Literals.CONNECTOR__BEND_POINTS)) {
            bent.add(connector);
          }
        }
      }
    }
    elements.addAll(bent);
    return elements;
  }

  private Vec shift(Connector connector) {
    return selection.connectors().contains(connector)
        ? selection.bendShift(connector, geometry, offset())
        : geometry.bendShift(connector);
  }

  @Override
  public Box box(Shape shape) {
    return open ? geometry.box(shape) : Box.of(shape);
  }

  @Override
  public Vec point(Point point) {
    return open && point.eContainer() instanceof Connector connector
        ? GeometryWriter.shifted(point, shift(connector))
        : Vec.of(point);
  }

  /** Returns where a guideline is now. */
  public double position(Guideline guideline) {
    return open ? geometry.position(guideline) : guideline.getPosition();
  }

  @Override
  public Vec offset() {
    if (selection.roots().isEmpty()) {
      return pointer;
    }
    Element first = selection.roots().get(0);
    return new Vec(
        distanceMoved(first, selection.draggedMeasure(Axis.X)),
        distanceMoved(first, selection.draggedMeasure(Axis.Y)));
  }

  private double distanceMoved(Element element, Measure measure) {
    return Decimals.denoise(
        measure.of(geometry.boxOf(element)) - measure.of(GeometryOverlay.inModel(element)));
  }

  @Override
  public List<Snap> snaps() {
    return open ? snapper.reached(geometry) : List.of();
  }

  @Override
  public void setFree(boolean isFree) {
    free = isFree;
  }

  private Optional<DragSolver> solved() {
    FollowerSolver current = followers;
    return open && current != null && current.isSolved()
        ? Optional.of(current.solver)
        : Optional.empty();
  }

  @Override
  public List<Relation> blockingRelations() {
    return solved().map(DragSolver::blockingRelations).orElse(List.of());
  }

  @Override
  public List<Link> links(int limit) {
    return solved().map(solver -> solver.links(limit)).orElse(List.of());
  }

  @Override
  public boolean isLoose() {
    return open && drop != null;
  }

  @Override
  public @Nullable Shape dropTarget() {
    Drop current = drop;
    Optional<Shape> target =
        !open || current == null ? plainDrops().keySet().stream().findFirst() : current.entered();
    return target.isPresent() ? target.get() : null;
  }

  private Map<Shape, List<Shape>> plainDrops() {
    return open && style == DragStyle.PLAIN && drop == null
        ? PlainNesting.drops(live, selection)
        : Map.of();
  }

  @Override
  public @Nullable Box slot() {
    Drop current = drop;
    return open && current != null && current.sequence() != null
        ? preview.landing(selection.roots().get(0))
        : null;
  }

  @Override
  public Change commit(SnapStrength strength) {
    requireOpen();
    if (geometry.outOfRange() != null) {
      geometry.clear();
      pointer = Vec.ZERO;
      drop = null;
    }
    List<Snap> snaps = snaps();
    Consumer<Transaction> write = writer();
    List<Element> affected = end();
    String label = selection.isMove() ? "Move" : "Resize";
    Consumer<Transaction> body =
        tx -> {
          live.fireMoved(affected);
          write.accept(tx);
          if (!selection.isMove() && !geometry.elements().isEmpty()) {
            Elements.ofType(Shape.class, selection.roots()).forEach(LabelFit::stopHugging);
          }
          // The drop is solved first, as it was in the preview, so that the alignments have no say
          // in it.
          if (!snaps.isEmpty() && tx.solve().isEmpty()) {
            SnapAlignments.keep(tx, snaps, strength);
          }
        };
    Result result =
        style == DragStyle.PLAIN && drop == null
            ? live.edit(label, body)
            : live.guardedEdit(label, body);
    return result instanceof Change change
        ? change
        : live.noChange(
            label, "Nothing was moved, since the relations that are left could not hold.");
  }

  private Consumer<Transaction> writer() {
    Drop current = drop;
    if (current != null) {
      return new DropEdit(live, selection, current, pointer);
    }
    Map<Shape, List<Shape>> drops = plainDrops();
    return tx -> {
      live.writeSolved(
          () -> {
            GeometryWriter.write(live, geometry, this::shift, selection.connectors());
            LightAlignments.prune(live, new LinkedHashSet<>(geometry.elements()));
          });
      drops.forEach(
          (target, shapes) ->
              live.edit("Nest", inner -> Reparenting.reparent(inner, shapes, target)));
    };
  }

  /** Closes the drag, and returns all that has been drawn away from its place in the model. */
  private List<Element> end() {
    open = false;
    stopFollowers();
    Set<Element> affected = new LinkedHashSet<>(geometry.takeChanged());
    affected.addAll(geometry.elements());
    return withConnectors(new ArrayList<>(affected));
  }

  @Override
  public void cancel() {
    if (open) {
      live.fireMoved(end());
    }
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  private void requireOpen() {
    if (!open) {
      throw new IllegalStateException("this drag has ended");
    }
  }
}
