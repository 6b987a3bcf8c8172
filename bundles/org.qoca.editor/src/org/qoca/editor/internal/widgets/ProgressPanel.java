package org.qoca.editor.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The stage and progress of long work, with a button that cancels it. */
public final class ProgressPanel extends Composite {
  private static final int STEPS = 1000;

  private final Label stage;
  private final ProgressBar bar;

  /** Starts with the title as its stage. */
  public ProgressPanel(Composite parent, String title, Runnable cancel) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(20, 16).spacing(0, 12).applyTo(this);
    stage = Controls.label(this, title, SWT.NONE);
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(stage);
    bar = new ProgressBar(this, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .applyTo(Controls.button(this, "Cancel", cancel));
  }

  /** Shows a report of progress. */
  public void show(String text, double fraction) {
    stage.setText(Controls.literal(text));
    bar.setSelection((int) (fraction * STEPS));
  }
}
