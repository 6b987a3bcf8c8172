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
import org.qoca.languages.internal.match.AttributeEvaluator;
import org.qoca.languages.internal.match.GraphicIndex;
import org.qoca.languages.internal.match.IncrementalParser;
import org.qoca.languages.internal.match.ParseForest;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/**
 * Geometric error correction: within one edit, brings the recognitions of a page up to date, and
 * adds the relations that make each of them exact.
 */
public final class ErrorCorrector {
  /** Snapping moves shapes, and may so bring more within tolerance; this bounds the repeats. */
  private static final int MAX_PARSES = 5;

  /**
   * Which part of a nested match is outermost can change with each solve; this bounds the repeats.
   */
  private static final int MAX_SOLVES = 12;

  private final Transaction tx;
  private final GraphicIndex index;
  private final String language;
  private final Grammar grammar;
  private final JointAllocator joints;

  /** Works on the page of the transaction, which the index must follow. */
  public ErrorCorrector(Transaction tx, GraphicIndex index, String language, Grammar grammar) {
    this.tx = tx;
    this.index = index;
    this.language = language;
    this.grammar = grammar;
    joints = new JointAllocator(tx);
  }

  /** Returns a compiler for the page as it is now. */
  public RuleCompiler compiler() {
    return new RuleCompiler(new AttributeEvaluator(tx.live(), grammar), joints);
  }

  /** Returns whether the recognition is in force, and of this language. */
  public boolean isInForce(Recognition recognition) {
    return recognition.eContainer() != null
        && !recognition.isRejected()
        && ParseForest.belongs(recognition, language, grammar);
  }

  /** Notes elements that a rollback restored, which the edit then no longer lists as touched. */
  public void rolledBack(Set<Element> elements) {
    index.changed(elements);
  }

  /** Parses and corrects the whole page. */
  public void correctAll() {
    Edits.delete(tx, invalidRecognitions());
    BendSnapshot bends = new BendSnapshot(tx.page());
    correctAround(
        () ->
            Stream.<Graphic>concat(
                    tx.page().getShapes().stream(), tx.page().getConnectors().stream())
                .toList());
    bends.moveBends();
  }

  /**
   * The recognitions that an earlier version of the grammar left, or that are not built on shapes
   * and connectors in the end.
   */
  private List<Recognition> invalidRecognitions() {
    Set<Element> valid = new HashSet<>();
    Deque<Recognition> waiting = new ArrayDeque<>(tx.page().getRecognitions());
    while (!waiting.isEmpty()) {
      Recognition next = waiting.remove();
      List<Element> parts = RuleMatch.elementsOf(next);
      if ((isKeptOrigin(next) || ParseForest.belongs(next, language, grammar))
          && !parts.isEmpty()
          && parts.stream()
              .allMatch(
                  part ->
                      part instanceof Shape || part instanceof Connector || valid.contains(part))
          && valid.add(next)) {
        waiting.addAll(tx.live().recognitionsOf(next));
      }
    }
    return tx.page().getRecognitions().stream().filter(each -> !valid.contains(each)).toList();
  }

  /** Parses and corrects the surroundings of what the edit has changed. */
  public void correctChanges() {
    correctAround(this::changed);
  }

  private Set<Graphic> changed() {
    Set<Graphic> changed = new LinkedHashSet<>();
    Set<Element> seen = new HashSet<>();
    Deque<Element> waiting = new ArrayDeque<>(tx.touched());
    waiting.removeIf(element -> element instanceof Recognition standing && isInForce(standing));
    while (!waiting.isEmpty()) {
      Element element = waiting.remove();
      if (element instanceof Graphic graphic && graphic.eContainer() == tx.page()) {
        changed.add(graphic);
      } else if (element instanceof Recognition recognition && seen.add(recognition)) {
        waiting.addAll(RuleMatch.elementsOf(recognition));
      }
    }
    return changed;
  }

  private void correctAround(Supplier<Collection<Graphic>> changed) {
    boolean moved = true;
    for (int i = 0; moved && i < MAX_PARSES; i++) {
      index.changed(tx.touched());
      ParseForest forest = IncrementalParser.parse(index, language, grammar, changed.get());
      Edits.delete(tx, forest.withdrawn());
      List<Recognition> fresh =
          forest.found().stream().filter(r -> r.eContainer() == null).toList();
      fresh.forEach(tx.page().getRecognitions()::add);
      moved = enforce(forest.found()) || !fresh.isEmpty();
      joints.release();
    }
  }

  /**
   * Enforces the {@code hold} statements of the recognitions; returns whether a shape or a bend had
   * to move.
   */
  public boolean enforce(Collection<Recognition> recognitions) {
    RuleActions.attach(compiler(), recognitions);
    int solves = 0;
    while (solves < MAX_SOLVES && renewRelations(recognitions)) {
      solves++;
    }
    List<Vec> bends = bendsOf(recognitions);
    RuleActions.applyOrderAndStyle(tx.page(), compiler(), recognitions, Clause.HOLD);
    return solves > 0 || !bends.equals(bendsOf(recognitions));
  }

  private static List<Vec> bendsOf(Collection<Recognition> recognitions) {
    return recognitions.stream()
        .flatMap(recognition -> RuleMatch.elementsOf(recognition).stream())
        .flatMap(
            part -> part instanceof Connector line ? line.getBendPoints().stream() : Stream.empty())
        .map(Vec::of)
        .toList();
  }

  private boolean renewRelations(Collection<Recognition> recognitions) {
    RuleCompiler compiler = compiler();
    List<Relation> stale = new ArrayList<>();
    List<Relation> missing = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      List<Relation> present = new ArrayList<>(tx.live().relationsFrom(recognition));
      for (Relation wanted : compiler.relations(recognition, Clause.HOLD)) {
        if (!present.removeIf(relation -> RuleCompiler.same(relation, wanted))) {
          wanted.setOrigin(recognition);
          missing.add(wanted);
        }
      }
      stale.addAll(present);
    }
    Edits.delete(tx, stale);
    boolean moves = false;

    // Positions first: a shape that changes size stays put, and the rest would all move to it.
    for (boolean sizes : List.of(false, true)) {
      for (Relation relation : missing) {
        moves |= isAboutSizes(relation) == sizes && add(relation) && !Relations.holds(relation);
      }
      tx.solve();
    }
    return moves;
  }

  private static boolean isAboutSizes(Relation relation) {
    return Relations.conditions(relation).stream()
        .flatMap(each -> each.terms().stream())
        .anyMatch(term -> term.measure().isSize());
  }

  /**
   * Adds a relation, deleting kept beautifying relations that conflict with it. Any other conflict
   * leaves it out. Returns whether it was added.
   */
  private boolean add(Relation relation) {
    while (true) {
      Optional<Conflict> conflict = tx.tryAdd(relation);
      List<Relation> kept =
          conflict.stream()
              .flatMap(each -> each.relations().stream())
              .filter(each -> each.getOrigin() != null && isKeptOrigin(each.getOrigin()))
              .toList();
      if (kept.isEmpty()) {
        return conflict.isEmpty();
      }
      Edits.delete(tx, kept);
    }
  }

  /** Returns whether the recognition is only the origin of beautifying relations that were kept. */
  public static boolean isKeptOrigin(Recognition recognition) {
    return Grammar.KEPT_ORIGIN_RULE.equals(recognition.getRule());
  }

  /** Marks a recognition as rejected, and deletes its relations and all that is built on it. */
  public void reject(Recognition recognition) {
    if (isInForce(recognition)) {
      RuleActions.detach(tx.live(), compiler().attributes(), recognition);
      Edits.delete(tx, tx.live().recognitionsOf(recognition));
      Edits.delete(tx, tx.live().relationsFrom(recognition));
      recognition.setRejected(true);
    }
  }
}
