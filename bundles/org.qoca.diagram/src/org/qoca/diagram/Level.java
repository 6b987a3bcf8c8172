package org.qoca.diagram;

import org.qoca.model.Align;
import org.qoca.model.Relation;
import org.qoca.solver.Priority;

/**
 * What wins over what, from the weakest to the strongest. Drags, edits, layouts and languages take
 * their priorities from here, and the solver decides by them: a level wins outright over those
 * before it. A new rank is a new constant in its place.
 */
public enum Level {
  /** What goes wherever others take it: a midpoint, a caption, the edge of a growing container. */
  FOLLOW,
  /** A shape stays where it is. */
  STAY,
  /** A distribution keeps its gap, unless one of its ends is dragged. */
  SPACING,

  /** A stack stays where it is while its members change. */
  STACK,
  /** A light relation, which snapping has left. It counts only through a change of size. */
  LIGHT,
  /** A stack is no larger than its members need. */
  HUG,
  /** A size that relations are allowed to change stays as it is. */
  SIZE,
  /** What the others are matched to stays where it is, such as the first shape of a selection. */
  KEEP,
  /** A preferred relation. */
  PREFERENCE,
  /** During a resize, children go along with their parents, and scale with their group. */
  CONTENTS,
  /** During a resize, the opposite edge stays, where a fixed centre has made it able to move. */
  OPPOSITE_EDGE,
  /** The pointer, or a position that was typed. */
  POINTER,
  /** In an edit, children go along with their parents. In a move that is required. */
  CARRY,
  /** A size that the user has just set, or that the others are matched to. */
  SET_SIZE,
  /**
   * A relation that a visual language brought about. It holds whole or is switched off, so the
   * solver gets it as required, and it goes if a conflict names it.
   */
  RECOGNISED,
  /** A relation that always holds. */
  REQUIRED;

  /** Returns the level of a relation. */
  public static Level of(Relation relation) {
    if (relation instanceof Align align && align.isLight()) {
      return LIGHT;
    }
    if (relation.isPreferred()) {
      return PREFERENCE;
    }
    return relation.getOrigin() == null ? REQUIRED : RECOGNISED;
  }

  /** Returns whether the solver must meet what has this level exactly, or else refuse it. */
  public boolean isRequired() {
    return compareTo(RECOGNISED) >= 0;
  }

  /**
   * Returns the solver's priority for a weight at this level. {@link #STAY} is the solver's level
   * 0, and only a weight of zero ranks below that.
   *
   * @throws IllegalStateException if the level is required
   */
  public Priority weighted(double weight) {
    if (isRequired()) {
      throw new IllegalStateException(this + " is not traded against anything");
    }
    return this == FOLLOW ? Priority.of(0, 0) : Priority.of(ordinal() - STAY.ordinal(), weight);
  }

  /** Returns the solver's priority for a weight of 1. */
  public Priority priority() {
    return weighted(1);
  }
}
