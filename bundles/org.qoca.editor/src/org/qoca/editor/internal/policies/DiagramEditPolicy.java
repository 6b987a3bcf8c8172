package org.qoca.editor.internal.policies;

import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.commands.CreateCommand;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.figures.MarkBuilder;
import org.qoca.editor.internal.viewer.DiagramViewer;

/** An edit policy in a {@link DiagramViewer}. */
abstract class DiagramEditPolicy extends GraphicalEditPolicy {
  final DiagramViewer viewer() {
    return (DiagramViewer) getHost().getViewer();
  }

  /** A command that runs the body as one transaction on the page. */
  final Command edit(String label, Consumer<Transaction> body) {
    return new EditCommand(viewer().live(), label, body);
  }

  /** A command whose body returns what it has added. */
  final Command create(String label, CreateCommand.Creation body) {
    return new CreateCommand(viewer().live(), label, body);
  }

  /** Shows the marks in the feedback layer, in place of any others. */
  final void showFeedback(MarkBuilder marks) {
    viewer().feedback().show(marks.marks());
  }

  final void eraseFeedback() {
    viewer().feedback().clear();
  }
}
