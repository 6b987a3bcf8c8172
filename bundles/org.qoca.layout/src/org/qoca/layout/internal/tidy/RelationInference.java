package org.qoca.layout.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qoca.diagram.Measure;
import org.qoca.diagram.Relations;
import org.qoca.layout.internal.core.AxisGeometry;
import org.qoca.layout.internal.core.GeometrySnapshot;
import org.qoca.layout.internal.core.RigidBody;
import org.qoca.layout.internal.core.UnionFind;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.tidy.NeighbourGraph.NeighbourPair;
import org.qoca.model.Axis;
import org.qoca.model.Distribute;
import org.qoca.model.Element;
import org.qoca.model.Offset;
import org.qoca.model.Relation;
import org.qoca.model.SameSize;
import org.qoca.model.Shape;
import org.qoca.scene.Box;

/**
 * Chooses what to keep as relations: what the tidy corrected, and the rows and columns of connected
 * or similar neighbours. Nothing is added that the page's relations imply, or that reaches from one
 * container into another, so dragging a shape moves only what plainly belongs with it.
 */
final class RelationInference {
  /** Fewer shapes of mixed kinds may be evenly spaced by chance. */
  private static final int MIN_MIXED_SERIES = 4;

  /** Similar shapes more pixels apart than this are not one row, unless the tidy aligned them. */
  private static final double MAX_SIMILAR_GAP = 160;

  private final WorkingCopy workingCopy;
  private final NeighbourGraph graph;
  private final GeometrySnapshot origin;
  private final Axis axis;
  private final UnionFind<Element> lines = new UnionFind<>();

  private RelationInference(
      WorkingCopy workingCopy, NeighbourGraph graph, GeometrySnapshot origin, Axis axis) {
    this.workingCopy = workingCopy;
    this.graph = graph;
    this.origin = origin;
    this.axis = axis;
  }

  /** Adds the relations, and returns whether there were any. */
  static boolean addRelations(
      WorkingCopy workingCopy, NeighbourGraph graph, GeometrySnapshot origin) {
    int before = workingCopy.addedRelations();
    for (Axis axis : Axis.VALUES) {
      RelationInference inference = new RelationInference(workingCopy, graph, origin, axis);
      inference.addAlignments();
      inference.addDistributions();
      inference.addSameSizes();
    }
    return workingCopy.addedRelations() > before;
  }

  /**
   * A disabled relation counts as present, so that one the user switched off is not added again.
   */
  private void addAlignments() {
    for (Relation relation : workingCopy.page().getRelations()) {
      if (Relations.linesUp(relation, axis)) {
        unionMembers(lines, relation);
      }
    }
    AlignmentDetector.exact(graph, axis, this::belongTogether, lines)
        .forEach(line -> workingCopy.add(line.relation()));
    for (Offset straight : StraightLineDetector.near(workingCopy.page(), graph.bodies())) {
      Shape source = (Shape) straight.getMembers().get(0);
      Shape target = (Shape) straight.getMembers().get(1);
      RigidBody from = graph.bodies().of(source);
      RigidBody to = graph.bodies().of(target);
      if (Relations.linesUp(straight, axis)
          && Relations.violation(straight) < TidyTolerances.EQUAL
          && from.parent() == to.parent()
          && wasCorrected(source, target, Measure.center(axis))
          && lines.union(source, target)) {
        workingCopy.add(straight);
      }
    }
  }

  private boolean belongTogether(NeighbourPair pair) {
    return pair.connected()
        || wasCorrected(pair.first().shape(), pair.second().shape(), Measure.center(axis))
        || pair.sameKind()
            && pair.difference(Measure.size(axis)) < TidyTolerances.EQUAL
            && pair.gap(AxisGeometry.perpendicular(axis)) <= MAX_SIMILAR_GAP;
  }

  private boolean wasCorrected(Shape a, Shape b, Measure measure) {
    return Math.abs(change(a, measure) - change(b, measure)) >= TidyTolerances.EQUAL;
  }

  private double change(Shape shape, Measure measure) {
    return measure.of(Box.of(shape)) - measure.of(origin.box(shape));
  }

  /**
   * In a grid, one relation for the spacing of a row is enough: the aligned columns carry it over.
   */
  private void addDistributions() {
    Set<List<Element>> spaced = new HashSet<>();
    for (Relation relation : workingCopy.page().getRelations()) {
      if (relation instanceof Distribute distribute && distribute.getAxis() == axis) {
        spaced.addAll(triples(distribute));
      }
    }
    List<List<RigidBody>> runs = new ArrayList<>(EvenSpacingDetector.exact(graph, axis));
    runs.sort(Comparator.comparingInt(run -> -run.size()));
    for (List<RigidBody> run : runs) {
      Distribute distribute = EvenSpacingDetector.relation(run, axis);
      if (isSeries(run)
          && wasCorrected(run, Measure.center(axis))
          && Relations.violation(distribute) < TidyTolerances.EQUAL
          && spaced.addAll(triples(distribute))) {
        workingCopy.add(distribute);
      }
    }
  }

  /**
   * Even spacing ties whole rows together, which is too much for just three shapes of mixed kinds.
   */
  private static boolean isSeries(List<RigidBody> run) {
    return run.size() >= MIN_MIXED_SERIES
        || run.stream().map(body -> body.shape().getKind()).distinct().count() == 1;
  }

  private List<List<Element>> triples(Distribute distribute) {
    List<Element> columns = distribute.getMembers().stream().map(lines::find).toList();
    return IntStream.range(2, columns.size()).mapToObj(i -> columns.subList(i - 2, i + 1)).toList();
  }

  private void addSameSizes() {
    UnionFind<Element> sizes = new UnionFind<>();
    for (Relation relation : workingCopy.page().getRelations()) {
      if (relation instanceof SameSize same && same.getAxis() == axis) {
        unionMembers(sizes, same);
      }
    }
    for (List<RigidBody> group : SameSizeDetector.exact(graph, axis)) {
      SameSize same = SameSizeDetector.relation(group, axis);
      if (wasCorrected(group, Measure.size(axis))
          && Relations.violation(same) < TidyTolerances.EQUAL
          && unionMembers(sizes, same)) {
        workingCopy.add(same);
      }
    }
  }

  private boolean wasCorrected(List<RigidBody> group, Measure measure) {
    return TidyTolerances.spread(group, body -> change(body.shape(), measure))
        >= TidyTolerances.EQUAL;
  }

  /** Merges the members' sets, and returns whether any were different. */
  private static boolean unionMembers(UnionFind<Element> sets, Relation relation) {
    boolean merged = false;
    for (Element member : relation.getMembers()) {
      merged |= sets.union(relation.getMembers().get(0), member);
    }
    return merged;
  }
}
