package org.qoca.diagram;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.internal.edits.Family;
import org.qoca.diagram.internal.meaning.Meaning;
import org.qoca.diagram.internal.meaning.Membership;
import org.qoca.diagram.internal.meaning.Numbers;
import org.qoca.diagram.internal.meaning.ParsedFormula;
import org.qoca.diagram.internal.solving.Conflicts;
import org.qoca.model.Align;
import org.qoca.model.Concentric;
import org.qoca.model.Contain;
import org.qoca.model.Formula;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;

/** Adding, loosening and checking relations. */
public final class Relations {
  /**
   * A required relation that does not hold.
   *
   * @param opponents the others in its conflict; none if it merely does not hold now, or never
   *     could
   * @param impossible whether no placement could make it hold
   */
  public record Fault(Relation relation, boolean impossible, List<Relation> opponents) {
    /** Returns one line that names the relations and the trouble. */
    public String describe() {
      String subject = Descriptions.withId(relation);
      if (!opponents.isEmpty()) {
        return subject + " conflicts with " + Descriptions.withIds(opponents);
      }
      if (relation instanceof Formula formula) {
        try {
          ParsedFormula.of(formula);
        } catch (FormulaException fault) {
          return subject + " cannot be read: " + fault.getMessage();
        }
      }
      return impossible
          ? subject + " can never hold"
          : subject + " is broken by " + Numbers.brief(Meaning.miss(relation)) + " px";
    }
  }

  private Relations() {}

  /**
   * Adds a relation as a user means it: what the others are measured from stays where it is, an
   * enclosing shape becomes the parent of what it contains, and a relation that says the same is
   * replaced. A conflict refuses the edit.
   */
  public static void add(Transaction tx, Relation relation) {
    if (!relation.getMembers().isEmpty()) {
      List<Relation> present = tx.live().relationsOf(relation.getMembers().get(0));
      Edits.delete(tx, present.stream().filter(other -> repeats(relation, other)).toList());
    }
    tx.page().getRelations().add(relation);
    Membership.references(relation).forEach(tx::keep);
    if (relation instanceof Contain && Membership.isValid(relation)) {
      List<Shape> shapes = Family.only(Shape.class, relation.getMembers());
      Nesting.adopt(tx, shapes.get(0), shapes.subList(1, shapes.size()));
    }
  }

  private static boolean repeats(Relation relation, Relation other) {
    if (other.eClass() != relation.eClass() || other.getOrigin() != relation.getOrigin()) {
      return false;
    }
    boolean unordered =
        relation instanceof Align || relation instanceof SameSize || relation instanceof Concentric;
    boolean sameMembers =
        unordered
            ? Set.copyOf(relation.getMembers()).equals(Set.copyOf(other.getMembers()))
            : relation.getMembers().equals(other.getMembers());
    return sameMembers
        && relation.eClass().getEAttributes().stream()
            .allMatch(each -> relation.eGet(each).equals(other.eGet(each)));
  }

  /**
   * Deletes members of a conflict in favour of the relation that was refused, which is added, or
   * switched on if it is in the page.
   */
  public static void addInsteadOf(
      Transaction tx, Relation relation, Collection<? extends Relation> dropped) {
    Edits.delete(tx, dropped);
    relation.setEnabled(true);
    if (relation.eContainer() == null) {
      add(tx, relation);
    }
  }

  /** Returns the guideline that an alignment is on, adding one if it has none. */
  public static Guideline addGuideline(Transaction tx, Align align) {
    List<Guideline> present = Family.only(Guideline.class, align.getMembers());
    if (!present.isEmpty()) {
      return present.get(0);
    }
    Measure measure = Measure.of(align.getAnchor());
    Guideline line =
        Edits.addGuideline(tx, measure.axis(), Meaning.value(align.getMembers().get(0), measure));
    align.getMembers().add(0, line);
    return line;
  }

  /** Returns whether the model meets the relation, to within a hundredth of a pixel. */
  public static boolean holds(Relation relation) {
    return Meaning.miss(relation) <= Meaning.TOLERANCE;
  }

  /** Returns the relations of the page that are required and switched on, and yet do not hold. */
  public static List<Relation> broken(Page page) {
    return page.getRelations().stream()
        .filter(relation -> relation.isEnabled() && !relation.isPreferred() && !holds(relation))
        .toList();
  }

  /**
   * Returns the broken relations of a page, each with its conflict if it has one. Changes nothing.
   */
  public static List<Fault> faults(Page page) {
    Map<Relation, Fault> faults = new LinkedHashMap<>();
    broken(page).forEach(relation -> faults.put(relation, new Fault(relation, false, List.of())));
    for (Conflict conflict : faults.isEmpty() ? List.<Conflict>of() : Conflicts.in(page)) {
      List<Relation> members = conflict.relations();
      faults.put(
          members.get(0), new Fault(members.get(0), true, members.subList(1, members.size())));
    }
    return List.copyOf(faults.values());
  }
}
