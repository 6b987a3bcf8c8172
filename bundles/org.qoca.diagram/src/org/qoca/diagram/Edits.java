package org.qoca.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.internal.edits.GeometryWriter;
import org.qoca.diagram.internal.edits.LabelFit;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.edits.RowEdit;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Stack;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** Everyday edits, each a part of a transaction. */
public final class Edits {
  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  private Edits() {}

  /** Adds a shape in front of the others, and into the container that it lies in, if any. */
  public static Shape addShape(Transaction tx, ShapeKind kind, Box box) {
    Shape shape = FACTORY.createShape();
    shape.setKind(kind);
    GeometryWriter.place(shape, box);
    Shape container = Reparenting.dropTarget(tx.live(), shape, Set.of());
    tx.page().getShapes().add(shape);
    tx.hold(List.of(shape));
    if (container != null) {
      Reparenting.reparent(tx, List.of(shape), container);
    }
    return shape;
  }

  /** Has a shape that lies between two members of a row join it, and returns whether it did. */
  public static boolean joinRow(Transaction tx, Shape shape) {
    return Row.slotAt(tx.live(), shape, Box.of(shape).center(), shape.getParent())
        .filter(slot -> RowEdit.insert(tx, slot.row(), shape, slot.index()))
        .isPresent();
  }

  /** Adds a connector; for a self-loop, give the same shape twice. */
  public static Connector addConnector(Transaction tx, Shape source, Shape target) {
    Connector connector = FACTORY.createConnector();
    connector.setSource(source);
    connector.setTarget(target);
    tx.page().getConnectors().add(connector);
    return connector;
  }

  /** Adds a guideline; on axis x it is vertical. */
  public static Guideline addGuideline(Transaction tx, Axis axis, double position) {
    Guideline line = FACTORY.createGuideline();
    line.setAxis(axis);
    line.setPosition(position);
    tx.page().getGuidelines().add(line);
    return line;
  }

  /**
   * Deletes elements with all that depends on them: descendants, attached connectors, and the
   * recognitions they are part of with their relations. They leave their other relations, which go
   * if too little is left. A container that loses its stack still contains its children.
   */
  public static void delete(Transaction tx, Collection<? extends Element> elements) {
    List<Relation> stacks =
        Elements.ofType(Relation.class, elements).stream()
            .filter(each -> RelationKinds.of(each).hugsMembers())
            .toList();
    Removal.delete(tx, elements);
    for (Relation stack : stacks) {
      Shape container = RelationKinds.containerOf(stack);
      if (container != null && container.eContainer() != null) {
        Reparenting.contain(
            tx,
            container,
            Containers.contents(stack).stream().filter(each -> each.eContainer() != null).toList(),
            ((Stack) stack).getPadding());
      }
    }
  }

  /** Attaches an end of a connector to the outline of a shape. */
  public static void reconnect(Transaction tx, Connector connector, ConnectorEnd end, Shape shape) {
    if (end.shapeOf(connector) != shape) {
      withdrawRecognitions(tx, connector);
    }
    end.attach(connector, shape);
  }

  /** Leaves an end of a connector loose at a point. */
  public static void reconnect(Transaction tx, Connector connector, ConnectorEnd end, Vec point) {
    if (end.shapeOf(connector) != null) {
      withdrawRecognitions(tx, connector);
    }
    end.detach(connector, point);
  }

  /** A connector was recognised by the shapes that it joined, so that no longer counts. */
  private static void withdrawRecognitions(Transaction tx, Connector connector) {
    delete(tx, tx.live().recognitionsOf(connector).stream().filter(r -> !r.isRejected()).toList());
  }

  /** Sets a feature on those of the elements that have it. Setting x or y carries descendants. */
  public static void set(
      Transaction tx,
      Collection<? extends EObject> objects,
      EStructuralFeature feature,
      @Nullable Object value) {
    for (EObject object : objects) {
      if (object instanceof Shape shape
          && value instanceof Double x
          && feature == Literals.SHAPE__X) {
        setBox(tx, shape, new Box(x, shape.getY(), shape.getWidth(), shape.getHeight()));
      } else if (object instanceof Shape shape
          && value instanceof Double y
          && feature == Literals.SHAPE__Y) {
        setBox(tx, shape, new Box(shape.getX(), y, shape.getWidth(), shape.getHeight()));
      } else if (object instanceof Shape shape
          && (feature == Literals.SHAPE__WIDTH || feature == Literals.SHAPE__HEIGHT)) {
        tx.hold(Elements.pushesWhenResized(tx.live(), shape) ? List.of() : List.of(shape));
        LabelFit.stopHugging(shape);
        shape.eSet(feature, value);
      } else if (feature.getEContainingClass().isInstance(object)) {
        object.eSet(feature, value);
      }
    }
  }

  /** Gives a shape a new box, as nearly as the relations allow. A pure move carries descendants. */
  public static void setBox(Transaction tx, Shape shape, Box box) {
    tx.hold(Elements.withDescendants(tx.live(), List.of(shape)));
    if (box.width() == shape.getWidth() && box.height() == shape.getHeight()) {
      double dx = box.x() - shape.getX();
      double dy = box.y() - shape.getY();
      if (!tx.live().childrenOf(shape).isEmpty() && (dx != 0 || dy != 0)) {
        Drag drag = tx.live().beginMove(List.of(shape), DragStyle.SLIDE, null);
        drag.moveBy(dx, dy);
        drag.commit();
        return;
      }
    }
    GeometryWriter.place(shape, box);
  }

  /** Returns a new point, for a bend or a loose end. */
  public static Point point(Vec at) {
    Point point = FACTORY.createPoint();
    point.setX(at.x());
    point.setY(at.y());
    return point;
  }
}
