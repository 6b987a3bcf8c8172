package org.qoca.editor.internal.dialogs;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NumberText;

/** Asks how many pixels of a PNG stand for one of the diagram. */
public final class ScaleDialog extends org.eclipse.jface.dialogs.Dialog {
  /** A scale outside these is taken for a typing error. */
  private static final double MIN_SCALE = 0.01;

  private static final double MAX_SCALE = 20;

  private static String lastText = "200%";

  private Combo choice;

  private ScaleDialog(Shell parent) {
    super(parent);
  }

  /** Empty if the user cancels. */
  public static OptionalDouble ask(Shell parent) {
    return new ScaleDialog(parent).open() == OK ? parse(lastText) : OptionalDouble.empty();
  }

  private static OptionalDouble parse(String text) {
    return NumberText.parse(text.replace("%", "")).stream()
        .map(percent -> percent / 100)
        .filter(scale -> scale >= MIN_SCALE && scale <= MAX_SCALE)
        .findFirst();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Export PNG picture");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Controls.label(area, "Scale:", SWT.NONE);
    choice = new Combo(area, SWT.DROP_DOWN);
    choice.setItems("50%", "100%", "200%", "300%", "400%");
    choice.setText(lastText);
    choice.addListener(
        SWT.Modify, event -> getButton(OK).setEnabled(parse(choice.getText()).isPresent()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .applyTo(Controls.label(area, "200% stays sharp on high-resolution screens.", SWT.NONE));
    return area;
  }

  @Override
  protected void okPressed() {
    lastText = choice.getText();
    super.okPressed();
  }
}
