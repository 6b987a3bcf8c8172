package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.diagram.Change;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Drag;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Formulas;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Snap;
import org.qoca.diagram.SnapStrength;
import org.qoca.model.Anchor;
import org.qoca.model.Arrow;
import org.qoca.model.Connector;
import org.qoca.model.Formula;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

class CorrectionTest {
  private final LanguageFixture pad = LanguageFixture.blank("state-machine");

  private void finalState() {
    pad.text("Done", 103, 96, 13);
    pad.circle("inner", 96, 104, 70);
    pad.circle("outer", 101, 100, 90);
  }

  @Test
  void twoRoughCirclesRoundATextSnapToTheirMeanAndMoveAsOne() throws Exception {
    pad.recogniser.clearLanguage(pad.live);
    finalState();
    pad.recognise();
    pad.assertStructure("final-state(outer inner Done)");
    List<String> ids = List.of("outer", "inner", "Done");
    ids.forEach(id -> LanguageFixture.assertAt(100, 100, pad.box(id)));
    assertEquals(ids, pad.page.getShapes().stream().map(Shape::getId).toList());
    pad.drag("Done", 200, 50, false);
    ids.forEach(id -> LanguageFixture.assertAt(300, 150, pad.box(id)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inner", "outer"})
  void deletingEitherCircleLeavesAStateWithItsTransitions(String circle) throws Exception {
    finalState();
    pad.circle("idle", 300, 100, 80);
    Connector arrow = pad.arrow("go", 252, 104, 152, 98);
    pad.assertStructure("final-state(outer inner Done) state(idle) transition(go idle outer)");
    String before = pad.saved();
    Change deletion = pad.delete(circle);
    String left = circle.equals("inner") ? "outer" : "inner";
    pad.assertStructure("state(%s Done) state(idle) transition(go idle %1$s)".formatted(left));
    assertSame(pad.shape(left), arrow.getTarget());
    assertEquals(1, pad.page.getRelations().size());
    deletion.undo();
    assertEquals(before, pad.saved());
  }

  @Test
  void aSecondCircleTakesOverTheArrowsAndHidesNoLabel() {
    Shape first = pad.circle("first", 100, 100, 80);
    pad.edit(tx -> first.setLabel("End"));
    Connector arrow = pad.arrow("in", 0, 100, 54, 100);
    assertSame(first, arrow.getTarget());
    Shape inner = pad.circle("inner", 103, 98, 60);
    assertEquals("none", inner.getFill());
    pad.delete("inner");
    Shape outer = pad.circle("outer", 103, 98, 100);
    pad.assertStructure("final-state(outer first) entry(in outer)");
    assertSame(outer, arrow.getTarget());
  }

  @Test
  void aStateDrawnAtALooseEndTakesIt() {
    pad.circle("a", 100, 100, 80);
    Connector arrow = pad.arrow("go", 146, 100, 250, 100);
    Shape later = pad.circle("b", 300, 100, 80);
    assertSame(later, arrow.getTarget());
    pad.assertStructure("state(a) state(b) transition(go a b)");
  }

  @Test
  void aLabelFollowsItsArrowWithoutDraggingTheOtherState() {
    pad.circle("a", 100, 100, 80);
    pad.circle("b", 400, 100, 80);
    pad.arrow("go", 146, 100, 354, 100);
    pad.text("coin", 250, 85, 13);
    pad.drag("b", 100, 60, false);
    LanguageFixture.assertAt(100, 100, pad.box("a"));
    LanguageFixture.assertAt(300, 115, pad.box("coin"));
    pad.drag("b", 20, 0, true);
    LanguageFixture.assertAt(100, 100, pad.box("a"));
    LanguageFixture.assertAt(300, 115, pad.box("coin"));
  }

  @Test
  void aPartPulledOutLeavesAndOnePulledALittleSnapsBack() {
    finalState();
    pad.drag("inner", 5, 0, true);
    pad.assertStructure("final-state(outer inner Done)");
    assertEquals(pad.box("outer").centerX(), pad.box("inner").centerX(), 0.01);
    pad.drag("inner", 200, 0, true);
    pad.assertStructure("state(outer Done) state(inner)");
  }

  @Test
  void aRejectionLastsThroughEditsAndSaving() throws Exception {
    pad.circle("outer", 100, 100, 90);
    pad.circle("inner", 104, 100, 70);
    pad.reject("outer");
    pad.drag("inner", 3, 0, false);
    pad.assertStructure("state(outer) state(inner)");
    assertEquals(3, pad.box("inner").centerX() - pad.box("outer").centerX(), 0.01);
    LanguageFixture reopened =
        new LanguageFixture(
            DocumentFormat.read(DocumentFormat.toBytes(pad.document)), pad.language);
    reopened.recognise();
    reopened.assertStructure("state(outer) state(inner)");
    reopened.recogniser.forgetRejections(reopened.live, pad.language);
    reopened.assertStructure("final-state(outer inner)");
  }

  @Test
  void rejectingATransitionLetsGoOfTheEndThatItAttached() throws Exception {
    pad.circle("a", 100, 100, 80);
    Connector arrow = pad.arrow("go", 146, 100, 250, 100);
    pad.circle("b", 300, 100, 80);
    pad.reject("go");
    assertSame(pad.shape("a"), arrow.getSource());
    assertNull(arrow.getTarget());
    pad.edit(tx -> Edits.reconnect(tx, arrow, ConnectorEnd.TARGET, new Vec(254, 104)));
    assertNull(arrow.getTarget());
  }

  @Test
  void aChanceSnapDoesNotHoldATextOffCentre() {
    pad.circle("a", 100, 100, 120);
    Drag drag = pad.live.beginMove(List.of(pad.text("Idle", 400, 400, 13)));
    drag.moveBy(-309, -292, 2);
    assertEquals(List.of(Anchor.LEFT), drag.snaps().stream().map(Snap::anchor).toList());
    drag.commit(SnapStrength.FIRM);
    assertEquals(0, pad.box("a").center().distance(pad.box("Idle").center()), 0.01);
    assertEquals(100, pad.box("Idle").width());
  }

  @Test
  void deletingARecognisedRelationRejects() {
    pad.circle("a", 100, 100, 80);
    pad.text("Idle", 104, 100, 13);
    pad.delete(pad.page.getRelations().get(0).getId());
    assertEquals(List.of(), pad.page.getRelations());
    assertTrue(pad.page.getRecognitions().get(0).isRejected());
  }

  @Test
  void pinnedShapesStayWhereTheyAre() throws Exception {
    pad.recogniser.clearLanguage(pad.live);
    finalState();
    pad.pin("outer");
    pad.pin("Done");
    pad.beautify(false);
    assertEquals(new Vec(56, 55), pad.box("outer").at(0, 0));
    LanguageFixture.assertAt(103, 96, pad.box("Done"));
    pad.assertStructure("final-state(outer inner Done)");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theUsersRelationWinsWhicheverCameFirst(boolean preferred) throws Exception {
    pad.circle("a", 100, 100, 80);
    pad.text("Idle", 100, 100, 13);
    Formula own = Formulas.create(pad.live, "Idle.centerY = a.centerY - 10");
    pad.edit(tx -> Relations.add(tx, own));
    assertTrue(Relations.holds(own));
    pad.edit(tx -> own.setPreferred(preferred));
    pad.recogniser.clearLanguage(pad.live);
    pad.beautify(false);
    assertTrue(Relations.holds(own));
    assertEquals(preferred, own.isPreferred());
  }

  @Test
  void aMessageStaysLevelOnItsLifelinesAndLeavesNoJointBehind() {
    LanguageFixture chart = LanguageFixture.blank("sequence");
    chart.shape("a", ShapeKind.LIFELINE, 100, 200, 80, 300);
    chart.shape("b", ShapeKind.LIFELINE, 300, 200, 80, 300);
    Connector call = chart.arrow("call", 106, 146, 291, 154);
    chart.assertStructure("lifeline-symbol(a) lifeline-symbol(b) message(call a b)");
    double left = chart.box("a").centerX();
    chart.drag("b", 100, 0, false);
    chart.drag("call", 0, 40, false);
    LanguageFixture.assertAt(left, 190, Box.of(call.getSource()));
    LanguageFixture.assertAt(chart.box("b").centerX(), 190, Box.of(call.getTarget()));
    chart.delete("b");
    assertEquals(List.of(chart.shape("a")), chart.page.getShapes());
    assertEquals(190, call.getTargetPoint().getY(), 0.01);
  }

  @Test
  void aRouteOfTheUsersOwnKeepsItsCornersWhenTheShapesLineUp() throws Exception {
    LanguageFixture chart = LanguageFixture.blank("flowchart");
    Shape top = chart.shape("top", ShapeKind.RECTANGLE, 100, 100, 80, 40);
    Shape low = chart.shape("low", ShapeKind.RECTANGLE, 120, 300, 80, 40);
    Shape side = chart.shape("side", ShapeKind.RECTANGLE, 300, 120, 80, 40);
    chart.edit(
        tx -> {
          Connector back = Edits.addConnector(tx, low, top);
          back.setRouting(Routing.ORTHOGONAL);
          back.getBendPoints()
              .addAll(List.of(Edits.point(new Vec(0, 300)), Edits.point(new Vec(0, 100))));
          Edits.addConnector(tx, top, side);
        });
    chart.beautify(false);
    LanguageFixture.assertAt(110, 110, chart.box("top"));
    List<Vec> route =
        new Scene(chart.page, Theme.LIGHT).route(chart.page.getConnectors().get(0)).points();
    assertEquals(
        List.of(new Vec(70, 300), new Vec(0, 300), new Vec(0, 110), new Vec(70, 110)), route);
  }

  @Test
  void aFractionGrowsAsItsNumeratorIsWritten() {
    LanguageFixture sheet = LanguageFixture.blank("equation");
    Connector bar = sheet.arrow("bar", 80, 98, 160, 104);
    sheet.text("a", 112, 80, 24);
    sheet.text("b", 124, 122, 24);
    sheet.assertStructure("fraction(bar a b)");
    assertEquals(Arrow.NONE, bar.getTargetArrow());
    assertEquals(bar.getSource().getY(), bar.getTarget().getY(), 0.01);
    assertEquals(sheet.box("a").centerX(), sheet.box("b").centerX(), 0.01);
    sheet.text("2", sheet.box("a").centerX() + 15, sheet.box("a").centerY() - 14, 24);
    sheet.assertStructure("fraction(bar a b) scripted(a 2)");
    assertTrue(sheet.box("a").centerX() < sheet.box("b").centerX() - 3);
  }
}
