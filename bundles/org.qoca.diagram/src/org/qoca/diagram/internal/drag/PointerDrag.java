package org.qoca.diagram.internal.drag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Drag;
import org.qoca.diagram.End;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Result;
import org.qoca.diagram.Snap;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.diagram.internal.solving.Pull;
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
import org.qoca.scene.Geometry;
import org.qoca.scene.Vec;

/** A drag, and the geometry of its page while it lasts. */
public final class PointerDrag implements Drag, Geometry {
  /** The pointer counts to a thousandth of a pixel, so that zooming leaves no endless decimals. */
  private static final double STEPS_PER_PIXEL = 1000;

  private final DragHost live;
  private final Grasp grasp;
  private final Pull pull;
  private final Snapper snapper;
  private final Displacement now = new Displacement();
  private final @Nullable Crowd crowd;
  private Vec pointer = Vec.ZERO;
  private boolean free;
  private boolean solved;
  private boolean open = true;

  /** Begins; nothing moves before the pointer does. */
  public PointerDrag(DragHost live, Grasp grasp) {
    this.live = live;
    this.grasp = grasp;
    pull = grasp.pull(live.system());
    snapper = new Snapper(live, grasp);
    boolean pushes = live.page().isNoOverlap() && !grasp.roots().isEmpty();
    crowd = pushes ? new Crowd(live, grasp, pull, now) : null;
  }

  @Override
  public void moveBy(double dx, double dy, double snapRange) {
    requireOpen();
    if (!(Math.abs(dx) <= Limits.MAGNITUDE && Math.abs(dy) <= Limits.MAGNITUDE)) {
      throw new IllegalArgumentException("cannot drag by " + dx + ", " + dy + ": the limit is 1e9");
    }
    Vec asked = new Vec(rounded(dx), rounded(dy));
    pointer = snapper.snap(asked, free ? 0 : snapRange, this::isStanding);
    try {
      live.tellMoved(withConnectors(follow()));
    } finally {
      if (!pull.isOpen()) {
        cancel();
      }
    }
  }

  /** Returns what has moved. */
  private List<Element> follow() {
    if (free || pointer.length() == 0) {
      leaveSolver();
      grasp.place(pointer, now);
      return now.takeNews();
    }
    if (!solved) {
      now.clear();
      pull.forgetResult();
    }
    solved = true;
    Crowd pushing = crowd;
    if (pushing != null) {
      return pushing.walkTo(pointer);
    }
    pull.aim(pointer);
    pull.solve(now);
    return now.takeNews();
  }

  private static double rounded(double distance) {
    return Math.rint(distance * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;
  }

  private void leaveSolver() {
    Crowd pushing = crowd;
    if (solved && pushing != null) {
      pushing.reset();
    }
    if (solved) {
      now.clear();
    }
    solved = false;
  }

  private boolean isStanding(Element element, Axis axis) {
    Box box = now.boxOf(element);
    Box home = Displacement.inModel(element);
    return !pull.drives(element, axis)
        && Measure.start(axis).of(box) == Measure.start(axis).of(home)
        && Measure.size(axis).of(box) == Measure.size(axis).of(home);
  }

  private List<Element> withConnectors(List<Element> elements) {
    Set<Connector> bent = new LinkedHashSet<>(grasp.connectors());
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
    if (!grasp.connectors().contains(connector)) {
      return now.shift(connector);
    }
    for (End end : End.values()) {
      Shape shape = end.shapeOf(connector);
      Vec along = shape != null && grasp.members().contains(shape) ? now.translation(shape) : null;
      if (along != null) {
        return along;
      }
    }
    return offset();
  }

  @Override
  public Box box(Shape shape) {
    return open ? now.box(shape) : Box.of(shape);
  }

  @Override
  public Vec point(Point point) {
    return open && point.eContainer() instanceof Connector connector
        ? GeometryWriter.shifted(point, shift(connector))
        : Vec.of(point);
  }

  /** Returns where a guideline is now. */
  public double position(Guideline guideline) {
    return open ? now.position(guideline) : guideline.getPosition();
  }

  @Override
  public Vec offset() {
    if (grasp.roots().isEmpty()) {
      return pointer;
    }
    Element first = grasp.roots().get(0);
    return new Vec(gone(first, grasp.dragged(Axis.X)), gone(first, grasp.dragged(Axis.Y)));
  }

  private double gone(Element element, Measure measure) {
    return Decimals.denoise(
        measure.of(now.boxOf(element)) - measure.of(Displacement.inModel(element)));
  }

  @Override
  public List<Snap> snaps() {
    return open ? snapper.reached(now) : List.of();
  }

  @Override
  public void setFree(boolean isFree) {
    free = isFree;
  }

  @Override
  public List<Relation> holders() {
    return open && solved ? pull.holders() : List.of();
  }

  @Override
  public @Nullable Shape dropTarget() {
    return open && !grasp.roots().isEmpty() && grasp.roots().get(0) instanceof Shape shape
        ? dropTarget(shape, Set.copyOf(Elements.ofType(Shape.class, grasp.members())))
        : null;
  }

  /**
   * A shape enters a container by coming to lie over it; one that lay there before was left out.
   */
  private @Nullable Shape dropTarget(Shape shape, Set<Shape> dragged) {
    Shape target = grasp.isMove() ? Reparenting.dropTarget(live, shape, dragged) : null;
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
    if (solved) {
      pull.finish(now);
    }
    if (now.outOfRange() != null) {
      now.clear();
      pointer = Vec.ZERO;
    }
    List<Snap> snaps = keepSnaps ? snaps() : List.of();
    Map<Shape, List<Shape>> drops = drops();
    boolean cuts = !solved && !now.elements().isEmpty();
    List<Element> stirred = end();
    String label = grasp.isMove() ? "Move" : "Resize";
    Result result =
        live.edit(
            label,
            tx -> {
              live.tellMoved(stirred);
              live.writeSolved(
                  () -> GeometryWriter.write(live, now, this::shift, grasp.connectors()));
              if (cuts) {
                Breakaway.cut(tx, grasp);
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
    Set<Shape> dragged = Set.copyOf(Elements.ofType(Shape.class, grasp.members()));
    for (Shape shape : Elements.ofType(Shape.class, grasp.roots())) {
      Shape target = !now.box(shape).equals(Box.of(shape)) ? dropTarget(shape, dragged) : null;
      if (target != null) {
        drops.computeIfAbsent(target, key -> new ArrayList<>()).add(shape);
      }
    }
    return drops;
  }

  /** Returns all that has been drawn where the model does not have it. */
  private List<Element> end() {
    open = false;
    pull.close();
    Set<Element> stirred = new LinkedHashSet<>(now.takeNews());
    stirred.addAll(now.elements());
    return withConnectors(new ArrayList<>(stirred));
  }

  @Override
  public void cancel() {
    if (open) {
      live.tellMoved(end());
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
