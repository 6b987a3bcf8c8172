package org.qoca.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.model.Element;

/** An edit that adds an element, which the tool then selects. */
public final class CreateCommand extends EditCommand {
  /** The body of the edit. */
  public interface Creation {
    /** Adds elements, and returns those to select. */
    List<? extends Element> addTo(Transaction tx);
  }

  private final List<Element> created;

  public CreateCommand(LivePage page, String label, Creation body) {
    this(page, label, body, new ArrayList<>());
  }

  private CreateCommand(LivePage page, String label, Creation body, List<Element> created) {
    super(page, label, tx -> created.addAll(body.addTo(tx)));
    this.created = created;
  }

  /** Empty before the command has run, and if the edit was refused. */
  public List<Element> created() {
    return isApplied() ? List.copyOf(created) : List.of();
  }
}
