package org.qoca.diagram;

/** What becomes of a snap line on which a shape is dropped. */
public enum SnapStrength {
  /** Nothing. */
  NONE,
  /** A light alignment. */
  LIGHT,
  /** An alignment like one that was asked for. */
  FIRM
}
