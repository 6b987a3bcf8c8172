package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.scene.Box;

/** A page to build test diagrams on, in few words. */
final class PageFixture {
  final Document document = DocumentFormat.newDocument();
  final Page page = document.getPages().get(0);
  final LivePage live;

  PageFixture(SolverKind solver) {
    document.setSolver(solver);
    live = LivePage.of(page);
  }

  PageFixture() {
    this(SolverKind.ACTIVE_SET);
  }

  Shape box(double x, double y) {
    return shape(ShapeKind.RECTANGLE, x, y, 40, 20);
  }

  Shape box(double x, double y, double width, double height) {
    return shape(ShapeKind.RECTANGLE, x, y, width, height);
  }

  Shape shape(ShapeKind kind, double x, double y, double width, double height) {
    return make(tx -> Edits.addShape(tx, kind, new Box(x, y, width, height)));
  }

  <T> T make(Function<Transaction, T> maker) {
    List<T> made = new ArrayList<>();
    edit(tx -> made.add(maker.apply(tx)));
    return made.get(0);
  }

  Change edit(Consumer<Transaction> body) {
    return live.edit("Test", body).orThrow();
  }

  Relation relate(RelationCommand command, Element... members) {
    return add(command.make(List.of(members)).get(0));
  }

  Relation prefer(RelationCommand command, Element... members) {
    Relation relation = command.make(List.of(members)).get(0);
    relation.setPreferred(true);
    return add(relation);
  }

  Relation formula(String text) {
    try {
      return add(Formulas.create(live, text));
    } catch (FormulaException fault) {
      throw new AssertionError(fault);
    }
  }

  Relation add(Relation relation) {
    edit(tx -> Relations.add(tx, relation));
    return relation;
  }

  Change drag(Element element, double dx, double dy) {
    Drag drag = live.beginMove(List.of(element));
    drag.moveBy(dx, dy);
    return drag.commit();
  }

  Change resize(Shape shape, ResizeDirection handle, double dx, double dy) {
    Drag drag = live.beginResize(List.of(shape), handle);
    drag.moveBy(dx, dy);
    return drag.commit();
  }

  /** The saved file. */
  String text() {
    try {
      return new String(DocumentFormat.toBytes(document), java.nio.charset.StandardCharsets.UTF_8);
    } catch (FormatException fault) {
      throw new AssertionError(fault);
    }
  }

  /** Compares exactly, since saved numbers must be tidy. */
  static void assertBox(Shape shape, double x, double y, double width, double height) {
    assertEquals(new Box(x, y, width, height), Box.of(shape), shape.getId());
  }

  static void assertAt(Shape shape, double x, double y) {
    assertBox(shape, x, y, 40, 20);
  }
}
