package org.qoca.benchmarks.editor;

import java.util.List;
import java.util.stream.Stream;
import org.qoca.model.Align;
import org.qoca.model.Anchor;
import org.qoca.model.Axis;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Gap;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Relation;
import org.qoca.model.Routing;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;

/**
 * A page of labelled boxes in rows and columns. Every row and column is aligned, a gap lies between
 * neighbouring ones, and a connector joins each box to the next in its row.
 */
final class Lattice {
  private static final QocaFactory FACTORY = QocaFactory.eINSTANCE;
  private static final double WIDTH = 90;
  private static final double HEIGHT = 40;
  private static final double GAP = 40;

  private final Document document = DocumentFormat.newDocument();
  private final Page page = document.getPages().get(0);
  private final int columns;

  /** With fixed gaps a drag moves every box; with minimum gaps, one row and one column. */
  Lattice(int size, boolean fixedGaps) {
    columns = (int) Math.ceil(Math.sqrt(size));
    for (int i = 0; i < size; i++) {
      addBox(i);
    }
    List<Shape> shapes = page.getShapes();
    for (int first = 0; first < size; first += columns) {
      align(Anchor.CENTER_Y, shapes.subList(first, Math.min(size, first + columns)));
    }
    for (int column = 0; column < columns; column++) {
      align(Anchor.CENTER_X, column(column));
    }
    space(Axis.X, shapes.subList(0, columns), fixedGaps);
    space(Axis.Y, column(0), fixedGaps);
  }

  Document document() {
    return document;
  }

  /** The id of the third box of the third row, which is in view on opening. */
  String handle() {
    return page.getShapes().get(2 * columns + 2).getId();
  }

  private void addBox(int index) {
    Shape shape = FACTORY.createShape();
    shape.setId("s" + index);
    shape.setKind(index % 2 == 0 ? ShapeKind.ROUNDED_BOX : ShapeKind.RECTANGLE);
    shape.setLabel("Step " + index);
    shape.setX(index % columns * (WIDTH + GAP));
    shape.setY(index / columns * (HEIGHT + GAP));
    shape.setWidth(WIDTH);
    shape.setHeight(HEIGHT);
    page.getShapes().add(shape);
    if (index % columns > 0) {
      Connector connector = FACTORY.createConnector();
      connector.setId("c" + index);
      connector.setSource(page.getShapes().get(index - 1));
      connector.setTarget(shape);
      connector.setRouting(Routing.ORTHOGONAL);
      page.getConnectors().add(connector);
    }
  }

  private List<Shape> column(int column) {
    return Stream.iterate(column, i -> i < page.getShapes().size(), i -> i + columns)
        .map(page.getShapes()::get)
        .toList();
  }

  private void align(Anchor anchor, List<Shape> members) {
    Align align = FACTORY.createAlign();
    align.setAnchor(anchor);
    add(align, members);
  }

  private void space(Axis axis, List<Shape> members, boolean fixed) {
    Gap gap = FACTORY.createGap();
    gap.setAxis(axis);
    gap.setMinimum(!fixed);
    gap.setDistance(fixed ? GAP : GAP / 4);
    add(gap, members);
  }

  private void add(Relation relation, List<Shape> members) {
    if (members.size() > 1) {
      relation.setId("r" + page.getRelations().size());
      relation.getMembers().addAll(members);
      page.getRelations().add(relation);
    }
  }
}
