package org.qoca.diagram;

import java.util.Optional;
import java.util.Set;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;

/**
 * An edit in progress. Its code changes the EMF model directly or through {@link Edits}. Geometry
 * that it sets is kept as nearly as the relations allow, and other shapes make way. A relation that
 * already holds moves nothing. An element added without an id gets a fresh one.
 */
public interface Transaction {
  /** Returns the page being edited. */
  LivePage live();

  /** Returns the model of the page being edited. */
  default Page page() {
    return live().page();
  }

  /**
   * Adds a relation to the page, or else returns why it cannot hold, and the edit goes on without
   * it. Nothing moves before the next {@link #solve()} or the end of the edit.
   */
  Optional<Conflict> tryAdd(Relation relation);

  /** Asks that a shape or guideline stay as it is at the next solve, while others make way. */
  void keep(Element element);

  /**
   * Moves shapes in the model now, so that the relations hold. After a conflict nothing has moved,
   * and unless its cause is removed the whole edit will be refused.
   */
  Optional<Conflict> solve();

  /** Solves, and then starts to look for the closest placement under further conditions. */
  WhatIfPlacement placement();

  /** Returns the elements that this step has added, changed or removed so far. */
  Set<Element> touched();
}
