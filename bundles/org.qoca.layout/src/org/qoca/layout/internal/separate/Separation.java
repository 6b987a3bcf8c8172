package org.qoca.layout.internal.separate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Bodies;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Enclosures;
import org.qoca.layout.internal.core.Pins;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.core.Problem.Freedom;
import org.qoca.layout.internal.core.Snapshot;
import org.qoca.layout.internal.core.Wires;
import org.qoca.layout.internal.separate.Crowd.Split;
import org.qoca.model.Axis;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;
import org.qoca.solver.Constraint;

/**
 * Removes the overlap between siblings, from the innermost outward. Each pass works on one axis: it
 * starts again from home, and finds the least movement that keeps the order of the centres and
 * parts the neighbours on a scan line. Containers grow where their contents need the room.
 */
public final class Separation {
  private static final String STAGE = "Removing overlap";
  private static final double PADDING = 10;
  private static final Freedom GROWS = new Freedom(Freedom.NEVER, 0.01);

  /** On a page of up to this many shapes, each pair is tried both ways. */
  private static final int HANDFUL = 30;

  /** More bodies than this are placed by {@link Beads}, and the solver only adds the relations. */
  private static final int FEW = 60;

  /** More bodies than this are parted from one axis only. */
  private static final int MANY = 1000;

  private static final int MOST_RETRIES = 30;

  /** Packing closes in by these steps, on each axis in turn, so that neither takes all the room. */
  private static final double[] PACKING = {0.85, 0.7, 0.55, 0.4, 0.25, 0.1, 0, 0};

  private final Draft draft;
  private final Bodies bodies;
  private final List<Crowd> crowds;
  private final Set<Body> movers = new HashSet<>();
  private final Set<Body> holders = new HashSet<>();
  private final Snapshot home;
  private final Pins pins;
  private final Enclosures enclosures;
  private final Progress progress;
  private Snapshot best;
  private double least = Double.POSITIVE_INFINITY;
  private int fewest = Integer.MAX_VALUE;
  private int passes;

  private Separation(Draft draft, Bodies bodies, List<Crowd> crowds, Progress progress) {
    this.draft = draft;
    this.bodies = bodies;
    this.crowds = crowds;
    this.progress = progress;
    home = new Snapshot(draft.page());
    best = home;
    pins = new Pins(draft);
    enclosures = new Enclosures(bodies, body -> true, margin -> Math.min(margin, PADDING));
    crowds.forEach(crowd -> movers.addAll(crowd.bodies()));
    for (Body mover : movers) {
      Body up = mover.parent();
      while (up != null && holders.add(up)) {
        up = up.parent();
      }
    }
  }

  /** Separates the selection, and returns how many pairs the relations keep overlapping. */
  public static int run(Draft draft, double gap, boolean pack, Progress progress) {
    Snapshot before = new Snapshot(draft.page());
    Bodies bodies = new Bodies(draft, Bodies.Purpose.SEPARATE);
    int left = separate(draft, bodies, gap, progress);
    if (pack) {
      List<Crowd> outermost =
          bodies.siblings().stream()
              .filter(set -> !hasActiveParent(set.get(0)))
              .map(set -> new Crowd(solid(set), gap))
              .filter(crowd -> crowd.bodies().size() > 1)
              .toList();
      new Separation(draft, bodies, outermost, progress).pack();
    }
    draft.page().getConnectors().forEach(new Wires(draft.page(), before)::follow);
    return left;
  }

  /** As {@link #run}, for given bodies, and leaving the connectors to the caller. */
  public static int separate(Draft draft, Bodies bodies, double gap, Progress progress) {
    Map<Integer, List<List<Body>>> byDepth = new TreeMap<>(Comparator.reverseOrder());
    for (List<Body> set : bodies.siblings()) {
      byDepth.computeIfAbsent(set.get(0).depth(), key -> new ArrayList<>()).add(solid(set));
    }
    int left = 0;
    for (List<List<Body>> sets : byDepth.values()) {
      List<Crowd> crowds = sets.stream().map(set -> new Crowd(set, gap)).toList();
      if (crowds.stream().anyMatch(crowd -> !crowd.overlaps(1).isEmpty())) {
        left += new Separation(draft, bodies, crowds, progress).part();
      }
    }
    return left;
  }

  private static boolean hasActiveParent(Body body) {
    Body parent = body.parent();
    return parent != null && parent.isActive();
  }

  /** A joint, or a shape with no area, covers nothing. */
  private static List<Body> solid(List<Body> set) {
    return set.stream()
        .filter(body -> body.shape().getKind() != ShapeKind.JOINT && Boxes.area(body.bounds()) > 0)
        .toList();
  }

  private int part() {
    for (Axis first : movers.size() <= MANY ? Axis.VALUES : List.of(Axis.X)) {
      for (Choice choice : Choice.values()) {
        home.restore();
        attempt(first, crowd -> crowd.splitSome(first, choice));
      }
    }
    if (draft.page().getShapes().size() <= HANDFUL) {
      Axis.VALUES.forEach(this::turnSplits);
    }
    best.restore();
    return fewest == 0 ? 0 : force();
  }

  /** Parts the bodies, beginning with some splits, and remembers the result if it is the best. */
  private void attempt(Axis first, Function<Crowd, List<Split>> opening) {
    Axis second = Boxes.across(first);
    pass(first, 1, opening);
    for (Axis axis : List.of(second, first, second)) {
      pass(axis, 1, crowd -> crowd.splitAll(axis));
    }
    int left = overlaps().size();
    double movement = crowds.stream().mapToDouble(Crowd::movement).sum();
    if (left < fewest || left == fewest && movement < least - Boxes.EXACT) {
      best = new Snapshot(draft.page());
      least = movement;
      fewest = left;
    }
  }

  /** Tries each pair that is pressed together along the axis the other way. */
  private void turnSplits(Axis axis) {
    Axis other = Boxes.across(axis);
    for (Crowd crowd : crowds) {
      best.restore();
      List<Split> tight = crowd.splitAll(axis);
      tight.removeIf(
          s -> Boxes.gap(s.first().bounds(), s.second().bounds(), axis) > s.gap() + Boxes.EXACT);
      for (Split split : tight) {
        best.restore();
        attempt(
            other,
            each -> {
              List<Split> splits = each.splitAll(other);
              if (each == crowd) {
                splits.add(crowd.turned(split, other));
              }
              return splits;
            });
      }
    }
  }

  private void pack() {
    for (double scale : PACKING) {
      for (Axis axis : Axis.VALUES) {
        pass(axis, scale, crowd -> crowd.splitAll(axis));
      }
    }
    force();
  }

  /** Each body wants to be at home, with its distance from the crowd's middle scaled. */
  private void pass(Axis axis, double scale, Function<Crowd, List<Split>> splitter) {
    List<List<Split>> splits = crowds.stream().map(splitter).toList();
    List<List<Body>> orders = crowds.stream().map(crowd -> crowd.sorted(axis)).toList();
    passes++;
    home.restore(axis);
    if (scale < 1) {
      crowds.forEach(crowd -> gather(crowd, axis, scale));
    }
    if (movers.size() > FEW) {
      for (int i = 0; i < crowds.size(); i++) {
        crowds.get(i).slide(axis, orders.get(i), splits.get(i), pins, steady());
      }
      // Often only containers and guidelines have to follow, which is a far smaller problem.
      Problem rest = problem(List.of(axis), Freedom.NONE);
      if (!rest.hasDropped()) {
        rest.solve();
        return;
      }
    }
    Problem problem = problem(List.of(axis), Freedom.MOVES);
    crowds.forEach(crowd -> problem.wishEach(crowd.order(problem, axis)));
    problem.wishEach(
        splits.stream()
            .flatMap(List::stream)
            .map(s -> problem.apart(s.first(), s.second(), axis, s.gap()))
            .toList());
    problem.solve();
  }

  private static void gather(Crowd crowd, Axis axis, double scale) {
    ToDoubleFunction<Body> center = body -> Boxes.center(crowd.home(body), axis);
    double middle = crowd.bodies().stream().mapToDouble(center).average().orElse(0);
    for (Body body : crowd.bodies()) {
      body.moveBy(Boxes.vec(axis, (1 - scale) * (middle - center.applyAsDouble(body)), 0));
    }
  }

  private Progress steady() {
    return Problem.steady(progress, STAGE, passes / (passes + 4.0));
  }

  private Problem problem(List<Axis> axes, Freedom ofMovers) {
    Problem problem = new Problem(draft, bodies, (body, axis) -> freedom(body, ofMovers), steady());
    for (Axis axis : axes) {
      List<Constraint> outward = new ArrayList<>();
      for (Body body : bodies.all()) {
        if (holders.contains(body)) {
          outward.add(problem.change(body.shape(), Measure.size(axis)).atLeast(0));
        }
      }
      problem.wishEach(outward);
      problem.wishEach(enclosures.in(problem, axis));
    }
    return problem;
  }

  private Freedom freedom(Body body, Freedom ofMovers) {
    if (movers.contains(body)) {
      return ofMovers;
    }
    if (holders.contains(body)) {
      return GROWS;
    }
    Body parent = body.parent();
    return parent == null || holders.contains(parent) ? Freedom.MOVES : Freedom.NONE;
  }

  private List<Split> overlaps() {
    return crowds.stream()
        .flatMap(crowd -> crowd.overlaps(4 * crowd.bodies().size()).stream())
        .toList();
  }

  /**
   * Where relations leave no way to part two bodies in their order, the order gives way. Returns
   * how many pairs cannot be parted at all.
   */
  private int force() {
    Problem problem = problem(Axis.VALUES, Freedom.MOVES);
    Set<Split> tried = new HashSet<>();
    List<Split> overlaps = overlaps();
    for (int round = 0; round < MOST_RETRIES && !tried.containsAll(overlaps); round++) {
      for (Split split : overlaps) {
        if (tried.add(split)) {
          wishAnyWay(problem, split);
        }
      }
      problem.solve();
      overlaps = overlaps();
    }
    return overlaps.size();
  }

  private static void wishAnyWay(Problem problem, Split split) {
    for (double gap : new double[] {split.gap(), 0}) {
      List<Constraint> ways = new ArrayList<>();
      for (Axis axis : Axis.VALUES) {
        ways.add(problem.apart(split.first(), split.second(), axis, gap));
        ways.add(problem.apart(split.second(), split.first(), axis, gap));
      }
      ways.sort(Comparator.comparingDouble(Constraint::violation));
      for (Constraint way : ways) {
        if (problem.wish(List.of(way))) {
          return;
        }
      }
    }
  }
}
