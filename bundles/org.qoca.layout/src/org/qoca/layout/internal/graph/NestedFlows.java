package org.qoca.layout.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.DrawingStructure;
import org.qoca.layout.internal.core.WorkingCopy;
import org.qoca.layout.internal.graph.DrawnFlow.DrawnEdge;
import org.qoca.model.Connector;
import org.qoca.model.Direction;
import org.qoca.model.Shape;
import org.qoca.model.support.Progress;

/**
 * A layered layout in which parts flow their own way: pools, and containers with another direction.
 * Each is laid out first, from the innermost, and is then one node to the graph round it.
 */
public final class NestedFlows {
  /**
   * A container keeps the direction that it is drawn in if its edges agree with that so much more.
   */
  private static final double MIN_LEAD = 0.6;

  /** One edge shows no direction. */
  private static final int MIN_EDGES = 2;

  private NestedFlows() {}

  /**
   * Returns how many pairs the relations keep overlapping.
   *
   * @param chosen null for the direction that the drawing, and each container, flows in
   */
  public static int layOut(
      WorkingCopy workingCopy,
      @Nullable Direction chosen,
      Map<String, Direction> byContainer,
      double gap,
      Progress progress) {
    DrawingStructure structure = workingCopy.structure();
    Predicate<Shape> isSelected =
        shape ->
            workingCopy.isSelected(shape)
                || structure.holdersOf(shape).stream().anyMatch(workingCopy::isSelected);
    List<Connector> edges =
        workingCopy.page().getConnectors().stream()
            .filter(
                each ->
                    DrawingStructure.joinsTwoShapes(each)
                        && isSelected.test(each.getSource())
                        && isSelected.test(each.getTarget()))
            .toList();
    Direction direction =
        chosen != null ? chosen : DrawnFlow.of(DrawnFlow.edgesOf(edges)).orElse(Direction.SOUTH);

    Map<Shape, List<Connector>> inner = new HashMap<>();
    for (Connector edge : edges) {
      Shape holder = structure.holderOf(edge.getSource());
      if (holder != null && holder == structure.holderOf(edge.getTarget())) {
        inner.computeIfAbsent(holder, key -> new ArrayList<>()).add(edge);
      }
    }
    List<Pool> pools = Pool.find(workingCopy, isSelected);
    Set<Shape> cells = new HashSet<>();
    structure.adjoiningCells().forEach(pair -> Collections.addAll(cells, pair.one(), pair.other()));
    List<Shape> containers =
        workingCopy.page().getShapes().stream()
            .filter(
                each ->
                    isSelected.test(each)
                        && (structure.isFrame(each) || byContainer.containsKey(each.getId()))
                        && !workingCopy.isRigid(each))
            .filter(
                each ->
                    !cells.contains(each)
                        && structure.holdersOf(each).stream().noneMatch(cells::contains))
            .sorted(Comparator.comparingInt(each -> -structure.holdersOf(each).size()))
            .toList();
    pools.forEach(pool -> new LanePlacement(workingCopy, pool, edges, gap).place(chosen, progress));
    int overlaps = 0;
    for (Shape container : containers) {
      Direction own =
          byContainer.getOrDefault(
              container.getId(),
              chosen != null
                  ? chosen
                  : drawnDirection(inner.getOrDefault(container, List.of()), direction));
      if (own != direction) {
        overlaps +=
            GraphLayout.layered(workingCopy, shape -> shape == container, own, gap, progress);
        workingCopy.keepRigid(List.of(container));
      }
    }
    return overlaps
        + GraphLayout.layered(workingCopy, workingCopy::isSelected, direction, gap, progress);
  }

  private static Direction drawnDirection(List<Connector> connectors, Direction outer) {
    List<DrawnEdge> edges = DrawnFlow.edgesOf(connectors);
    return DrawnFlow.of(edges)
        .filter(
            own ->
                edges.size() >= MIN_EDGES
                    && DrawnFlow.agreement(edges, own)
                        >= DrawnFlow.agreement(edges, outer) + MIN_LEAD)
        .orElse(outer);
  }
}
