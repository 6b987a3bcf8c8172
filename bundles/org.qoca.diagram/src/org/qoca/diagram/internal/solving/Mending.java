package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Measure;
import org.qoca.diagram.internal.solving.Row.Part;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** Makes relations hold again after an edit. If they still do, the solver is never called. */
public final class Mending {
  private final PageSystem system;
  private final List<Relation> suspects = new ArrayList<>();
  private final Set<Span> placed = new LinkedHashSet<>();
  private final Set<Span> resized = new HashSet<>();
  private final Set<Span> kept = new LinkedHashSet<>();
  private final Set<Element> loosened = new LinkedHashSet<>();
  private final Set<Relation> uncheckedRelations = new LinkedHashSet<>();
  private final Set<Span> uncheckedSpans = new LinkedHashSet<>();
  private final Set<Span> seeds = new LinkedHashSet<>();
  private @Nullable Session session;

  /** Starts with nothing to mend. */
  public Mending(PageSystem system) {
    this.system = system;
  }

  /** Returns whether the model has changed under it, so that it must be told everything afresh. */
  public boolean isStale() {
    Session current = session;
    return current != null && !current.isOpen();
  }

  /** Notes a relation that is new or says something new. */
  public void changed(Relation relation) {
    if (uncheckedRelations.add(relation)) {
      suspects.add(relation);
    }
  }

  /**
   * Notes that a position or size has been set.
   *
   * @param insist whether it is to stay so while others make way
   */
  public void placed(Element element, Measure measure, boolean insist) {
    Span span = system.span(element, measure.axis());
    uncheckedSpans.add(span);
    if (insist) {
      placed.add(span);
      if (measure.isSize()) {
        resized.add(span);
      }
    }
  }

  /** Notes an element that is to stay as it is, if that costs no relation anything. */
  public void keep(Element element) {
    kept.addAll(system.spans(element));
  }

  /** Notes an element that has lost a tie, so that preferences may now be able to hold. */
  public void loosened(Element element) {
    loosened.add(element);
  }

  private Session session() {
    Session current = session;
    if (current == null) {
      Session begun = system.begin();
      begun.setHoming(
          span -> {
            begun.homeAsInModel(span);
            span.sizeKept = resized.contains(span) || kept.contains(span);
          });
      session = begun;
      return begun;
    }
    return current;
  }

  /** Returns why the relations cannot hold, if they cannot. Moves nothing. */
  public Optional<Conflict> check() {
    for (Relation relation : uncheckedRelations) {
      if (relation.eContainer() != null) {
        system.rows(relation).forEach(row -> check(row, true));
      }
    }
    uncheckedRelations.clear();
    for (Span span : uncheckedSpans) {
      if (span.element.eContainer() != null) {
        List.copyOf(system.rowsAt(span)).forEach(row -> check(row, false));
      }
    }
    uncheckedSpans.clear();
    return install();
  }

  private Optional<Conflict> install() {
    Session current = session;
    List<Row> blame = current == null ? List.of() : current.install(Relief.ALL);
    return blame.isEmpty() ? Optional.empty() : Optional.of(Conflicts.of(blame, suspects));
  }

  private void check(Row row, boolean isNew) {
    Session current = session;
    if (row.relation != null && !row.isExactInModel()) {
      demand(session(), row, isNew);
    } else if (current != null && row.parts.stream().anyMatch(part -> current.has(part.span()))) {
      current.join(row);
    }
  }

  private void demand(Session current, Row row, boolean isNew) {
    current.join(row);
    current.wake(row);
    Span enclosure = row.enclosure();
    if (enclosure != null
        && enclosure.isRigid()
        && !enclosure.sizeKept
        && !placed.contains(enclosure)) {
      Relief.grow(current, enclosure);
    }
    Part subject = row.parts.isEmpty() ? null : row.parts.get(0);
    if (isNew && row.isAssignment() && subject != null && subject.isSize()) {
      // The size that is assigned to is the one to change.
      if (subject.span().isRigid()) {
        Relief.stretch(current, subject.span(), Relief.anchorFor(subject.span()));
      }
    } else if (row.isAboutSizes()) {
      Relief.stretchSizesIn(current, row, false);
    }
    row.parts.forEach(part -> seeds.add(part.span()));
  }

  /** Checks a relation that has just been added. A refused one leaves no trace here. */
  public Optional<Conflict> offer(Relation relation) {
    Session before = session;
    int concessions = before == null ? 0 : before.concessionCount();
    List<Span> newSeeds = new ArrayList<>();
    for (Row row : system.rows(relation)) {
      row.parts.stream().map(Part::span).filter(s -> !seeds.contains(s)).forEach(newSeeds::add);
    }
    changed(relation);
    Optional<Conflict> conflict = check();
    if (conflict.isPresent()) {
      session().remove(system.rows(relation));
      system.withdraw(relation);
      session().takeBackTo(concessions);
      newSeeds.forEach(seeds::remove);
    }
    return conflict;
  }

  /** Works out where everything goes, unless there is a conflict, and ends. */
  public Optional<Conflict> solve(Displacement result) {
    try {
      Optional<Conflict> conflict = check();
      seedLoosened();
      if (conflict.isPresent() || seeds.isEmpty()) {
        return conflict;
      }
      Session current = session();
      Followers followers = new Followers(current);
      Goals goals = direct(current, followers);
      conflict = install();
      if (conflict.isPresent()) {
        return conflict;
      }
      goals.pursue();
      List<Row> blame = Reflow.settle(current, followers, goals::pursue);
      if (!blame.isEmpty()) {
        return Optional.of(Conflicts.of(blame, suspects));
      }
      goals.finish();
      current.readInto(result);
      return Optional.empty();
    } finally {
      system.interrupt();
    }
  }

  private void seedLoosened() {
    loosened.removeIf(element -> element.eContainer() == null);
    List<Span> spans = loosened.stream().flatMap(each -> system.spans(each).stream()).toList();
    spans.forEach(span -> session().join(span));
    if (!spans.isEmpty() && session().preferences().stream().anyMatch(row -> row.dormant)) {
      seeds.addAll(spans);
    }
  }

  private Goals direct(Session current, Followers followers) {
    Goals goals = new Goals(current, Relief.MOVE);
    for (Span span : placed) {
      if (current.has(span)) {
        followers.seedAlone(span);
        goals.add(span, 0, !resized.contains(span));
      }
    }
    for (Span span : kept) {
      if (current.has(span) && !placed.contains(span)) {
        goals.add(span, span.anchor(), false);
      }
    }
    List<Span> stretching =
        seeds.stream().filter(span -> span.mode() == Span.Mode.STRETCHING).toList();
    if (goals.isEmpty() && stretching.stream().map(span -> span.element).distinct().count() == 1) {
      // A shape that grows stays put and pushes, instead of meeting its neighbours halfway.
      stretching.forEach(span -> goals.add(span, span.anchor(), false));
    }
    seeds.forEach(followers::seed);
    followers.spread();
    return goals;
  }
}
