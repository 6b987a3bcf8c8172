package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qoca.layout.internal.graph.SpanningForest.TreeComponent;

/**
 * Places the nodes of a tree across the flow in linear time, by Reingold and Tilford's method.
 * Subtrees are pushed together until their contours are a gap apart, and a parent goes midway
 * between its first and last child. Packing from one side crowds small subtrees to that side, so
 * the result is the mean of packing from both.
 */
final class ReingoldTilford {
  /** How far a node extends to each side of its centre. */
  record HalfExtents(double before, double after) {}

  /**
   * One side of a subtree, level by level. It is stored from the bottom, with a shared offset, so
   * that adding a root and moving take constant time.
   */
  private static final class SideContour {
    private final List<Double> edges = new ArrayList<>();
    private double offset;

    int levels() {
      return edges.size();
    }

    double at(int level) {
      return edges.get(edges.size() - 1 - level) + offset;
    }

    void addRoot(double edge) {
      edges.add(edge - offset);
    }

    /**
     * This contour, continued by the one behind it where that is deeper. Either may be modified.
     */
    SideContour merge(SideContour behind) {
      if (levels() >= behind.levels()) {
        return this;
      }
      for (int level = 0; level < levels(); level++) {
        behind.edges.set(behind.levels() - 1 - level, at(level) - behind.offset);
      }
      return behind;
    }
  }

  private record SubtreeContours(SideContour left, SideContour right) {
    void moveBy(double distance) {
      left.offset += distance;
      right.offset += distance;
    }
  }

  private final Map<TreeNode, SubtreeContours> contours = new HashMap<>();
  private final Map<TreeNode, Double> offsets = new HashMap<>();
  private final boolean mirrored;
  private final double gap;

  private ReingoldTilford(boolean mirrored, double gap) {
    this.mirrored = mirrored;
    this.gap = gap;
  }

  /** The centre of each node. */
  static Map<TreeNode, Double> place(
      TreeComponent component, Function<TreeNode, HalfExtents> extents, double gap) {
    Map<TreeNode, Double> centers = new ReingoldTilford(false, gap).pack(component, extents);
    Map<TreeNode, Double> mirror = new ReingoldTilford(true, gap).pack(component, extents);
    centers.replaceAll((node, center) -> (center - mirror.get(node)) / 2);
    return centers;
  }

  private Map<TreeNode, Double> pack(
      TreeComponent component, Function<TreeNode, HalfExtents> extents) {
    List<TreeNode> nodes = component.nodes();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      TreeNode node = nodes.get(i);
      SubtreeContours contour = join(node.children);
      HalfExtents extent = extents.apply(node);
      contour.left.addRoot(-(mirrored ? extent.after : extent.before));
      contour.right.addRoot(mirrored ? extent.before : extent.after);
      contours.put(node, contour);
    }
    join(component.roots());
    for (TreeNode node : nodes) {
      node.children.forEach(child -> offsets.merge(child, offsets.get(node), Double::sum));
    }
    return offsets;
  }

  /** Puts subtrees side by side, with zero midway between the first and the last. */
  private SubtreeContours join(List<TreeNode> subtrees) {
    SubtreeContours all = new SubtreeContours(new SideContour(), new SideContour());
    double last = 0;
    for (int i = 0; i < subtrees.size(); i++) {
      TreeNode subtree = subtrees.get(mirrored ? subtrees.size() - 1 - i : i);
      SubtreeContours next = contours.remove(subtree);
      for (int level = 0; level < Math.min(all.right.levels(), next.left.levels()); level++) {
        last = Math.max(last, all.right.at(level) + gap - next.left.at(level));
      }
      next.moveBy(last);
      offsets.put(subtree, last);
      all = new SubtreeContours(all.left.merge(next.left), next.right.merge(all.right));
    }
    for (TreeNode subtree : subtrees) {
      offsets.merge(subtree, -last / 2, Double::sum);
    }
    all.moveBy(-last / 2);
    return all;
  }
}
