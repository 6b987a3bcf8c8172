package org.qoca.diagram;

/** How much a move does besides following the pointer. */
public enum DragStyle {
  /** Related shapes follow, whatever they come to cover. */
  PLAIN,
  /**
   * Related shapes follow and push what is in their way, and nothing changes its row or container.
   * A single member of a stack goes one place in the direction of the move.
   */
  SLIDE,
  /** The whole gesture: shapes also enter and leave containers, and join rows and stacks. */
  DROP,
  /** By its grip, a shape goes alone: to another place in its row, or away from its relations. */
  LIFT
}
