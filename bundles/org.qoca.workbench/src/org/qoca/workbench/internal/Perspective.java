package org.qoca.workbench.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor, with the views in a column on its right. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.qoca.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(true);
  }
}
