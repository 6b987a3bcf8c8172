package org.qoca.diagram.internal.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Result;
import org.qoca.diagram.internal.solving.Displacement;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/**
 * The steps of an edit in progress. They serve to take it back, and they are all that is needed to
 * know what must be solved, so a nested edit that fails is simply cut off the end.
 */
final class Journal {
  private final FollowedDocument document;
  private final List<Step> steps = new ArrayList<>();
  private final List<Element> kept = new ArrayList<>();
  private final Map<FollowedPage, Aftermath> aftermaths = new LinkedHashMap<>();

  /** After this many steps, every relation held. */
  private int settled;

  /** The aftermaths know of this many steps. */
  private int read;

  Journal(FollowedDocument document) {
    this.document = document;
  }

  void record(Step step) {
    steps.add(step);
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  Set<Element> touched() {
    Set<Element> elements = new LinkedHashSet<>();
    steps.forEach(step -> step.addElementsTo(elements));
    return elements;
  }

  /** Runs the body and solves. Unless both succeed, everything is as before. */
  Result attempt(String label, @Nullable FollowedPage page, Consumer<Journal> body) {
    int start = steps.size();
    int settledBefore = settled;
    List<Element> keptBefore = List.copyOf(kept);
    boolean made = false;
    try {
      body.accept(this);
      Optional<Conflict> conflict = settle();
      made = conflict.isEmpty();
      return made
          ? new RecordedChange(
              document,
              label,
              page == null ? null : page.page(),
              steps.subList(start, steps.size()))
          : conflict.get();
    } finally {
      if (!made) {
        cutBackTo(start);
        settled = settledBefore;
        kept.clear();
        kept.addAll(keptBefore);
        forgetAftermaths();
      }
    }
  }

  private void cutBackTo(int count) {
    List<Step> tail = steps.subList(count, steps.size());
    document.unrecorded(() -> RecordedChange.undo(tail));
    tail.clear();
  }

  private void forgetAftermaths() {
    aftermaths.keySet().forEach(page -> page.system().interrupt());
    aftermaths.clear();
    read = settled;
  }

  void keep(Element element) {
    kept.add(element);
    forgetAftermaths();
  }

  /** Tells the pages' aftermaths of the steps since the relations last held. */
  private void catchUp() {
    if (aftermaths.values().stream().anyMatch(Aftermath::isStale)) {
      forgetAftermaths();
    }
    // Reading a step may add more, as when a formula gets its members.
    while (read < steps.size()) {
      Step step = steps.get(read++);
      FollowedPage page = document.opened(step.page());
      if (page != null) {
        aftermath(page).read(step);
      }
    }
  }

  private Aftermath aftermath(FollowedPage page) {
    return aftermaths.computeIfAbsent(page, key -> new Aftermath(page, kept));
  }

  Optional<Conflict> tryAdd(FollowedPage page, Relation relation) {
    if (relation.eContainer() != null) {
      throw new IllegalArgumentException(
          "relation '" + relation.getId() + "' is in a page already");
    }
    page.completeMembers(relation);
    catchUp();
    Optional<Conflict> earlier = aftermath(page).mending().check();
    if (earlier.isPresent()) {
      return earlier;
    }
    int start = steps.size();
    page.page().getRelations().add(relation);
    Optional<Conflict> conflict = aftermath(page).mending().offer(relation);
    if (conflict.isPresent()) {
      cutBackTo(start);
    }
    read = steps.size();
    return conflict;
  }

  /**
   * Solves, switching off recognised relations that are in the way, since what the user asks for
   * wins. Returns whether that was enough.
   */
  boolean prevail() {
    for (Optional<Conflict> conflict = settle(); conflict.isPresent(); conflict = settle()) {
      Set<Element> touched = touched();
      Optional<Relation> inTheWay =
          conflict.get().relations().stream()
              .filter(
                  each -> each.getOrigin() != null && each.isEnabled() && !touched.contains(each))
              .findFirst();
      if (inTheWay.isEmpty()) {
        return false;
      }
      inTheWay.get().setEnabled(false);
    }
    return true;
  }

  /** Moves shapes until the relations hold. */
  Optional<Conflict> settle() {
    catchUp();
    for (Aftermath aftermath : List.copyOf(aftermaths.values())) {
      aftermath.deleteOrphans();
    }
    catchUp();
    Map<Aftermath, Displacement> results = new LinkedHashMap<>();
    try {
      for (Aftermath aftermath : aftermaths.values()) {
        Displacement result = new Displacement();
        Optional<Conflict> conflict = aftermath.solve(result);
        if (conflict.isPresent()) {
          return conflict;
        }
        results.put(aftermath, result);
      }
      results.forEach(Aftermath::write);
      settled = steps.size();
      kept.clear();
      return Optional.empty();
    } finally {
      forgetAftermaths();
    }
  }

  /** Makes changes that leave every relation holding, provided that all held before. */
  void writeSolved(Runnable changes) {
    boolean held = settled == steps.size();
    changes.run();
    settled = held ? steps.size() : settled;
    forgetAftermaths();
  }
}
