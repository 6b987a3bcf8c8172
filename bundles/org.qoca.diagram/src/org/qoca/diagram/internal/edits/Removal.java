package org.qoca.diagram.internal.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.qoca.diagram.ConnectorEnd;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.internal.relations.RelationCompiler;
import org.qoca.diagram.internal.relations.RelationKinds;
import org.qoca.model.Connector;
import org.qoca.model.Element;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;

/** Takes elements out of a page, together with all that depends on them. */
public final class Removal {
  private final Transaction tx;
  private final LivePage live;
  private final Set<Element> deleted = new LinkedHashSet<>();
  private final Deque<Element> waiting = new ArrayDeque<>();
  private final Set<Relation> reduced = new LinkedHashSet<>();

  private Removal(Transaction tx) {
    this.tx = tx;
    this.live = tx.live();
  }

  /** Deletes the elements, some of which may have left the page already. */
  public static void delete(Transaction tx, Collection<? extends Element> elements) {
    Removal removal = new Removal(tx);
    elements.forEach(removal::markDeleted);
    removal.markDependents();
    removal.apply();
  }

  private void markDeleted(Element element) {
    if (deleted.add(element)) {
      waiting.add(element);
    }
  }

  private void markDependents() {
    Set<Shape> shrunkGroups = new LinkedHashSet<>();
    while (!waiting.isEmpty()) {
      Element element = waiting.remove();
      reduced.addAll(live.relationsOf(element));
      live.recognitionsOf(element).forEach(this::markDeleted);
      if (element instanceof Recognition recognition) {
        live.relationsFrom(recognition).forEach(this::markDeleted);
      } else if (element instanceof Connector connector) {
        connector.getCaptions().forEach(c -> live.recognitionsOf(c).forEach(this::markDeleted));
      } else if (element instanceof Shape shape) {
        live.childrenOf(shape).forEach(this::markDeleted);
        live.connectorsOf(shape).forEach(this::markDeleted);
        Shape parent = shape.getParent();
        if (parent != null && parent.getKind() == ShapeKind.GROUP) {
          shrunkGroups.add(parent);
        }
      }
      if (waiting.isEmpty()) {
        // An empty group could be neither seen nor picked.
        shrunkGroups.stream()
            .filter(g -> deleted.containsAll(live.childrenOf(g)))
            .forEach(this::markDeleted);
        shrunkGroups.clear();
      }
    }
  }

  private void apply() {
    List<Relation> violated = new ArrayList<>();
    List<Runnable> closings = new ArrayList<>();
    for (Relation relation : reduced) {
      if (deleted.contains(relation)) {
        continue;
      }
      Optional<Row> row = Row.of(relation);
      if (row.isPresent()) {
        closings.add(RowEdit.leave(tx, row.get(), deleted));
      } else if (!removeMembers(relation, deleted)) {
        deleted.add(relation);
      } else if (relation.isEnabled() && !RelationCompiler.holds(relation)) {
        deleted.add(relation);
        violated.add(relation);
      }
    }
    releaseHostedEnds();
    removeAll(deleted);
    // The members that are left close up if they can, and otherwise lose the relation.
    violated.forEach(tx::tryAdd);
    closings.forEach(Runnable::run);
  }

  /** An end on a deleted connector stays where it is, loose. */
  private void releaseHostedEnds() {
    if (deleted.stream().anyMatch(Connector.class::isInstance)) {
      for (Connector connector : live.page().getConnectors()) {
        for (ConnectorEnd end : ConnectorEnd.values()) {
          if (deleted.contains(end.hostOf(connector))) {
            end.clearHost(connector);
          }
        }
      }
    }
  }

  /** Takes members out of a relation; or returns false, changing nothing, if too few would stay. */
  public static boolean removeMembers(Relation relation, Set<? extends Element> leaving) {
    List<Element> members = relation.getMembers();
    if (!RelationKinds.of(relation)
        .survives(
            relation, members.stream().filter(member -> !leaving.contains(member)).toList())) {
      return false;
    }
    removeFrom(members, leaving, members.size());
    return true;
  }

  private static void removeAll(Set<Element> elements) {
    Map<List<?>, Integer> counts = new IdentityHashMap<>();
    List<List<?>> lists = new ArrayList<>();
    for (Element element : elements) {
      EObject container = element.eContainer();
      if (container != null
          && container.eGet(element.eContainingFeature()) instanceof List<?> list
          && counts.merge(list, 1, Integer::sum) == 1) {
        lists.add(list);
      }
    }
    lists.forEach(list -> removeFrom(list, elements, counts.get(list)));
  }

  /** One pass from the end, where the newest elements are; EMF's removeAll is quadratic. */
  private static void removeFrom(List<?> list, Set<?> elements, int limit) {
    int left = limit;
    for (int i = list.size() - 1; i >= 0 && left > 0; i--) {
      if (elements.contains(list.get(i))) {
        list.remove(i);
        left--;
      }
    }
  }
}
