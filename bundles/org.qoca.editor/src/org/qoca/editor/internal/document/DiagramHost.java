package org.qoca.editor.internal.document;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.editor.internal.widgets.NoticeBar;

/** What an open diagram, and the actions on it, ask of the editor that shows it. */
public interface DiagramHost {
  /** The name on the editor's tab. */
  String name();

  /** The file that was opened or last saved; null for an untitled diagram. */
  @Nullable
  Path file();

  /** The messages above the canvas. */
  NoticeBar notices();

  /** Brings a view to the front. */
  void showView(String id);

  /** Puts one line of text into the status line. */
  void showStatus(String line);

  /** Lets the user edit the relation that is selected. */
  void editSelectedRelation();

  /** A command has been executed, undone or redone. */
  void modelChanged();

  /** Whether there is unsaved work may have changed, though the model has not. */
  void dirtyChanged();

  /** Something has changed that actions and views show, such as the selection or the page. */
  void stateChanged();
}
