package org.qoca.editor.internal.document;

/** The ids in plugin.xml by which the editor's pieces find one another. */
public final class WorkbenchIds {
  /** That of the editor, of its key context and of its context menu. */
  public static final String EDITOR = "org.qoca.editor.diagram";

  public static final String RELATIONS_VIEW = "org.qoca.editor.relations";

  private WorkbenchIds() {}
}
