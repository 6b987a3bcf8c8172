package org.qoca.diagram;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Point;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;
import org.qoca.scene.Outlines;
import org.qoca.scene.Vec;

/** Copies a part of a page into a document of its own, with no reference to the rest. */
final class SelectionCopier {
  private final LivePage live;
  private final Set<Element> included = new HashSet<>();
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);

  private SelectionCopier(LivePage live) {
    this.live = live;
  }

  static Document copyOf(LivePage live, Collection<? extends Element> selection) {
    SelectionCopier excerpt = new SelectionCopier(live);
    excerpt.include(selection);
    return excerpt.copy();
  }

  private void include(Collection<? extends Element> selection) {
    Set<Shape> shapes = Elements.withDescendants(live, selection);
    included.addAll(shapes);
    included.addAll(Elements.ofType(Guideline.class, selection));
    included.addAll(Elements.ofType(Connector.class, selection));
    for (Shape shape : shapes) {
      for (Connector connector : live.connectorsOf(shape)) {
        if (shapes.contains(connector.getSource()) && shapes.contains(connector.getTarget())) {
          included.add(connector);
        }
      }
    }
    includeHostedConnectors();
    Set<Relation> candidates = new HashSet<>();
    Deque<Element> waiting = new ArrayDeque<>(included);
    while (!waiting.isEmpty()) {
      Element element = waiting.remove();
      candidates.addAll(live.relationsOf(element));
      for (Recognition recognition : live.recognitionsOf(element)) {
        if (recognition.getParts().stream().allMatch(part -> included.contains(part.getElement()))
            && included.add(recognition)) {
          waiting.add(recognition);
        }
      }
    }
    candidates.stream().filter(this::isCopied).forEach(included::add);
  }

  /** Includes the connectors that join an included connector to something included. */
  private void includeHostedConnectors() {
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Connector connector : live.page().getConnectors()) {
        if (Stream.of(ConnectorEnd.values())
            .allMatch(
                end ->
                    included.contains(end.hostOf(connector))
                        || included.contains(end.shapeOf(connector)))) {
          grown |= included.add(connector);
        }
      }
    }
  }

  private boolean isCopied(Relation relation) {
    List<Element> copied = relation.getMembers().stream().filter(included::contains).toList();
    return RelationKinds.of(relation).isCopiedWith(relation, copied);
  }

  private Document copy() {
    Document document = DocumentFormat.newDocument();
    Page from = live.page();
    Page to = document.getPages().get(0);
    to.getShapes().addAll(copiesOf(from.getShapes()));
    to.getConnectors().addAll(copiesOf(from.getConnectors()));
    to.getGuidelines().addAll(copiesOf(from.getGuidelines()));
    to.getRelations().addAll(copiesOf(from.getRelations()));
    to.getRecognitions().addAll(copiesOf(from.getRecognitions()));
    copier.copyReferences();
    for (Connector connector : Elements.ofType(Connector.class, included)) {
      for (ConnectorEnd end : ConnectorEnd.values()) {
        Shape shape = end.shapeOf(connector);
        if (shape != null && !included.contains(shape)) {
          Vec at = Outlines.boundary(shape, Box.of(shape), nextPoint(connector, end));
          end.detach(
              (Connector) copier.get(connector), new Vec(Math.rint(at.x()), Math.rint(at.y())));
        }
      }
    }
    return document;
  }

  private <T extends Element> Collection<T> copiesOf(List<T> all) {
    return copier.copyAll(all.stream().filter(included::contains).toList());
  }

  /** Returns the point that the connector heads for on leaving that end. */
  private static Vec nextPoint(Connector connector, ConnectorEnd end) {
    List<Point> bends = connector.getBendPoints();
    if (!bends.isEmpty()) {
      return Vec.of(bends.get(end == ConnectorEnd.SOURCE ? 0 : bends.size() - 1));
    }
    Shape other =
        (end == ConnectorEnd.SOURCE ? ConnectorEnd.TARGET : ConnectorEnd.SOURCE).shapeOf(connector);
    return other != null ? Box.of(other).center() : Vec.of(Elements.storedPoints(connector).get(0));
  }
}
