package org.qoca.diagram;

import java.util.Collection;
import java.util.Optional;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.GeometrySource;

/**
 * A trial arrangement: the placement closest to proposed boxes under the page's relations and
 * temporary ones. Sizes are held unless a relation demands otherwise, containers grow round their
 * children, and a child that is neither proposed nor constrained comes along with its parent. The
 * model changes only in {@link #apply()}, and any other change to it ends the placement.
 *
 * <p>For a free variable, such as an edge of a bounding box, use a guideline that is in no page.
 */
public interface WhatIfPlacement extends GeometrySource, AutoCloseable {
  /** Sets where a shape is wanted, and its size. May be called between solves. */
  void propose(Shape shape, Box box);

  /** Sets where a guideline is wanted. */
  void propose(Guideline guideline, double position);

  /** Sets how much the distance of a shape or guideline from its proposal counts; 1 by default. */
  void setWeight(Element element, double weight);

  /** Adds a temporary relation, required or preferred, that is in no page. */
  Optional<Conflict> require(Relation relation);

  /** Adds all of the conditions or none. A conflict lists only the relations involved. */
  Optional<Conflict> require(Collection<Condition> conditions);

  /** Adds a condition whose violation counts like the distance of a shape of that weight. */
  void prefer(Condition condition, double weight);

  /** Takes back conditions that were required or preferred. */
  void withdraw(Collection<Condition> conditions);

  /** Finds the closest placement, to be read by {@link #box} and {@link #position}. */
  Optional<Conflict> solve();

  /** Returns where the last solve put the guideline. */
  double position(Guideline guideline);

  /** Solves, writes the result to the model unless there is a conflict, and closes. */
  Optional<Conflict> apply();

  /** Drops the proposals and everything temporary. */
  @Override
  void close();
}
