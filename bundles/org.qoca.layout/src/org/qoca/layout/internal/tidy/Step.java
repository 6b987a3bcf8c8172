package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.core.Problem.Freedom;
import org.qoca.layout.internal.core.Snapshot;
import org.qoca.layout.internal.core.Wires;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Distribute;
import org.qoca.model.Offset;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/**
 * Makes some relations exact with the least movement, as far as the guards allow. If a connector
 * comes out worse, the shapes to blame are held still and the step is tried again.
 */
final class Step {
  private static final int MOST_TRIES = 8;

  /** Up to this many shapes, sizes are tried one by one while everything may move. */
  private static final int HANDFUL = 20;

  /** Up to this many, they are tried that way all at once. */
  private static final int FEW = 250;

  /** What is regular already weighs so much more, so that the odd one out comes to it. */
  private static final double SETTLED = 200;

  /** Smaller moves are undone where they can be: they would only blur round coordinates. */
  private static final double CREEP = 0.25;

  /** Each try costs a pass over the page, so a large page gets few, and a huge one none. */
  private static final int CREEP_WORK = 12_000;

  private final Draft draft;
  private final Survey survey;
  private final Looks looks;
  private final Progress progress;
  private final Set<Shape> held = new HashSet<>();
  private final Set<Body> resized = new HashSet<>();
  private final Map<Axis, Map<Body, Double>> pivots = new HashMap<>();
  private final Map<Axis, Set<Body>> aligned =
      Map.of(Axis.X, new HashSet<>(), Axis.Y, new HashSet<>());
  private final Map<Axis, Set<Body>> sized =
      Map.of(Axis.X, new HashSet<>(), Axis.Y, new HashSet<>());

  Step(Draft draft, Survey survey, Looks looks, Progress progress) {
    this.draft = draft;
    this.survey = survey;
    this.looks = looks;
    this.progress = progress;
  }

  /** Earlier aims come first. Returns whether anything moved. */
  boolean reach(List<Relation> aims) {
    if (aims.stream().allMatch(aim -> Relations.violation(aim) < Tolerance.SAME)) {
      return false;
    }
    prepare(aims);
    Page page = draft.page();
    Snapshot before = new Snapshot(page);
    Wires wires = new Wires(page, before);
    Map<Connector, Course> courses = new LinkedHashMap<>();
    Map<Connector, Looks.Faults> faults = new HashMap<>();
    page.getConnectors().forEach(connector -> courses.put(connector, Course.of(connector)));
    courses.keySet().forEach(connector -> faults.put(connector, looks.of(connector)));
    if (!resized.isEmpty() && page.getShapes().size() > FEW) {
      choosePivots();
    }
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      solve(aims);
      if (page.getShapes().stream().noneMatch(before::differs)) {
        return false;
      }
      page.getConnectors().forEach(wires::follow);
      looks.refresh();
      List<Connector> worse =
          page.getConnectors().stream()
              .filter(connector -> !connector.isHidden())
              .filter(connector -> looks.of(connector).exceed(faults.get(connector)))
              .toList();
      if (worse.isEmpty()) {
        return true;
      }
      worse.forEach(connector -> blame(connector, before));
      before.restore();
      courses.forEach((connector, course) -> course.applyTo(connector));
      looks.refresh();
    }
    return false;
  }

  private void prepare(List<Relation> aims) {
    for (Relation aim : aims) {
      if (aim instanceof SameSize && Relations.violation(aim) >= Tolerance.SAME) {
        aim.getMembers().forEach(member -> resized.add(survey.bodies().of((Shape) member)));
      }
    }
    for (Axis axis : Axis.VALUES) {
      Alignments.exact(survey, axis).forEach(line -> aligned.get(axis).addAll(line.members()));
      Sizes.exact(survey, axis).forEach(sized.get(axis)::addAll);
    }
  }

  private void blame(Connector connector, Snapshot before) {
    List<Shape> ends = new ArrayList<>();
    for (Shape end : new Shape[] {connector.getSource(), connector.getTarget()}) {
      if (end != null && before.differs(end)) {
        ends.add(end);
      }
    }
    held.addAll(
        ends.isEmpty() ? looks.around(connector).stream().filter(before::differs).toList() : ends);
  }

  private void solve(List<Relation> aims) {
    Problem problem = new Problem(draft, survey.bodies(), this::freedom, progress);
    List<Constraint> guards = Guards.of(draft.page(), survey, looks, problem, resized);
    List<Linear> changes = new ArrayList<>();
    for (Shape shape : draft.page().getShapes()) {
      for (Measure measure : List.of(Measure.WIDTH, Measure.HEIGHT, Measure.LEFT, Measure.TOP)) {
        Linear change = problem.change(shape, measure);
        changes.add(change);
        if (held.contains(shape)) {
          guards.add(change.equalTo(0));
        }
      }
    }
    for (Offset straight : Straights.near(draft.page(), survey.bodies())) {
      if (Relations.violation(straight) < Tolerance.SAME) {
        guards.addAll(constraints(problem, straight));
      }
    }
    problem.wishEach(guards);
    List<List<Constraint>> groups = new ArrayList<>();
    for (Relation aim : aims) {
      List<Constraint> wishes = constraints(problem, aim);
      // Half a row is still a row, but half of an even spacing is not even.
      groups.addAll(
          aim instanceof Distribute ? List.of(wishes) : wishes.stream().map(List::of).toList());
    }
    if (resized.isEmpty() || !pivots.isEmpty() || draft.page().getShapes().size() <= HANDFUL) {
      problem.wishGroups(groups);
    } else if (!problem.wish(groups.stream().flatMap(List::stream).toList())) {
      choosePivots();
      solve(aims);
      return;
    }
    problem.solve();
    undoCreep(problem, changes);
  }

  /**
   * Which of many sizes can be met while everything moves takes long to find out. So nothing moves,
   * and each shape is resized about an anchor that it shares with another, or else its centre.
   */
  private void choosePivots() {
    for (Axis axis : Axis.VALUES) {
      Map<Body, Double> chosen = pivots.computeIfAbsent(axis, key -> new HashMap<>());
      for (Anchor anchor : Alignments.anchors(axis)) {
        Measure measure = Measure.of(anchor);
        Function<Shape, Long> line =
            shape -> Math.round(measure.of(Box.of(shape)) / Tolerance.UNSEEN);
        Map<Long, Long> counts =
            draft.page().getShapes().stream()
                .collect(Collectors.groupingBy(line, Collectors.counting()));
        for (Body body : resized) {
          if (counts.get(line.apply(body.shape())) > 1) {
            chosen.putIfAbsent(body, measure.of(0, 1));
          }
        }
      }
    }
  }

  /** Equal changes are tied together, so one of each is enough. */
  private static void undoCreep(Problem problem, List<Linear> changes) {
    Map<Long, Constraint> stays = new LinkedHashMap<>();
    for (Linear change : changes) {
      long size = Math.round(change.value() / Boxes.EXACT);
      if (size != 0
          && Math.abs(change.value()) < CREEP
          && stays.size() < CREEP_WORK / changes.size()) {
        stays.putIfAbsent(size, change.equalTo(0));
      }
    }
    if (!stays.isEmpty()) {
      problem.wishEach(
          changes.stream()
              .filter(change -> Math.abs(change.value()) < Boxes.EXACT / 2)
              .map(change -> change.equalTo(0))
              .toList());
      problem.wishEach(List.copyOf(stays.values()));
      problem.solve();
    }
  }

  /** What is as good as exact is asked to stay as it is. */
  private static List<Constraint> constraints(Problem problem, Relation relation) {
    return Relations.conditions(relation).stream()
        .map(condition -> Draft.excused(condition, Tolerance.SAME))
        .map(problem::constraint)
        .toList();
  }

  private Freedom freedom(Body body, Axis axis) {
    if (!body.isActive()) {
      return Freedom.NONE;
    }

    double stretch = sized.get(axis).contains(body) ? SETTLED : 1;
    if (!pivots.isEmpty()) {
      double pivot = pivots.get(axis).getOrDefault(body, 0.5);
      return resized.contains(body) ? new Freedom(Freedom.NEVER, stretch, pivot) : Freedom.NONE;
    }
    return new Freedom(weight(body, axis), resized.contains(body) ? stretch : Freedom.NEVER);
  }

  /** A holder weighs as much as all that it would carry along. */
  private double weight(Body body, Axis axis) {
    double weight = aligned.get(axis).contains(body) ? SETTLED : 1;
    for (Body inner : body.contents()) {
      weight += weight(inner, axis);
    }
    return weight;
  }
}
