package org.qoca.editor.tests.harness;

import java.util.List;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;

/** Builds a document of one page for a test. */
public final class Sample {
  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;

  private final Document document = DocumentFormat.newDocument();
  private final Page page = document.getPages().get(0);

  public Document document() {
    return document;
  }

  public Page page() {
    return page;
  }

  /** Adds a rectangle. */
  public Shape shape(String id, double x, double y, double width, double height) {
    Shape shape = FACTORY.createShape();
    shape.setId(id);
    shape.setX(x);
    shape.setY(y);
    shape.setWidth(width);
    shape.setHeight(height);
    page.getShapes().add(shape);
    return shape;
  }

  public Connector connector(String id, Shape source, Shape target) {
    Connector connector = FACTORY.createConnector();
    connector.setId(id);
    connector.setSource(source);
    connector.setTarget(target);
    page.getConnectors().add(connector);
    return connector;
  }

  public Guideline guideline(String id, Axis axis, double position) {
    Guideline line = FACTORY.createGuideline();
    line.setId(id);
    line.setAxis(axis);
    line.setPosition(position);
    page.getGuidelines().add(line);
    return line;
  }

  public <T extends Relation> T relate(String id, T relation, Element... members) {
    relation.setId(id);
    relation.getMembers().addAll(List.of(members));
    page.getRelations().add(relation);
    return relation;
  }

  public Align align(String id, Anchor anchor, Element... members) {
    Align align = relate(id, FACTORY.createAlign(), members);
    align.setAnchor(anchor);
    return align;
  }
}
