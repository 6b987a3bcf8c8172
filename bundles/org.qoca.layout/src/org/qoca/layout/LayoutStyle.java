package org.qoca.layout;

/** The layouts, each with its default gap in pixels: wider where connectors run between shapes. */
public enum LayoutStyle {
  /** Rooted trees: parents centred on their children, and levels even. */
  TREE(24),
  /** General graphs, in ranks, with few crossings (Sugiyama's method). */
  LAYERED(30),
  /** Overlap removed with little movement, keeping order and sizes. */
  SEPARATE(8),
  /** Undirected graphs: distances in the drawing match those in the graph. */
  STRESS(30);

  private final double defaultGap;

  LayoutStyle(double defaultGap) {
    this.defaultGap = defaultGap;
  }

  double defaultGap() {
    return defaultGap;
  }
}
