package org.qoca.diagram;

import java.util.function.Consumer;
import org.qoca.diagram.internal.live.LiveDocumentImpl;
import org.qoca.model.Document;
import org.qoca.model.Page;

/** A document that is being edited. It follows the model, whoever changes it, on one thread. */
public interface LiveDocument {
  /** Returns the one live view of the document, which is made at the first call. */
  static LiveDocument of(Document document) {
    return LiveDocumentImpl.of(document);
  }

  /** Returns the model. */
  Document document();

  /**
   * Returns the live view of a page of this document. The first call moves nothing, but switches
   * off relations that conflict; see {@link LivePage#openingConflicts()}.
   */
  LivePage page(Page page);

  /**
   * Runs a change to the document itself, such as its pages or its solver, as one undoable step.
   */
  Result edit(String label, Runnable body);

  /**
   * Adds code that runs at the end of every outermost edit of a page that changed something, drags
   * included. What it does is part of the same step, or is left out if it is refused.
   */
  void addFollowUp(Consumer<Transaction> followUp);

  /** Removes a follow-up. */
  void removeFollowUp(Consumer<Transaction> followUp);
}
