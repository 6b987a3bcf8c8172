package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.scene.LabelMetrics;

class ResizeTest {
  @ParameterizedTest
  @EnumSource
  void aResizePushesFollowersWithoutResizingThem(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 0);
    Shape c = s.box(120, 0);
    s.relate(Commands.GAP_X, a, b, c);
    s.resize(b, ResizeDirection.SOUTH_EAST, 30, 5);
    assertAt(a, 0, 0);
    assertBox(b, 60, 0, 70, 25);
    assertAt(c, 150, 0);

    s.relate(Commands.PIN, c);
    assertTrue(s.resize(a, ResizeDirection.EAST, 30, 0).isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void sizesThatAreTiedFollow(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape same = s.box(200, 50);
    Shape flush = s.box(0, 100);
    s.relate(Commands.SAME_WIDTH, a, same);
    s.relate(Commands.ASPECT_RATIO, a);
    s.relate(Commands.ALIGN_LEFT, a, flush);
    s.relate(Commands.ALIGN_RIGHT, a, flush);
    s.resize(a, ResizeDirection.EAST, 20, 0);
    assertBox(a, 0, 0, 60, 30);
    assertBox(same, 200, 50, 60, 20);
    assertBox(flush, 0, 100, 60, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aCornerIsHeldByARequiredRatioAndNotByAPreferredOne(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Relation ratio = s.relate(Commands.ASPECT_RATIO, a);
    Drag drag = s.live.beginResize(List.of(a), ResizeDirection.SOUTH_EAST);
    drag.moveBy(50, 0);
    assertEquals(List.of(ratio), drag.blockingRelations());
    drag.cancel();

    s.edit(tx -> ratio.setPreferred(true));
    s.resize(a, ResizeDirection.SOUTH_EAST, 50, 0);
    assertBox(a, 0, 0, 90, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aShapeWhoseCentreIsHeldIsResizedAboutIt(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(0, 50);
    s.relate(Commands.PIN, a);
    s.relate(Commands.ALIGN_CENTER, a, b);
    s.resize(b, ResizeDirection.EAST, 10, 0);
    assertAt(a, 0, 0);
    assertBox(b, -10, 50, 60, 20);
  }

  @ParameterizedTest
  @EnumSource
  void aHandleStopsAtTheOppositeEdgeAtTheTextAndAtTheChildren(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    s.resize(a, ResizeDirection.NORTH_WEST, 500, 500);
    assertBox(a, 36, 16, 4, 4);

    Shape text = s.box(0, 100, 300, 60);
    s.edit(tx -> text.setLabel("Some words"));
    s.relate(Commands.FIT_TEXT, text);
    s.resize(text, ResizeDirection.EAST, -290, 0);
    assertBox(text, 0, 100, Math.ceil(LabelMetrics.neededSize(text).x()), 60);

    Shape outer = s.shape(ShapeKind.CONTAINER, 0, 200, 200, 100);
    Shape child = s.box(100, 250);
    s.resize(outer, ResizeDirection.EAST, -190, 0);
    assertBox(outer, 0, 200, 60, 100);
    assertAt(child, 10, 250);
  }

  @ParameterizedTest
  @EnumSource
  void aGroupScalesItsContentsAndHugsThem(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 30);
    Shape group = s.make(tx -> Nesting.group(tx, List.of(a, b)));
    s.resize(group, ResizeDirection.EAST, 100, 0);
    assertBox(a, 0, 0, 80, 20);
    assertBox(b, 120, 30, 80, 20);

    s.drag(b, -20, 10);
    assertBox(group, 0, 0, 180, 60);
  }

  @ParameterizedTest
  @EnumSource
  void aBoxThatFitsALongTextGrowsTallerAsItNarrows(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape a = s.box(0, 0, 900, 20);
    s.edit(tx -> a.setLabel("word ".repeat(60)));
    s.relate(Commands.FIT_TEXT, a);
    assertEquals(900, a.getWidth());
    double before = a.getHeight();
    s.resize(a, ResizeDirection.EAST, -800, 0);
    assertEquals(320, a.getWidth());
    assertEquals(Math.ceil(LabelMetrics.neededHeight(a, 320)), a.getHeight());
    assertTrue(a.getHeight() > before);
  }

  @ParameterizedTest
  @EnumSource
  void textReflowsAsItsColumnNarrows(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    Shape column = s.shape(ShapeKind.TEXT, 0, 0, 400, 20);
    Shape below = s.box(0, 100);
    s.edit(tx -> column.setLabel("word ".repeat(30)));
    s.formula("a.height = a.textHeight");
    s.formula("b.top = a.bottom + 10");
    double before = column.getHeight();

    s.resize(column, ResizeDirection.EAST, -280, 0);

    double needed = Math.ceil(LabelMetrics.neededHeight(column, 120));
    assertTrue(needed > before);
    assertBox(column, 0, 0, 120, needed);
    assertAt(below, 0, needed + 10);
  }
}
