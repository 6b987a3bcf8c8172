package org.qoca.editor.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.TextAlign;
import org.qoca.model.VerticalAlign;

/** The fields for the font family, and the buttons for the style and alignment of text. */
final class FontFields {
  private static final String DEFAULT_FAMILY = "Default";

  private FontFields() {}

  static void addFamily(PropertyForm form) {
    List<String> families = new ArrayList<>(List.of(DEFAULT_FAMILY));
    Arrays.stream(form.getDisplay().getFontList(null, true))
        .map(FontData::getName)
        .filter(name -> !name.startsWith("@"))
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .forEach(families::add);
    Combo combo = form.field("Font", true, () -> new Combo(form, SWT.READ_ONLY));
    combo.setData(Literals.GRAPHIC__FONT_FAMILY);
    combo.setItems(families.toArray(String[]::new));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event ->
            form.set(
                Literals.GRAPHIC__FONT_FAMILY,
                combo.getSelectionIndex() == 0 ? null : combo.getText()));
    form.onShow(
        () -> {
          String family =
              Objects.toString(form.value(Literals.GRAPHIC__FONT_FAMILY, ""), DEFAULT_FAMILY);
          if (family.isEmpty()) {
            combo.deselectAll();
            return;
          }
          // A file may name a font that this machine lacks.
          if (!families.contains(family)) {
            families.add(family);
            combo.add(family);
          }
          combo.select(families.indexOf(family));
        });
  }

  static void addStyles(PropertyForm form, boolean shapes) {
    ToolBar bar = form.wholeRow(new ToolBar(form, SWT.FLAT));
    for (EAttribute flag :
        List.of(Literals.GRAPHIC__BOLD, Literals.GRAPHIC__ITALIC, Literals.GRAPHIC__UNDERLINE)) {
      Runnable flip = () -> form.set(flag, !Boolean.TRUE.equals(form.value(flag, null)));
      ToolItem item =
          Controls.tool(bar, SWT.CHECK, flag.getName(), PropertyForm.words(flag.getName()), flip);
      form.onShow(() -> item.setSelection(Boolean.TRUE.equals(form.value(flag, null))));
    }
    addAlignments(
        form, bar, Literals.GRAPHIC__TEXT_ALIGN, TextAlign.LEFT, TextAlign.CENTER, TextAlign.RIGHT);
    if (shapes) {
      addAlignments(
          form,
          bar,
          Literals.SHAPE__VERTICAL_ALIGN,
          VerticalAlign.TOP,
          VerticalAlign.MIDDLE,
          VerticalAlign.BOTTOM);
    }
  }

  private static void addAlignments(
      PropertyForm form, ToolBar bar, EAttribute attribute, Enumerator... options) {
    new ToolItem(bar, SWT.SEPARATOR);
    for (Enumerator option : options) {
      String icon = "text-" + option.getLiteral();
      ToolItem item =
          Controls.tool(
              bar,
              SWT.CHECK,
              icon,
              PropertyForm.words(option.getName()),
              () -> form.set(attribute, option));
      form.onShow(() -> item.setSelection(form.value(attribute, null) == option));
    }
  }
}
