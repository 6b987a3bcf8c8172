package org.qoca.editor.internal.widgets;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.qoca.scene.Rgba;

/** Makes the plain controls that panels and dialogs are built from. */
public final class Controls {
  /** More than any row shows; longer text only slows the native widgets down. */
  private static final int LONGEST_TEXT = 400;

  private Controls() {}

  /** A user's text for a label, tab or menu item: on one line, and with no accidental mnemonic. */
  public static String literal(String text) {
    return oneLine(text).replace("&", "&&");
  }

  /** A user's text for a row of a table. */
  public static String oneLine(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    return cut.replaceAll("\\p{Cntrl}+", " ");
  }

  /** "1 shape", "2 shapes". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A label that shows the text as it is. */
  public static Label label(Composite parent, String text, int style) {
    Label label = new Label(parent, style);
    label.setText(literal(text));
    return label;
  }

  /** A label in bold. */
  public static Label heading(Composite parent, String text, int style) {
    Label label = label(parent, text, style);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return label;
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A flat button with an icon. */
  public static ToolItem tool(ToolBar bar, int style, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A table of one column as wide as itself, whose rows are filled as they come into view. */
  public static Table list(Composite parent, int style, ObjIntConsumer<TableItem> filler) {
    Table table =
        new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    TableColumn column = new TableColumn(table, SWT.NONE);
    table.addListener(SWT.Resize, event -> column.setWidth(table.getClientArea().width));
    // GTK rebuilds a table's renderers for its first image, which must not happen as it paints.
    new TableItem(table, SWT.NONE).setImage(Icons.image("shape"));
    table.remove(0);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are about to be removed.
          if (event.index >= 0 && table.getData() instanceof Integer rows && event.index < rows) {
            filler.accept((TableItem) event.item, event.index);
          }
        });
    return table;
  }

  /** Has a {@link #list} fill its rows again, of which there are now so many. */
  public static void refill(Table list, int rows) {
    list.setData(rows);
    if (rows < list.getItemCount()) {
      // This moves the cursor to a row that stays. Chasing it up a long list would take seconds.
      list.setSelection(Math.max(0, Math.min(list.getTopIndex(), rows - 1)));
      list.deselectAll();
    }
    // While GTK removes a range of rows it may ask for one of them, and SWT then makes an item that
    // outlives its row. The next change of theme would crash on that. Last row first is safe.
    for (int row = list.getItemCount() - 1; row >= rows; row--) {
      list.remove(row);
    }
    list.setItemCount(rows);
    list.clearAll();
  }

  /** Selects rows without scrolling, unless they differ from those that are selected. */
  public static void select(Table table, int[] rows) {
    if (Arrays.equals(rows, table.getSelectionIndices())) {
      return;
    }
    if (rows.length == table.getItemCount()) {
      table.selectAll();
    } else {
      table.setSelection(rows);
    }
  }

  /** Whether the control has a dark background, and so the workbench a dark theme. */
  public static boolean isDark(Control control) {
    Color color = control.getBackground();
    return new Rgba(color.getRed(), color.getGreen(), color.getBlue(), 255).isDark();
  }

  /** Takes a child of a grid layout out of it, or puts it back. */
  public static void setShown(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.getParent().layout(true, true);
  }
}
