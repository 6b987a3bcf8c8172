package org.qoca.diagram;

import java.util.List;
import org.qoca.model.Relation;

/**
 * Relations that cannot all hold, and can when any one is left out. The one that was refused comes
 * first; if it was new, it is in no page and may be offered again.
 */
public record Conflict(List<Relation> relations) implements Result {
  /** Copies the list. */
  public Conflict {
    relations = List.copyOf(relations);
  }

  @Override
  public Change orThrow() {
    throw new IllegalStateException(
        "these relations conflict: " + relations.stream().map(Relation::getId).toList());
  }
}
