package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Transaction;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The tree of edit parts mirrors the model, whatever is done to that. */
class EditPartTreeTest extends GestureCase {
  private final Random random = new Random(Long.getLong("qoca.seed", 1));

  @Test
  void eachKindOfElementHasItsOwnKindOfPart() {
    Shape box = sample.shape("box", 0, 0, 300, 200);
    box.setKind(ShapeKind.CONTAINER);
    Shape a = sample.shape("a", 40, 60, 80, 40);
    a.setParent(box);
    sample.connector("c", a, sample.shape("b", 400, 60, 80, 40));
    sample.align("on", Anchor.LEFT, sample.guideline("g", Axis.X, 40), a);
    open();
    assertEquals(
        List.of(
            "ContainerEditPart",
            "ShapeEditPart",
            "ConnectorEditPart",
            "GuidelineEditPart",
            "RelationEditPart"),
        Stream.of("box", "a", "c", "g", "on")
            .map(id -> partOf(user.element(id)).getClass().getSimpleName())
            .toList());
    assertTreeMirrorsModel();
  }

  @Test
  void aShapeStaysSelectedAndConnectedWhenItChangesItsParent() {
    sample.shape("box", 200, 150, 260, 180).setKind(ShapeKind.CONTAINER);
    sample.connector("c", sample.shape("a", 40, 40, 80, 40), sample.shape("b", 40, 380, 80, 40));
    open();
    user.press(60, 60).dragTo(283, 263).release();
    assertSame(partOf(user.shape("box")), partOf(user.shape("a")).getParent());
    assertEquals(List.of(partOf(user.shape("a"))), user.viewer().getSelectedEditParts());
    assertTreeMirrorsModel();
    user.undo();
    assertEquals(List.of("a"), user.selectedIds());
    assertTreeMirrorsModel();
  }

  /** The property qoca.gestures makes the run longer. */
  @Test
  void theTreeFollowsRandomChangesOfStructureAndTheirUndoing() {
    open();
    for (int step = 0; step < 3 * Integer.getInteger("qoca.gestures", 60); step++) {
      user.canvas().select(user.page().getConnectors());
      user.edit("Change", tx -> IntStream.range(0, 3).forEach(i -> change(tx)));
      assertTreeMirrorsModel();
      assertTrue(user.canvas().selection().stream().allMatch(each -> each.eContainer() != null));
    }
    assertTrue(user.page().getShapes().stream().anyMatch(shape -> shape.getParent() != null));
    assertFalse(user.page().getConnectors().isEmpty());
    while (user.editor().commandStack().canUndo()) {
      user.editor().commandStack().undo();
      assertTreeMirrorsModel();
    }
  }

  private void change(Transaction tx) {
    List<Shape> shapes = tx.page().getShapes();
    List<Connector> connectors = tx.page().getConnectors();
    switch (shapes.size() < 3 ? 0 : random.nextInt(connectors.isEmpty() ? 7 : 10)) {
      case 0, 1 ->
          Edits.addShape(
              tx, ShapeKind.RECTANGLE, new Box(random.nextInt(900), random.nextInt(600), 40, 30));
      case 2 -> Edits.addConnector(tx, any(shapes), any(shapes));
      case 3 -> Edits.delete(tx, List.of(any(shapes)));
      case 4 -> any(shapes).setKind(any(List.of(ShapeKind.CONTAINER, ShapeKind.ELLIPSE)));
      case 5 -> tx.page().getShapes().move(random.nextInt(shapes.size()), any(shapes));
      case 6 -> reparent(any(shapes), random.nextInt(4) == 0 ? null : any(shapes));
      case 7 ->
          Edits.reconnect(tx, any(connectors), any(List.of(ConnectorEnd.values())), any(shapes));
      case 8 ->
          Edits.reconnect(tx, any(connectors), any(List.of(ConnectorEnd.values())), new Vec(5, 5));
      default -> Edits.delete(tx, List.of(any(connectors)));
    }
  }

  private static void reparent(Shape child, Shape parent) {
    if (Stream.iterate(parent, Objects::nonNull, Shape::getParent).noneMatch(child::equals)) {
      child.setParent(parent);
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private GraphicalEditPart partOf(Element element) {
    return (GraphicalEditPart) user.viewer().getEditPartRegistry().get(element);
  }

  private void assertTreeMirrorsModel() {
    Page page = user.page();
    List<Element> all = new ArrayList<>(List.of(page));
    Stream.of(page.getShapes(), page.getConnectors(), page.getGuidelines(), page.getRelations())
        .forEach(all::addAll);
    Set<?> registered = user.viewer().getEditPartRegistry().keySet();
    assertEquals(
        Set.copyOf(all),
        registered.stream().filter(Element.class::isInstance).collect(Collectors.toSet()));
    for (Element element : all) {
      assertTrue(partOf(element).isActive(), element.getId());
      assertSame(
          partOf(element), user.viewer().getVisualPartMap().get(partOf(element).getFigure()));
    }
    assertNode(null);
    for (Shape shape : page.getShapes()) {
      assertNode(shape);
      assertSame(partOf(shape).getFigure(), user.figure(shape.getId()));
      assertEquals(
          shape.getKind() == ShapeKind.CONTAINER,
          partOf(shape).getClass().getSimpleName().equals("ContainerEditPart"));
    }
    for (Connector connector : page.getConnectors()) {
      ConnectionEditPart part = (ConnectionEditPart) partOf(connector);
      assertSame(nodeOf(connector.getSource()), part.getSource());
      assertSame(nodeOf(connector.getTarget()), part.getTarget());
    }
  }

  /** Null stands for the page, which holds top-level shapes and loose ends. */
  private GraphicalEditPart nodeOf(Shape shape) {
    return partOf(shape == null ? user.page() : shape);
  }

  private void assertNode(Shape node) {
    Page page = user.page();
    List<Element> children =
        new ArrayList<>(page.getShapes().stream().filter(s -> s.getParent() == node).toList());
    if (node == null) {
      children.addAll(page.getGuidelines());
      children.addAll(page.getRelations());
    }
    assertEquals(children.stream().map(this::partOf).toList(), nodeOf(node).getChildren());
    assertConnections(node, Connector::getSource, nodeOf(node).getSourceConnections());
    assertConnections(node, Connector::getTarget, nodeOf(node).getTargetConnections());
  }

  private void assertConnections(Shape node, Function<Connector, Shape> end, List<?> actual) {
    List<GraphicalEditPart> expected =
        user.page().getConnectors().stream()
            .filter(connector -> end.apply(connector) == node)
            .map(this::partOf)
            .toList();
    assertEquals(expected.size(), actual.size());
    assertEquals(Set.copyOf(expected), Set.copyOf(actual));
  }
}
