package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.diagram.Measure;
import org.qoca.layout.internal.core.Body;
import org.qoca.layout.internal.core.Boxes;
import org.qoca.layout.internal.core.Course;
import org.qoca.layout.internal.core.Problem;
import org.qoca.layout.internal.graph.Contours.Reach;
import org.qoca.layout.internal.graph.Forest.Grove;
import org.qoca.layout.internal.graph.Network.Link;
import org.qoca.layout.internal.graph.Network.Tier;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Routing;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;
import org.qoca.solver.Constraint;
import org.qoca.solver.Linear;

/** Draws each tier as trees, taking no notice of relations. */
final class TreeProposal implements Proposal {
  /** Trees stand in one row up to this width, or more if that keeps the whole nearer a square. */
  private static final double ROW = 2400;

  private final Network network;
  private final Heading heading;
  private final double gap;
  private final List<Branch> branches = new ArrayList<>();

  TreeProposal(Network network, Heading heading, double gap) {
    this.network = network;
    this.heading = heading;
    this.gap = gap;
  }

  @Override
  public Map<Connector, Course> place(Progress progress) {
    Map<Connector, Course> courses = new HashMap<>();
    for (Tier tier : network.tiers()) {
      progress.report(GraphLayout.STAGE, 0);
      place(Forest.of(tier, heading));
      tier.links()
          .forEach(link -> courses.put(link.connector(), Course.between(null, List.of(), null)));
      Body holder = tier.holder();
      if (holder != null) {
        network.enclose(holder, GraphLayout.PADDING);
      }
    }
    for (Branch branch : branches) {
      Link link = branch.link;
      if (link != null && isRakeTooth(link)) {
        boolean down = link.to() == branch.body;
        courses.put(
            link.connector(), Course.between(heading.port(down), List.of(), heading.port(!down)));
      }
    }
    return courses;
  }

  /** Right-angled links leave a parent together, as in an organisation chart. */
  private static boolean isRakeTooth(Link link) {
    Connector connector = link.connector();
    return connector.getRouting() == Routing.ORTHOGONAL
        && connector.getSource() == link.from().shape()
        && connector.getTarget() == link.to().shape()
        && connector.getSource().getRotation() == 0
        && connector.getTarget().getRotation() == 0;
  }

  private void place(List<Grove> groves) {
    List<Grove> trees = groves.stream().filter(grove -> grove.branches().size() > 1).toList();
    List<Grove> loners = groves.stream().filter(grove -> grove.branches().size() == 1).toList();
    List<Grove> asDrawn =
        trees.stream()
            .sorted(Comparator.comparingDouble(tree -> heading.side(tree.branches().get(0).body)))
            .toList();
    double[] depths = depths(trees);
    trees.forEach(tree -> draw(tree, depths));
    loners.forEach(loner -> draw(loner, new double[1]));
    double width = Math.max(ROW, squareWidth(trees));
    // Trees in several rows have no order across the page that a second layout would find again.
    boolean oneRow = trees.stream().mapToDouble(tree -> width(tree) + 2 * gap).sum() <= width;
    Box used = shelve(oneRow ? asDrawn : trees, 0, width, 2 * gap);
    double below = trees.isEmpty() ? 0 : Boxes.size(used, heading.along()) + 2 * gap;
    shelve(loners, below, Math.max(Boxes.size(used, heading.across()), squareWidth(loners)), gap);
  }

  /** The centre line of each level. */
  private double[] depths(List<Grove> trees) {
    List<Branch> all = trees.stream().flatMap(tree -> tree.branches().stream()).toList();
    int levels = all.stream().mapToInt(branch -> branch.level + 1).max().orElse(0);
    double[] before = new double[levels];
    double[] after = new double[levels];
    double[] labels = new double[levels];
    for (Branch branch : all) {
      Reach reach = reach(branch.body, heading.along());
      boolean forward = heading.sign() > 0;
      int level = branch.level;
      before[level] = Math.max(before[level], forward ? reach.before() : reach.after());
      after[level] = Math.max(after[level], forward ? reach.after() : reach.before());
      labels[level] = Math.max(labels[level], label(branch, heading.along()));
    }
    double[] depths = new double[levels];
    for (int i = 1; i < levels; i++) {
      depths[i] = depths[i - 1] + after[i - 1] + 2 * gap + labels[i] + before[i];
    }
    return depths;
  }

  private Reach reach(Body body, Axis axis) {
    Box box = network.footprint(body);
    double center = Boxes.center(body.box(), axis);
    return new Reach(center - Boxes.start(box, axis), Boxes.end(box, axis) - center);
  }

  private static double label(Branch branch, Axis axis) {
    Link link = branch.link;
    return link == null ? 0 : Boxes.coordinate(Network.labelSize(link.connector()), axis);
  }

  private void draw(Grove tree, double[] depths) {
    Function<Branch, Reach> reaches =
        branch -> {
          // Halfway down, links are half as far apart as their children.
          double least = label(branch, heading.across()) - gap / 2;
          Reach reach = reach(branch.body, heading.across());
          return new Reach(Math.max(least, reach.before()), Math.max(least, reach.after()));
        };
    Map<Branch, Double> sides = Contours.place(tree, reaches, gap);
    for (Branch branch : tree.branches()) {
      Vec center = heading.point(depths[branch.level], sides.get(branch));
      branch.body.moveBy(center.minus(branch.body.box().center()));
    }
    branches.addAll(tree.branches());
  }

  private Box footprint(Grove grove) {
    return network.footprint(grove.branches().stream().map(branch -> branch.body).toList());
  }

  private double width(Grove grove) {
    return Boxes.size(footprint(grove), heading.across());
  }

  private double squareWidth(List<Grove> groves) {
    return Math.sqrt(
        2 * groves.stream().mapToDouble(g -> Boxes.area(footprint(g).grown(gap))).sum());
  }

  /** Sets the groves in rows from a depth on, each row's roots level, and returns their bounds. */
  private Box shelve(List<Grove> groves, double from, double width, double spacing) {
    List<List<Body>> rows = new ArrayList<>();
    double side = 0;
    for (Grove grove : groves) {
      if (rows.isEmpty() || side + width(grove) > width + Boxes.EXACT) {
        rows.add(new ArrayList<>());
        side = 0;
      }
      Vec shift = heading.point(0, side - Boxes.start(footprint(grove), heading.across()));
      for (Branch branch : grove.branches()) {
        branch.body.moveBy(shift);
        rows.get(rows.size() - 1).add(branch.body);
      }
      side += width(grove) + spacing;
    }
    double depth = from;
    for (List<Body> row : rows) {
      Box box = network.footprint(row);
      double size = Boxes.size(box, heading.along());
      double top = heading.sign() * Boxes.center(box, heading.along()) - size / 2;
      Vec shift = heading.point(depth - top, 0);
      row.forEach(body -> body.moveBy(shift));
      depth += size + spacing;
    }
    return network.footprint(rows.stream().flatMap(List::stream).toList());
  }

  /** Each parent is midway between its first and last child. */
  @Override
  public List<Constraint> wishes(Problem problem) {
    Function<Branch, Linear> center =
        branch -> problem.at(branch.body.shape(), Measure.center(heading.across()));
    List<Constraint> wishes = new ArrayList<>();
    for (Branch parent : branches) {
      List<Branch> children = parent.children;
      if (!children.isEmpty()) {
        Linear last = center.apply(children.get(children.size() - 1));
        wishes.add(center.apply(children.get(0)).plus(last).equalTo(center.apply(parent).times(2)));
      }
    }
    return wishes;
  }
}
