package org.qoca.scene;

import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.QocaFactory;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;

/** Builds small pages for tests. */
public final class Sketch {
  public final Document document = DocumentFormat.newDocument();
  public final Page page = document.getPages().get(0);
  private int ids;

  public Shape shape(
      ShapeKind kind, double x, double y, double width, double height, String label) {
    Shape shape = QocaFactory.eINSTANCE.createShape();
    shape.setId("s" + ids++);
    shape.setKind(kind);
    shape.setX(x);
    shape.setY(y);
    shape.setWidth(width);
    shape.setHeight(height);
    shape.setLabel(label);
    page.getShapes().add(shape);
    return shape;
  }

  public Shape box(double x, double y) {
    return shape(ShapeKind.RECTANGLE, x, y, 80, 40, "");
  }

  public Connector connect(Shape source, Shape target, Routing routing, double... bends) {
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setId("c" + ids++);
    connector.setSource(source);
    connector.setTarget(target);
    connector.setRouting(routing);
    for (int i = 0; i < bends.length; i += 2) {
      connector.getBendPoints().add(point(bends[i], bends[i + 1]));
    }
    page.getConnectors().add(connector);
    return connector;
  }

  public Scene scene() {
    return new Scene(page, Theme.LIGHT);
  }

  public static Point point(double x, double y) {
    Point point = QocaFactory.eINSTANCE.createPoint();
    point.setX(x);
    point.setY(y);
    return point;
  }
}
