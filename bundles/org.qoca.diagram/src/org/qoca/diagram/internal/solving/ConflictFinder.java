package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.SolverKind;

/**
 * Reduces conflicting constraint rows to a minimal set of relations, and finds the conflicts on a
 * page that has just been read.
 */
public final class ConflictFinder {

  /**
   * Minimising costs a solve for each relation. A larger conflict stays as the solver gave it:
   * minimal in its rows, but perhaps not in its relations.
   */
  private static final int MAX_MINIMISED = 200;

  /** Puts r9 before r10, so that the order does not depend on the solver. */
  private static final Comparator<Relation> BY_ID =
      Comparator.comparing(
          (Relation relation) -> String.valueOf(relation.getId()),
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

  /** Some relations with nothing else, for trying them in a solver of their own. */
  private static final class RelationSubset implements PageStructure {
    private final Map<Element, List<Relation>> relations = new HashMap<>();

    void add(Relation relation) {
      for (Element member : relation.getMembers()) {
        relations.computeIfAbsent(member, key -> new ArrayList<>()).add(relation);
      }
    }

    @Override
    public List<Relation> relationsOf(Element member) {
      return relations.getOrDefault(member, List.of());
    }

    @Override
    public List<Shape> childrenOf(Shape shape) {
      return List.of();
    }
  }

  private ConflictFinder() {}

  /**
   * Returns the relations behind the rows, with the last of the recent ones first. A deletion
   * filter makes the set minimal: a relation has many rows, and one that is not in the conflict may
   * make another relation redundant.
   */
  static Conflict minimise(List<ConstraintRow> conflictRows, List<Relation> recent) {
    List<Relation> relations = new ArrayList<>(ConstraintRow.relationsOf(conflictRows));
    relations.sort(BY_ID);
    Set<Relation> involved = new HashSet<>(relations);
    for (int i = recent.size() - 1; i >= 0; i--) {
      if (involved.contains(recent.get(i))) {
        relations.remove(recent.get(i));
        relations.add(0, recent.get(i));
        break;
      }
    }
    for (int i = relations.size() - 1; i > 0 && relations.size() <= MAX_MINIMISED; i--) {
      List<Relation> rest = new ArrayList<>(relations);
      rest.remove(i);
      if (!canHold(rest)) {
        relations = rest;
      }
    }
    return new Conflict(relations);
  }

  private static boolean canHold(List<Relation> relations) {
    RelationSubset subset = new RelationSubset();
    relations.forEach(subset::add);
    SolverSession session = new PageSolver(subset, SolverKind.ACTIVE_SET).begin();
    relations.forEach(relation -> session.pageSolver.rows(relation).forEach(session::join));
    return session.install(RelaxationPolicy.ALL).isEmpty();
  }

  /**
   * Returns the conflicts among the required relations of a page, changing nothing. With the first
   * relation of each switched off, the others can hold; those that hold already are never first.
   */
  public static List<Conflict> findAll(Page page) {
    List<Relation> broken = RelationCompiler.broken(page);
    if (broken.isEmpty()) {
      return List.of();
    }
    RelationSubset subset = new RelationSubset();
    Set<Relation> violated = new HashSet<>(broken);
    page.getRelations().stream()
        .filter(relation -> !relation.isPreferred() && !violated.contains(relation))
        .forEach(subset::add);
    SolverSession session = new PageSolver(subset, SolverKind.ACTIVE_SET).begin();
    List<Conflict> conflicts = new ArrayList<>();
    for (Relation relation : broken) {
      int savepoint = session.savepoint();
      List<ConstraintRow> rows = session.pageSolver.rows(relation);
      rows.forEach(session::join);
      List<ConstraintRow> conflictRows = session.install(RelaxationPolicy.ALL);
      if (!conflictRows.isEmpty()) {
        session.suspend(rows);
        session.rollBackTo(savepoint);
        conflicts.add(minimise(conflictRows, List.of(relation)));
      }
    }
    return conflicts;
  }
}
