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
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.languages.internal.correct.Bends;
import org.qoca.languages.internal.correct.Correction;
import org.qoca.languages.internal.correct.Deference;
import org.qoca.languages.internal.correct.Touches;
import org.qoca.languages.internal.correct.Translation;
import org.qoca.languages.internal.correct.Translation.Saying;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.grammar.Rule.Clause;
import org.qoca.languages.internal.grammar.Verb;
import org.qoca.languages.internal.match.Match;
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
public final class Beautifier {
  private static final int MOST_ROUNDS = 7;
  private static final int MOST_CLEARINGS = 100;

  /** Takes back a nested edit, so that it leaves no step to undo. */
  private static final class Idle extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Transaction tx;
  private final Correction correction;
  private final Progress progress;
  private final List<Wish> granted = new ArrayList<>();
  private List<Recognition> recognitions = List.of();

  /** Works within one edit. The page must have been corrected. */
  public Beautifier(Transaction tx, Correction correction, Progress progress) {
    this.tx = tx;
    this.correction = correction;
    this.progress = progress;
  }

  /** Beautifies. Relations that are kept replace those that were kept before. */
  public void run(boolean keep) {
    // A layout and the rules can disagree for ever on what is not really in the language. The
    // last try leaves the page in a state from which a second run goes the same way.
    if (!settles(keep, true) && settles(keep, false)) {
      settles(keep, true);
    }
  }

  /** Makes rounds until one changes nothing. If none does, all of them are taken back. */
  private boolean settles(boolean keep, boolean withLayouts) {
    return attempt(
        () -> {
          for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.report("Beautifying", 1 - 1.0 / (round + 1));
            if (!attempt(() -> round(keep, withLayouts))) {
              return true;
            }
            correction.everywhere();
          }
          return false;
        });
  }

  /** Runs work that says whether it is worth keeping, and returns whether it was kept. */
  private boolean attempt(Supplier<Boolean> work) {
    Set<Element> touched = new HashSet<>();
    try {
      return tx.live()
              .edit(
                  "Beautify",
                  inner -> {
                    if (!work.get()) {
                      touched.addAll(tx.touched());
                      throw new Idle();
                    }
                  })
          instanceof Change;
    } catch (Idle takenBack) {
      correction.tookBack(touched);
      return false;
    }
  }

  /** Returns whether anything changed. */
  private boolean round(boolean keep, boolean withLayouts) {
    Page page = tx.page();
    Looks before = new Looks(page);
    List<Recognition> keepers =
        page.getRecognitions().stream().filter(each -> keep && Correction.isKept(each)).toList();
    List<Relation> keptBefore =
        keepers.stream().flatMap(keeper -> tx.live().relationsFrom(keeper).stream()).toList();
    Edits.delete(tx, keepers);
    recognitions = page.getRecognitions().stream().filter(correction::governs).toList();
    granted.clear();

    List<Relation> users = page.getRelations().stream().filter(Relation::isPreferred).toList();
    Set<Shape> arranged;
    try (Deference deference = new Deference(tx.live(), users)) {
      arranged = withLayouts ? arrange() : Set.of();
      Bends bends = new Bends(page);
      solve();
      bends.follow();
    }
    Touches.finish(page, correction.translation(), recognitions, Clause.BEAUTIFY);
    List<Relation> relations = granted.stream().map(Wish::relation).toList();
    if (keep) {
      giveOrigins();
    } else {
      Edits.delete(tx, relations);
    }
    Captions.place(tx, correction.translation(), recognitions);
    correction.enforce(recognitions);
    correction.translation().joints().release();
    return !new Looks(page).sameAs(before, arranged)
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
                        .anyMatch(other -> Translation.same(one, other)));
  }

  /** Runs the layouts that rules ask for, and returns the shapes that took part. */
  private Set<Shape> arrange() {
    Translation translation = correction.translation();
    Map<LayoutStyle, Set<Shape>> chosen = new TreeMap<>();
    for (Saying saying : translation.sayings(recognitions, Clause.BEAUTIFY, Verb.ARRANGED)) {
      LayoutStyle style =
          LayoutStyle.valueOf(saying.phrase().words().get(0).toUpperCase(Locale.ROOT));
      for (Graphic graphic : translation.survey().graphics(saying.subject())) {
        if (graphic instanceof Shape shape && shape.getKind() != ShapeKind.JOINT) {
          chosen.computeIfAbsent(style, key -> new LinkedHashSet<>()).add(shape);
        }
      }
    }
    Set<Shape> all = new LinkedHashSet<>();
    chosen.forEach(
        (style, shapes) -> {
          Layouts.layOut(tx.page(), shapes, LayoutOptions.of(style), progress).apply(tx.live());
          all.addAll(shapes);
        });
    return all;
  }

  /** Earlier wishes win over later ones. Each family of guides sees what those before it did. */
  private void solve() {
    Translation translation = correction.translation();
    Clearance clearance = new Clearance(translation, recognitions);
    List<Wish> stated = new ArrayList<>();
    for (Recognition recognition : recognitions) {
      translation
          .relations(recognition, Clause.BEAUTIFY)
          .forEach(relation -> stated.add(new Wish(relation, List.of(recognition))));
    }
    grant(stated);
    List<List<Recognition>> drawings = drawings();
    for (String name : translation.survey().grammar().guides().keySet()) {
      grant(GuideLines.of(correction.translation(), name, drawings));
    }
    for (int i = 0; i < MOST_CLEARINGS; i++) {
      List<Wish> wishes = clearance.wishes(correction.translation());
      if (wishes.isEmpty()) {
        break;
      }
      grant(wishes);
    }
  }

  private void grant(List<Wish> wishes) {
    wishes.stream().filter(wish -> tx.tryAdd(wish.relation()).isEmpty()).forEach(granted::add);
    tx.solve();
  }

  /** The recognitions in sets that are connected by their parts. */
  private List<List<Recognition>> drawings() {
    Map<Element, List<Recognition>> drawingOf = new HashMap<>();
    List<List<Recognition>> drawings = new ArrayList<>();
    for (Recognition start : recognitions) {
      if (!drawingOf.containsKey(start)) {
        List<Recognition> drawing = new ArrayList<>();
        drawings.add(drawing);
        Deque<Element> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
          Element element = waiting.remove();
          if (drawingOf.putIfAbsent(element, drawing) == null) {
            tx.live().recognitionsOf(element).stream()
                .filter(correction::governs)
                .forEach(waiting::add);
            if (element instanceof Recognition recognition) {
              waiting.addAll(Match.elementsOf(recognition));
            }
          }
        }
      }
      drawingOf.get(start).add(start);
    }
    return drawings;
  }

  /** A kept relation goes when anything that it came from is no longer recognised. */
  private void giveOrigins() {
    Map<List<Recognition>, Recognition> keepers = new HashMap<>();
    for (Wish wish : granted) {
      wish.relation().setOrigin(keepers.computeIfAbsent(wish.sources(), this::addKeeper));
    }
  }

  private Recognition addKeeper(List<Recognition> sources) {
    Recognition keeper =
        Match.recognition(
            sources.get(0).getLanguage(),
            Grammar.KEPT,
            Map.of("of", List.<Element>copyOf(sources)));
    tx.page().getRecognitions().add(keeper);
    return keeper;
  }
}
