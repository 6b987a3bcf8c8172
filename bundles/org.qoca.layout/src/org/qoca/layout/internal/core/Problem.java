package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Measure;
import org.qoca.model.Axis;
import org.qoca.model.Guideline;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.solver.Constraint;
import org.qoca.solver.Expression;
import org.qoca.solver.Linear;
import org.qoca.solver.Solver;
import org.qoca.solver.Solvers;
import org.qoca.solver.Variable;

/**
 * The placement nearest to the draft as it stands, under its relations and some wishes. A wish that
 * conflicts with the relations or with earlier wishes is dropped.
 *
 * <p>Each problem has a Euclidean solver of its own, whatever the document uses, so it can run off
 * the editor's thread. The variables are displacements, made only when needed: a rigid body costs
 * one for each axis, however many shapes it has.
 */
public final class Problem {
  /**
   * What it costs for a body to move within its parent, and for each of its edges to move on its
   * own. {@link #NEVER} rules that out. With a pivot, the edges move only so that this fraction of
   * the way between them stays put.
   */
  public record Freedom(double shift, double stretch, @Nullable Double pivot) {
    public Freedom(double shift, double stretch) {
      this(shift, stretch, null);
    }

    public static final double NEVER = Double.POSITIVE_INFINITY;
    public static final Freedom NONE = new Freedom(NEVER, NEVER);
    public static final Freedom MOVES = new Freedom(1, NEVER);

    /** Goes wherever a relation takes it. */
    public static final Freedom FOLLOWS = new Freedom(0, NEVER);
  }

  private record Slot(Body body, Axis axis) {}

  /** How far the body as a whole moves, and how far each edge of its shape does. */
  private record Motion(Linear whole, Linear start, Linear end) {}

  private static final Linear ZERO = Expression.of(0);

  /** Each refusal costs a search, so in a large tangle of conflicts whole runs of wishes go. */
  private static final int REFUSAL_WORK = 200_000;

  private static final int FEWEST_REFUSALS = 50;

  private final Solver solver = Solvers.euclidean();
  private final Bodies bodies;
  private final BiFunction<Body, Axis, Freedom> freedoms;
  private final Progress progress;
  private final Snapshot base;
  private final Map<Body, Box> bounds = new HashMap<>();
  private final Map<Slot, Motion> motions = new HashMap<>();
  private final Map<Guideline, Variable> lines = new HashMap<>();

  /** While the draft meets every wish, the answer is the draft, and the solver is spared them. */
  private final List<Constraint> waiting = new ArrayList<>();

  private boolean idle = true;
  private boolean dropped;
  private int refusalsLeft;

  /** The progress is called only to learn of a cancellation. */
  public Problem(
      Draft draft, Bodies bodies, BiFunction<Body, Axis, Freedom> freedoms, Progress progress) {
    this.bodies = bodies;
    this.freedoms = freedoms;
    this.progress = progress;
    base = new Snapshot(draft.page());
    bodies.all().forEach(body -> bounds.put(body, body.bounds()));
    wishEach(draft.conditions().stream().map(this::constraint).toList());
  }

  /** Reports the same thing whatever it is told, for work that can only say it is still going. */
  public static Progress steady(Progress progress, String stage, double fraction) {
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
        : lines.computeIfAbsent(line, key -> Variable.sedentary("line", key.getPosition(), 0));
  }

  /** A measure of the shape's box before rotation. */
  public Linear at(Shape shape, Measure measure) {
    return change(shape, measure).plus(measure.of(base.box(shape)));
  }

  /** A measure of the body's bounds. */
  public Linear at(Body body, Measure measure) {
    return change(body.shape(), measure).plus(measure.of(bounds.get(body)));
  }

  /** By how much a measure of the shape changes. */
  public Linear change(Shape shape, Measure measure) {
    Body body = bodies.of(shape);
    Motion motion = motion(body, measure.axis());
    if (shape != body.shape() || motion.start == motion.end) {
      return measure.isSize() ? ZERO : motion.whole;
    }
    return Expression.builder()
        .plus(measure.of(1, -1), motion.start)
        .plus(measure.of(0, 1), motion.end)
        .build();
  }

  private Motion motion(Body body, Axis axis) {
    Slot slot = new Slot(body, axis);
    Motion motion = motions.get(slot);
    if (motion == null) {
      Freedom freedom = freedoms.apply(body, axis);
      Body parent = body.parent();
      Linear whole = loosened(parent == null ? ZERO : motion(parent, axis).whole, freedom.shift);
      Double pivot = freedom.pivot;
      if (pivot == null) {
        motion =
            new Motion(whole, loosened(whole, freedom.stretch), loosened(whole, freedom.stretch));
      } else {
        Linear growth = loosened(ZERO, freedom.stretch);
        motion =
            new Motion(
                whole, whole.minus(growth.times(pivot)), whole.plus(growth.times(1 - pivot)));
      }
      motions.put(slot, motion);
    }
    return motion;
  }

  private static Linear loosened(Linear carrier, double weight) {
    return weight == Freedom.NEVER ? carrier : carrier.plus(Variable.sedentary("shift", 0, weight));
  }

  /** The constraint that the second body lies beyond the first by at least the gap. */
  public Constraint apart(Body first, Body second, Axis axis, double gap) {
    return at(second, Measure.start(axis)).minus(at(first, Measure.end(axis))).atLeast(gap);
  }

  /** Adds all of the constraints or none, and says which. */
  public boolean wish(List<Constraint> constraints) {
    progress.report("", 0);
    if (constraints.stream().anyMatch(Problem::isImpossible)) {
      return false;
    }
    List<Constraint> open = constraints.stream().filter(c -> !c.terms().isEmpty()).toList();
    if (idle && open.stream().allMatch(constraint -> constraint.violation() < Boxes.EXACT / 10)) {
      waiting.addAll(open);
      return true;
    }
    if (idle) {
      idle = false;
      List<Constraint> held = List.copyOf(waiting);
      waiting.clear();
      wishEach(held);
    }
    return open.isEmpty() || solver.addAll(open).accepted();
  }

  /** Adds those of the constraints that can hold, the earlier ones first. */
  public void wishEach(List<Constraint> constraints) {
    dropped |= constraints.stream().anyMatch(Problem::isImpossible);
    wishGroups(constraints.stream().filter(c -> !c.terms().isEmpty()).map(List::of).toList());
  }

  /** Adds each group whole or not at all, the earlier ones first. */
  public void wishGroups(List<List<Constraint>> groups) {
    if (!wish(groups.stream().flatMap(List::stream).toList())) {
      dropped = true;
      Sieve sieve = new Sieve();
      Stream.concat(waiting.stream(), solver.constraints().stream())
          .map(List::of)
          .forEach(sieve::admit);
      List<List<Constraint>> likely = new ArrayList<>();
      for (List<Constraint> group : groups) {
        if (group.stream().noneMatch(Problem::isImpossible) && sieve.admit(group)) {
          likely.add(group);
        }
      }
      refusalsLeft = Math.max(FEWEST_REFUSALS, REFUSAL_WORK / (1 + solver.constraints().size()));
      wishByHalves(likely);
    }
  }

  private void wishByHalves(List<List<Constraint>> groups) {
    if (!wish(groups.stream().flatMap(List::stream).toList())
        && groups.size() > 1
        && refusalsLeft-- > 0) {
      wishByHalves(groups.subList(0, groups.size() / 2));
      wishByHalves(groups.subList(groups.size() / 2, groups.size()));
    }
  }

  /** Nothing in it can move, and it does not hold. */
  private static boolean isImpossible(Constraint constraint) {
    return constraint.terms().isEmpty() && constraint.violation() > Boxes.EXACT;
  }

  /** Whether a relation, or a wish that was one of several, has had to be dropped. */
  public boolean hasDropped() {
    return dropped;
  }

  /** Solves and moves the draft there. More wishes and solves may follow. */
  public void solve() {
    solver.solve();
    for (Body body : bodies.all()) {
      for (Axis axis : Axis.VALUES) {
        Motion motion = motion(body, axis);
        for (Shape shape : body.shapes()) {
          double shift = (shape == body.shape() ? motion.start : motion.whole).value();
          double growth = shape == body.shape() ? motion.end.value() - shift : 0;
          double start = Boxes.start(base.box(shape), axis);
          double size = Boxes.size(base.box(shape), axis);
          Boxes.set(
              shape,
              Boxes.with(
                  Box.of(shape),
                  axis,
                  Boxes.clean(start + shift, start),
                  Math.max(0, Boxes.clean(size + growth, size))));
        }
      }
    }
    lines.forEach((line, at) -> line.setPosition(Boxes.clean(at.value(), at.desired())));
  }
}
