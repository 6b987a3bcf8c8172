package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.layout.internal.graph.Forest.Grove;

/**
 * Places the branches of a tree across the flow, in linear time. Subtrees are pushed together until
 * their outlines are a gap apart, and a parent goes midway between its first and last child.
 * Packing from one side crowds small subtrees to that side, so the result is the mean of both.
 */
final class Contours {
  /** How far a branch reaches to each side of its centre. */
  record Reach(double before, double after) {}

  /** One side of a subtree, level by level. It is stored from the bottom, and moves at no cost. */
  private static final class Flank {
    private final List<Double> edges = new ArrayList<>();
    private double shift;

    int levels() {
      return edges.size();
    }

    double at(int level) {
      return edges.get(edges.size() - 1 - level) + shift;
    }

    void crown(double edge) {
      edges.add(edge - shift);
    }

    /** This flank, continued by the one behind it where that is longer. Both are used up. */
    Flank over(Flank behind) {
      if (levels() >= behind.levels()) {
        return this;
      }
      for (int level = 0; level < levels(); level++) {
        behind.edges.set(behind.levels() - 1 - level, at(level) - behind.shift);
      }
      return behind;
    }
  }

  private record Outline(Flank near, Flank far) {
    void moveBy(double distance) {
      near.shift += distance;
      far.shift += distance;
    }
  }

  private final Map<Branch, Outline> outlines = new HashMap<>();
  private final Map<Branch, Double> offsets = new HashMap<>();
  private final boolean mirrored;
  private final double gap;

  private Contours(boolean mirrored, double gap) {
    this.mirrored = mirrored;
    this.gap = gap;
  }

  /** The centre of each branch. */
  static Map<Branch, Double> place(Grove grove, Function<Branch, Reach> reaches, double gap) {
    Map<Branch, Double> centers = new Contours(false, gap).pack(grove, reaches);
    Map<Branch, Double> mirror = new Contours(true, gap).pack(grove, reaches);
    centers.replaceAll((branch, center) -> (center - mirror.get(branch)) / 2);
    return centers;
  }

  private Map<Branch, Double> pack(Grove grove, Function<Branch, Reach> reaches) {
    List<Branch> branches = grove.branches();
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      Outline outline = join(branch.children);
      Reach reach = reaches.apply(branch);
      outline.near.crown(-(mirrored ? reach.after : reach.before));
      outline.far.crown(mirrored ? reach.before : reach.after);
      outlines.put(branch, outline);
    }
    join(grove.roots());
    for (Branch branch : branches) {
      branch.children.forEach(child -> offsets.merge(child, offsets.get(branch), Double::sum));
    }
    return offsets;
  }

  /** Puts subtrees side by side, with zero midway between the first and the last. */
  private Outline join(List<Branch> subtrees) {
    Outline all = new Outline(new Flank(), new Flank());
    double last = 0;
    for (int i = 0; i < subtrees.size(); i++) {
      Branch subtree = subtrees.get(mirrored ? subtrees.size() - 1 - i : i);
      Outline next = outlines.remove(subtree);
      for (int level = 0; level < Math.min(all.far.levels(), next.near.levels()); level++) {
        last = Math.max(last, all.far.at(level) + gap - next.near.at(level));
      }
      next.moveBy(last);
      offsets.put(subtree, last);
      all = new Outline(all.near.over(next.near), next.far.over(all.far));
    }
    for (Branch subtree : subtrees) {
      offsets.merge(subtree, -last / 2, Double::sum);
    }
    all.moveBy(-last / 2);
    return all;
  }
}
