package org.qoca.diagram.internal.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Level;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKind;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.diagram.internal.structure.Adjacency;
import org.qoca.diagram.internal.structure.Elements;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.support.Arity;
import org.qoca.scene.Box;
import org.qoca.scene.Vec;

/**
 * Gives a row other members, or another order. The row keeps its start and its gap, as a line of
 * text does. What is related to its members goes along if it can. Otherwise each such relation
 * passes to the shape that takes the member's place, or lets the member go.
 */
public final class RowEdit {
  /** A member this near to its planned place has reached it. */
  private static final double TOLERANCE = 0.5;

  private final Transaction tx;
  private final Row row;
  private final List<Shape> order;
  private final Map<Shape, Box> plan = new LinkedHashMap<>();
  private final Map<Shape, Box> former = new HashMap<>();

  private RowEdit(Transaction tx, Row row, List<Shape> order, double start) {
    this.tx = tx;
    this.row = row;
    this.order = order;
    double next = start + pinnedShift(start);
    for (Shape member : order) {
      Box box = Box.of(member);
      former.put(member, box);
      plan.put(member, withStart(box, row.axis(), next));
      next += Measure.size(row.axis()).of(box) + row.gap();
    }
  }

  /** A row with a pinned member opens and closes on either side of that. */
  private double pinnedShift(double start) {
    double next = start;
    for (Shape member : order) {
      if (row.members().contains(member)
          && tx.live().relationsOf(member).stream()
              .anyMatch(
                  each ->
                      each.isEnabled()
                          && each.getMembers().size() == 1
                          && RelationCompiler.tiesPositions(each, row.axis()))) {
        return Measure.start(row.axis()).inModel(member) - next;
      }
      next += Measure.size(row.axis()).inModel(member) + row.gap();
    }
    return 0;
  }

  /**
   * Takes shapes out of a row, or deletes its relation if too few would stay.
   *
   * @return what to run, once the shapes are out of the way, for the rest to close up
   */
  public static Runnable leave(Transaction tx, Row row, Set<? extends Element> leaving) {
    Relation relation = row.relation();
    if (!Removal.removeMembers(relation, leaving)) {
      tx.page().getRelations().remove(relation);
    } else if (!RelationCompiler.holds(relation)) {
      relation.setEnabled(false);
      return () -> closeUp(tx, row);
    }
    return () -> {};
  }

  private static void closeUp(Transaction tx, Row row) {
    Relation relation = row.relation();
    List<Shape> rest = Elements.ofType(Shape.class, relation.getMembers());
    if (relation.eContainer() == null) {
      return;
    }
    if (RelationCompiler.holds(relation)) {
      relation.setEnabled(true);
    } else if (!new RowEdit(tx, row, rest, Measure.start(row.axis()).inModel(rest.get(0)))
        .arrange(null, () -> {})) {
      Removal.delete(tx, List.of(relation));
      tx.note("The rest of the row could not close up, and is no longer kept evenly spaced.");
    }
  }

  /**
   * Puts a shape, which may be a member already, at an index among the others, and returns whether
   * that was possible. A newcomer also joins the alignment and the container of its neighbours.
   */
  public static boolean insert(Transaction tx, Row row, Shape shape, int index) {
    List<Shape> order = new ArrayList<>(row.members());
    boolean isMember = order.remove(shape);
    Shape neighbour = order.get(Math.max(0, Math.min(order.size(), index) - 1));
    order.add(Math.min(order.size(), index), shape);
    if (order.equals(row.members())) {
      return true;
    }
    RowEdit edit = new RowEdit(tx, row, order, row.start());
    if (isMember) {
      return edit.arrange(shape, () -> {});
    }
    Axis across = Elements.other(row.axis());
    Optional<Relation> line =
        tx.live().relationsOf(neighbour).stream()
            .filter(each -> isAlignment(each, across, row))
            .min(Comparator.comparing(each -> Level.of(each) == Level.LIGHT));
    Measure shared =
        line.isPresent() ? RelationKinds.of(line.get()).sharedAnchor(line.get()) : null;
    Measure anchor = shared != null ? shared : Measure.center(across);
    Box box = edit.plan.get(shape);
    edit.plan.put(
        shape,
        withStart(
            box,
            across,
            Measure.start(across).of(box) + anchor.inModel(neighbour) - anchor.of(box)));
    edit.former.remove(shape);
    return edit.arrange(
        shape,
        () -> {
          line.ifPresent(each -> each.getMembers().add(shape));
          if (shape.getParent() != neighbour.getParent()) {
            Reparenting.reparent(tx, List.of(shape), neighbour.getParent());
          }
        });
  }

  private static boolean isAlignment(Relation relation, Axis axis, Row row) {
    Measure anchor = RelationKinds.of(relation).sharedAnchor(relation);
    return anchor != null
        && anchor.axis() == axis
        && relation.isEnabled()
        && relation.getOrigin() == null
        && new HashSet<>(relation.getMembers()).containsAll(row.members());
  }

  /** As a last resort, for a row with a pinned member say, the solver chooses the places. */
  private boolean arrange(@Nullable Shape held, Runnable join) {
    // Other relations that order the same shapes, such as a minimum gap, are part of the row.
    Set<Element> present = new HashSet<>(row.relation().getMembers());
    List<Relation> ordering =
        tx.live().relationsOf(row.relation().getMembers().get(0)).stream()
            .filter(
                each ->
                    RelationKinds.of(each).orderAxis(each) == row.axis()
                        && present.equals(new HashSet<>(each.getMembers())))
            .toList();
    Runnable begin =
        () -> {
          ordering.forEach(each -> ECollections.setEList(each.getMembers(), order));
          row.relation().setEnabled(true);
          join.run();
        };
    return tx.attempt(
            inner -> {
              begin.run();
              place(order, held);
            },
            this::isAsPlanned)
        || tx.attempt(
            inner -> {
              begin.run();
              place(order, held);
              passTiesOn();
            },
            this::isAsPlanned)
        || tx.attempt(
            inner -> {
              begin.run();
              place(held == null ? List.of() : List.of(held), held);
            },
            () -> true);
  }

  private void place(List<Shape> members, @Nullable Shape held) {
    Map<Shape, Vec> shifts = new LinkedHashMap<>();
    for (Shape member : members) {
      Vec shift = plan.get(member).center().minus(Box.of(member).center());
      if (shift.length() < Condition.TOLERANCE) {
        tx.keep(member);
        continue;
      }
      List<Shape> moving = new ArrayList<>(List.of(member));
      if (member != held) {
        tx.live().shapesIn(Box.of(member)).stream()
            .filter(each -> !plan.containsKey(each) && Adjacency.liesOn(each, member))
            .forEach(moving::add);
        lightPartners(member, shift).forEach(moving::add);
      }
      Elements.withDescendants(tx.live(), moving).forEach(each -> shifts.put(each, shift));
    }
    GeometryWriter.translate(tx.live(), shifts);
  }

  /** A shape whose connector a light alignment keeps straight goes along, if it is free to. */
  private Stream<Shape> lightPartners(Shape member, Vec shift) {
    LivePage live = tx.live();
    return live.connectorsOf(member).stream()
        .flatMap(line -> Stream.of(line.getSource(), line.getTarget()).filter(Objects::nonNull))
        .filter(
            other ->
                !plan.containsKey(other)
                    && other.getParent() == member.getParent()
                    && live.relationsOf(other).stream().noneMatch(RelationCompiler::isAskedTie))
        .filter(
            other ->
                live.relationsOf(other).stream()
                    .anyMatch(
                        each ->
                            Level.of(each) == Level.LIGHT
                                && each.getMembers().contains(member)
                                && RelationKinds.of(each).linesUp(each, row.axis())))
        .filter(
            other ->
                live.shapesIn(Box.of(other).moved(shift.x(), shift.y())).stream()
                    .allMatch(each -> each == other || Elements.ancestors(other).contains(each)));
  }

  private boolean isAsPlanned() {
    return order.stream()
        .allMatch(
            member -> plan.get(member).center().distance(Box.of(member).center()) <= TOLERANCE);
  }

  private void passTiesOn() {
    List<Shape> moved =
        order.stream().filter(member -> !plan.get(member).equals(former.get(member))).toList();
    List<Relation> ties =
        moved.stream()
            .flatMap(member -> tx.live().relationsOf(member).stream())
            .distinct()
            .filter(this::isTie)
            .toList();
    Map<Element, Optional<Shape>> successors = new HashMap<>();
    moved.forEach(member -> successors.put(member, successor(member)));
    for (Relation tie : ties) {
      boolean held = RelationCompiler.holds(tie);
      List<Element> members = List.copyOf(tie.getMembers());
      boolean passedOn =
          trySetMembers(
              tie,
              members.stream()
                  .<Element>flatMap(
                      each ->
                          successors.containsKey(each)
                              ? successors.get(each).stream()
                              : Stream.of(each))
                  .distinct()
                  .toList());
      if (!passedOn && held) {
        trySetMembers(tie, members);
      } else if (!passedOn
          && !trySetMembers(
              tie, members.stream().filter(each -> !successors.containsKey(each)).toList())) {
        Removal.delete(tx, List.of(tie));
      }
    }
    if (!ties.isEmpty()) {
      tx.note(
          "What was related to the shapes of the row could not go along, and has stayed in place.");
    }
  }

  /** An alignment or spacing that the new places break, or a row that crosses this one. */
  private boolean isTie(Relation relation) {
    RelationKind<Relation> kind = RelationKinds.of(relation);
    return relation != row.relation()
        && relation.isEnabled()
        && Level.of(relation) != Level.LIGHT
        && (kind.rowAxis(relation) == Elements.other(row.axis())
            || (kind.sharedAnchor(relation) != null || kind.rowAxis(relation) != null)
                && !RelationCompiler.holds(relation));
  }

  private Optional<Shape> successor(Shape member) {
    Box left = former.get(member);
    return order.stream()
        .filter(each -> left != null && plan.get(each).contains(left.center()))
        .findFirst();
  }

  private static boolean trySetMembers(Relation relation, List<Element> members) {
    ECollections.setEList(relation.getMembers(), members);
    return Arity.isValid(relation) && RelationCompiler.holds(relation);
  }

  private static Box withStart(Box box, Axis axis, double start) {
    return axis == Axis.X
        ? new Box(start, box.y(), box.width(), box.height())
        : new Box(box.x(), start, box.width(), box.height());
  }
}
