package org.qoca.diagram.internal.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Level;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.SolverKind;
import org.qoca.scene.Box;

/**
 * Reduces conflicting constraint rows to a minimal set of relations, and finds the conflicts on a
 * page that has just been read.
 */
public final class ConflictFinder {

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
    public List<Shape> shapesIn(Box area) {
      return new ArrayList<>();
    }

    @Override
    public List<Shape> childrenOf(Shape shape) {
      return List.of();
    }
  }

  private ConflictFinder() {}

  /**
   * Returns a minimal conflict among the relations of the rows, the last of the recent ones first.
   */
  static Conflict minimise(List<ConstraintRow> conflictRows, List<Relation> recent) {
    Set<Relation> involved = new HashSet<>(ConstraintRow.relationsOf(conflictRows));
    Relation refused = null;
    for (Relation relation : recent) {
      refused = involved.contains(relation) ? relation : refused;
    }
    List<Relation> relations = new ArrayList<>(involved.stream().sorted(BY_ID).toList());
    if (relations.size() > 1) {
      reduce(relations, refused);
    }
    if (refused != null) {
      relations.remove(refused);
      relations.add(0, refused);
    }
    return new Conflict(relations);
  }

  /**
   * Drops the relations that the conflict does not need. They get a solver of their own, where all
   * their rows are present and none of a drag or an edit. If they can hold there, all are kept.
   */
  private static void reduce(List<Relation> relations, @Nullable Relation given) {
    RelationSubset subset = new RelationSubset();
    relations.forEach(subset::add);
    SolverSession session = new PageSolver(subset, SolverKind.ACTIVE_SET).begin();
    relations.forEach(relation -> session.pageSolver.rows(relation).forEach(session::join));
    for (RowConflict conflict = session.installTogether();
        conflict != null;
        conflict = session.installTogether()) {
      Set<Relation> needed = new HashSet<>(conflict.relations(given));
      Predicate<Relation> spare = relation -> relation != given && !needed.contains(relation);
      List<ConstraintRow> spareRows =
          relations.stream()
              .filter(spare)
              .flatMap(relation -> session.pageSolver.rows(relation).stream())
              .filter(row -> !row.suspended)
              .toList();
      session.suspend(spareRows);
      // The solver took some sizes for constants. If freeing one lets the rest hold, ask again.
      if (spareRows.isEmpty() || session.installTogether() != null) {
        relations.removeIf(spare);
        return;
      }
      spareRows.forEach(session::resume);
    }
  }

  /** Returns the first recognised relation, among those allowed, that a conflict needs. */
  static Optional<Relation> recognisedIn(
      List<ConstraintRow> conflictRows, Predicate<Relation> allowed) {
    Predicate<Relation> weak = each -> Level.of(each) == Level.RECOGNISED && allowed.test(each);
    return ConstraintRow.relationsOf(conflictRows).stream().anyMatch(weak)
        ? minimise(conflictRows, List.of()).relations().stream().filter(weak).findFirst()
        : Optional.empty();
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
        .filter(relation -> Level.of(relation).isRequired() && !violated.contains(relation))
        .forEach(subset::add);
    SolverSession session = new PageSolver(subset, SolverKind.ACTIVE_SET).begin();
    List<Conflict> conflicts = new ArrayList<>();
    for (Relation relation : broken) {
      int savepoint = session.savepoint();
      List<ConstraintRow> rows = session.pageSolver.rows(relation);
      rows.forEach(session::join);
      List<ConstraintRow> conflictRows = session.install();
      if (!conflictRows.isEmpty()) {
        session.suspend(rows);
        session.rollBackTo(savepoint);
        conflicts.add(minimise(conflictRows, List.of(relation)));
      }
    }
    return conflicts;
  }
}
