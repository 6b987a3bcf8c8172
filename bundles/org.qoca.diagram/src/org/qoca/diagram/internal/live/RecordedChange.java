package org.qoca.diagram.internal.live;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Change;
import org.qoca.model.Page;

/** A change as the steps that it took. */
final class RecordedChange implements Change {
  private final FollowedDocument document;
  private final String label;
  private final @Nullable Page page;
  private final List<Step> steps;
  private boolean made = true;

  RecordedChange(FollowedDocument document, String label, @Nullable Page page, List<Step> steps) {
    this.document = document;
    this.label = label;
    this.page = page;
    this.steps = cancelOut(steps) ? List.of() : List.copyOf(steps);
  }

  /** As when a position is typed for a pinned shape, which goes straight back. */
  private static boolean cancelOut(List<Step> steps) {
    Set<List<Object>> seen = new HashSet<>();
    for (Step step : steps) {
      if (step.kind() != Step.Kind.SET
          || step.feature().isMany()
          || seen.add(List.of(step.owner(), step.feature()))
              && !Objects.equals(step.before(), step.owner().eGet(step.feature()))) {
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
    return steps.isEmpty();
  }

  @Override
  public void undo() {
    turn(false);
    document.unrecorded(() -> undo(steps));
  }

  static void undo(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).undo();
    }
  }

  @Override
  public void redo() {
    turn(true);
    document.unrecorded(() -> steps.forEach(Step::redo));
  }

  private void turn(boolean toMade) {
    if (document.journal() != null) {
      throw new IllegalStateException("'" + label + "' cannot be undone or redone within an edit");
    }
    if (made == toMade) {
      throw new IllegalStateException(
          "'" + label + "' is " + (made ? "made" : "undone") + " already");
    }
    made = toMade;
  }
}
