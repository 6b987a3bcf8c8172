package org.qoca.exchange.internal.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.exchange.internal.Colors;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.TextFlattener.RunStyle;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/** The shape of a node, and the child shapes for its record fields or table cells. */
final class ImportedNode {
  final Shape shape = QocaFactory.eINSTANCE.createShape();

  /** The child shapes, from back to front. */
  final List<Shape> parts = new ArrayList<>(0);

  private final Map<String, Shape> ports = new HashMap<>(0);
  private final Ids ids;

  ImportedNode(String id, Ids ids) {
    this.ids = ids;
    shape.setId(id);
    shape.setWrap(false);
  }

  /** A new part without fill, in the node's stroke and font. */
  Shape addPart(ShapeKind kind, String port) {
    Shape part = QocaFactory.eINSTANCE.createShape();
    String id = shape.getId() + ":" + port;
    part.setId(!port.isEmpty() && ids.claim(id) ? id : ids.next(shape.getId() + ":"));
    part.setKind(kind);
    part.setParent(shape);
    part.setWrap(false);
    part.setHidden(shape.isHidden());
    part.setFill(Colors.NONE);
    part.setStroke(shape.getStroke());
    part.setStrokeWidth(shape.getStrokeWidth());
    part.setLineStyle(shape.getLineStyle());
    RunStyle.of(shape).applyTo(part);
    parts.add(part);
    addPort(part, port);
    return part;
  }

  void addPort(Shape part, String port) {
    if (!port.isEmpty()) {
      ports.putIfAbsent(port.toLowerCase(Locale.ROOT), part);
    }
  }

  boolean hasPort(String name) {
    return ports.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /** The box of the named part, or of the whole node. */
  Box portBox(String name) {
    return Box.of(ports.getOrDefault(name.toLowerCase(Locale.ROOT), shape));
  }

  /** Makes the node a group, so that dragging one of its fields moves all of it. */
  void group() {
    Shape frame = EcoreUtil.copy(shape);
    frame.setId(ids.next(shape.getId() + ":frame"));
    frame.setParent(shape);
    parts.add(0, frame);
    shape.setKind(ShapeKind.GROUP);
  }

  boolean hasPorts() {
    return !ports.isEmpty();
  }

  void centerOn(Vec center) {
    Vec shift = center.minus(Box.of(shape).center());
    ModelGeometry.setBox(shape, Box.of(shape).moved(shift.x(), shift.y()));
    parts.forEach(part -> ModelGeometry.setBox(part, Box.of(part).moved(shift.x(), shift.y())));
  }
}
