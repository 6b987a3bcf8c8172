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
 * Observes every change to a document, passes it to the live pages, and records it in the journal
 * of the edit in progress.
 */
public final class LiveDocumentImpl implements LiveDocument {
  /**
   * Unlike an EContentAdapter, this stays on an object that leaves the document: changes made to
   * the object before it is put back have to be undone as well.
   */
  @NonNullByDefault({})
  private final class DocumentAdapter extends AdapterImpl {
    @Override
    public void notifyChanged(Notification change) {
      modelChanged(ModelDelta.of(change));
    }

    @Override
    public void setTarget(Notifier target) {
      // One adapter serves all objects, and needs to know none of them.
    }

    LiveDocumentImpl owner() {
      return LiveDocumentImpl.this;
    }
  }

  private final Document document;
  private final DocumentAdapter modelAdapter = new DocumentAdapter();
  private final Map<Page, LivePageImpl> pages = new LinkedHashMap<>();
  private final List<Consumer<Transaction>> followUps = new CopyOnWriteArrayList<>();
  private @Nullable Journal journal;
  private int unrecordedDepth;

  private LiveDocumentImpl(Document document) {
    this.document = document;
    listenTo(document);
  }

  /** Returns the live view of the document, which is made at the first call. */
  public static LiveDocumentImpl of(Document document) {
    for (Adapter adapter : document.eAdapters()) {
      if (adapter instanceof DocumentAdapter known) {
        return known.owner();
      }
    }
    return new LiveDocumentImpl(document);
  }

  private void listenTo(EObject object) {
    if (!object.eAdapters().contains(modelAdapter)) {
      object.eAdapters().add(modelAdapter);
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

  private void modelChanged(List<ModelDelta> deltas) {
    Journal current = journal;
    for (ModelDelta delta : deltas) {
      if (delta.isContainment() && delta.after() instanceof EObject added) {
        listenTo(added);
      }
      if (current != null && unrecordedDepth == 0) {
        current.record(delta);
      }
      LivePageImpl page = pages.get(delta.page());
      if (page != null) {
        page.modelChanged(delta);
      } else if (delta.feature() == Literals.DOCUMENT__SOLVER) {
        pages.values().forEach(LivePageImpl::changeSolver);
      }
    }
    if (unrecordedDepth == 0) {
      // Ids are assigned last, when those of the whole batch are known to be taken.
      deltas.forEach(this::assignId);
      if (current == null) {
        deltas.forEach(this::deriveMembers);
      }
      fireEvents();
    }
  }

  /** The id is not journalled, so an element keeps it when the edit is refused or undone. */
  private void assignId(ModelDelta delta) {
    LivePageImpl page = pages.get(delta.page());
    if (page != null
        && delta.kind() == ModelDelta.DeltaKind.ADD
        && delta.isContainment()
        && delta.after() instanceof Element added) {
      unrecordedDepth++;
      try {
        page.assignId(added);
      } finally {
        unrecordedDepth--;
      }
    }
  }

  /**
   * For changes outside any edit. Within one, PendingRepair does this once all elements are there.
   */
  private void deriveMembers(ModelDelta delta) {
    LivePageImpl page = pages.get(delta.page());
    Object changed =
        delta.owner() instanceof Relation && delta.setsOwnFeature() ? delta.owner() : delta.after();
    if (page != null && changed instanceof Relation relation) {
      page.deriveMembers(relation);
    }
  }

  /** Runs changes that belong in no journal, and tells listeners of them together. */
  void unrecorded(Runnable changes) {
    unrecordedDepth++;
    try {
      changes.run();
    } finally {
      unrecordedDepth--;
      fireEvents();
    }
  }

  private void fireEvents() {
    if (journal == null && unrecordedDepth == 0) {
      List.copyOf(pages.values()).forEach(LivePageImpl::fireEvents);
    }
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public LivePageImpl page(Page page) {
    LivePageImpl known = pages.get(page);
    if (known != null) {
      return known;
    }
    if (page.eContainer() != document) {
      throw new IllegalArgumentException("page '" + page.getId() + "' is not in this document");
    }
    LivePageImpl opened = new LivePageImpl(this, page);
    pages.put(page, opened);
    unrecorded(opened::open);
    return opened;
  }

  /** Returns the live view of a page, if anybody has asked for one. */
  @Nullable
  LivePageImpl opened(@Nullable Page page) {
    return pages.get(page);
  }

  @Nullable
  Journal journal() {
    return journal;
  }

  @Override
  public Result edit(String label, Runnable body) {
    return edit(label, null, false, inner -> body.run());
  }

  Result edit(String label, @Nullable LivePageImpl page, boolean guarded, Consumer<Journal> body) {
    Journal outer = journal;
    if (outer != null) {
      boolean guardedBefore = outer.isGuarded();
      outer.setGuarded(guardedBefore || guarded);
      try {
        return outer.attempt(label, page, false, body);
      } finally {
        outer.setGuarded(guardedBefore);
      }
    }
    Journal begun = new Journal(this);
    journal = begun;
    begun.setGuarded(guarded);
    try {
      return begun.attempt(
          label,
          page,
          true,
          inner -> {
            body.accept(inner);
            if (inner.solve(true).isEmpty() && page != null && !inner.isEmpty()) {
              // A visual language puts shapes on one another on purpose.
              inner.setGuarded(false);
              followUps.forEach(followUp -> page.edit(label, followUp));
              if (inner.hasEffect()) {
                page.fireFinishing();
              }
            }
          });
    } finally {
      journal = null;
      pages.values().forEach(each -> each.pageSolver().setCancellationCheck(null));
      fireEvents();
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
