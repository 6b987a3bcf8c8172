package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.internal.core.RigidBody;

/** A body in a rooted tree. */
final class TreeNode {
  final RigidBody body;
  final int level;
  final List<TreeNode> children = new ArrayList<>();

  /** The edge from the parent; null for a root. */
  final CompoundGraph.@Nullable SiblingEdge parentEdge;

  /**
   * For an assistant or an item of a list: how far its centre is beside the line that it hangs on.
   */
  double shift;

  /** For those: the side of its line that it is on, as 1 or -1; otherwise 0. */
  int side;

  /** For those: where on the edge of the parent that line starts, from 0 to 1. */
  double stem = 0.5;

  TreeNode(RigidBody body, int level, CompoundGraph.@Nullable SiblingEdge parentEdge) {
    this.body = body;
    this.level = level;
    this.parentEdge = parentEdge;
  }
}
