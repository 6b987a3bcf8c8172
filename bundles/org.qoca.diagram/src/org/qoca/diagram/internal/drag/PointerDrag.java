package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Result;
import org.qoca.diagram.Snap;
import org.qoca.diagram.internal.edits.GeometryWriter;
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
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Decimals;
import org.qoca.model.support.Limits;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;
import org.qoca.scene.Vec;

/** A drag, and the geometry of its page while it lasts. */
public final class PointerDrag implements Drag, GeometrySource {

  private final DragHost live;
  private final DragSelection selection;
  private final DragSolver solver;
  private final Snapper snapper;
  private final GeometryOverlay geometry = new GeometryOverlay();
  private final @Nullable CollisionResolver collisions;
  private Vec pointer = Vec.ZERO;
  private boolean free;
  private boolean solved;
  private boolean open = true;

  /** Begins; nothing moves before the pointer does. */
  public PointerDrag(DragHost live, DragSelection selection) {
    this.live = live;
    this.selection = selection;
    solver = selection.beginSolving(live.pageSolver());
    snapper = new Snapper(live, selection);
    boolean pushes = live.page().isNoOverlap() && !selection.roots().isEmpty();
    collisions = pushes ? new CollisionResolver(live, selection, solver, geometry) : null;
  }

  @Override
  public void moveBy(double dx, double dy, double snapRange) {
    requireOpen();
    if (!(Math.abs(dx) <= Limits.MAGNITUDE && Math.abs(dy) <= Limits.MAGNITUDE)) {
      throw new IllegalArgumentException("cannot drag by " + dx + ", " + dy + ": the limit is 1e9");
    }
    // Offsets from a zoomed view have endless decimals, which would end up in the file.
    Vec requested = new Vec(Decimals.round(dx), Decimals.round(dy));
    pointer = snapper.snap(requested, free ? 0 : snapRange, this::isStationary);
    try {
      live.fireMoved(withConnectors(solveFrame()));
    } finally {
      if (!solver.isOpen()) {
        cancel();
      }
    }
  }

  /** Brings the geometry in line with the pointer, and returns what has moved. */
  private List<Element> solveFrame() {
    if (free || pointer.length() == 0) {
      discardSolution();
      selection.placeUnconstrained(pointer, geometry);
      return geometry.takeChanged();
    }
    if (!solved) {
      geometry.clear();
      solver.invalidateResult();
    }
    solved = true;
    CollisionResolver resolver = collisions;
    if (resolver != null) {
      return resolver.advanceTo(pointer);
    }
    solver.suggest(pointer);
    solver.solve(geometry);
    return geometry.takeChanged();
  }

  private void discardSolution() {
    CollisionResolver resolver = collisions;
    if (solved && resolver != null) {
      resolver.reset();
    }
    if (solved) {
      geometry.clear();
    }
    solved = false;
  }

  private boolean isStationary(Element element, Axis axis) {
    Box box = geometry.boxOf(element);
    Box original = GeometryOverlay.inModel(element);
    return !solver.drives(element, axis)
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
    if (!selection.connectors().contains(connector)) {
      return geometry.bendShift(connector);
    }
    for (ConnectorEnd end : ConnectorEnd.values()) {
      Shape shape = end.shapeOf(connector);
      Vec along =
          shape != null && selection.members().contains(shape) ? geometry.translation(shape) : null;
      if (along != null) {
        return along;
      }
    }
    return offset();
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

  @Override
  public List<Relation> blockingRelations() {
    return open && solved ? solver.blockingRelations() : List.of();
  }

  @Override
  public @Nullable Shape dropTarget() {
    return open && !selection.roots().isEmpty() && selection.roots().get(0) instanceof Shape shape
        ? dropTarget(shape, Set.copyOf(Elements.ofType(Shape.class, selection.members())))
        : null;
  }

  /**
   * A shape enters a container by coming to lie over it. One that lay inside it before without
   * being its child was left out on purpose, and stays out.
   */
  private @Nullable Shape dropTarget(Shape shape, Set<Shape> dragged) {
    Shape target = selection.isMove() ? Reparenting.dropTarget(live, shape, dragged) : null;
    Shape parent = shape.getParent();
    if (target == null
        || target == parent
        || Box.of(target).contains(Box.of(shape)) && parent == null) {
      return null;
    }
    // Short of breaking free, a child can only go deeper into its container.
    return !solved
            || parent == null
            || target.getParent() == parent && parent.getKind() != ShapeKind.GROUP
        ? target
        : null;
  }

  @Override
  public Change commit(boolean keepSnaps) {
    requireOpen();

    if (geometry.outOfRange() != null) {
      geometry.clear();
      pointer = Vec.ZERO;
    }
    List<Snap> snaps = keepSnaps ? snaps() : List.of();
    Map<Shape, List<Shape>> drops = drops();
    boolean breaksFree = !solved && !geometry.elements().isEmpty();
    List<Element> affected = end();
    String label = selection.isMove() ? "Move" : "Resize";
    Result result =
        live.edit(
            label,
            tx -> {
              live.fireMoved(affected);
              live.writeSolved(
                  () -> GeometryWriter.write(live, geometry, this::shift, selection.connectors()));
              if (breaksFree) {
                RelationDetacher.detach(tx, selection);
              }
              drops.forEach(
                  (target, shapes) ->
                      live.edit("Nest", inner -> Reparenting.reparent(inner, shapes, target)));
              SnapAlignments.keep(tx, snaps);
            });
    // Only a conflict that was there before, made outside any edit, can refuse this.
    return result instanceof Change change ? change : live.noChange(label);
  }

  private Map<Shape, List<Shape>> drops() {
    Map<Shape, List<Shape>> drops = new LinkedHashMap<>();
    Set<Shape> dragged = Set.copyOf(Elements.ofType(Shape.class, selection.members()));
    for (Shape shape : Elements.ofType(Shape.class, selection.roots())) {
      Shape target = !geometry.box(shape).equals(Box.of(shape)) ? dropTarget(shape, dragged) : null;
      if (target != null) {
        drops.computeIfAbsent(target, key -> new ArrayList<>()).add(shape);
      }
    }
    return drops;
  }

  /** Closes the drag, and returns all that has been drawn away from its place in the model. */
  private List<Element> end() {
    open = false;
    solver.close();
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
