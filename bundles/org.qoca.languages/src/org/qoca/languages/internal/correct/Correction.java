package org.qoca.languages.internal.correct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.match.Chart;
import org.qoca.languages.internal.match.Match;
import org.qoca.languages.internal.match.Reading;
import org.qoca.languages.internal.match.Survey;
import org.qoca.languages.internal.match.Vicinity;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** Keeps the recognitions of a page, and their relations, true to the drawing within one edit. */
public final class Correction {
  /** Snapping moves things, and may so bring more within tolerance. It rarely does so twice. */
  private static final int MOST_READINGS = 5;

  /** Which part of a nested whole is outermost can change as each level settles. */
  private static final int MOST_SOLVES = 12;

  private final Transaction tx;
  private final Vicinity vicinity;
  private final String language;
  private final Grammar grammar;
  private final Joints joints;

  /** Works on the page of the transaction, which the vicinity must follow. */
  public Correction(Transaction tx, Vicinity vicinity, String language, Grammar grammar) {
    this.tx = tx;
    this.vicinity = vicinity;
    this.language = language;
    this.grammar = grammar;
    joints = new Joints(tx);
  }

  /** Returns a translation for the page as it is now. */
  public Translation translation() {
    return new Translation(new Survey(tx.live(), grammar), joints);
  }

  /** Returns whether the recognition is in force, and of this language. */
  public boolean governs(Recognition recognition) {
    return recognition.eContainer() != null
        && !recognition.isRejected()
        && Chart.belongs(recognition, language, grammar);
  }

  /** Notes elements that are back as they were, which the edit then no longer lists as touched. */
  public void tookBack(Set<Element> elements) {
    vicinity.changed(elements);
  }

  /** Reads and corrects the whole page. */
  public void everywhere() {
    Edits.delete(tx, unfounded());
    Bends bends = new Bends(tx.page());
    around(
        () ->
            Stream.<Graphic>concat(
                    tx.page().getShapes().stream(), tx.page().getConnectors().stream())
                .toList());
    bends.follow();
  }

  /** What an earlier version of the grammar left, and what rests on nothing but itself. */
  private List<Recognition> unfounded() {
    Set<Element> founded = new HashSet<>();
    Deque<Recognition> waiting = new ArrayDeque<>(tx.page().getRecognitions());
    while (!waiting.isEmpty()) {
      Recognition next = waiting.remove();
      List<Element> parts = Match.elementsOf(next);
      if ((isKept(next) || Chart.belongs(next, language, grammar))
          && !parts.isEmpty()
          && parts.stream()
              .allMatch(
                  part ->
                      part instanceof Shape || part instanceof Connector || founded.contains(part))
          && founded.add(next)) {
        waiting.addAll(tx.live().recognitionsOf(next));
      }
    }
    return tx.page().getRecognitions().stream().filter(each -> !founded.contains(each)).toList();
  }

  /** Reads and corrects the surroundings of what the edit has changed. */
  public void roundChanges() {
    around(this::changed);
  }

  private Set<Graphic> changed() {
    Set<Graphic> changed = new LinkedHashSet<>();
    Set<Element> seen = new HashSet<>();
    Deque<Element> waiting = new ArrayDeque<>(tx.touched());
    waiting.removeIf(element -> element instanceof Recognition standing && governs(standing));
    while (!waiting.isEmpty()) {
      Element element = waiting.remove();
      if (element instanceof Graphic graphic && graphic.eContainer() == tx.page()) {
        changed.add(graphic);
      } else if (element instanceof Recognition recognition && seen.add(recognition)) {
        waiting.addAll(Match.elementsOf(recognition));
      }
    }
    return changed;
  }

  private void around(Supplier<Collection<Graphic>> changed) {
    boolean moved = true;
    for (int i = 0; moved && i < MOST_READINGS; i++) {
      vicinity.changed(tx.touched());
      Chart chart = Reading.of(vicinity, language, grammar, changed.get());
      Edits.delete(tx, chart.withdrawn());
      List<Recognition> fresh = chart.found().stream().filter(r -> r.eContainer() == null).toList();
      fresh.forEach(tx.page().getRecognitions()::add);
      moved = enforce(chart.found()) || !fresh.isEmpty();
      joints.release();
    }
  }

  /**
   * Makes what the rules hold true of the recognitions, and returns whether a shape had to move.
   */
  public boolean enforce(Collection<Recognition> recognitions) {
    Touches.attach(translation(), recognitions);
    int solves = 0;
    while (solves < MOST_SOLVES && renewRelations(recognitions)) {
      solves++;
    }
    Touches.finish(tx.page(), translation(), recognitions, Clause.HOLD);
    return solves > 0;
  }

  private boolean renewRelations(Collection<Recognition> recognitions) {
    Translation translation = translation();
    List<Relation> stale = new ArrayList<>();
    List<Relation> missing = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      List<Relation> present = new ArrayList<>(tx.live().relationsFrom(recognition));
      for (Relation wanted : translation.relations(recognition, Clause.HOLD)) {
        if (!present.removeIf(relation -> Translation.same(relation, wanted))) {
          wanted.setOrigin(recognition);
          missing.add(wanted);
        }
      }
      stale.addAll(present);
    }
    Edits.delete(tx, stale);
    boolean moves = false;
    try (Deference deference = new Deference(tx.live(), missing)) {
      // Places first: a shape that changes size stays put, and the rest would all come to it.
      for (boolean sizes : List.of(false, true)) {
        for (Relation relation : missing) {
          moves |= isAboutSizes(relation) == sizes && add(relation) && !Relations.holds(relation);
        }
        tx.solve();
      }
    }
    return moves;
  }

  private static boolean isAboutSizes(Relation relation) {
    return Relations.conditions(relation).stream()
        .flatMap(each -> each.terms().stream())
        .anyMatch(term -> term.measure().isSize());
  }

  /** A relation is left out if it conflicts, unless with what only beautifying has brought. */
  private boolean add(Relation relation) {
    while (true) {
      Optional<Conflict> conflict = tx.tryAdd(relation);
      List<Relation> kept =
          conflict.stream()
              .flatMap(each -> each.relations().stream())
              .filter(each -> each.getOrigin() != null && isKept(each.getOrigin()))
              .toList();
      if (kept.isEmpty()) {
        return conflict.isEmpty();
      }
      Edits.delete(tx, kept);
    }
  }

  /** Returns whether the recognition stands only for beautifying relations that were kept. */
  public static boolean isKept(Recognition recognition) {
    return Grammar.KEPT.equals(recognition.getRule());
  }

  /** Takes back a recognition with all that is built on it, and remembers not to make it again. */
  public void reject(Recognition recognition) {
    if (governs(recognition)) {
      Touches.detach(tx.live(), translation().survey(), recognition);
      Edits.delete(tx, tx.live().recognitionsOf(recognition));
      Edits.delete(tx, tx.live().relationsFrom(recognition));
      recognition.setRejected(true);
    }
  }
}
