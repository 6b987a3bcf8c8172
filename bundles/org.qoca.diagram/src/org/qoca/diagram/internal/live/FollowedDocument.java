package org.qoca.diagram.internal.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.LiveDocument;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;

/**
 * Hears every change to a document, passes it to the live pages, and keeps the journal of an edit.
 */
public final class FollowedDocument implements LiveDocument {
  /**
   * Stays on an object that leaves the document, since what is done to it until it comes back has
   * to be undone as well.
   */
  @NonNullByDefault({})
  private final class Ear extends AdapterImpl {
    @Override
    public void notifyChanged(Notification change) {
      hear(Step.of(change));
    }

    @Override
    public void setTarget(Notifier target) {
      // One adapter serves all objects, and needs to know none of them.
    }

    FollowedDocument owner() {
      return FollowedDocument.this;
    }
  }

  private final Document document;
  private final Ear ear = new Ear();
  private final Map<Page, FollowedPage> pages = new LinkedHashMap<>();
  private final List<Consumer<Transaction>> followUps = new CopyOnWriteArrayList<>();
  private @Nullable Journal journal;
  private int unrecordedDepth;

  private FollowedDocument(Document document) {
    this.document = document;
    listenTo(document);
  }

  /** Returns the one that follows the document, which is made if need be. */
  public static FollowedDocument of(Document document) {
    for (Adapter adapter : document.eAdapters()) {
      if (adapter instanceof Ear known) {
        return known.owner();
      }
    }
    return new FollowedDocument(document);
  }

  private void listenTo(EObject object) {
    if (!object.eAdapters().contains(ear)) {
      object.eAdapters().add(ear);
    }
    for (EReference containment : object.eClass().getEAllContainments()) {
      if (object.eIsSet(containment)) {
        Object value = object.eGet(containment);
        for (Object content : value instanceof List<?> many ? many : List.of(value)) {
          listenTo((EObject) content);
        }
      }
    }
  }

  private void hear(List<Step> steps) {
    Journal current = journal;
    for (Step step : steps) {
      if (step.isContainment() && step.after() instanceof EObject come) {
        listenTo(come);
      }
      if (current != null && unrecordedDepth == 0) {
        current.record(step);
      }
      FollowedPage page = pages.get(step.page());
      if (page != null) {
        page.follow(step);
      } else if (step.feature() == Literals.DOCUMENT__SOLVER) {
        pages.values().forEach(FollowedPage::changeSolver);
      }
    }
    if (unrecordedDepth == 0) {
      // Only now, when ids that came later in the same batch are known to be taken.
      steps.forEach(this::name);
      if (current == null) {
        steps.forEach(this::completeMembers);
      }
      announce();
    }
  }

  /** An id is no part of the edit: it stays with an element that is refused or undone. */
  private void name(Step step) {
    FollowedPage page = pages.get(step.page());
    if (page != null
        && step.kind() == Step.Kind.ADD
        && step.isContainment()
        && step.after() instanceof Element come) {
      unrecordedDepth++;
      try {
        page.name(come);
      } finally {
        unrecordedDepth--;
      }
    }
  }

  /** Within an edit this waits until the edit is solved, when all that a formula names is there. */
  private void completeMembers(Step step) {
    FollowedPage page = pages.get(step.page());
    Object changed =
        step.owner() instanceof Relation && step.setsOwnFeature() ? step.owner() : step.after();
    if (page != null && changed instanceof Relation relation) {
      page.completeMembers(relation);
    }
  }

  /** Runs changes that belong in no journal, and tells listeners of them together. */
  void unrecorded(Runnable changes) {
    unrecordedDepth++;
    try {
      changes.run();
    } finally {
      unrecordedDepth--;
      announce();
    }
  }

  private void announce() {
    if (journal == null && unrecordedDepth == 0) {
      List.copyOf(pages.values()).forEach(FollowedPage::announce);
    }
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public FollowedPage page(Page page) {
    FollowedPage known = pages.get(page);
    if (known != null) {
      return known;
    }
    if (page.eContainer() != document) {
      throw new IllegalArgumentException("page '" + page.getId() + "' is not in this document");
    }
    FollowedPage opened = new FollowedPage(this, page);
    pages.put(page, opened);
    unrecorded(opened::open);
    return opened;
  }

  /** Returns the live view of a page, if anybody has asked for one. */
  @Nullable
  FollowedPage opened(@Nullable Page page) {
    return pages.get(page);
  }

  @Nullable
  Journal journal() {
    return journal;
  }

  @Override
  public Result edit(String label, Runnable body) {
    return edit(label, null, inner -> body.run());
  }

  Result edit(String label, @Nullable FollowedPage page, Consumer<Journal> body) {
    Journal outer = journal;
    if (outer != null) {
      return outer.attempt(label, page, body);
    }
    Journal begun = new Journal(this);
    journal = begun;
    try {
      return begun.attempt(
          label,
          page,
          inner -> {
            body.accept(inner);
            if (inner.prevail() && page != null && !inner.isEmpty()) {
              followUps.forEach(followUp -> page.edit(label, followUp));
            }
          });
    } finally {
      journal = null;
      announce();
    }
  }

  @Override
  public void addFollowUp(Consumer<Transaction> followUp) {
    followUps.add(followUp);
  }

  @Override
  public void removeFollowUp(Consumer<Transaction> followUp) {
    followUps.remove(followUp);
  }
}
