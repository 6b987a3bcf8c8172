package org.qoca.diagram.internal.live;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.model.Page;

/** An undoable change, stored as its deltas. */
final class RecordedChange implements Change {
  private final LiveDocumentImpl document;
  private final String label;
  private final @Nullable Page page;
  private final List<ModelDelta> deltas;
  private final List<String> notes;
  private boolean applied = true;

  RecordedChange(
      LiveDocumentImpl document,
      String label,
      @Nullable Page page,
      List<ModelDelta> deltas,
      List<String> notes) {
    this.notes = notes.stream().distinct().toList();
    this.document = document;
    this.label = label;
    this.page = page;
    this.deltas = cancelOut(deltas) ? List.of() : List.copyOf(deltas);
  }

  /** Whether every value is back as it was, as when a position is typed for a pinned shape. */
  static boolean cancelOut(List<ModelDelta> deltas) {
    Set<List<Object>> seen = new HashSet<>();
    for (ModelDelta delta : deltas) {
      if (delta.kind() != ModelDelta.DeltaKind.SET
          || delta.feature().isMany()
          || seen.add(List.of(delta.owner(), delta.feature()))
              && !Objects.equals(delta.before(), delta.owner().eGet(delta.feature()))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public @Nullable Page page() {
    return page;
  }

  @Override
  public boolean isEmpty() {
    return deltas.isEmpty();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void undo() {
    setApplied(false);
    document.unrecorded(() -> undo(deltas));
  }

  static void undo(List<ModelDelta> deltas) {
    for (int i = deltas.size() - 1; i >= 0; i--) {
      deltas.get(i).undo();
    }
  }

  @Override
  public void redo() {
    setApplied(true);
    document.unrecorded(() -> deltas.forEach(ModelDelta::redo));
  }

  private void setApplied(boolean newState) {
    if (document.journal() != null) {
      throw new IllegalStateException("'" + label + "' cannot be undone or redone within an edit");
    }
    if (applied == newState) {
      throw new IllegalStateException(
          "'" + label + "' is " + (applied ? "made" : "undone") + " already");
    }
    applied = newState;
  }
}
