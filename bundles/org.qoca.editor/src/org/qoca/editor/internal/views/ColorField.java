package org.qoca.editor.internal.views;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.qoca.diagram.Edits;
import org.qoca.editor.internal.figures.SwtColors;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Shape;
import org.qoca.scene.Rgba;
import org.qoca.scene.Theme;

/** A button that shows a colour and drops down a palette. */
final class ColorField {
  private static final Rgba BORDER = Rgba.of(0x8a93a0);
  private static final String MIXED = "Mixed";
  private static final List<String> HUES =
      List.of("Grey", "Blue", "Teal", "Green", "Yellow", "Orange", "Red", "Purple");
  private static final int[] PALE = {
    0xeef1f5, 0xdbeafe, 0xd0f5ee, 0xdcf7e3, 0xfdf4c4, 0xffe8d1, 0xfde0e2, 0xeee4fd
  };
  private static final int[] LIGHT = {
    0xb8c1ce, 0x93c0fb, 0x74dccb, 0x8cdfa6, 0xf9dc62, 0xfcb878, 0xf7a1a7, 0xc7aaf7
  };
  private static final int[] STRONG = {
    0x64748b, 0x3b82f6, 0x12a594, 0x2fa35a, 0xcf9f08, 0xee7a1e, 0xe5484d, 0x8e5be8
  };
  private static final int[] DEEP = {
    0x172033, 0x1e418f, 0x0e5a53, 0x185c33, 0x715609, 0x8a3d0e, 0x8f1f25, 0x4f278f
  };

  private final PropertyForm form;
  private final EAttribute attribute;
  private final Button button;
  private final ResourceManager images;

  private ColorField(PropertyForm form, String label, EAttribute attribute) {
    this.form = form;
    this.attribute = attribute;
    button = form.field(label, false, () -> new Button(form, SWT.PUSH | SWT.LEFT));
    button.setData(attribute);
    images = JFaceResources.managerFor(button);
    button.addListener(SWT.Selection, event -> dropDown());
  }

  static void add(PropertyForm form, String label, EAttribute attribute) {
    form.onShow(new ColorField(form, label, attribute)::refresh);
  }

  /** A row of matching fill and line colours, each set with one click. */
  static void addSchemes(PropertyForm form) {
    ToolBar bar = form.wholeRow(new ToolBar(form, SWT.FLAT));
    chip(
        bar,
        new Swatch(Theme.LIGHT.fill(), Theme.LIGHT.stroke()),
        "Follow the theme",
        () -> paint(form, null, null));
    for (int hue = 0; hue < HUES.size(); hue++) {
      Swatch scheme = new Swatch(Rgba.of(PALE[hue]), Rgba.of(STRONG[hue]));
      chip(
          bar,
          scheme,
          HUES.get(hue),
          () -> paint(form, scheme.fill().hex(), scheme.border().hex()));
    }
  }

  private static void paint(PropertyForm form, @Nullable String fill, @Nullable String line) {
    List<EObject> targets = form.targets();
    List<EObject> shapes = targets.stream().filter(Shape.class::isInstance).toList();
    form.diagram()
        .edit(
            "Change Colours",
            step -> {
              Edits.set(step, shapes, Literals.GRAPHIC__FILL, fill);
              Edits.set(step, targets, Literals.GRAPHIC__STROKE, line);
              Edits.set(step, targets, Literals.GRAPHIC__TEXT_COLOR, null);
            });
  }

  private static void chip(ToolBar bar, Swatch swatch, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(swatch.image(JFaceResources.managerFor(bar)));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private void refresh() {
    String value = (String) form.value(attribute, MIXED);
    String shown = Objects.toString(value, "Auto");
    boolean own = value != null && !value.equals(MIXED);
    String text = shown.equals("none") ? "None" : shown.replace("#", "");
    if (!text.equals(button.getText())) {
      button.setText(text);
      button.setImage(
          own ? new Swatch(Rgba.parse(value, Rgba.TRANSPARENT), BORDER).image(images) : null);
    }
  }

  private void dropDown() {
    Shell popup = new Shell(button.getShell(), SWT.TOOL | SWT.NO_TRIM);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .equalWidth(true)
        .margins(8, 8)
        .spacing(4, 2)
        .applyTo(popup);
    popup.addListener(SWT.Paint, event -> frame(popup, event.gc));
    Consumer<String> pick =
        value -> {
          popup.dispose();
          form.set(attribute, value);
        };
    for (int[] shades : List.of(PALE, LIGHT, STRONG, DEEP)) {
      ToolBar row = new ToolBar(popup, SWT.FLAT);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(row);
      for (int hue = 0; hue < shades.length; hue++) {
        Rgba color = Rgba.of(shades == PALE && hue == 0 ? 0xffffff : shades[hue]);
        chip(row, new Swatch(color, BORDER), color.hex(), () -> pick.accept(color.hex()));
      }
    }
    Runnable more =
        () -> {
          popup.dispose();
          askForColor();
        };
    List.of(
            Controls.button(popup, "Auto", () -> pick.accept(null)),
            Controls.button(popup, "None", () -> pick.accept("none")),
            Controls.button(popup, "More…", more))
        .forEach(GridDataFactory.fillDefaults()::applyTo);
    popup.pack();
    Point below = button.toDisplay(button.getSize());
    Rectangle screen = button.getMonitor().getClientArea();
    popup.setLocation(
        Math.max(screen.x, below.x - popup.getSize().x),
        Math.min(below.y, screen.y + screen.height - popup.getSize().y));
    popup.addListener(SWT.Deactivate, event -> event.display.asyncExec(popup::dispose));
    popup.open();
  }

  private static void frame(Shell popup, GC gc) {
    gc.setForeground(SwtColors.opaque(BORDER));
    gc.drawRectangle(0, 0, popup.getClientArea().width - 1, popup.getClientArea().height - 1);
  }

  private void askForColor() {
    ColorDialog dialog = new ColorDialog(button.getShell());
    dialog.setRGB(
        SwtColors.opaque(Rgba.parse((String) form.value(attribute, null), BORDER)).getRGB());
    RGB chosen = dialog.open();
    if (chosen != null) {
      form.set(attribute, new Rgba(chosen.red, chosen.green, chosen.blue, 255).hex());
    }
  }
}
