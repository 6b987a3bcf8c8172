package org.qoca.editor.internal.document;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.commands.DiagramCommandStack;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.Icons;
import org.qoca.model.Relation;

/**
 * Lists the relations that a refused edit conflicts with, and offers to drop one in its favour. It
 * sits under the canvas, so that it never covers what it marks.
 */
public final class ConflictPanel extends Composite implements DiagramCommandStack.EditListener {
  /** A longer list scrolls, so that the panel leaves the canvas its room. */
  private static final int MAX_ROWS = 5;

  private final DiagramCanvas canvas;
  private final DiagramCommandStack commandStack;
  private final Label headline;
  private final Table table;
  private final Button dropButton;
  private final Button preferButton;
  private final Button overlapButton;
  private List<Relation> relations = List.of();
  private List<Relation> opponents = List.of();
  private Supplier<Result> refusedEdit = () -> new Conflict(List.of());

  ConflictPanel(Composite parent, DiagramCanvas canvas, DiagramCommandStack commandStack) {
    super(parent, SWT.NONE);
    this.canvas = canvas;
    this.commandStack = commandStack;
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(8, 8).applyTo(this);
    setVisible(false);
    Label icon = new Label(this, SWT.NONE);
    icon.setImage(Icons.image("warning"));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 3).applyTo(icon);
    headline = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
    table = Controls.list(this, SWT.BORDER | SWT.SINGLE, this::fill);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(table);

    table.addListener(SWT.Selection, event -> revealChoice());
    table.addListener(SWT.DefaultSelection, event -> dropChosen());
    Composite buttons = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(buttons);
    dropButton = Controls.button(buttons, "Drop the Selected Relation", this::dropChosen);
    dropButton.setToolTipText("Deletes the relation selected in the list, and tries again");
    preferButton = Controls.button(buttons, "Only Prefer the New One", this::prefer);
    preferButton.setToolTipText("It then holds as nearly as the others allow");
    overlapButton = Controls.button(buttons, "Let Them Overlap", this::allowOverlap);
    overlapButton.setToolTipText("Makes the change all the same");
    Button cancel = Controls.button(buttons, "Cancel", this::cancel);
    for (Control control : List.of(dropButton, preferButton, overlapButton, cancel)) {
      control.setLayoutData(new GridData());
    }
    for (Control control : List.of(table, dropButton, preferButton, overlapButton, cancel)) {
      control.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              cancel();
            }
          });
    }
  }

  /** The relations on offer for dropping; none while the panel is closed. */
  public List<Relation> opponents() {
    return opponents;
  }

  @Override
  public void editStarting() {
    close();
  }

  @Override
  public void editRefused(Conflict conflict, Supplier<Result> edit) {
    refusedEdit = edit;
    relations = conflict.relations();
    Relation refused = relations.get(0);
    boolean isNew = refused.eContainer() == null;
    opponents = isNew ? relations.subList(1, relations.size()) : relations;
    boolean overlaps = !conflict.overlapping().isEmpty();
    headline.setText(overlaps ? overlapHeadline(conflict, isNew) : headline(refused, isNew));
    Controls.refill(table, opponents.size());
    dropButton.setEnabled(true);
    table.setSelection(0);
    ((GridData) table.getLayoutData()).heightHint =
        Math.min(opponents.size(), MAX_ROWS) * (table.getItemHeight() + 2);
    Controls.setShown(table, !opponents.isEmpty());
    Controls.setShown(dropButton, !opponents.isEmpty());
    Controls.setShown(preferButton, isNew && !overlaps);
    Controls.setShown(overlapButton, overlaps);
    Controls.setShown(this, true);
    canvas.showConflict(relations);
    canvas.reveal(relations.stream().flatMap(each -> each.getMembers().stream()).toList());
    setFocus();
  }

  void close() {
    if (!relations.isEmpty()) {
      relations = List.of();
      Controls.refill(table, 0);
      opponents = List.of();
      canvas.showConflict(relations);
      Controls.setShown(this, false);
    }
  }

  private String headline(Relation refused, boolean isNew) {
    if (!isNew) {
      return "Nothing was changed, because these relations could not all hold:";
    }
    String others = opponents.size() == 1 ? "this relation:" : "all of these:";
    return "Not added: "
        + Controls.literal(Descriptions.of(refused))
        + (opponents.isEmpty()
            ? ".\nIt can never hold."
            : ".\nIt cannot hold together with " + others);
  }

  private String overlapHeadline(Conflict conflict, boolean isNew) {
    String shapes =
        conflict.overlapping().stream().map(Descriptions::of).collect(Collectors.joining(" on "));
    String start =
        isNew ? "Not added: " + Descriptions.of(relations.get(0)) : "Nothing was changed";
    return Controls.literal(start)
        + ".\nIt would put "
        + Controls.literal(shapes)
        + (opponents.isEmpty() ? "." : ", because of:");
  }

  private void fill(TableItem item, int index) {
    item.setText(Controls.oneLine(Descriptions.of(opponents.get(index))));
    item.setImage(Icons.of(opponents.get(index)));
  }

  private void revealChoice() {
    int index = table.getSelectionIndex();
    dropButton.setEnabled(index >= 0);
    if (index >= 0) {
      canvas.select(List.of(opponents.get(index)));
      canvas.reveal(opponents.get(index).getMembers());
    }
  }

  private void dropChosen() {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      Relation dropped = opponents.get(index);
      retry("Replace Relation", step -> Edits.delete(step, List.of(dropped)));
    }
  }

  private void allowOverlap() {
    retry("Overlap Shapes", Transaction::allowOverlap);
  }

  private void retry(String label, Consumer<Transaction> first) {
    Supplier<Result> edit = refusedEdit;
    LivePage live = canvas.viewer().live();
    cancel();
    commandStack.run(new EditCommand(() -> retried(live, label, first, edit)));
  }

  private void prefer() {
    relations.get(0).setPreferred(true);
    cancel();
    commandStack.run(new EditCommand(refusedEdit));
  }

  /** Clears the way and repeats the edit, as one step that is taken back if refused again. */
  private static Result retried(
      LivePage live, String label, Consumer<Transaction> first, Supplier<Result> edit) {
    AtomicReference<Conflict> again = new AtomicReference<>();
    try {
      return live.edit(
          label,
          step -> {
            first.accept(step);
            if (edit.get() instanceof Conflict conflict) {
              again.set(conflict);
              throw new CancellationException();
            }
          });
    } catch (CancellationException refused) {
      return again.get();
    }
  }

  private void cancel() {
    close();
    canvas.viewer().getControl().setFocus();
  }
}
