package org.qoca.diagram.internal.live;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.WhatIfPlacement;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.diagram.internal.solving.WhatIfSolver;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** The edit in progress, as seen from one page. */
record PageTransaction(LivePageImpl live) implements Transaction {
  @Override
  public Optional<Conflict> tryAdd(Relation relation) {
    return live.journal().tryAdd(live, relation);
  }

  @Override
  public void keep(Element element) {
    live.journal().keep(element);
  }

  @Override
  public Optional<Conflict> solve() {
    return live.journal().solve();
  }

  @Override
  public WhatIfPlacement placement() {
    live.releaseSolver();
    return new WhatIfSolver(live.pageSolver(), this::write);
  }

  private Optional<Conflict> write(GeometryOverlay result) {
    Optional<Conflict> conflict = live.rangeConflict(result);
    if (conflict.isEmpty()) {

      live.writeSolved(() -> GeometryWriter.write(live, result, result::bendShift, List.of()));
    }
    return conflict;
  }

  @Override
  public Set<Element> touched() {
    return live.journal().touched();
  }
}
