package org.qoca.layout;

import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.layout.internal.core.Draft;

/** What a layout or a tidy would do to a page. It is good until the page next changes. */
public final class Arrangement {
  private final Draft draft;
  private final String label;
  private final String summary;

  Arrangement(Draft draft, String label, String summary) {
    this.draft = draft;
    this.label = label;
    this.summary = summary;
  }

  /** Returns one line for the user, such as "Moved 4 shapes". */
  public String summary() {
    return summary;
  }

  /**
   * Makes the change as one undoable step, which is empty if there was nothing to do.
   *
   * @throws IllegalArgumentException if this was worked out for another page
   */
  public Result apply(LivePage live) {
    if (live.page() != draft.source()) {
      throw new IllegalArgumentException("this arrangement is for another page");
    }
    return live.edit(label, draft::writeTo);
  }
}
