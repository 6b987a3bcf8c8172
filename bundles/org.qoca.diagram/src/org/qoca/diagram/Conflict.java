package org.qoca.diagram;

import java.util.List;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * Relations that cannot all hold, and can when any one is left out. The one that was refused comes
 * first; if it was new, it is in no page and may be offered again.
 *
 * @param overlapping if the relations could hold, but only with shapes on one another, two of those
 */
public record Conflict(List<Relation> relations, List<Shape> overlapping) implements Result {
  /** Makes a conflict of relations that cannot hold at all. */
  public Conflict(List<Relation> relations) {
    this(relations, List.of());
  }

  /** Copies the lists. */
  public Conflict {
    overlapping = List.copyOf(overlapping);
    relations = List.copyOf(relations);
  }

  @Override
  public Change orThrow() {
    throw new IllegalStateException(
        "these relations conflict: " + relations.stream().map(Relation::getId).toList());
  }
}
