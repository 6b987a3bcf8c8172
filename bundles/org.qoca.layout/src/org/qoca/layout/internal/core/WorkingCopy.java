package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;

/** A private copy of a page, which an arrangement changes freely and finally writes back. */
public final class WorkingCopy {
  private final Page source;
  private final Page page;
  private final Set<Shape> selection = new HashSet<>();
  private final List<Condition> required = new ArrayList<>();
  private final List<Condition> preferred = new ArrayList<>();
  private final List<Relation> added = new ArrayList<>();
  private final Map<Element, Element> originals = new HashMap<>();

  /** An empty selection means the whole page. */
  public WorkingCopy(Page source, Collection<Shape> selected) {
    this.source = source;
    page = EcoreUtil.copy(source);
    mapToOriginals(page.getShapes(), source.getShapes());
    mapToOriginals(page.getConnectors(), source.getConnectors());
    mapToOriginals(page.getGuidelines(), source.getGuidelines());
    Set<Shape> wanted = new HashSet<>(selected);
    for (Shape shape : page.getShapes()) {
      if (wanted.isEmpty() || wanted.contains(originals.get(shape))) {
        selection.add(shape);
      }
    }
    page.getRelations().stream().filter(Relation::isEnabled).forEach(this::addConditions);
  }

  private void mapToOriginals(List<? extends Element> copies, List<? extends Element> sources) {
    for (int i = 0; i < copies.size(); i++) {
      originals.put(copies.get(i), sources.get(i));
    }
  }

  /**
   * Adds a relation's conditions. One that is preferred, or is violated within tolerance, is only
   * required to get no worse.
   */
  private void addConditions(Relation relation) {
    if (Level.of(relation) == Level.LIGHT) {
      return;
    }
    double slack = relation.isPreferred() ? Double.POSITIVE_INFINITY : Condition.TOLERANCE;
    for (Condition condition : Relations.conditions(relation)) {
      (relation.isPreferred() ? preferred : required).add(relaxed(condition, slack));
    }
  }

  /**
   * If the condition is violated by no more than the slack, returns it shifted to hold exactly now.
   */
  public static Condition relaxed(Condition condition, double slack) {
    double value = 0;
    for (Condition.MeasureTerm term : condition.terms()) {
      value += term.factor() * term.valueInModel();
    }
    double violation = Condition.violation(condition.comparison(), value - condition.constant());
    return violation > 0 && violation <= slack
        ? new Condition(condition.terms(), condition.comparison(), value)
        : condition;
  }

  /** The page that was copied. */
  public Page source() {
    return source;
  }

  /** The copy. */
  public Page page() {
    return page;
  }

  public boolean isSelected(Shape shape) {
    return selection.contains(shape);
  }

  /** The conditions of the relations, the required ones first. */
  public List<Condition> conditions() {
    return Stream.concat(required.stream(), preferred.stream()).toList();
  }

  /** Adds a relation that holds. */
  public void add(Relation relation) {
    page.getRelations().add(relation);
    added.add(relation);
    addConditions(relation);
  }

  public int addedRelations() {
    return added.size();
  }

  /** How many shapes have a new centre. */
  public int movedShapes() {
    return countShapes(
        (now, before) -> now.center().distance(before.center()) > AxisGeometry.EPSILON);
  }

  public int resizedShapes() {
    return countShapes(
        (now, before) -> now.width() != before.width() || now.height() != before.height());
  }

  private int countShapes(BiPredicate<Box, Box> test) {
    return (int)
        page.getShapes().stream()
            .filter(shape -> test.test(Box.of(shape), Box.of((Shape) originals.get(shape))))
            .count();
  }

  /** How many connectors have a new geometry. */
  public int changedConnectors() {
    return (int)
        page.getConnectors().stream()
            .filter(
                copy ->
                    !ConnectorGeometry.of(copy)
                        .equals(ConnectorGeometry.of((Connector) originals.get(copy))))
            .count();
  }

  /** Makes the source page like the copy, touching only what differs. */
  public void writeTo(Transaction tx) {
    for (Shape copy : page.getShapes()) {
      Shape shape = (Shape) originals.get(copy);
      if (!Box.of(copy).equals(Box.of(shape))) {
        AxisGeometry.setBox(shape, Box.of(copy));
      }
    }
    for (Guideline copy : page.getGuidelines()) {
      Guideline line = (Guideline) originals.get(copy);
      if (copy.getPosition() != line.getPosition()) {
        line.setPosition(copy.getPosition());
      }
    }
    for (Connector copy : page.getConnectors()) {
      ConnectorGeometry.of(copy).applyTo((Connector) originals.get(copy));
    }
    Ids ids = Ids.of(source);
    for (Relation copy : added) {
      Relation relation = EcoreUtil.copy(copy);
      relation.setId(ids.next("r"));
      relation.getMembers().clear();
      copy.getMembers().forEach(member -> relation.getMembers().add(originals.get(member)));
      tx.page().getRelations().add(relation);
    }
  }
}
