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

  TreeNode(RigidBody body, int level, CompoundGraph.@Nullable SiblingEdge parentEdge) {
    this.body = body;
    this.level = level;
    this.parentEdge = parentEdge;
  }
}
