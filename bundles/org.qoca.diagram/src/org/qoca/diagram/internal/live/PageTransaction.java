package org.qoca.diagram.internal.live;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Transaction;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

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
    return live.journal().solve(false);
  }

  @Override
  public void report(Progress progress, String stage, double fraction) {
    progress.report(stage, fraction);
    live.pageSolver().setCancellationCheck(() -> progress.report(stage, fraction));
  }

  @Override
  public Set<Element> touched() {
    return live.journal().touched();
  }

  @Override
  public void hold(Collection<Shape> shapes) {
    live.journal().hold(shapes);
  }

  @Override
  public void allowOverlap() {
    live.journal().allowOverlap();
  }

  @Override
  public boolean attempt(Consumer<Transaction> body, BooleanSupplier acceptable) {
    return live.journal().attempt(live, () -> body.accept(this), acceptable);
  }

  @Override
  public void note(String sentence) {
    live.journal().note(sentence);
  }
}
