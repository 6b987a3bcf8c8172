package org.qoca.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

  /** Boxes on a rough, gappy grid, and 1.3 labelled connectors for each, between near ones. */
  public static Sketch network(int count, Random random, Routing... routings) {
    Sketch sketch = new Sketch();
    int side = (int) Math.ceil(Math.sqrt(count * 1.25));
    List<Integer> cells = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(cells, random);
    for (int cell : cells.subList(0, count)) {
      double x = 260 * (cell % side) + random.nextInt(41);
      double y = 170 * (cell / side) + random.nextInt(31);
      sketch.shape(
          ShapeKind.RECTANGLE, x, y, 100 + 20 * random.nextInt(2), 50 + 10 * random.nextInt(2), "");
    }
    List<Shape> shapes = sketch.page.getShapes();
    while (sketch.page.getConnectors().size() < count * 1.3) {
      int a = random.nextInt(count);
      int b = random.nextInt(count);
      if (a != b
          && Math.abs(cells.get(a) % side - cells.get(b) % side) <= 2
          && Math.abs(cells.get(a) / side - cells.get(b) / side) <= 2) {
        sketch
            .connect(shapes.get(a), shapes.get(b), routings[random.nextInt(routings.length)])
            .setLabel(List.of("get", "write", "notify").get(random.nextInt(3)));
      }
    }
    return sketch;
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
