package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.qoca.diagram.DragStyle.DROP;
import static org.qoca.diagram.DragStyle.SLIDE;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.cli.Main;
import org.qoca.exchange.DiagramFiles;
import org.qoca.model.Anchor;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.SolverKind;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;

/** A stack lays out its members and hugs them. */
class StacksTest {
  private final PageFixture s = PageFixture.open("cards");
  private final Shape todo = s.named("todo");
  private final Shape first = s.named("c0");
  private final Shape second = s.named("c1");
  private final Shape third = s.named("c2");

  private List<String> order(Shape container) {
    return s.live.childrenOf(container).stream()
        .sorted(Comparator.comparingDouble(Shape::getY).thenComparingDouble(Shape::getX))
        .map(Shape::getLabel)
        .toList();
  }

  @Test
  void aStackReplacesTheRelationsAmongTheChildrenAndHugsThem() {
    s.ask("stack-column", todo).orThrow();
    assertEquals(List.of("Stack in a column: todo, c0, c1, c2"), s.summaries());
    assertBox(todo, 0, 0, 120, 186);
    assertBox(third, 10, 136, 100, 40);
    s.ask("stack-row", todo).orThrow();
    assertBox(todo, 0, 0, 340, 86);
    s.ask("stack-grid", todo).orThrow();
    assertBox(todo, 0, 0, 230, 136);
    assertBox(third, 10, 86, 100, 40);
    assertEquals(1, s.page.getRelations().size());
  }

  @ParameterizedTest
  @EnumSource
  void itFollowsTheSizesOfItsMembersBothWays(SolverKind solver) {
    s.document.setSolver(solver);
    s.ask("stack-column", todo);
    s.guarded(tx -> second.setWidth(200));
    assertBox(todo, 0, 0, 220, 186);
    assertBox(first, 60, 36, 100, 40);
    s.guarded(tx -> second.setWidth(50));
    assertBox(todo, 0, 0, 120, 186);
    s.resize(third, ResizeDirection.SOUTH, 0, -20);
    assertBox(todo, 0, 0, 120, 166);
    s.guarded(tx -> Edits.delete(tx, List.of(first)));
    assertBox(todo, 0, 0, 120, 116);
  }

  @Test
  void aPlainDragReordersAndAnArrowKeyGoesOnePlace() {
    s.ask("stack-column", todo);
    s.gesture(DROP, first, 15, 100);
    assertEquals(List.of("c1", "c2", "c0"), order(todo));
    s.gesture(SLIDE, first, 0, -1);
    assertEquals(List.of("c1", "c0", "c2"), order(todo));
    assertBox(todo, 0, 0, 120, 186);
    s.ask("stack-grid", todo);
    s.gesture(DROP, third, 110, -50);
    assertEquals(List.of("c1", "c2", "c0"), order(todo));
  }

  @Test
  void aMemberPulledClearLeavesAndAShapeDroppedOnItJoins() {
    s.ask("stack-column", todo);
    s.gesture(DROP, first, 300, 0);
    assertNull(first.getParent());
    assertBox(todo, 0, 0, 120, 136);
    s.gesture(DROP, first, -300, 30);
    assertEquals(List.of("c1", "c0", "c2"), order(todo));
  }

  @Test
  void columnsOfABoardKeepTheLengthOfTheLongest() {
    s.ask("stack-column", todo);
    Shape done = s.shape(ShapeKind.CONTAINER, 150, 0, 120, 60);
    s.ask("stack-column", done);
    s.ask("stack-row", todo, done).orThrow();
    assertBox(done, 150, 0, 120, 186);
    s.gesture(DROP, first, 150, 0);
    s.gesture(DROP, second, 150, 60);
    assertEquals(List.of("c0", "c1"), order(done));
    assertBox(todo, 0, 0, 120, 136);
    assertBox(todo.getParent(), -10, -36, 290, 182);
  }

  @Test
  void lanesKeepOneLengthAndReorderWithTheirContents() {
    Shape other = s.shape(ShapeKind.CONTAINER, 0, 200, 300, 100);
    Shape task = s.box(20, 240);
    s.ask("stack-column", todo, other).orThrow();
    assertBox(todo, 0, 0, 300, 190);

    s.gesture(DROP, task, 260, 0);
    assertBox(todo, 0, 0, 330, 190);
    assertBox(first, 20, 40, 100, 40);
    s.resize(todo, ResizeDirection.EAST, 70, 20);
    assertBox(other, 0, 200, 400, 100);
    s.resize(other, ResizeDirection.EAST, -50, 0);
    assertBox(todo, 0, 0, 350, 190);

    s.gesture(DROP, other, 5, -170);
    assertBox(other, 0, 0, 350, 100);
    assertAt(task, 280, 40);
    assertBox(first, 20, 150, 100, 40);
  }

  @Test
  void aShapeBetweenTwoLanesGoesIntoOneAndBecomesNoLane() {
    Shape other = s.shape(ShapeKind.CONTAINER, 0, 230, 140, 100);
    s.ask("stack-column", todo, other).orThrow();
    Shape task = s.box(400, 0);
    s.gesture(DROP, task, -350, 212);
    assertSame(other, task.getParent());
  }

  @Test
  void withoutItsStackAContainerStillContains() {
    s.ask("stack-column", todo);
    Map<Shape, Box> before = s.boxes();
    s.guarded(tx -> Edits.delete(tx, List.copyOf(s.page.getRelations())));
    assertEquals(List.of("Contain: todo, c0, c1, c2"), s.summaries());
    assertEquals(before, s.boxes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"qoca", "drawio", "svg", "png"})
  void stacksLightAlignmentsAndSizingSurviveAnEditableExport(String extension, @TempDir Path folder)
      throws IOException {
    s.ask("stack-grid", todo);
    Shape beside = s.box(400, 0);
    s.edit(
        tx -> {
          first.setSizing(Sizing.GROW);
          Snaps.keep(
              tx, List.of(new Snap(beside, Anchor.TOP, todo, Anchor.TOP, 0)), SnapStrength.LIGHT);
        });
    Path in = Files.writeString(folder.resolve("in.qoca"), s.text());
    Path out = folder.resolve("out." + extension);
    assertEquals(
        0,
        Main.run(
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(System.err),
            "convert",
            in.toString(),
            "-o",
            out.toString()));
    PageFixture read = new PageFixture(DiagramFiles.read(out, Progress.NONE).document());
    assertEquals(
        s.page.getRelations().stream().map(Descriptions::of).toList(),
        read.page.getRelations().stream().map(Descriptions::of).toList());
    assertEquals(Sizing.GROW, read.named("c0").getSizing());
  }

  @Test
  void anAlignmentThatCannotGoAlongWithAReorderedMemberIsLetGo() {
    s.ask("stack-column", todo);
    Shape beside = s.box(300, 36);
    s.ask("align-top", first, beside);
    s.ask("pin", todo, beside);
    assertEquals(
        List.of("Let go of “Align top: c0, rectangle”."), s.gesture(DROP, second, 0, -50).notes());
    assertEquals(List.of("c1", "c0", "c2"), order(todo));
  }

  @Test
  void aNewStackPushesWhatItWouldCover() {
    Shape neighbour = s.box(200, 50);
    s.ask("stack-column", todo, s.shape(ShapeKind.CONTAINER, 0, 200, 300, 100)).orThrow();
    assertAt(neighbour, 320, 50);
  }

  @Test
  void aReorderDropsARedundantDistributionAndKeepsAnAlignment() {
    s.ask("stack-column", todo);
    s.ask("distribute-y", first, second, third).orThrow();
    Shape beside = s.box(300, first.getY());
    s.ask("align-top", first, beside);
    s.gesture(DROP, first, 0, third.getY() - first.getY());
    assertEquals(List.of("c1", "c2", "c0"), order(todo));
    assertEquals(first.getY(), beside.getY());
  }
}
