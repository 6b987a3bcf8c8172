package org.qoca.editor.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.qoca.diagram.Level;
import org.qoca.editor.internal.actions.OperationAction;
import org.qoca.editor.internal.actions.Operations;
import org.qoca.editor.internal.document.ConflictPanel;
import org.qoca.editor.tests.harness.CleanWorkbench;
import org.qoca.editor.tests.harness.Driver;
import org.qoca.editor.tests.harness.Sample;
import org.qoca.model.Relation;
import org.qoca.scene.Box;

/** Each relation is made by its command, and then survives a drag with the mouse. */
@ExtendWith(CleanWorkbench.class)
class RelationCommandTest {
  private static final double CLOSE = 0.01;

  @TempDir Path folder;

  /** What must hold between a, b and c, as a number that is then zero. */
  private interface Miss {
    double of(Box a, Box b, Box c);
  }

  private record Case(String command, String ids, Miss miss) {}

  private static final List<Case> CASES =
      List.of(
          new Case("align-left", "a b", (a, b, c) -> a.x() - b.x()),
          new Case("align-center-x", "a b", (a, b, c) -> a.centerX() - b.centerX()),
          new Case("align-right", "a b", (a, b, c) -> a.right() - b.right()),
          new Case("align-top", "a b", (a, b, c) -> a.y() - b.y()),
          new Case("align-center-y", "a b", (a, b, c) -> a.centerY() - b.centerY()),
          new Case("align-bottom", "a b", (a, b, c) -> a.bottom() - b.bottom()),
          new Case("distribute-x", "a b c", (a, b, c) -> b.x() - a.right() - (c.x() - b.right())),
          new Case("distribute-y", "a b c", (a, b, c) -> b.y() - a.bottom() - (c.y() - b.bottom())),
          new Case("gap-x", "a b", (a, b, c) -> b.x() - a.right() - 50),
          new Case("gap-y", "a b", (a, b, c) -> b.y() - a.bottom() - 50),
          new Case("minimum-gap-x", "a b", (a, b, c) -> Math.min(0, b.x() - a.right() - 1)),
          new Case("minimum-gap-y", "a b", (a, b, c) -> Math.min(0, b.y() - a.bottom() - 1)),
          new Case("same-width", "a b", (a, b, c) -> a.width() - b.width()),
          new Case("same-height", "a b", (a, b, c) -> a.height() - b.height()),
          new Case("concentric", "b a", (a, b, c) -> a.center().distance(b.center())),
          new Case(
              "midpoint",
              "a b c",
              (a, b, c) -> a.center().towards(c.center(), 0.5).distance(b.center())),
          new Case("pin", "a", (a, b, c) -> Math.hypot(a.x() - 40, a.y() - 40)),
          new Case("contain", "a c", (a, b, c) -> c.contains(a) ? 0 : 1));

  @TestFactory
  Stream<DynamicTest> aRelationHoldsThroughADragAndIsOneUndoStep() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder);
    return CASES.stream()
        .map(each -> DynamicTest.dynamicTest(each.command(), () -> check(driver, each)));
  }

  private static void check(Driver driver, Case relation) {
    while (driver.editor().commandStack().canUndo()) {
      driver.undo();
    }
    String before = Ui.text(driver.editor().document());
    driver.select(relation.ids().split(" "));
    Ui.run(relation.command());
    assertEquals(1, driver.page().getRelations().size());
    assertEquals(0, miss(driver, relation), CLOSE);

    Box a = driver.select("a").box("a");
    driver.press(a.right() - 14, a.centerY()).dragTo(a.right() + 79, a.centerY() + 87);
    assertEquals(0, miss(driver, relation), CLOSE, "while the button is down");
    assertEquals(relation.command().equals("pin"), driver.box("a").equals(a));
    driver.key(SWT.ESC).release();
    Ui.edit("undo");
    assertEquals(before, Ui.text(driver.editor().document()));
    assertFalse(driver.editor().isDirty());
  }

  private static double miss(Driver driver, Case relation) {
    return relation.miss().of(driver.box("a"), driver.box("b"), driver.box("c"));
  }

  @Test
  void theToolbarAndTheContextMenuOfferWhatSuitsTheSelection() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a");
    ToolItem tool =
        Ui.all(Ui.window(), ToolBar.class)
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Align Top"))
            .findFirst()
            .orElseThrow();
    assertFalse(tool.getEnabled());
    assertEquals(Optional.empty(), contextItem(driver, "Same Width"));
    driver.select("a", "b");
    assertTrue(tool.getEnabled());
    Ui.send(tool, SWT.Selection);
    Ui.send(contextItem(driver, "Same Width").orElseThrow(), SWT.Selection);
    assertEquals(new Box(170, 40, 80, 50), driver.box("b"));
  }

  private static Optional<MenuItem> contextItem(Driver driver, String title) {
    Menu menu = driver.viewer().getControl().getMenu();
    Ui.send(menu, SWT.Show);
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().startsWith(title))
        .findAny();
  }

  @Test
  void aspectRatioAndFitTextGovernTheSize() {
    Sample sample = Ui.threeBoxes();
    sample.page().getShapes().get(1).setLabel("Antidisestablishmentarianism\n2\n3\n4\n5");
    Driver driver = Driver.open(sample.document(), folder).select("a");
    Ui.run("aspect-ratio");
    driver.press(120, 80).dragTo(150, 133).release();
    assertTrue(driver.box("a").height() > 45);
    assertEquals(2, driver.box("a").width() / driver.box("a").height(), CLOSE);
    driver.select("b");
    Ui.run("fit-text");
    assertTrue(driver.box("b").height() >= 5 * 13, driver.box("b").toString());
  }

  @Test
  void aPreferredRelationGivesWayToPins() {
    Driver driver = pinned();
    Ui.run("preferred");
    Ui.run("align-left");
    assertTrue(driver.page().getRelations().get(2).isPreferred());
    assertEquals(170, driver.box("b").x());
  }

  @Test
  void aConflictIsListedAndAnyMemberCanBeDropped() {
    Driver driver = pinned();
    List<Relation> pins = List.copyOf(driver.page().getRelations());
    String before = Ui.text(driver.editor().document());
    Ui.run("align-left");
    ConflictPanel panel = driver.editor().diagram().orElseThrow().conflicts();
    assertEquals(Set.copyOf(pins), Set.copyOf(panel.opponents()));
    assertEquals(before, Ui.text(driver.editor().document()));

    Table list = Ui.all(panel, Table.class).findFirst().orElseThrow();
    list.setSelection(panel.opponents().indexOf(pins.get(0)));
    Ui.send(list, SWT.Selection);
    Ui.press(panel, "Drop the Selected Relation");
    assertEquals(170, driver.box("a").x(), CLOSE);
    assertEquals(List.of(), panel.opponents());
    assertFalse(driver.page().getRelations().contains(pins.get(0)));
    Ui.edit("undo");
    assertEquals(before, Ui.text(driver.editor().document()));
  }

  @Test
  void aSecondConflictIsShownInTurnAndNothingGoesUntilTheLast() {
    Driver driver = pinned().select("a", "b", "c");
    Ui.run("release");
    Ui.run("pin");
    Ui.run("align-left");
    ConflictPanel panel = driver.editor().diagram().orElseThrow().conflicts();
    Ui.press(panel, "Drop the Selected Relation");
    assertEquals(2, panel.opponents().size());
    assertEquals(3, driver.page().getRelations().size());
    Ui.press(panel, "Drop the Selected Relation");
    assertEquals(2, driver.page().getRelations().size());
    assertEquals(driver.box("a").x(), driver.box("c").x(), CLOSE);
  }

  @Test
  void aRelationThatWouldStackShapesIsAskedAboutAndCanBeInsistedOn() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b");
    Ui.run("align-top");
    Ui.run("align-left");
    ConflictPanel panel = driver.editor().diagram().orElseThrow().conflicts();
    assertEquals(driver.page().getRelations(), panel.opponents());
    assertFalse(driver.box("a").intersects(driver.box("b")));
    Ui.press(panel, "Let Them Overlap");
    assertEquals(driver.box("a").at(0, 0), driver.box("b").at(0, 0));
  }

  @Test
  void stackingLooseShapesGivesThemAContainer() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b", "c");
    Ui.run("stack-column");
    Box around = Box.of(driver.shape("a").getParent());
    for (String id : List.of("a", "b", "c")) {
      assertEquals(around.centerX(), driver.box(id).centerX(), CLOSE);
      assertTrue(around.contains(driver.box(id)));
    }
  }

  @Test
  void thePreferenceSaysWhatASnapLineLeaves() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder);
    Map<String, List<Level>> expected =
        Map.of("none", List.of(), "light", List.of(Level.LIGHT), "firm", List.of(Level.REQUIRED));
    try {
      expected.forEach(
          (choice, levels) -> {
            Ui.run("snap-" + choice);
            driver.tool("Rectangle").click(driver.box("a").centerX() + 2, 480);
            assertEquals(levels, driver.page().getRelations().stream().map(Level::of).toList());
            driver.undo();
          });
    } finally {
      Ui.run("snap-light");
    }
  }

  @Test
  void aRefusedRelationCanBePreferredInstead() {
    Driver driver = pinned();
    Ui.run("align-left");
    Ui.press(driver.editor().diagram().orElseThrow().conflicts(), "Only Prefer the New One");
    assertEquals(
        List.of(false, false, true),
        driver.page().getRelations().stream().map(Relation::isPreferred).toList());
  }

  @Test
  void aFormulaIsCheckedAsItIsTyped() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b");
    Ui.inDialog(
        "formula",
        dialog -> {
          StyledText text = Ui.all(dialog, StyledText.class).findFirst().orElseThrow();
          assertTrue(
              text.getSelectionText().startsWith("b.left"), "typing must replace the suggestion");
          text.setText("b.left = nobody.right + 1");
          assertFalse(Ui.button(dialog, "OK").isEnabled());
          assertEquals(9, text.getStyleRanges()[0].start);
          text.setText("b.left = a.right + 2 * c.width");
          assertEquals(0, text.getStyleRanges().length);
          Ui.press(dialog, "OK");
        });
    assertEquals(driver.box("a").right() + 220, driver.box("b").x(), CLOSE);
  }

  @Test
  void theDistanceOfAGapIsEditedInADialog() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b");
    Ui.run("gap-x");
    driver.select(driver.page().getRelations().get(0).getId());
    Ui.inDialog(
        "relation-edit",
        dialog -> {
          Ui.all(dialog, Text.class).findFirst().orElseThrow().setText("12.5");
          Ui.press(dialog, "OK");
        });
    assertEquals(12.5, driver.box("b").x() - driver.box("a").right(), CLOSE);
  }

  @Test
  void undoInTheMiddleOfADragEndsTheDragFirst() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b");
    Ui.run("align-top");
    driver.press(80, 60).dragTo(90, 200);
    Ui.edit("undo");
    driver.dragTo(95, 210).release();
    assertEquals(Ui.text(Ui.threeBoxes().document()), Ui.text(driver.editor().document()));
  }

  @Test
  void withNoOverlapADraggedShapePushes() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder);
    Ui.run("no-overlap");
    driver.press(80, 60).dragTo(80, 155).dragTo(190, 155).release();
    assertEquals(150, driver.box("a").x(), 8);
    assertTrue(driver.box("b").x() >= driver.box("a").right() - CLOSE);
  }

  @Test
  void everyOperationHasACommandAndEveryRelationAKey() {
    Driver.open(Ui.threeBoxes().document(), folder);
    Set<String> bound =
        Arrays.stream(PlatformUI.getWorkbench().getService(IBindingService.class).getBindings())
            .filter(binding -> binding.getParameterizedCommand() != null)
            .map(binding -> binding.getParameterizedCommand().getId())
            .collect(Collectors.toSet());
    CASES.forEach(
        each -> assertTrue(bound.contains("org.qoca.editor." + each.command()), each.command()));
    Operations.names()
        .forEach(
            name -> assertFalse(new OperationAction(name, Optional::empty).getText().isEmpty()));
  }

  private Driver pinned() {
    Driver driver = Driver.open(Ui.threeBoxes().document(), folder).select("a", "b");
    Ui.run("pin");
    return driver;
  }
}
