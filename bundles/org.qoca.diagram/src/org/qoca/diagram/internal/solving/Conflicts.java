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

/** Turns rows that conflict into a minimal set of relations, and finds the conflicts in a file. */
public final class Conflicts {
  /** Beyond this many relations, a conflict stays as the solver gave it: minimal in its rows. */
  private static final int MOST_RECHECKED = 200;

  /** Puts r9 before r10, so that the order does not depend on the solver. */
  private static final Comparator<Relation> BY_ID =
      Comparator.comparing(
          (Relation relation) -> String.valueOf(relation.getId()),
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

  /** Some relations with nothing else, for trying them in a solver of their own. */
  private static final class Subset implements Structure {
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

  private Conflicts() {}

  /**
   * Returns the relations behind the rows, the most recent of the suspects first. A relation has
   * many rows, and one that the solver did not blame may make another relation needless.
   */
  static Conflict of(List<Row> blame, List<Relation> suspects) {
    List<Relation> relations = new ArrayList<>(Row.relationsOf(blame));
    relations.sort(BY_ID);
    Set<Relation> blamed = new HashSet<>(relations);
    for (int i = suspects.size() - 1; i >= 0; i--) {
      if (blamed.contains(suspects.get(i))) {
        relations.remove(suspects.get(i));
        relations.add(0, suspects.get(i));
        break;
      }
    }
    for (int i = relations.size() - 1; i > 0 && relations.size() <= MOST_RECHECKED; i--) {
      List<Relation> rest = new ArrayList<>(relations);
      rest.remove(i);
      if (!canHold(rest)) {
        relations = rest;
      }
    }
    return new Conflict(relations);
  }

  private static boolean canHold(List<Relation> relations) {
    Subset subset = new Subset();
    relations.forEach(subset::add);
    Session session = new PageSystem(subset, SolverKind.ACTIVE_SET).begin();
    relations.forEach(relation -> session.system.rows(relation).forEach(session::join));
    return session.install(Relief.ALL).isEmpty();
  }

  /**
   * Returns the conflicts among the required relations of a page, changing nothing. With the first
   * relation of each switched off, the others can hold; those that hold already are never first.
   */
  public static List<Conflict> in(Page page) {
    List<Relation> broken = RelationCompiler.broken(page);
    if (broken.isEmpty()) {
      return List.of();
    }
    Subset subset = new Subset();
    Set<Relation> doubtful = new HashSet<>(broken);
    page.getRelations().stream()
        .filter(relation -> !relation.isPreferred() && !doubtful.contains(relation))
        .forEach(subset::add);
    Session session = new PageSystem(subset, SolverKind.ACTIVE_SET).begin();
    List<Conflict> conflicts = new ArrayList<>();
    for (Relation relation : broken) {
      int concessions = session.concessionCount();
      List<Row> rows = session.system.rows(relation);
      rows.forEach(session::join);
      List<Row> blame = session.install(Relief.ALL);
      if (!blame.isEmpty()) {
        session.suspend(rows);
        session.takeBackTo(concessions);
        conflicts.add(of(blame, List.of(relation)));
      }
    }
    return conflicts;
  }
}
