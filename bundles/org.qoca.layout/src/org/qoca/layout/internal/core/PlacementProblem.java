package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Measure;
import org.qoca.diagram.TimeLimit;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.Axis;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Linear;
import org.qoca.solver.Priority;
import org.qoca.solver.Solver;
import org.qoca.solver.SolverException;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * A least-squares problem: the placement nearest to the present one that meets the page's relations
 * and further optional constraints. Those hold exactly or not at all, since a row that is nearly
 * level looks worse than one that is not. So they are offered in order of importance, and one that
 * the solver refuses is dropped. What moves to meet them is ranked by {@link Level}.
 *
 * <p>Each problem has a Euclidean solver of its own, whatever the document uses, so it can run off
 * the editor's thread. The variables are displacements, made only when needed: a rigid body costs
 * one for each axis, however many shapes it has.
 */
public final class PlacementProblem {
  /**
   * How firmly a body stays on one axis; null forbids the movement.
   *
   * @param move against moving within its parent
   * @param resize against each edge moving on its own
   * @param pivot if given, the fraction of the way between the edges that stays put in a resize
   */
  public record Mobility(
      @Nullable Priority move, @Nullable Priority resize, @Nullable Double pivot) {
    public Mobility(@Nullable Priority move, @Nullable Priority resize) {
      this(move, resize, null);
    }

    public static final Mobility NONE = new Mobility(null, null);
    public static final Mobility MOVES = new Mobility(Level.STAY.priority(), null);

    /** Moves at no cost, wherever a relation takes it. */
    public static final Mobility FOLLOWS = new Mobility(Level.FOLLOW.priority(), null);

    /** A container that stays where it is, and grows rather than squeeze its contents. */
    public static final Mobility GROWS = new Mobility(null, Level.FOLLOW.priority());
  }

  private record BodyAxis(RigidBody body, Axis axis) {}

  /** How far the body as a whole moves, and how far each edge of its shape does. */
  private record BodyDisplacement(Linear whole, Linear start, Linear end) {}

  private static final Linear ZERO = Expression.of(0);

  /** A constraint violated by less than this holds; tighter than what counts as equal later. */
  private static final double SATISFIED_TOLERANCE = AxisGeometry.EPSILON / 10;

  /**
   * The value of a variable that has not moved. The solver's tolerances follow the size of the
   * terms, so at zero it would take the rounding of the coordinates in redundant constraints for a
   * conflict. This makes them about 1e-11 px, which covers coordinates of some tens of thousands.
   */
  private static final double ORIGIN = 1024;

  private final Solver solver = Solvers.euclidean();
  private final BodyTree bodies;
  private final BiFunction<RigidBody, Axis, Mobility> mobilities;
  private final Progress progress;
  private final GeometrySnapshot base;
  private final Map<RigidBody, Box> bounds = new HashMap<>();
  private final Map<BodyAxis, BodyDisplacement> displacements = new HashMap<>();
  private final Map<Guideline, Variable> guidelines = new HashMap<>();

  /** Constraints that already hold. They go to the solver only once one that does not is added. */
  private final List<Constraint> deferred = new ArrayList<>();

  private boolean solverUnused = true;
  private boolean dropped;

  /** Sets up the relations. The progress is called only to learn of a cancellation. */
  public PlacementProblem(
      WorkingCopy workingCopy,
      BodyTree bodies,
      BiFunction<RigidBody, Axis, Mobility> mobilities,
      Progress progress) {
    this.bodies = bodies;
    this.mobilities = mobilities;
    this.progress = progress;
    solver.setTimeLimit(TimeLimit.CANCELLABLE.duration());
    solver.setCancellation(
        () -> {
          progress.report("", 0);
          return false;
        });
    base = new GeometrySnapshot(workingCopy.page());
    bodies.all().forEach(body -> bounds.put(body, body.bounds()));
    tryAddEach(workingCopy.conditions().stream().map(this::constraint).toList());
  }

  /** A progress that always reports the same stage and fraction, for work of unknown length. */
  public static Progress fixedProgress(Progress progress, String stage, double fraction) {
    return (ignored, part) -> progress.report(stage, fraction);
  }

  public Constraint constraint(Condition condition) {
    return condition.toConstraint(
        (element, measure) ->
            element instanceof Shape shape ? at(shape, measure) : at((Guideline) element, measure));
  }

  private Linear at(Guideline line, Measure measure) {
    return measure.isSize()
        ? ZERO
        : guidelines.computeIfAbsent(line, key -> Variable.sedentary("line", key.getPosition(), 0));
  }

  /** A measure of the shape's box before rotation. */
  public Linear at(Shape shape, Measure measure) {
    return change(shape, measure).plus(measure.of(base.box(shape)));
  }

  /** A measure of the body's bounds. */
  public Linear at(RigidBody body, Measure measure) {
    return change(body.shape(), measure).plus(measure.of(bounds.get(body)));
  }

  /** By how much a measure of the shape changes. */
  public Linear change(Shape shape, Measure measure) {
    RigidBody body = bodies.of(shape);
    BodyDisplacement displacement = displacement(body, measure.axis());
    if (shape != body.shape() || displacement.start == displacement.end) {
      return measure.isSize() ? ZERO : displacement.whole;
    }
    return Expression.builder()
        .plus(measure.of(1, -1), displacement.start)
        .plus(measure.of(0, 1), displacement.end)
        .build();
  }

  private BodyDisplacement displacement(RigidBody body, Axis axis) {
    BodyAxis key = new BodyAxis(body, axis);
    BodyDisplacement displacement = displacements.get(key);
    if (displacement == null) {
      Mobility mobility = mobilities.apply(body, axis);
      RigidBody parent = body.parent();
      Linear whole =
          plusVariable(parent == null ? ZERO : displacement(parent, axis).whole, mobility.move);
      Double pivot = mobility.pivot;
      if (pivot == null) {
        displacement =
            new BodyDisplacement(
                whole, plusVariable(whole, mobility.resize), plusVariable(whole, mobility.resize));
      } else {
        Linear growth = plusVariable(ZERO, mobility.resize);
        displacement =
            new BodyDisplacement(
                whole, whole.minus(growth.times(pivot)), whole.plus(growth.times(1 - pivot)));
      }
      displacements.put(key, displacement);
    }
    return displacement;
  }

  private Linear plusVariable(Linear sum, @Nullable Priority stay) {
    if (stay == null) {
      return sum;
    }
    Variable shift = Variable.sedentary("shift", ORIGIN, stay.weight());
    if (stay.level() > 0) {
      solver.setStay(shift, stay);
    }
    return sum.plus(shift.minus(ORIGIN));
  }

  /** The constraint that the second body lies beyond the first by at least the gap. */
  public Constraint separation(RigidBody first, RigidBody second, Axis axis, double gap) {
    return at(second, Measure.start(axis)).minus(at(first, Measure.end(axis))).atLeast(gap);
  }

  /** Adds all of the constraints or none, and returns whether they were added. */
  public boolean tryAdd(List<Constraint> constraints) {
    progress.report("", 0);
    if (constraints.stream().anyMatch(PlacementProblem::isImpossible)) {
      return false;
    }
    List<Constraint> open = constraints.stream().filter(c -> !c.terms().isEmpty()).toList();
    if (solverUnused
        && open.stream().allMatch(constraint -> constraint.violation() < SATISFIED_TOLERANCE)) {
      deferred.addAll(open);
      return true;
    }
    if (solverUnused) {
      solverUnused = false;
      List<Constraint> earlier = List.copyOf(deferred);
      deferred.clear();
      tryAddEach(earlier);
    }
    try {
      return open.isEmpty() || solver.addAll(open).accepted();
    } catch (SolverException failure) {
      throw new UnsolvedException(failure);
    }
  }

  /** Adds those of the constraints that can hold, the earlier ones first. */
  public void tryAddEach(List<Constraint> constraints) {
    dropped |= constraints.stream().anyMatch(PlacementProblem::isImpossible);
    tryAddGroups(constraints.stream().filter(c -> !c.terms().isEmpty()).map(List::of).toList());
  }

  /** Adds each group whole or not at all, the earlier ones first. */
  public void tryAddGroups(List<List<Constraint>> groups) {
    if (!tryAdd(groups.stream().flatMap(List::stream).toList())) {
      dropped = true;
      groups.forEach(this::tryAdd);
    }
  }

  /** Whether the constraint has no variable and does not hold. */
  private static boolean isImpossible(Constraint constraint) {
    return constraint.terms().isEmpty() && constraint.violation() > AxisGeometry.EPSILON;
  }

  /** Whether a relation, or a constraint given to a bulk method, has had to be dropped. */
  public boolean hasDropped() {
    return dropped;
  }

  /** Solves and moves the shapes there. More constraints and solves may follow. */
  public void solve() {
    try {
      solver.solve();
    } catch (SolverException failure) {
      throw new UnsolvedException(failure);
    }
    for (RigidBody body : bodies.all()) {
      for (Axis axis : Axis.VALUES) {
        BodyDisplacement displacement = displacement(body, axis);
        for (Shape shape : body.shapes()) {
          double shift = (shape == body.shape() ? displacement.start : displacement.whole).value();
          double growth = shape == body.shape() ? displacement.end.value() - shift : 0;
          double start = AxisGeometry.start(base.box(shape), axis);
          double size = AxisGeometry.size(base.box(shape), axis);
          AxisGeometry.setBox(
              shape,
              AxisGeometry.with(
                  Box.of(shape),
                  axis,
                  AxisGeometry.denoise(start + shift, start),
                  Math.max(0, AxisGeometry.denoise(size + growth, size))));
        }
      }
    }
    guidelines.forEach(
        (line, at) -> line.setPosition(AxisGeometry.denoise(at.value(), at.desired())));
  }
}
