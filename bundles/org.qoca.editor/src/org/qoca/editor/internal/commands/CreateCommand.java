package org.qoca.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.model.Element;

/** An edit that adds an element, which the tool then selects. */
public final class CreateCommand extends EditCommand {
  private final List<Element> created;

  /** The body returns what to select. */
  public CreateCommand(
      LivePage page, String label, Function<Transaction, List<? extends Element>> body) {
    this(page, label, body, new ArrayList<>());
  }

  private CreateCommand(
      LivePage page,
      String label,
      Function<Transaction, List<? extends Element>> body,
      List<Element> created) {
    super(page, label, tx -> created.addAll(body.apply(tx)));
    this.created = created;
  }

  /** Empty before the command has run, and if the edit was refused. */
  public List<Element> created() {
    return isApplied() ? List.copyOf(created) : List.of();
  }
}
