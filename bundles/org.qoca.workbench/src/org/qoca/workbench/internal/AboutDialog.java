package org.qoca.workbench.internal;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.qoca.editor.internal.widgets.Controls;

/** The About box. */
final class AboutDialog extends org.eclipse.jface.dialogs.Dialog {
  private static final String TEXT =
      """
      A diagram editor whose relations last, on an incremental solver of linear constraints.

      An independent implementation of the QOCA toolkit that Kim Marriott and Sitt Sen Chok \
      describe. Built on the Eclipse platform, GEF and EMF.""";

  AboutDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("About QOCA");
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(24, 24).spacing(24, 6).applyTo(area);
    Bundle bundle = FrameworkUtil.getBundle(AboutDialog.class);
    ResourceManager resources = JFaceResources.managerFor(area);
    Label logo = new Label(area, SWT.NONE);
    logo.setImage(
        resources.get(ImageDescriptor.createFromURL(bundle.getEntry("icons/qoca128.png"))));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 3).applyTo(logo);
    FontDescriptor large =
        JFaceResources.getDialogFontDescriptor().setHeight(20).setStyle(SWT.BOLD);
    Controls.label(area, "QOCA", SWT.NONE).setFont(resources.get(large));
    Version version = bundle.getVersion();
    String number = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    Controls.label(
        area, "Version " + number + ", on Java " + Runtime.version().feature(), SWT.NONE);
    Label text = new Label(area, SWT.WRAP);
    text.setText(TEXT);
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).indent(0, 8).applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, IDialogConstants.CLOSE_LABEL, true);
  }
}
