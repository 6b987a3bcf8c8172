package org.qoca.layout;

import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.layout.internal.core.WorkingCopy;

/** What a layout or a tidy would do to a page. It is valid until the page next changes. */
public final class Arrangement {
  private final WorkingCopy workingCopy;
  private final String label;
  private final String summary;

  Arrangement(WorkingCopy workingCopy, String label, String summary) {
    this.workingCopy = workingCopy;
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
   * @throws IllegalArgumentException if this was computed for another page
   */
  public Result apply(LivePage live) {
    if (live.page() != workingCopy.source()) {
      throw new IllegalArgumentException("this arrangement is for another page");
    }
    return live.edit(label, workingCopy::writeTo);
  }
}
