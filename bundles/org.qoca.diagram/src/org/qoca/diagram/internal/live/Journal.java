package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.solving.GeometryOverlay;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * The deltas of an edit in progress. They serve to undo it, and they alone determine what must be
 * solved, so a nested edit that fails is rolled back by undoing and dropping its deltas.
 */
final class Journal {
  private final LiveDocumentImpl document;
  private final List<ModelDelta> deltas = new ArrayList<>();
  private final List<Element> kept = new ArrayList<>();
  private final Map<LivePageImpl, PendingRepair> repairs = new LinkedHashMap<>();

  private final Set<Shape> hand = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private boolean guarded;
  private boolean overlapAllowed;

  /** After this many deltas, every relation held. */
  private int solvedCount;

  /** The pending repairs have read this many deltas. */
  private int readCount;

  Journal(LiveDocumentImpl document) {
    this.document = document;
  }

  void record(ModelDelta delta) {
    deltas.add(delta);
  }

  boolean isEmpty() {
    return deltas.isEmpty();
  }

  boolean hasEffect() {
    return !RecordedChange.cancelOut(deltas);
  }

  Set<Element> touched() {
    Set<Element> elements = new LinkedHashSet<>();
    deltas.forEach(delta -> delta.addElementsTo(elements));
    return elements;
  }

  /**
   * Runs the body and solves. Unless both succeed, everything is as before.
   *
   * @param byUser as for {@link #solve}
   */
  Result attempt(
      String label, @Nullable LivePageImpl page, boolean byUser, Consumer<Journal> body) {
    return attempt(label, page, byUser, body, () -> true);
  }

  /** As {@link Transaction#attempt}. */
  boolean attempt(LivePageImpl page, Runnable body, BooleanSupplier acceptable) {
    return attempt("", page, false, inner -> body.run(), acceptable) instanceof Change;
  }

  private Result attempt(
      String label,
      @Nullable LivePageImpl page,
      boolean byUser,
      Consumer<Journal> body,
      BooleanSupplier acceptable) {
    int start = deltas.size();
    int noted = notes.size();
    int solvedBefore = solvedCount;
    List<Element> keptBefore = List.copyOf(kept);
    boolean made = false;
    try {
      body.accept(this);
      Optional<Conflict> conflict = solve(byUser);
      made = conflict.isEmpty() && acceptable.getAsBoolean();
      return made
          ? new RecordedChange(
              document,
              label,
              page == null ? null : page.page(),
              deltas.subList(start, deltas.size()),
              notes.subList(noted, notes.size()))
          : conflict.orElseGet(() -> new Conflict(List.of()));
    } finally {
      if (!made) {
        rollBackTo(start);
        solvedCount = solvedBefore;
        notes.subList(noted, notes.size()).clear();
        kept.clear();
        kept.addAll(keptBefore);
        discardRepairs();
      }
    }
  }

  private void rollBackTo(int count) {
    List<ModelDelta> tail = deltas.subList(count, deltas.size());
    document.unrecorded(() -> RecordedChange.undo(tail));
    tail.clear();
  }

  private void discardRepairs() {
    repairs.keySet().forEach(page -> page.pageSolver().closeSession());
    repairs.clear();
    readCount = solvedCount;
  }

  void hold(Collection<Shape> shapes) {
    hand.addAll(shapes);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void allowOverlap() {
    overlapAllowed = true;
  }

  /** Whether solving keeps shapes from overlapping. */
  boolean isGuarded() {
    return guarded;
  }

  void setGuarded(boolean guards) {
    guarded = guards;
  }

  void keep(Element element) {
    kept.add(element);
    discardRepairs();
  }

  /** Has the pending repairs read the deltas since the relations last held. */
  private void updateRepairs() {
    if (repairs.values().stream().anyMatch(PendingRepair::isStale)) {
      discardRepairs();
    }
    // Reading a delta may add more, as when a formula gets its members.
    while (readCount < deltas.size()) {
      ModelDelta delta = deltas.get(readCount++);
      LivePageImpl page = document.opened(delta.page());
      if (page != null) {
        repairOf(page).read(delta);
      }
    }
  }

  private PendingRepair repairOf(LivePageImpl page) {
    return repairs.computeIfAbsent(page, key -> new PendingRepair(page, kept));
  }

  Optional<Conflict> tryAdd(LivePageImpl page, Relation relation) {
    if (relation.eContainer() != null) {
      throw new IllegalArgumentException(
          "relation '" + relation.getId() + "' is in a page already");
    }
    page.deriveMembers(relation);
    updateRepairs();
    Optional<Conflict> earlier = repairOf(page).repair().check();
    if (earlier.isPresent()) {
      return earlier;
    }
    int start = deltas.size();
    page.page().getRelations().add(relation);
    Optional<Conflict> conflict = repairOf(page).repair().tryAdd(relation);
    if (conflict.isPresent()) {
      rollBackTo(start);
    }
    readCount = deltas.size();
    return conflict;
  }

  /**
   * Moves shapes until the relations hold.
   *
   * @param byUser whether this ends the user's own edit, to which older recognised relations yield
   */
  Optional<Conflict> solve(boolean byUser) {
    updateRepairs();
    for (PendingRepair repair : List.copyOf(repairs.values())) {
      repair.deleteOrphans();
      repair.fitLabels();
    }
    updateRepairs();
    Map<PendingRepair, GeometryOverlay> results = new LinkedHashMap<>();
    try {
      for (PendingRepair repair : repairs.values()) {
        GeometryOverlay result = new GeometryOverlay();
        Optional<Conflict> conflict =
            repair.solve(
                result,
                relation -> byUser && !touched().contains(relation),
                guarded && !overlapAllowed ? hand : null);
        if (conflict.isPresent()) {
          return conflict;
        }
        results.put(repair, result);
      }
      results.forEach(PendingRepair::write);
      solvedCount = deltas.size();
      kept.clear();
      return Optional.empty();
    } finally {
      discardRepairs();
    }
  }

  /** Makes changes that leave every relation holding, provided that all held before. */
  void writeSolved(Runnable changes) {
    boolean held = solvedCount == deltas.size();
    changes.run();
    solvedCount = held ? deltas.size() : solvedCount;
    discardRepairs();
  }
}
