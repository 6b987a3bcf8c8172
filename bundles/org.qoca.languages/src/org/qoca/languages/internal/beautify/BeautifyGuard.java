package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Harm;
import org.qoca.diagram.HarmCheck;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.correct.ErrorCorrector;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

/**
 * Corrects and beautifies a page, and checks it for {@link Harm}. Lines that are in the way get new
 * routes. Where that is not enough, all is done again with the shapes concerned held in place.
 */
public final class BeautifyGuard {
  /** After so many, the page is only recognised. */
  private static final int MAX_ATTEMPTS = 6;

  private final Transaction tx;
  private final ErrorCorrector corrector;
  private final Beautifier beautifier;
  private final Page drawn;
  private final HarmCheck check;
  private final StructureRelations structure;
  private final Set<Shape> frozen = new LinkedHashSet<>();
  private final List<String> reasons = new ArrayList<>();

  /** Works within one edit, and judges by the page as it is now. */
  public BeautifyGuard(Transaction tx, ErrorCorrector corrector, Progress progress) {
    this.tx = tx;
    this.corrector = corrector;
    beautifier = new Beautifier(tx, corrector, progress);
    drawn = EcoreUtil.copy(tx.page());
    check = new HarmCheck(drawn);
    structure = new StructureRelations(tx);
  }

  /** Beautifies. Relations that are kept replace those that were kept before. */
  public void run(boolean keep) {
    check.omission().ifPresent(tx::note);
    for (int count = 0; count < MAX_ATTEMPTS; count++) {
      int frozenBefore = frozen.size();
      if (attempt(() -> beautifier.run(keep))) {
        if (!frozen.isEmpty()) {
          note(Descriptions.ofSeveral(List.copyOf(frozen)));
        }
        return;
      }
      if (frozen.size() == frozenBefore) {
        break;
      }
    }
    note("everything");
    frozen.addAll(tx.page().getShapes());
    attempt(() -> {});
  }

  private void note(String what) {
    tx.note("Left " + what + " as drawn, since " + reasons.get(0) + ".");
  }

  /** Returns whether the result did no harm; otherwise it is rolled back. */
  private boolean attempt(Runnable beautify) {
    Set<Shape> present = new HashSet<>(tx.page().getShapes());
    int known = reasons.size();
    beautifier.attempt(
        () -> {
          List<Relation> temporary = new ArrayList<>(structure.freeze(frozen));
          corrector.correctAll();
          temporary.addAll(structure.add(frozen));
          beautify.run();
          Edits.delete(tx, temporary);
          List<Harm> harms = check.harmsAfterRerouting(tx.page());
          for (Harm harm : harms) {
            reasons.add(harm.describe(Descriptions::of));
            harm.shapes().stream().filter(present::contains).forEach(frozen::add);
          }
          // The temporary relations alone must leave no step to undo.
          return harms.isEmpty() && !EcoreUtil.equals(drawn, tx.page());
        });
    return reasons.size() == known;
  }
}
