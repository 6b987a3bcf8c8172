package org.qoca.workbench.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.qoca.editor.internal.views.RelationsView;

/** The editor, with the views in a column on its right. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.qoca.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout
        .createFolder("properties", IPageLayout.RIGHT, 0.735f, layout.getEditorArea())
        .addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.62f, "properties");
    lists.addView(RelationsView.ID);
    lists.addView(IPageLayout.ID_OUTLINE);
  }
}
