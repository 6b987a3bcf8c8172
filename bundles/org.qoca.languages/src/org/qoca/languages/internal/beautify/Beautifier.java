package org.qoca.languages.internal.beautify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.correct.BendSnapshot;
import org.qoca.languages.internal.correct.ErrorCorrector;
import org.qoca.languages.internal.correct.RuleActions;
import org.qoca.languages.internal.correct.RuleCompiler;
import org.qoca.languages.internal.correct.RuleCompiler.BoundStatement;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.RuleMatch;
import org.qoca.layout.LayoutOptions;
import org.qoca.layout.LayoutStyle;
import org.qoca.layout.Layouts;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Progress;

/** Beautifies what has been recognised on a page, until doing so again would change nothing. */
final class Beautifier {

  /**
   * A drawing that still changes after this many rounds is taken to oscillate. Each costs a layout.
   */
  private static final int MAX_ROUNDS = 7;

  /** Moving two shapes apart can bring others too close; this bounds the repeats. */
  private static final int MAX_CLEARANCE_PASSES = 100;

  /** After so many relations of one batch have forced an overlap, the whole batch is given up. */
  private static final int MAX_DROPPED = 12;

  /** Thrown to roll back a nested edit, so that it leaves no step to undo. */
  private static final class Rollback extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Transaction tx;
  private final ErrorCorrector corrector;
  private final Progress progress;
  private final List<CandidateRelation> accepted = new ArrayList<>();
  private List<Recognition> recognitions = List.of();

  /** Works within one edit. The page must have been corrected. */
  Beautifier(Transaction tx, ErrorCorrector corrector, Progress progress) {
    this.tx = tx;
    this.corrector = corrector;
    this.progress = progress;
  }

  /** Beautifies. Relations that are kept replace those that were kept before. */
  void run(boolean keep) {
    // A layout and the rules may never agree on a drawing that is not really in the language. Then
    // beautify without layouts, and try with them once more from there, as a second run would.
    if (converges(keep, true)) {
      return;
    }
    if (!converges(keep, false)) {
      tx.note(
          "Only recognised and corrected, since the rules of the language never agree on this drawing.");
    } else if (!converges(keep, true)) {
      tx.note(
          "Left out the layout of the language, since its rules never agree with it on this drawing.");
    }
  }

  /** Repeats rounds until one changes nothing. If none does, all of them are rolled back. */
  private boolean converges(boolean keep, boolean withLayouts) {
    return attempt(
        () -> {
          for (int round = 0; round < MAX_ROUNDS; round++) {
            tx.report(progress, "Beautifying", 1 - 1.0 / (round + 1));
            if (!attempt(() -> round(keep, withLayouts))) {
              return true;
            }
            corrector.correctAll();
          }
          return false;
        });
  }

  /**
   * Runs work in a nested edit, rolled back if the work returns false; returns whether it was kept.
   */
  boolean attempt(Supplier<Boolean> work) {
    Set<Element> touched = new HashSet<>();
    try {
      return tx.live()
              .edit(
                  "Beautify",
                  inner -> {
                    if (!work.get()) {
                      touched.addAll(tx.touched());
                      throw new Rollback();
                    }
                  })
          instanceof Change;
    } catch (Rollback rolledBack) {
      corrector.rolledBack(touched);
      return false;
    }
  }

  /** Beautifies once, and returns whether anything changed. */
  private boolean round(boolean keep, boolean withLayouts) {
    Page page = tx.page();
    AppearanceSnapshot before = new AppearanceSnapshot(page);
    List<Recognition> origins =
        page.getRecognitions().stream()
            .filter(each -> keep && ErrorCorrector.isKeptOrigin(each))
            .toList();
    List<Relation> keptBefore =
        origins.stream().flatMap(origin -> tx.live().relationsFrom(origin).stream()).toList();
    Edits.delete(tx, origins);
    recognitions = page.getRecognitions().stream().filter(corrector::isInForce).toList();
    accepted.clear();

    Set<Shape> arranged = withLayouts ? arrange() : Set.of();
    BendSnapshot bends = new BendSnapshot(page);
    solve();
    bends.moveBends();
    RuleActions.applyOrderAndStyle(page, corrector.compiler(), recognitions, Clause.BEAUTIFY);
    List<Relation> relations = accepted.stream().map(CandidateRelation::relation).toList();
    if (keep) {
      assignOrigins();
    } else {
      Edits.delete(tx, relations);
    }
    LabelPlacer.place(tx, corrector.compiler(), recognitions);
    corrector.enforce(recognitions);
    corrector.compiler().joints().release();
    return !new AppearanceSnapshot(page).sameAs(before, arranged)
        || keep && !sameRelations(relations, keptBefore);
  }

  private static boolean sameRelations(List<Relation> these, List<Relation> those) {
    Map<List<Element>, List<Relation>> byMembers =
        those.stream().collect(Collectors.groupingBy(each -> List.copyOf(each.getMembers())));
    return these.size() == those.size()
        && these.stream()
            .allMatch(
                one ->
                    byMembers.getOrDefault(one.getMembers(), List.of()).stream()
                        .anyMatch(other -> RuleCompiler.same(one, other)));
  }

  /** Runs the layouts that rules ask for, and returns the shapes that took part. */
  private Set<Shape> arrange() {
    RuleCompiler compiler = corrector.compiler();
    Map<LayoutStyle, Set<Shape>> chosen = new TreeMap<>();
    for (BoundStatement statement :
        compiler.boundStatements(recognitions, Clause.BEAUTIFY, Verb.ARRANGED)) {
      LayoutStyle style =
          LayoutStyle.valueOf(statement.syntax().words().get(0).toUpperCase(Locale.ROOT));
      for (Graphic graphic : compiler.attributes().graphics(statement.subject())) {
        if (graphic instanceof Shape shape && shape.getKind() != ShapeKind.JOINT) {
          chosen.computeIfAbsent(style, key -> new LinkedHashSet<>()).add(shape);
        }
      }
    }
    Set<Shape> all = new LinkedHashSet<>();
    chosen.values().forEach(all::addAll);
    // What was recognised between these shapes describes their old places. It is enforced anew.
    Edits.delete(
        tx,
        tx.page().getRelations().stream()
            .filter(
                each ->
                    each.getOrigin() != null
                        && all.containsAll(each.getMembers())
                        && RuleMatch.elementsOf(each.getOrigin()).stream()
                            .anyMatch(Recognition.class::isInstance))
            .toList());
    chosen.forEach(
        (style, shapes) ->
            Layouts.layOut(tx.page(), shapes, LayoutOptions.of(style), progress).apply(tx.live()));
    return all;
  }

  /**
   * Adds the relations and solves. Earlier relations win over later ones, and each family of guides
   * sees the result of those before it.
   */
  private void solve() {
    RuleCompiler compiler = corrector.compiler();
    ClearanceRelations clearance = new ClearanceRelations(compiler, recognitions);
    List<CandidateRelation> stated = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      compiler
          .relations(recognition, Clause.BEAUTIFY)
          .forEach(relation -> stated.add(new CandidateRelation(relation, List.of(recognition))));
    }
    tryAddAll(stated);
    List<List<Recognition>> components = components();
    for (String name : compiler.attributes().grammar().guides().keySet()) {
      tryAddAll(GuideRelations.of(corrector.compiler(), name, components));
    }
    for (int i = 0; i < MAX_CLEARANCE_PASSES; i++) {
      List<CandidateRelation> candidates = clearance.candidates(corrector.compiler());
      if (candidates.isEmpty()) {
        break;
      }
      tryAddAll(candidates);
    }
  }

  /**
   * Solves so that shapes push each other and frames grow. A relation that forces an overlap is
   * dropped.
   */
  private void tryAddAll(List<CandidateRelation> candidates) {
    List<CandidateRelation> remaining = new ArrayList<>(candidates);
    List<CandidateRelation> added = new ArrayList<>();
    for (int i = 0; i < MAX_DROPPED && !remaining.isEmpty(); i++) {
      added.clear();
      Result result =
          tx.live()
              .guardedEdit(
                  "Beautify",
                  inner ->
                      remaining.stream()
                          .filter(each -> inner.tryAdd(each.relation()).isEmpty())
                          .forEach(added::add));
      if (!(result instanceof Conflict overlap)) {
        accepted.addAll(added);
        return;
      }
      if (overlap.relations().isEmpty()
          || !remaining.removeIf(each -> each.relation() == overlap.relations().get(0))) {
        return;
      }
    }
  }

  /** The recognitions, grouped into components that are connected by their parts. */
  private List<List<Recognition>> components() {
    Map<Element, List<Recognition>> componentOf = new HashMap<>();
    List<List<Recognition>> components = new ArrayList<>();
    for (Recognition start : recognitions) {
      if (!componentOf.containsKey(start)) {
        List<Recognition> component = new ArrayList<>();
        components.add(component);
        Deque<Element> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
          Element element = waiting.remove();
          if (componentOf.putIfAbsent(element, component) == null) {
            tx.live().recognitionsOf(element).stream()
                .filter(corrector::isInForce)
                .forEach(waiting::add);
            if (element instanceof Recognition recognition) {
              waiting.addAll(RuleMatch.elementsOf(recognition));
            }
          }
        }
      }
      componentOf.get(start).add(start);
    }
    return components;
  }

  /**
   * Gives each kept relation an origin made of its recognitions, so that it is deleted along with
   * any of them.
   */
  private void assignOrigins() {
    Map<List<Recognition>, Recognition> origins = new HashMap<>();
    for (CandidateRelation candidate : accepted) {
      candidate
          .relation()
          .setOrigin(origins.computeIfAbsent(candidate.sources(), this::addKeptOrigin));
    }
  }

  private Recognition addKeptOrigin(List<Recognition> sources) {
    Recognition origin =
        RuleMatch.recognition(
            sources.get(0).getLanguage(),
            Grammar.KEPT_ORIGIN_RULE,
            Map.of("of", List.<Element>copyOf(sources)));
    tx.page().getRecognitions().add(origin);
    return origin;
  }
}
