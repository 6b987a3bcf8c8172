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

/** A private copy of a page, which an arrangement changes freely and at last writes back. */
public final class Draft {
  private final Page source;
  private final Page page;
  private final Set<Shape> selection = new HashSet<>();
  private final List<Condition> required = new ArrayList<>();
  private final List<Condition> preferred = new ArrayList<>();
  private final List<Relation> added = new ArrayList<>();
  private final Map<Element, Element> originals = new HashMap<>();

  /** An empty selection means the whole page. */
  public Draft(Page source, Collection<Shape> selected) {
    this.source = source;
    page = EcoreUtil.copy(source);
    pair(page.getShapes(), source.getShapes());
    pair(page.getConnectors(), source.getConnectors());
    pair(page.getGuidelines(), source.getGuidelines());
    Set<Shape> wanted = new HashSet<>(selected);
    for (Shape shape : page.getShapes()) {
      if (wanted.isEmpty() || wanted.contains(originals.get(shape))) {
        selection.add(shape);
      }
    }
    page.getRelations().stream().filter(Relation::isEnabled).forEach(this::honour);
  }

  private void pair(List<? extends Element> copies, List<? extends Element> sources) {
    for (int i = 0; i < copies.size(); i++) {
      originals.put(copies.get(i), sources.get(i));
    }
  }

  /** A preferred relation, or one that all but holds, is asked only to get no worse. */
  private void honour(Relation relation) {
    double slack = relation.isPreferred() ? Double.POSITIVE_INFINITY : Condition.TOLERANCE;
    for (Condition condition : Relations.conditions(relation)) {
      (relation.isPreferred() ? preferred : required).add(excused(condition, slack));
    }
  }

  /** If the condition is missed by no more than the slack, asks for that same miss. */
  public static Condition excused(Condition condition, double slack) {
    double value = 0;
    for (Condition.MeasureTerm term : condition.terms()) {
      value += term.factor() * term.valueInModel();
    }
    double miss = Condition.violation(condition.comparison(), value - condition.constant());
    return miss > 0 && miss <= slack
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

  /** What the relations ask, the required ones first. */
  public List<Condition> conditions() {
    return Stream.concat(required.stream(), preferred.stream()).toList();
  }

  /** Adds a relation that holds. */
  public void add(Relation relation) {
    page.getRelations().add(relation);
    added.add(relation);
    honour(relation);
  }

  public int addedRelations() {
    return added.size();
  }

  /** How many shapes have a new centre. */
  public int movedShapes() {
    return countShapes((now, before) -> now.center().distance(before.center()) > Boxes.EXACT);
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

  /** How many connectors have a new course. */
  public int rewired() {
    return (int)
        page.getConnectors().stream()
            .filter(copy -> !Course.of(copy).equals(Course.of((Connector) originals.get(copy))))
            .count();
  }

  /** Makes the source page like the copy, touching only what differs. */
  public void writeTo(Transaction tx) {
    for (Shape copy : page.getShapes()) {
      Shape shape = (Shape) originals.get(copy);
      if (!Box.of(copy).equals(Box.of(shape))) {
        Boxes.set(shape, Box.of(copy));
      }
    }
    for (Guideline copy : page.getGuidelines()) {
      Guideline line = (Guideline) originals.get(copy);
      if (copy.getPosition() != line.getPosition()) {
        line.setPosition(copy.getPosition());
      }
    }
    for (Connector copy : page.getConnectors()) {
      Course.of(copy).applyTo((Connector) originals.get(copy));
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
