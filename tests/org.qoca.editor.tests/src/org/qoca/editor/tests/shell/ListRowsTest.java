package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;

/**
 * A change of theme visits every table item that was ever styled and is not disposed. One that its
 * table has lost points at a freed row of GTK's, and the visit crashes the process.
 */
@ExtendWith(CleanWorkbench.class)
class ListRowsTest {
  @ParameterizedTest
  @CsvSource({"5,0,0", "5,4,0", "5,2,3", "5,3,2", "5,4,4", "200,150,10", "200,0,0"})
  void aListThatShrinksUnderItsCursorLeavesNoItemBehind(int before, int cursor, int after) {
    Shell shell = new Shell(Ui.window());
    shell.setLayout(new FillLayout());
    Set<TableItem> made = new HashSet<>();
    Listener collector =
        event -> {
          if (event.widget instanceof TableItem item) {
            made.add(item);
          }
        };
    shell.getDisplay().addListener(SWT.Skin, collector);
    try {
      Table list = Controls.list(shell, SWT.SINGLE, (item, row) -> item.setText("Row " + row));
      Controls.refill(list, before);
      shell.open();
      list.setSelection(cursor);
      list.setFocus();
      Driver.settle();
      Controls.refill(list, after);
      Driver.settle();
      assertEquals(after, list.getItemCount());
      made.removeIf(item -> item.isDisposed() || item.getParent() != list);
      made.removeAll(List.of(list.getItems()));
      assertEquals(0, made.size());
    } finally {
      shell.getDisplay().removeListener(SWT.Skin, collector);
      shell.dispose();
    }
  }
}
