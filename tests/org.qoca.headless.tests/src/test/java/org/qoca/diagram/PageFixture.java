package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  final Document document;
  final Page page;
  final LivePage live;

  PageFixture(Document document) {
    this.document = document;
    page = document.getPages().get(0);
    live = LivePage.of(page);
  }

  PageFixture(SolverKind solver) {
    this(DocumentFormat.newDocument());
    document.setSolver(solver);
  }

  /** Opens a file that lies beside this class. */
  static PageFixture open(String name) {
    try (InputStream in = PageFixture.class.getResourceAsStream(name + ".qoca")) {
      return new PageFixture(DocumentFormat.read(in.readAllBytes()));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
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

  Shape named(String label) {
    return page.getShapes().stream()
        .filter(each -> each.getLabel().equals(label))
        .findFirst()
        .orElseThrow();
  }

  /** The editor's gesture, without snapping. */
  Change gesture(DragStyle style, Element element, double dx, double dy) {
    Drag drag = live.beginMove(List.of(element), style, null);
    drag.moveBy(dx, dy);
    return drag.commit();
  }

  /** Makes a relation as the editor does. */
  Result ask(String command, Element... members) {
    return live.guardedEdit(
        command,
        tx ->
            Relations.command(command)
                .make(List.of(members))
                .forEach(each -> Relations.add(tx, each)));
  }

  Change guarded(Consumer<Transaction> body) {
    return live.guardedEdit("Test", body).orThrow();
  }

  List<String> summaries() {
    return page.getRelations().stream().map(Descriptions::summary).toList();
  }

  Map<Shape, Box> boxes() {
    return page.getShapes().stream().collect(Collectors.toMap(each -> each, live::box));
  }

  /** The labels of the shapes that are shown elsewhere than they were. */
  List<String> movedSince(Map<Shape, Box> before) {
    return page.getShapes().stream()
        .filter(each -> !live.box(each).equals(before.get(each)))
        .map(Shape::getLabel)
        .sorted()
        .toList();
  }

  /** Boxes of 40 by 20 at these places along the top of the page, labelled A, B and so on. */
  Shape[] line(double... xs) {
    Shape[] shapes = new Shape[xs.length];
    for (int i = 0; i < xs.length; i++) {
      Shape shape = box(xs[i], 0);
      String label = String.valueOf((char) ('A' + page.getShapes().size() - 1));
      edit(tx -> shape.setLabel(label));
      shapes[i] = shape;
    }
    return shapes;
  }

  static List<Double> lefts(Shape... shapes) {
    return Stream.of(shapes).map(Shape::getX).toList();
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
