package org.qoca.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.qoca.diagram.Change;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Pin;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.qoca.scene.Box;

/** A one-page document to draw on and arrange. */
final class LayoutFixture {
  static final double EPSILON = 1e-5;
  static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  final Document document = DocumentFormat.newDocument();
  final Page page = document.getPages().get(0);

  Shape box(double x, double y, double width, double height) {
    Shape shape = FACTORY.createShape();
    shape.setId("s" + page.getShapes().size());
    shape.setLabel(String.valueOf((char) ('a' + page.getShapes().size() % 26)));
    shape.setX(x);
    shape.setY(y);
    shape.setWidth(width);
    shape.setHeight(height);
    page.getShapes().add(shape);
    return shape;
  }

  /** A box of any size, somewhere in a square. */
  Shape anyBox(Random random, int side) {
    return box(
        random.nextInt(side),
        random.nextInt(side),
        20 + random.nextInt(120),
        20 + random.nextInt(60));
  }

  Shape container(ShapeKind kind, Box box, Shape... children) {
    Shape container = box(box.x(), box.y(), box.width(), box.height());
    container.setKind(kind);
    page.getShapes().move(0, container);
    Arrays.stream(children).forEach(child -> child.setParent(container));
    return container;
  }

  Connector link(Shape source, Shape target, double... bends) {
    Connector connector = FACTORY.createConnector();
    connector.setId("e" + page.getConnectors().size());
    connector.setSource(source);
    connector.setTarget(target);
    for (int i = 0; i < bends.length; i += 2) {
      connector.getBendPoints().add(point(bends[i], bends[i + 1]));
    }
    page.getConnectors().add(connector);
    return connector;
  }

  static Point point(double x, double y) {
    Point point = FACTORY.createPoint();
    point.setX(x);
    point.setY(y);
    return point;
  }

  <T extends Relation> T relate(T relation, Element... members) {
    relation.setId("own" + page.getRelations().size());
    relation.getMembers().addAll(List.of(members));
    page.getRelations().add(relation);
    return relation;
  }

  void pin(Shape shape) {
    Pin pin = relate(FACTORY.createPin(), shape);
    pin.setX(shape.getX());
    pin.setY(shape.getY());
  }

  Align align(Anchor anchor, Element... members) {
    Align align = relate(FACTORY.createAlign(), members);
    align.setAnchor(anchor);
    return align;
  }

  Change tidy(Shape... selection) {
    return apply(Layouts.tidy(page, List.of(selection), Progress.NONE));
  }

  Change layOut(LayoutStyle style, Shape... selection) {
    return layOut(LayoutOptions.of(style), selection);
  }

  Change layOut(LayoutOptions options, Shape... selection) {
    return apply(Layouts.layOut(page, List.of(selection), options, Progress.NONE));
  }

  private Change apply(Arrangement arrangement) {
    Change change = arrangement.apply(LivePage.of(page)).orThrow();
    assertEquals(List.of(), Relations.broken(page));
    return change;
  }

  List<Box> boxes() {
    return page.getShapes().stream().map(Box::of).toList();
  }

  String saved() throws IOException {
    return new String(DocumentFormat.toBytes(document), StandardCharsets.UTF_8);
  }

  static boolean overlap(Box a, Box b) {
    return Math.min(a.right(), b.right()) - Math.max(a.x(), b.x()) > EPSILON
        && Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y()) > EPSILON;
  }

  /** Siblings are clear of each other, and children are inside their parents. */
  void assertNoOverlap() {
    List<Shape> shapes = page.getShapes();
    for (int i = 0; i < shapes.size(); i++) {
      Shape a = shapes.get(i);
      assertTrue(
          a.getParent() == null || Box.of(a.getParent()).grown(EPSILON).contains(Box.of(a)),
          () -> a.getId() + " has left its parent");
      for (Shape b : shapes.subList(0, i)) {
        assertFalse(
            a.getParent() == b.getParent() && overlap(Box.of(a), Box.of(b)),
            () -> a.getId() + " overlaps " + b.getId());
      }
    }
  }

  static void assertOrderKept(List<Box> before, List<Box> after) {
    for (Measure center : List.of(Measure.CENTER_X, Measure.CENTER_Y)) {
      for (int i = 0; i < before.size(); i++) {
        for (int j = 0; j < before.size(); j++) {
          if (center.of(before.get(i)) < center.of(before.get(j)) - 0.01) {
            assertTrue(center.of(after.get(i)) <= center.of(after.get(j)) + EPSILON, "reordered");
          }
        }
      }
    }
  }
}
