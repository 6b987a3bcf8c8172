package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Bodies;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Draft;
import org.qoca.layout.internal.core.Enclosures;
import org.qoca.layout.internal.core.Pins;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.core.Problem.Freedom;
import org.qoca.layout.internal.core.ScanLine;
import org.qoca.layout.internal.core.Snapshot;
import org.qoca.layout.internal.core.Wires;
import org.qoca.layout.internal.graph.Network.Link;
import org.qoca.layout.internal.graph.Network.Tier;
import org.qoca.layout.internal.separate.Separation;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/**
 * The course of a tree or layered layout: a proposal is made, moved to where the pins are, and then
 * bent as little as will satisfy the relations.
 */
public final class GraphLayout {
  static final String STAGE = "Laying out";
  static final double PADDING = 16;
  private static final Freedom HOLDER = new Freedom(1, 1);
  private static final Freedom OUTER_HOLDER = new Freedom(Freedom.NEVER, 0.001);

  private final Draft draft;
  private final Bodies bodies;
  private final Network network;
  private final Heading heading;
  private final double gap;

  private GraphLayout(Draft draft, Direction direction, double gap) {
    this.draft = draft;
    this.gap = gap;
    bodies = new Bodies(draft, Bodies.Purpose.GRAPH);
    network = new Network(draft, bodies);
    heading = Heading.of(direction);
  }

  /** Lays out as trees, and returns how many pairs the relations keep overlapping. */
  public static int tree(Draft draft, Direction direction, double gap, Progress progress) {
    GraphLayout layout = new GraphLayout(draft, direction, gap);
    return layout.run(new TreeProposal(layout.network, layout.heading, gap), progress);
  }

  /** Lays out in ranks, and returns how many pairs the relations keep overlapping. */
  public static int layered(Draft draft, Direction direction, double gap, Progress progress) {
    GraphLayout layout = new GraphLayout(draft, direction, gap);
    return layout.run(new LayeredProposal(draft, layout.network, direction, gap), progress);
  }

  private int run(Proposal proposal, Progress progress) {
    List<Body> outermost = network.outermost().bodies();
    if (outermost.isEmpty()) {
      return 0;
    }
    Page page = draft.page();
    Snapshot before = new Snapshot(page);
    Wires wires = new Wires(page, before);
    Enclosures outside = new Enclosures(bodies, body -> !body.isActive(), this::padding);
    Box former = network.footprint(outermost);
    Map<Connector, Course> courses = proposal.place(progress);
    for (Connector connector : page.getConnectors()) {
      if (courses.containsKey(connector)) {
        courses.get(connector).applyTo(connector);
      } else {
        wires.follow(connector);
      }
    }
    proposal.finish();

    wires = new Wires(page, new Snapshot(page));
    Box drawn = network.footprint(outermost);
    Vec back = new Vec(former.x() - drawn.x(), former.y() - drawn.y());
    outermost.forEach(body -> body.moveBy(back));
    moveToPins();
    if (!draft.conditions().isEmpty() || outermost.stream().anyMatch(body -> body.depth() > 0)) {
      settle(proposal, outside, Problem.steady(progress, STAGE, 0.9));
    }
    int overlaps = Separation.separate(draft, bodies, gap / 2, progress);
    page.getConnectors().forEach(wires::follow);
    before.shedNoise();
    return overlaps;
  }

  private double padding(double margin) {
    return Math.min(margin, PADDING);
  }

  /** The whole drawing goes to its pins, and then each connected part to its own. */
  private void moveToPins() {
    Pins pins = new Pins(draft);
    List<List<Body>> groups = new ArrayList<>(Network.parts(network.outermost()));
    groups.add(0, network.outermost().bodies());
    for (List<Body> group : groups) {
      Vec miss = new Vec(pins.miss(group, Axis.X).orElse(0), pins.miss(group, Axis.Y).orElse(0));
      group.forEach(body -> body.moveBy(miss));
    }
  }

  /** The wishes come in order of importance. */
  private void settle(Proposal proposal, Enclosures outside, Progress progress) {
    Enclosures inside = new Enclosures(bodies, Body::isActive, this::padding);
    Problem problem = new Problem(draft, bodies, (body, axis) -> freedom(body), progress);
    List<Constraint> wishes = new ArrayList<>();
    List<Constraint> sizes = new ArrayList<>();
    for (Axis axis : Axis.VALUES) {
      wishes.addAll(inside.in(problem, axis));
      wishes.addAll(outside.in(problem, axis));
      for (Body body : bodies.all()) {
        if (!body.contents().isEmpty()) {
          Linear growth = problem.change(body.shape(), Measure.size(axis));
          sizes.add(growth.atLeast(0));
        }
      }
    }
    network.tiers().forEach(tier -> wishes.addAll(flow(problem, tier)));
    network.tiers().forEach(tier -> wishes.addAll(neighbours(problem, tier)));
    network.tiers().forEach(tier -> wishes.addAll(levels(problem, tier)));
    wishes.addAll(proposal.wishes(problem));
    wishes.addAll(sizes);
    problem.wishEach(wishes);
    problem.solve();
  }

  private static Freedom freedom(Body body) {
    if (body.contents().isEmpty()) {
      return body.isActive() ? Freedom.MOVES : Freedom.FOLLOWS;
    }
    return body.isActive() ? HOLDER : OUTER_HOLDER;
  }

  /** Linked bodies stay in their order down the flow. */
  private List<Constraint> flow(Problem problem, Tier tier) {
    List<Constraint> wishes = new ArrayList<>();
    Axis axis = heading.along();
    for (Link link : tier.links()) {
      Box from = link.from().bounds();
      Box to = link.to().bounds();
      double room = Math.min(gap, Boxes.gap(from, to, axis));
      if (room >= 0) {
        boolean rising = Boxes.center(from, axis) < Boxes.center(to, axis);
        Body first = rising ? link.from() : link.to();
        wishes.add(problem.apart(first, rising ? link.to() : link.from(), axis, room));
      }
    }
    return wishes;
  }

  /** Neighbours across the flow stay in their order, and apart. */
  private List<Constraint> neighbours(Problem problem, Tier tier) {
    List<Body> sorted =
        tier.bodies().stream().sorted(Comparator.comparingDouble(heading::side)).toList();
    List<Box> boxes = sorted.stream().map(Body::bounds).toList();
    return ScanLine.neighbours(boxes, heading.across()).stream()
        .map(
            p ->
                problem.apart(sorted.get(p.first()), sorted.get(p.second()), heading.across(), gap))
        .toList();
  }

  /** Bodies of a connected part that are level stay so. */
  private List<Constraint> levels(Problem problem, Tier tier) {
    List<Constraint> wishes = new ArrayList<>();
    Measure center = Measure.center(heading.along());
    for (List<Body> part : Network.parts(tier)) {
      Map<Long, Body> firsts = new HashMap<>();
      for (Body body : part) {
        Body first = firsts.putIfAbsent(Math.round(heading.depth(body) * 100), body);
        if (first != null) {
          wishes.add(problem.at(body.shape(), center).equalTo(problem.at(first.shape(), center)));
        }
      }
    }
    return wishes;
  }
}
