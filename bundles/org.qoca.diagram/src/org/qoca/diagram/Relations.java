package org.qoca.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.qoca.diagram.internal.edits.Removal;
import org.qoca.diagram.internal.edits.Reparenting;
import org.qoca.diagram.internal.edits.Row;
import org.qoca.diagram.internal.relations.Containers;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.solving.ConflictFinder;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Align;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Arity;
import org.qoca.model.support.Decimals;

/** Making, adding, reading and checking relations of any kind. */
public final class Relations {
  /**
   * A required relation that does not hold.
   *
   * @param conflictsWith the others in its conflict; none if it merely does not hold now, or never
   *     could
   * @param impossible whether no placement could make it hold
   */
  public record Fault(Relation relation, boolean impossible, List<Relation> conflictsWith) {
    /** Returns one line that names the relations and the trouble. */
    public String describe() {
      String subject = Descriptions.withId(relation);
      if (!conflictsWith.isEmpty()) {
        return subject + " conflicts with " + Descriptions.withIds(conflictsWith);
      }
      Optional<String> syntaxError = RelationKinds.of(relation).syntaxError(relation);
      if (syntaxError.isPresent()) {
        return subject + " cannot be read: " + syntaxError.get();
      }
      return impossible
          ? subject + " can never hold"
          : subject + " is broken by " + Decimals.brief(violation(relation)) + " px";
    }
  }

  private Relations() {}

  /** Returns every way to make relations from a selection, in the order of the menus. */
  public static List<RelationCommand> commands() {
    return RelationKinds.commands();
  }

  /**
   * Returns the command with that id, such as {@code align-left}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static RelationCommand command(String id) {
    return commands().stream()
        .filter(command -> command.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no relation is called " + id));
  }

  /** Returns the attributes that are particular to a concrete class of relation, for editing. */
  public static List<RelationSetting> settings(EClass type) {
    return type.getEAttributes().stream().map(RelationKinds.of(type)::setting).toList();
  }

  /**
   * Adds a relation as a user means it: the members that the others are measured from stay put, an
   * enclosing shape becomes the parent of what it contains, and a relation that is made again over
   * more, fewer or reordered shapes is replaced. A conflict refuses the edit.
   */
  public static void add(Transaction tx, Relation relation) {
    Shape container = RelationKinds.containerOf(relation);
    List<Shape> children = new ArrayList<>(Elements.ofType(Shape.class, relation.getMembers()));
    children.remove(container);
    if (container != null && container.eContainer() == null) {
      Reparenting.insertBehind(tx, container, children);
    }
    Removal.delete(tx, superseded(tx.live(), relation));
    if (RelationKinds.of(relation).hugsMembers()) {
      untie(tx, children);
    }
    tx.page().getRelations().add(relation);
    RelationKinds.of(relation).references(relation).forEach(tx::keep);
    if (container != null && Arity.isValid(relation)) {
      Reparenting.adopt(tx, container, children);
    }
  }

  /**
   * A stack says where its members lie, so they leave the rows that they are in together. Of an
   * alignment with other shapes, one stays for the stack.
   */
  private static void untie(Transaction tx, List<Shape> stacked) {
    for (Relation older :
        stacked.stream()
            .flatMap(each -> tx.live().relationsOf(each).stream())
            .distinct()
            .toList()) {
      RelationKind<Relation> kind = RelationKinds.of(older);
      List<Shape> inside = stacked.stream().filter(older.getMembers()::contains).toList();
      boolean isRow = kind.orderAxis(older) != null;
      if (inside.size() > 1 && (isRow || kind.sharedAnchor(older) != null)) {
        tx.note(
            "The stack takes the place of “" + Descriptions.summary(older) + "” for its members.");
        if (!Removal.removeMembers(older, Set.copyOf(inside.subList(isRow ? 0 : 1, inside.size())))
            || !holds(older)) {
          Removal.delete(tx, List.of(older));
        }
      }
    }
  }

  private static List<Relation> superseded(LivePage live, Relation relation) {
    Set<Element> members = new HashSet<>(relation.getMembers());
    return relation.getMembers().stream()
        .flatMap(member -> live.relationsOf(member).stream())
        .distinct()
        .filter(
            older ->
                older.getOrigin() == relation.getOrigin()
                    && (older.isPreferred()
                        || !relation.isPreferred()
                        || Level.of(older) == Level.LIGHT
                        || older.getMembers().size() == members.size()))
        .filter(
            older ->
                members.containsAll(older.getMembers())
                    || new HashSet<>(older.getMembers()).containsAll(members))
        .filter(older -> RelationKinds.of(relation).supersedes(relation, older))
        .toList();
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

  /** A container grows round what follows a drag even with no relation, so that link cannot go. */
  public static boolean canCut(Link link) {
    return RelationKinds.containerOf(link.relation()) == null;
  }

  /**
   * Cuts a link, and moves nothing. The members beyond it keep the relation among themselves; in a
   * row, those on the longer side do.
   */
  public static void cut(Transaction tx, Link link) {
    Relation relation = link.relation();
    List<Element> members = relation.getMembers();
    int index = members.indexOf(link.from());
    if (index >= 0) {
      boolean inRow = RelationKinds.of(relation).rowAxis(relation) != null;
      List<Element> leaving =
          !inRow
              ? List.of(link.from())
              : 2 * index < members.size()
                  ? members.subList(0, index + 1)
                  : members.subList(index, members.size());
      if (!Removal.removeMembers(relation, Set.copyOf(leaving))) {
        Edits.delete(tx, List.of(relation));
      }
    }
  }

  /** Returns the members of the rows and columns that a shape is in. */
  public static List<Shape> rowMates(LivePage live, Shape shape) {
    return Row.containing(live, shape).stream()
        .flatMap(row -> row.members().stream())
        .distinct()
        .toList();
  }

  /**
   * Returns whether a relation that was asked for ties the position of a shape, other than to its
   * parent.
   */
  public static boolean isTied(LivePage live, Shape shape) {
    return live.relationsOf(shape).stream().anyMatch(RelationCompiler::isAskedTie);
  }

  /** Returns whether a shape is a stack whose size along the axis is up to its members. */
  public static boolean hugs(LivePage live, Shape shape, Axis axis) {
    Relation stack = Containers.ownStack(shape, live.relationsOf(shape));
    return stack != null && !RelationKinds.of(stack).hugConditions(stack, axis).isEmpty();
  }

  /** Returns the guideline that an alignment is on, adding one if it has none. */
  public static Guideline addGuideline(Transaction tx, Align align) {
    List<Guideline> present = Elements.ofType(Guideline.class, align.getMembers());
    if (!present.isEmpty()) {
      return present.get(0);
    }
    Measure measure = Measure.of(align.getAnchor());
    Guideline line =
        Edits.addGuideline(tx, measure.axis(), measure.inModel(align.getMembers().get(0)));
    align.getMembers().add(0, line);
    return line;
  }

  /** Returns the linear conditions that a relation stands for: 0 = 1 if it makes no sense. */
  public static List<Condition> conditions(Relation relation) {
    return RelationCompiler.conditions(relation);
  }

  /**
   * Returns a new relation, in no page yet, of the plainest kind that says what the condition does.
   *
   * @param condition with 1 as its first factor
   */
  public static Relation express(Condition condition) {
    return RelationKinds.express(condition);
  }

  /** Returns the one edge or centre line that all members share, if that is all that it asks. */
  public static Optional<Measure> sharedAnchor(Relation relation) {
    Measure anchor = RelationKinds.of(relation).sharedAnchor(relation);
    return anchor == null ? Optional.empty() : Optional.of(anchor);
  }

  /** Returns whether the relation ties its members to one line that crosses the axis. */
  public static boolean linesUp(Relation relation, Axis axis) {
    return RelationKinds.of(relation).linesUp(relation, axis);
  }

  /** Returns whether the members are meant to lie one within another. */
  public static boolean nestsMembers(Relation relation) {
    return RelationKinds.of(relation).nestsMembers();
  }

  /** Returns by how many pixels the model violates the relation, at worst. */
  public static double violation(Relation relation) {
    return RelationCompiler.violation(relation);
  }

  /** Returns whether the model meets the relation, to within a hundredth of a pixel. */
  public static boolean holds(Relation relation) {
    return RelationCompiler.holds(relation);
  }

  /** Returns the relations of the page that are required and switched on, and yet do not hold. */
  public static List<Relation> broken(Page page) {
    return RelationCompiler.broken(page);
  }

  /**
   * Returns the broken relations of a page, each with its conflict if it has one. Changes nothing.
   */
  public static List<Fault> faults(Page page) {
    Map<Relation, Fault> faults = new LinkedHashMap<>();
    broken(page).forEach(relation -> faults.put(relation, new Fault(relation, false, List.of())));
    for (Conflict conflict :
        faults.isEmpty() ? List.<Conflict>of() : ConflictFinder.findAll(page)) {
      List<Relation> members = conflict.relations();
      faults.put(
          members.get(0), new Fault(members.get(0), true, members.subList(1, members.size())));
    }
    return List.copyOf(faults.values());
  }
}
