package org.qoca.layout.internal.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.diagram.Condition;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Edits;
import org.qoca.diagram.Level;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Ids;
import org.qoca.scene.Box;

/** A private copy of a page, which an arrangement changes freely and finally writes back. */
public final class WorkingCopy {
  /** The property that marks a relation which Tidy added. */
  private static final String INFERRED = "inferred";

  private final Page source;
  private final Page page;
  private final Set<Shape> selection = new HashSet<>();
  private final List<Condition> required = new ArrayList<>();
  private final List<Condition> preferred = new ArrayList<>();
  private final List<Relation> added = new ArrayList<>();
  private final Map<Element, Element> originals = new HashMap<>();

  private DrawingStructure structure;
  private final List<List<Shape>> rigidSets = new ArrayList<>();
  private final Set<Shape> rigidShapes = new HashSet<>();
  private final List<Relation> yielding = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private int overlaps;

  /**
   * An empty selection means the whole page.
   *
   * @param replacesInferred whether the relations that Tidy added to the selection give way
   */
  public WorkingCopy(
      Page source, Collection<Shape> selected, Restraints restraints, boolean replacesInferred) {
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
    mapToOriginals(page.getRelations(), source.getRelations());
    structure = DrawingStructure.of(page);
    page.getRelations().stream()
        .filter(
            each ->
                replacesInferred
                    && each.getProperties().containsKey(INFERRED)
                    && each.getMembers().stream().anyMatch(selection::contains))
        .forEach(yielding::add);
    page.getRelations().removeAll(new HashSet<>(yielding));
    page.getRelations().stream().filter(Relation::isEnabled).forEach(this::addConditions);
    restrain(restraints);
  }

  private void restrain(Restraints restraints) {
    Map<String, Shape> byId = new HashMap<>();
    page.getShapes().forEach(shape -> byId.put(shape.getId(), shape));
    restraints.rigid().forEach(ids -> keepRigid(ids.stream().map(byId::get).toList()));
    restraints.frozen().forEach(id -> required.addAll(Condition.unchanged(byId.get(id))));
  }

  /** What belonged together when the copy was made. */
  public DrawingStructure structure() {
    return structure;
  }

  /** Reads the structure again, after connectors have been attached. */
  public void readStructure() {
    structure = DrawingStructure.of(page);
  }

  /** Has the shapes keep their offsets from each other, and all that is in them too. */
  public void keepRigid(List<Shape> shapes) {
    rigidSets.add(shapes);
    rigidShapes.addAll(shapes);
  }

  /** Whether the shape, or one that holds it, is in such a set. */
  public boolean isRigid(Shape shape) {
    return rigidShapes.contains(shape)
        || structure.holdersOf(shape).stream().anyMatch(rigidShapes::contains);
  }

  List<List<Shape>> rigidSets() {
    return rigidSets;
  }

  /** Adds a sentence about what was done besides. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Says which shapes have been left as they were, and why. */
  public void noteLeft(String what, String reason) {
    omissions.add("Left " + what + " as drawn, since " + reason + ".");
  }

  /** The sentences about what has been left. */
  public List<String> omissions() {
    return omissions;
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

  /** Adds an inferred relation that holds. */
  public void add(Relation relation) {
    relation.getProperties().put(INFERRED, "tidy");
    page.getRelations().add(relation);
    added.add(relation);
    addConditions(relation);
  }

  /** Notes how many pairs of shapes had to be left overlapping. */
  public void setOverlaps(int pairs) {
    overlaps = pairs;
  }

  public int overlaps() {
    return overlaps;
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

  /** Returns whether writing back would change nothing. */
  public boolean isUnchanged() {
    return movedShapes() + resizedShapes() + changedConnectors() + addedRelations() == 0;
  }

  /** Takes over the result of a further arrangement, which was made on a copy of this copy. */
  public void adopt(WorkingCopy later) {
    later.writeGeometry();
    later.added.forEach(relation -> add(later.forSource(relation)));
  }

  /** Makes the source page like the copy, touching only what differs. */
  public void writeTo(Transaction tx) {
    writeGeometry();
    List<Element> outdated =
        yielding.stream().filter(each -> !Relations.holds(each)).map(originals::get).toList();
    if (!outdated.isEmpty()) {
      Edits.delete(tx, outdated);
      tx.note(outdated.size() + " of the relations that Tidy had added gave way.");
    }
    omissions.forEach(tx::note);
    notes.forEach(tx::note);
    Ids ids = Ids.of(source);
    for (Relation copy : added) {
      Relation relation = forSource(copy);
      relation.setId(ids.next("r"));
      tx.page().getRelations().add(relation);
    }
  }

  private Relation forSource(Relation copy) {
    Relation relation = EcoreUtil.copy(copy);
    relation.getMembers().clear();
    copy.getMembers().forEach(member -> relation.getMembers().add(originals.get(member)));
    return relation;
  }

  private void writeGeometry() {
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
      Connector connector = (Connector) originals.get(copy);
      for (ConnectorEnd end : ConnectorEnd.values()) {
        Shape attached = end.shapeOf(copy);
        if (attached != null && end.shapeOf(connector) == null) {
          end.attach(connector, (Shape) originals.get(attached));
        }
      }
      ConnectorGeometry.of(copy).applyTo(connector);
      for (EAttribute attribute :
          List.of(
              QocaPackage.Literals.CONNECTOR__ROUTING,
              QocaPackage.Literals.CONNECTOR__TRUNK,
              QocaPackage.Literals.CONNECTOR__COMPUTED_ROUTE)) {
        if (!Objects.equals(copy.eGet(attribute), connector.eGet(attribute))) {
          connector.eSet(attribute, copy.eGet(attribute));
        }
      }
    }
  }
}
