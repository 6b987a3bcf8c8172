package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.editor.internal.views.RelationsView;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Arrow;
import org.qoca.model.QocaFactory;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.SolverKind;

/** The Properties, Relations and Outline views. */
@ExtendWith(CleanWorkbench.class)
class ViewsTest {
  @TempDir Path folder;

  private Driver driver;

  @BeforeEach
  void open() {
    Sample sample = Ui.threeBoxes();
    List<Shape> shapes = sample.page().getShapes();
    sample.connector("ab", shapes.get(0), shapes.get(1));
    sample
        .relate("gap", QocaFactory.eINSTANCE.createGap(), shapes.get(0), shapes.get(1))
        .setDistance(50);
    sample.relate("fit", QocaFactory.eINSTANCE.createFitText(), shapes.get(2));
    driver = Driver.open(sample.document(), folder);
    Ui.view(IPageLayout.ID_PROP_SHEET);
  }

  @Test
  void aFieldShowsWhatTheSelectionSharesAndSetsItOnAll() {
    driver.select("a", "c");
    assertEquals("", field(Text.class, Literals.SHAPE__HEIGHT).getText());
    assertEquals("13", field(Text.class, Literals.GRAPHIC__FONT_SIZE).getText());
    enter(Literals.SHAPE__HEIGHT, "55,5");
    assertEquals(
        List.of(55.5, 50.0, 55.5),
        driver.page().getShapes().stream().map(Shape::getHeight).toList());
    driver.undo();
    assertEquals("", field(Text.class, Literals.SHAPE__HEIGHT).getText());
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void aBadNumberChangesNothing() {
    driver.select("a");
    for (String bad : List.of("wide", "-3", "NaN", "1e999", "")) {
      enter(Literals.SHAPE__WIDTH, bad);
      assertEquals("80", field(Text.class, Literals.SHAPE__WIDTH).getText());
    }
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void typedGeometryAndRelationValuesGoThroughTheSolver() {
    driver.select("a");
    enter(Literals.SHAPE__X, "100");
    assertEquals(230, driver.box("b").x(), 0.01);
    driver.select("gap");
    enter(Literals.GAP__DISTANCE, "10");
    assertEquals(10, driver.box("b").x() - driver.box("a").right(), 0.01);
  }

  @Test
  void choicesSetArrowsAndTheSolver() {
    driver.select("ab");
    choose(Literals.CONNECTOR__SOURCE_ARROW, "Hollow diamond");
    assertEquals(Arrow.HOLLOW_DIAMOND, driver.connector("ab").getSourceArrow());
    driver.select();
    choose(Literals.DOCUMENT__SOLVER, "Cassowary (Manhattan)");
    assertEquals(SolverKind.CASSOWARY, driver.saveAndReopen().editor().document().getSolver());
  }

  @Test
  void theRelationsViewSelectsSwitchesAndDeletes() {
    Table table = table(RelationsView.ID);
    assertEquals("Gap 50: 1st rectangle, 2nd rectangle", table.getItem(0).getText());
    assertEquals(2, table.getItemCount());
    driver.select("fit");
    assertEquals(1, table.getSelectionIndex());

    Event tick = new Event();
    tick.item = table.getItem(0);
    tick.detail = SWT.CHECK;
    table.getItem(0).setChecked(false);
    table.notifyListeners(SWT.Selection, tick);
    assertFalse(((Relation) driver.element("gap")).isEnabled());

    Driver.workbenchPage().activate(Ui.view(RelationsView.ID));
    table.setSelection(0);
    Ui.send(table, SWT.Selection);
    assertEquals(List.of("gap"), driver.selectedIds());
    Ui.edit("delete");
    assertEquals(1, table.getItemCount());
    Ui.edit("undo");
    assertEquals(2, table.getItemCount());
    Driver.workbenchPage().closeAllEditors(false);
    Driver.settle();
    assertEquals(0, table.getItemCount());
  }

  @Test
  void theOutlineIsLinkedToTheSelection() {
    Table table = table(IPageLayout.ID_OUTLINE);
    driver.select("b");
    assertEquals(1, table.getSelectionIndex());
    table.setSelection(3);
    Ui.send(table, SWT.Selection);
    assertEquals(List.of("ab"), driver.selectedIds());
  }

  private static Table table(String view) {
    Ui.view(view);
    return Ui.all(Ui.window(), Table.class).findFirst().orElseThrow();
  }

  private static <T extends Control> T field(Class<T> type, EAttribute attribute) {
    return Ui.all(Ui.window(), type)
        .filter(each -> each.getData() == attribute)
        .findFirst()
        .orElseThrow();
  }

  private static void enter(EAttribute attribute, String typed) {
    Text text = field(Text.class, attribute);
    text.setText(typed);
    Ui.send(text, SWT.DefaultSelection);
  }

  private static void choose(EAttribute attribute, String option) {
    Combo combo = field(Combo.class, attribute);
    combo.select(combo.indexOf(option));
    Ui.send(combo, SWT.Selection);
  }
}
