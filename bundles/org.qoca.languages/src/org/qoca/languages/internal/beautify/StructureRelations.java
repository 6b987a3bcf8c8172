package org.qoca.languages.internal.beautify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qoca.diagram.Condition;
import org.qoca.diagram.DrawingStructure;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Transaction;
import org.qoca.model.Axis;
import org.qoca.model.Comparison;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.scene.Box;

/** Relations that keep together, while a page is beautified, what its grammar knows nothing of. */
final class StructureRelations {
  /** Pixels between the title of a container and its contents, unless they were nearer. */
  private static final double TITLE_MARGIN = 10;

  private final Transaction tx;
  private final DrawingStructure structure;
  private final Map<Shape, Box> drawn = new LinkedHashMap<>();

  /** Reads the page as it is now. */
  StructureRelations(Transaction tx) {
    this.tx = tx;
    structure = DrawingStructure.of(tx.page());
    tx.page().getShapes().forEach(shape -> drawn.put(shape, Box.of(shape)));
  }

  /** Holds shapes where they are, and returns the relations that do so. */
  List<Relation> freeze(Collection<Shape> shapes) {
    List<Relation> added = new ArrayList<>();
    for (Shape shape : shapes) {
      Condition.unchanged(shape).forEach(condition -> require(condition, added));
    }
    return added;
  }

  /**
   * Ties icons, badges and captions that no rule has claimed to their shapes, as they were drawn.
   */
  List<Relation> add(Set<Shape> frozen) {
    List<List<Shape>> pairs = new ArrayList<>(structure.companions());
    for (Shape shape : drawn.keySet()) {
      Shape holder = structure.holderOf(shape);
      if (holder != null && structure.isAttached(shape)) {
        pairs.add(List.of(holder, shape));
      }
    }
    pairs.removeIf(
        pair ->
            pair.stream()
                    .anyMatch(
                        each -> each.eContainer() == null || each.getKind() == ShapeKind.JOINT)
                || !frozen.contains(pair.get(1)) && !tx.live().relationsOf(pair.get(1)).isEmpty());
    List<Relation> added = new ArrayList<>();
    for (List<Shape> pair : pairs) {
      Box leader = drawn.get(pair.get(0));
      Box follower = drawn.get(pair.get(1));
      for (Axis axis : Axis.VALUES) {
        Measure anchor = nearestAnchor(leader, follower, axis);
        require(
            Condition.between(
                pair.get(0),
                anchor,
                pair.get(1),
                anchor,
                Comparison.EQUAL,
                anchor.of(follower) - anchor.of(leader)),
            added);
      }
    }
    drawn.keySet().forEach(shape -> keepOffTitle(shape, added));
    tx.solve();
    return added;
  }

  /** The title of a lane may be at its top or at its left. */
  private void keepOffTitle(Shape shape, List<Relation> added) {
    Shape frame = structure.holderOf(shape);
    if (frame != null
        && frame.getKind() == ShapeKind.CONTAINER
        && shape.getKind() != ShapeKind.JOINT
        && !structure.isAttached(shape)
        && !structure.isFrame(shape)) {
      for (Measure edge : List.of(Measure.LEFT, Measure.TOP)) {
        double margin =
            Math.min(
                edge.of(drawn.get(shape)) - edge.of(drawn.get(frame)),
                frame.getHeaderSize() + TITLE_MARGIN);
        require(Condition.between(frame, edge, shape, edge, Comparison.AT_LEAST, margin), added);
      }
    }
  }

  /** An icon in a corner stays in that corner when its card changes size. */
  private static Measure nearestAnchor(Box leader, Box follower, Axis axis) {
    return Collections.min(
        List.of(Measure.center(axis), Measure.start(axis), Measure.end(axis)),
        Comparator.comparingDouble(anchor -> Math.abs(anchor.of(follower) - anchor.of(leader))));
  }

  private void require(Condition condition, List<Relation> added) {
    Relation relation = Relations.express(condition);
    if (tx.tryAdd(relation).isEmpty()) {
      added.add(relation);
    }
  }
}
