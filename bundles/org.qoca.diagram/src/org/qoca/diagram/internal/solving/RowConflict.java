package org.qoca.diagram.internal.solving;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Relation;

/** Why the solver refused some rows. Each answer takes a search, so it is worked out on demand. */
interface RowConflict {
  /** Returns a minimal set of rows that cannot hold together. */
  List<ConstraintRow> rows();

  /**
   * Returns a minimal set of relations that cannot hold together, besides one that counts as given.
   */
  List<Relation> relations(@Nullable Relation given);
}
