package org.qoca.diagram;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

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
   * Adds a relation that the program proposes, or else returns its conflict, and the edit goes on
   * without it. Unlike one that the user asks for, it is also refused if it would break a preferred
   * relation that holds. Nothing moves before the next {@link #solve()} or the end of the edit.
   */
  Optional<Conflict> tryAdd(Relation relation);

  /** Asks that a shape or guideline stay as it is at the next solve, while others make way. */
  void keep(Element element);

  /**
   * Notes shapes that the user is putting somewhere. In a {@link LivePage#guardedEdit guarded edit}
   * they alone may come to overlap others.
   */
  void hold(Collection<Shape> shapes);

  /** Lets shapes overlap until the outermost edit ends, because the user has said so. */
  void allowOverlap();

  /**
   * Runs code and solves. Unless the relations hold and the result is acceptable, that is taken
   * back and the edit goes on without it.
   */
  boolean attempt(Consumer<Transaction> body, BooleanSupplier acceptable);

  /** Adds a sentence to {@link Change#notes()}. */
  void note(String sentence);

  /**
   * Moves shapes in the model now, so that the relations hold. After a conflict nothing has moved,
   * and unless its cause is removed the whole edit will be refused.
   */
  Optional<Conflict> solve();

  /**
   * Reports progress now, and again and again during each solve until the outermost edit ends, so
   * that cancelling reaches into a long one. Those solves have no time limit.
   */
  void report(Progress progress, String stage, double fraction);

  /** Returns the elements that this step has added, changed or removed so far. */
  Set<Element> touched();
}
