package org.qoca.layout;

/** The layouts. */
public enum LayoutStyle {
  /** Rooted trees: parents centred on their children, and levels even. */
  TREE(24),
  /** General graphs, in ranks, with few crossings. */
  LAYERED(30),
  /** Overlap removed with the least movement, keeping order and sizes. */
  SEPARATE(8);

  private final double usualGap;

  LayoutStyle(double usualGap) {
    this.usualGap = usualGap;
  }

  double usualGap() {
    return usualGap;
  }
}
