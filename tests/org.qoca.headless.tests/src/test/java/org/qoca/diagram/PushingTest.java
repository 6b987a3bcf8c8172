package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.diagram.DragStyle.DROP;
import static org.qoca.diagram.PageFixture.assertAt;
import static org.qoca.diagram.PageFixture.assertBox;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qoca.model.QocaPackage;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.SolverKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Followers push what is in their way, and shapes change containers as the pointer says. */
class PushingTest {
  private final PageFixture s = PageFixture.open("three-tiers");
  private final Map<Shape, Box> before = s.boxes();
  private final Shape admin = s.named("Admin");

  @ParameterizedTest
  @EnumSource
  void aGrowingContainerPushesItsSiblingsWhichReturnWhenTheDragRetreats(SolverKind solver) {
    s.document.setSolver(solver);
    Drag drag = s.live.beginMove(List.of(s.named("Legend")), DROP, null);
    drag.moveBy(0, 200);
    assertEquals(new Box(29, 85, 670, 318), s.live.box(s.named("Frontend")));
    assertEquals(new Box(29, 413, 670, 130), s.live.box(s.named("Backend")));
    assertEquals(461, s.live.box(s.named("Orders")).y());
    assertEquals(553, s.live.box(s.named("Data")).y());
    drag.moveBy(0, 10);
    assertEquals(List.of("Admin", "Legend", "Mobile", "Web app"), s.movedSince(before));
  }

  @Test
  void aPlainDragCoversThemAsItAlwaysDid() {
    s.drag(s.named("Legend"), 0, 200);
    assertEquals(List.of("Admin", "Frontend", "Legend", "Mobile", "Web app"), s.movedSince(before));
  }

  @Test
  void aFollowerThatHasPassedAShapeLetsItReturnAndAPinnedOneHoldsTheDrag() {
    PageFixture page = new PageFixture();
    Shape[] pair = page.line(0, 100);
    page.ask("align-top", pair);
    Shape obstacle = page.box(100, 100);
    Drag drag = page.live.beginMove(List.of(pair[0]), DROP, null);
    drag.moveBy(0, 100);
    assertEquals(130, page.live.box(obstacle).y());
    drag.moveBy(0, 140);
    assertEquals(100, page.live.box(obstacle).y());
    page.ask("pin", obstacle);
    drag = page.live.beginMove(List.of(pair[0]), DROP, null);
    drag.moveBy(0, 100);
    assertEquals(new Vec(0, 70), drag.offset());
    assertTrue(drag.blockingRelations().containsAll(page.live.relationsOf(obstacle)));
    drag.moveBy(0, 140);
    assertEquals(new Vec(0, 140), drag.offset());
  }

  @Test
  void aPushedCardTakesItsIconAlongAndAFrameGrowsRoundAFollower() {
    PageFixture page = new PageFixture();
    Shape frame = page.box(80, -30, 300, 200);
    Shape[] pair = page.line(0, 100);
    page.ask("align-top", pair);
    Shape card = page.box(100, 60, 80, 40);
    Shape icon = page.box(105, 65, 30, 30);
    page.gesture(DROP, pair[0], 0, 95);
    assertBox(card, 100, 125, 80, 40);
    assertBox(icon, 105, 130, 30, 30);
    assertBox(frame, 80, -30, 300, 205);
  }

  @Test
  void lanesThatMerelyShareASideGrowTogetherAndSpringBack() {
    PageFixture page = new PageFixture();
    List<Shape> lanes =
        IntStream.range(0, 3)
            .mapToObj(i -> page.shape(ShapeKind.CONTAINER, 0, 100 * i, 300, 100))
            .toList();
    Shape task = page.box(200, 40);
    Shape far = page.box(20, 240);
    Drag drag = page.live.beginMove(List.of(task), DROP, null);
    drag.moveBy(90, 50);
    assertEquals(
        List.of(new Box(0, 0, 340, 120), new Box(0, 120, 340, 100), new Box(0, 220, 340, 100)),
        lanes.stream().map(page.live::box).toList());
    assertEquals(new Box(20, 260, 40, 20), page.live.box(far));
    drag.moveBy(5, 0);
    lanes.forEach(lane -> assertEquals(Box.of(lane), page.live.box(lane)));
  }

  @Test
  void enteringAnotherContainerIsShownAndThenMovesOnlyThatShape() {
    Drag drag = s.live.beginMove(List.of(admin), DROP, null);
    drag.moveBy(0, 40);
    assertTrue(s.live.box(s.named("Frontend")).height() > 130);
    drag.moveBy(-100, 380);
    assertSame(s.named("Data"), drag.dropTarget());
    assertEquals(List.of("Admin"), s.movedSince(before));
    drag.commit();
    assertEquals(List.of("Admin"), s.movedSince(before));
    assertEquals(
        List.of("Contain: Data, Cache, Queue, ETL, Admin"),
        s.live.relationsOf(admin).stream().map(Descriptions::summary).toList());
    assertTrue(s.summaries().contains("Align middle: Web app, Mobile"));
    assertTrue(s.page.getShapes().indexOf(admin) > s.page.getShapes().indexOf(s.named("ETL")));
  }

  @Test
  void pullingWellClearTakesAShapeOutUnlessItIsPinned() {
    s.gesture(DROP, admin, 150, 0);
    assertEquals(730, s.named("Frontend").getWidth());
    Change change = s.gesture(DROP, admin, 400, 0);
    assertNull(admin.getParent());
    assertEquals(730, s.named("Frontend").getWidth());
    change.undo();
    s.ask("pin", admin);
    assertTrue(s.gesture(DROP, admin, 400, 0).isEmpty());
  }

  @Test
  void theChainFromTheHandCanBeCutAtAnyLink() {
    Shape legend = s.named("Legend");
    Drag drag = s.live.beginMove(List.of(legend), DROP, null);
    drag.moveBy(0, 10);
    List<Link> links = drag.links(10);
    assertEquals(
        List.of("r11", "r2"), links.stream().map(link -> link.relation().getId()).toList());
    assertEquals(List.of(legend, admin), links.stream().map(Link::from).toList());
    s.guarded(tx -> Relations.cut(tx, links.get(1)));
    s.gesture(DROP, legend, 0, 10);
    assertEquals(List.of("Admin", "Legend"), s.movedSince(before));
  }

  @Test
  void aRelationThatCouldHoldOnlyByStackingIsRefusedAndOtherwiseMakesRoom() {
    PageFixture page = new PageFixture();
    Shape[] pair = page.line(0, 100);
    page.ask("align-left", pair).orThrow().undo();
    page.ask("align-top", pair);
    String file = page.text();
    Conflict conflict = assertInstanceOf(Conflict.class, page.ask("align-left", pair));
    assertEquals(Set.of(pair), Set.copyOf(conflict.overlapping()));
    assertEquals(
        List.of("Align left: A, B", "Align top: A, B"),
        conflict.relations().stream().map(Descriptions::summary).toList());
    assertEquals(file, page.text());
    page.guarded(tx -> Edits.delete(tx, List.copyOf(page.page.getRelations())));
    page.ask("align-left", pair).orThrow();
    assertAt(pair[1], 0, 30);
  }

  @Test
  void aLabelThatCannotMakeRoomGrowsAllTheSameAndSaysSo() {
    PageFixture page = new PageFixture();
    Shape[] pair = page.line(0, 50);
    page.ask("pin", pair);
    Change change =
        page.guarded(
            tx -> {
              pair[0].setSizing(Sizing.GROW);
              pair[0].setLabel("Unbreakable");
            });
    assertEquals(1, change.notes().size());
    assertTrue(change.notes().get(0).contains("overlap"), change.notes()::toString);
  }

  @Test
  void aShapeDroppedOnAnotherIsNotLockedToIt() {
    s.gesture(DROP, admin, 0, 380);
    s.gesture(DROP, admin, -90, 0);
    assertEquals(479, s.named("ETL").getX());
  }

  @Test
  void underNoOverlapAShapeEntersAContainerAtAFreePlace() {
    s.edit(tx -> s.page.setNoOverlap(true));
    s.gesture(DROP, admin, 0, 380);
    assertEquals(s.named("Data"), admin.getParent());
    for (Shape sibling : s.live.childrenOf(admin.getParent())) {
      assertEquals(sibling == admin, Box.of(sibling).intersects(Box.of(admin)), sibling.getLabel());
    }
  }

  @Test
  void aContainerWithChildrenPushesWhenItIsResized() {
    Shape frontend = s.named("Frontend");
    s.resize(frontend, ResizeDirection.SOUTH, 0, 140).undo();
    s.guarded(tx -> Edits.set(tx, List.of(frontend), QocaPackage.Literals.SHAPE__HEIGHT, 270.0));
    assertEquals(365, s.named("Backend").getY());
    s.resize(frontend, ResizeDirection.SOUTH, 0, 100);
    assertEquals(new Box(29, 85, 670, 370), Box.of(frontend));
    assertEquals(465, s.named("Backend").getY());
    assertEquals(513, s.named("Orders").getY());
  }

  @Test
  void aDuplicateTakesAFreePlaceInTheContainerOfItsOriginal() {
    Shape frontend = s.named("Frontend");
    s.guarded(tx -> CopyPaste.duplicate(tx, List.of(admin), new Vec(20, 20)));
    List<Shape> children = s.live.childrenOf(frontend);
    assertEquals(4, children.size());
    for (Shape one : children) {
      assertTrue(Box.of(frontend).contains(Box.of(one)));
      assertEquals(
          List.of(one),
          children.stream().filter(other -> Box.of(other).intersects(Box.of(one))).toList());
    }
    assertTrue(s.named("Backend").getY() > Box.of(frontend).bottom());
  }

  /** Two rows of two cells, with a heading that spans both rows, and none a child of another. */
  @Test
  void theCellsOfATableKeepTheirCommonEdges() {
    PageFixture page = new PageFixture();
    Shape heading = page.box(-30, 0, 30, 200);
    Shape[] cells = {
      page.box(0, 0, 200, 100),
      page.box(200, 0, 200, 100),
      page.box(0, 100, 200, 100),
      page.box(200, 100, 200, 100)
    };
    Shape follower = page.box(80, 40);
    Shape outside = page.box(500, 40);
    page.edit(tx -> follower.setLabel("In a cell"));
    page.ask("align-top", outside, follower);
    page.gesture(DROP, outside, 0, 80);
    assertEquals(
        List.of(
            new Box(0, 0, 200, 150),
            new Box(200, 0, 200, 150),
            new Box(0, 150, 200, 100),
            new Box(200, 150, 200, 100)),
        Stream.of(cells).map(Box::of).toList());
    assertEquals(new Box(-30, 0, 30, 250), Box.of(heading));
  }
}
