package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.internal.core.Body;

/** A body in a rooted tree. */
final class Branch {
  final Body body;
  final int level;
  final List<Branch> children = new ArrayList<>();

  /** The link from the parent; null for a root. */
  final Network.@Nullable Link link;

  Branch(Body body, int level, Network.@Nullable Link link) {
    this.body = body;
    this.level = level;
    this.link = link;
  }
}
