package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.qoca.diagram.PageFixture.assertAt;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.scene.Box;

class NoOverlapTest {
  private static PageFixture pageWithNoOverlap(SolverKind solver) {
    PageFixture s = new PageFixture(solver);
    s.page.setNoOverlap(true);
    return s;
  }

  @ParameterizedTest
  @EnumSource
  void aShapePushesAChainAside(SolverKind solver) {
    PageFixture s = pageWithNoOverlap(solver);
    Shape a = s.box(0, 0);
    Shape b = s.box(60, 5);
    Shape c = s.box(120, 10);
    Shape clear = s.box(120, 40);
    s.drag(a, 300, 0);
    assertAt(a, 300, 0);
    assertAt(b, 340, 5);
    assertAt(c, 380, 10);
    assertAt(clear, 120, 40);
  }

  @ParameterizedTest
  @EnumSource
  void aShapeSlidesRoundOneThatIsPinned(SolverKind solver) {
    PageFixture s = pageWithNoOverlap(solver);
    Shape a = s.box(0, 0);
    Shape post = s.box(60, 0);
    Relation pin = s.relate(Commands.PIN, post);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(50, 10);
    assertEquals(20, drag.offset().x(), 0.01);
    assertEquals(10, drag.offset().y(), 0.01);
    assertEquals(List.of(pin), drag.blockingRelations());
    drag.moveBy(50, 30);
    assertEquals(50, drag.offset().x(), 0.01);
    drag.moveBy(60, 5);
    drag.commit();
    assertAt(a, 60, 20);

    s.drag(a, 0, -100);
    assertAt(a, 60, -80);
  }

  @ParameterizedTest
  @EnumSource
  void whatWasPushedReturnsAndWhatOverlappedIsLeftAlone(SolverKind solver) {
    PageFixture s = pageWithNoOverlap(solver);
    Shape a = s.box(0, 0);
    Shape under = s.box(10, 10);
    Shape b = s.box(60, -5);
    Drag drag = s.live.beginMove(List.of(a));
    drag.moveBy(100, 0);
    assertEquals(140, s.live.box(b).x(), 0.01);
    drag.moveBy(5, 0);
    drag.commit();
    assertAt(b, 60, -5);
    assertAt(under, 10, 10);
  }

  @Test
  void aPushedContainerTakesItsChildrenAlong() {
    PageFixture s = pageWithNoOverlap(SolverKind.ACTIVE_SET);
    Shape outer = s.shape(ShapeKind.CONTAINER, 100, 0, 200, 100);
    Shape child = s.box(200, 50);
    Shape a = s.box(0, 50);
    s.drag(a, 90, 0);
    assertEquals(new Box(130, 0, 200, 100), Box.of(outer));
    assertAt(child, 230, 50);
  }

  @ParameterizedTest
  @EnumSource
  void noWanderingDragMakesAnOverlap(SolverKind solver) {
    Random random = new Random(5);
    PageFixture s = pageWithNoOverlap(solver);
    for (int i = 0; i < 25; i++) {
      Shape shape = s.box(i % 5 * 70, i / 5 * 50, 30 + random.nextInt(30), 20 + random.nextInt(20));
      if (i % 7 == 3) {
        s.relate(Commands.PIN, shape);
      }
    }
    List<Shape> shapes = s.page.getShapes();
    s.relate(Commands.ALIGN_LEFT, shapes.get(1), shapes.get(6), shapes.get(21));
    for (int round = 0; round < 12; round++) {
      Drag drag = s.live.beginMove(List.of(shapes.get(random.nextInt(25))));
      for (int frame = 0; frame < 8; frame++) {
        drag.moveBy(random.nextInt(300) - 150, random.nextInt(300) - 150);
        for (Shape one : shapes) {
          for (Shape other : shapes) {
            assertFalse(one != other && s.live.box(one).grown(-0.02).intersects(s.live.box(other)));
          }
        }
      }
      drag.commit();
      assertEquals(List.of(), Relations.broken(s.page));
    }
  }
}
